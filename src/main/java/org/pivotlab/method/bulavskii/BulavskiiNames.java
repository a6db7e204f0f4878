package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.iteration.Iterates;

/** What the rows, columns and prices of problem I are called. */
record BulavskiiNames(Inequalities form) {
    static final Phrase H_SIGMA = Phrase.sub(Symbol.notation("h"), Symbol.notation("σ"));
    static final Phrase V_SIGMA = Phrase.sub(Symbol.notation("v"), Symbol.notation("σ"));

    Symbol rowName(int row) {
        return Symbol.row(form.rows().get(row).name());
    }

    List<Symbol> rowNames(List<Integer> chosen) {
        return chosen.stream().map(this::rowName).toList();
    }

    Symbol columnName(int column) {
        return Symbol.variable(form.standard().columns().get(column).name());
    }

    List<Symbol> columnNames(List<Integer> chosen) {
        return chosen.stream().map(this::columnName).toList();
    }

    Phrase price(int row) {
        return Iterates.component("v", rowName(row), row);
    }

    /** The first column or row with a number that is too large or too small to iterate with in floating point. */
    Optional<Symbol> outOfRange() {
        Stream<Symbol> byCost = form.allColumns().stream()
                .filter(j -> !Iterates.isInRange(form.costs().get(j)))
                .map(this::columnName);
        Stream<Symbol> byRow = form.rows().stream()
                .filter(row -> !Iterates.isInRange(row.demand())
                        || row.entries().entries().stream().anyMatch(entry -> !Iterates.isInRange(entry.value())))
                .map(row -> Symbol.row(row.name()));
        return Stream.concat(byCost, byRow).findFirst();
    }
}
