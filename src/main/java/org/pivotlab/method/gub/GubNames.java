package org.pivotlab.method.gub;

import java.util.Collection;
import java.util.List;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;

/** What the columns, rows and sets of a basis are called. */
record GubNames(WorkingBasis basis) {
    Symbol symbol(int column) {
        return Symbol.variable(basis.form().column(column).name());
    }

    List<Symbol> symbols(Collection<Integer> columns) {
        return columns.stream().map(this::symbol).toList();
    }

    Symbol rowName(int row) {
        int equation = basis.form().couplingRows.get(row);
        return equation < 0 ? Symbol.notation("objective") : new Conversion(basis.form().standard).equation(equation);
    }

    Phrase setName(int set) {
        return set == GubForm.NO_SET
                ? Phrase.of("no set")
                : new Conversion(basis.form().standard)
                        .equation(basis.form().setRows.get(set));
    }

    /** A₂, for the column of x2. The paper has A², which reads as a square. A column with any other name has the name as its index. */
    Phrase letter(int column) {
        String name = symbol(column).name();
        return Phrase.sub(Symbol.notation("A"), name.matches("x[0-9]+") ? name.substring(1) : symbol(column));
    }

    /** "A₂ − A₁". */
    Phrase label(int column) {
        return basis.setOf(column) == GubForm.NO_SET
                ? letter(column)
                : Phrase.of(
                        basis.turn(column).signum() > 0 ? "{} − {}" : "{} + {}",
                        letter(column),
                        letter(basis.keyOf(column)));
    }
}
