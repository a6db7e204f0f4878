package org.pivotlab.method.interior;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Proof;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.interior.InteriorAlgorithm.Aimed;
import org.pivotlab.method.interior.InteriorAlgorithm.Identified;
import org.pivotlab.method.interior.InteriorAlgorithm.Rounded;
import org.pivotlab.method.interior.InteriorAlgorithm.State;
import org.pivotlab.method.shared.ShownNumbers;
import org.pivotlab.problem.Outcome;

/** The numbers of an iterate, with a line for each variable and slack. */
final class InteriorTables {
    private final InteriorStep step;
    private final InteriorPoint at;
    private final Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();

    InteriorTables(InteriorStep step) {
        this.step = step;
        at = step.progress.point();
    }

    static Scalar brief(double number) {
        return ShownNumbers.rounded(number, 4);
    }

    List<Table> tables() {
        State state = step.state;
        if (step.outcome().orElse(null) instanceof Outcome.Proved proved) {
            return new Proof(proved).tables();
        }
        add("value x", at.values());
        if (state instanceof Aimed aimed) {
            columns.put("direction Δx", j -> brief(aimed.move().dx()[j]));
        }
        add("reduced cost s", Doubles.scaled(1 / at.tau(), at.s()));
        if (state instanceof Identified) {
            columns.put(
                    "x tends to",
                    j -> step.progress.face().get(j)
                            ? Cell.of("> 0")
                            : Cell.of(0).marked(Mark.CHANGED));
        } else if (state instanceof Rounded rounded && rounded.x().isPresent()) {
            columns.put("exact", j -> Cell.of(rounded.x().get().get(j)).marked(Mark.CHANGED));
        } else {
            add("product xs", at.products());
        }
        return state instanceof Rounded rounded && rounded.y().isPresent()
                ? List.of(table(), prices(rounded.y().get()))
                : List.of(table());
    }

    private void add(String heading, double[] numbers) {
        columns.put(heading, j -> brief(numbers[j]));
    }

    private Table table() {
        List<Map.Entry<String, IntFunction<Object>>> shown = List.copyOf(columns.entrySet());
        Phrase title = step.isAffine()
                ? Phrase.of("Residual left: {}", brief(at.unmet()))
                : Phrase.of("μ = {},  τ = {},  κ = {}", brief(at.mu()), brief(at.tau()), brief(at.kappa()));
        return new Table(title, step.form.width + 1, shown.size() + 1, Table.Ruling.HEADERS, (row, column) -> {
            if (row == 0) {
                return column == 0 ? Cell.BLANK : Cell.of(shown.get(column - 1).getKey());
            }
            return Cell.of(
                            column == 0
                                    ? step.column(row - 1)
                                    : shown.get(column - 1).getValue().apply(row - 1))
                    .about(new Conversion(step.form.standard).meaningsOf(row - 1));
        });
    }

    private Table prices(List<Rational> y) {
        Table.Builder table = Table.titled("Prices of the equivalent minimum").row("row", "exact y");
        for (int i = 0; i < step.form.rows; i++) {
            table.row(new Conversion(step.form.standard).equation(i), y.get(i));
        }
        return table.build();
    }
}
