package org.pivotlab.method.simplex;

import java.util.Set;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Table;

/** The dictionary form: each basic variable as its value plus terms in the non-basic ones. */
final class DictionaryLayout extends TableauLines {
    /** The name, the equals sign and the value come before the terms. */
    private static final int FIRST_TERM = 3;

    private final int[] columns;

    DictionaryLayout(TableauCells cells) {
        super(cells);
        columns = tableau.nonBasicColumns().toArray();
    }

    Table table() {
        int end = FIRST_TERM + columns.length;
        Table.Ruling ruling = new Table.Ruling(0, 0, divider(0), Set.of(end), Table.Alignment.TERMS);
        return new Table(
                Phrase.of("Dictionary"),
                lines(),
                cells.focus.showsRatios() && !cells.isDual ? end + 1 : end,
                ruling,
                this::cell);
    }

    @Override
    Cell constraintCell(int row, int place) {
        if (place < FIRST_TERM - 1) {
            return place == 0 ? cells.rowHeader(row) : cells.inRow(row, Phrase.of("="));
        } else if (place == FIRST_TERM - 1) {
            return cells.entry(row, tableau.valueColumn(), Phrase.from(tableau.value(row)));
        } else if (place == FIRST_TERM + columns.length) {
            Cell ratio = cells.ratio(row);
            boolean limits = tableau.entry(row, cells.focus.column()).signum() > 0;
            return ratio.showing(
                    limits
                            ? Phrase.of("{} ≤ {}", cells.names.column(cells.focus.column()), ratio.content())
                            : Phrase.of("no limit"));
        }
        int j = columns[place - FIRST_TERM];
        Rational coefficient = cells.printed.entry(tableau, row, j);
        Phrase term = coefficient.isZero() ? Phrase.empty() : Sum.following(coefficient, cells.names.column(j));
        return cells.entry(row, j, term).about(cells.names.meanings(j));
    }

    @Override
    Cell objectiveCell(TableauCells.Objective objective, int place) {
        if (place < FIRST_TERM - 1) {
            return Cell.of(place == 0 ? objective.name() : "=");
        } else if (place == FIRST_TERM - 1) {
            return cells.cost(
                    objective,
                    tableau.valueColumn(),
                    TableauNames.phrase(objective.cost(tableau, tableau.valueColumn())));
        } else if (place == FIRST_TERM + columns.length) {
            return Cell.BLANK;
        }
        int j = columns[place - FIRST_TERM];
        BigM cost = objective.cost(tableau, j);
        Phrase term = cost.multiple().isZero()
                ? Sum.following(cost.plain(), cells.names.column(j))
                : Sum.following(
                        Rational.of(cost.signum()),
                        Phrase.of("{}{}", TableauNames.factor(cost.abs()), cells.names.column(j)));
        return cells.cost(objective, j, term).about(cells.names.meanings(j));
    }
}
