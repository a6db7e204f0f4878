package org.pivotlab.method.revised;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.revised.RevisedAlgorithm.Edge;

/** The entering column on its way through the inverse, and its ratio test. */
record EdgeTables(Edge edge, RevisedNames names) {
    Table column() {
        RevisedBasis basis = names.basis();
        SparseVector original = basis.column(edge.entering()).entries();
        TableByColumns columns = new TableByColumns()
                .column("row", names::equation)
                .column(
                        names.header(edge.entering()).marked(Mark.ENTERING),
                        row -> TableByColumns.number(original.get(row)))
                .line()
                .column("basic", this::basic);
        List<List<Rational>> stages = edge.solved().stages();
        for (int k = 0; k < stages.size(); k++) {
            columns.numbers(
                    Phrase.of("after {}", k == 0 ? RevisedNames.inverted() : RevisedNames.eta(k)), stages.get(k));
        }
        Phrase last = stages.isEmpty() ? Phrase.of("d") : Phrase.of("d, after {}", RevisedNames.eta(stages.size()));
        return columns.column(last, place -> rate(place).marked(Mark.ENTERING))
                .line()
                .numbers("value", basis.values())
                .table("The entering column: Bd = a", basis.size());
    }

    /** @param leaving the place chosen, or a negative number if nothing stops the entering variable */
    Table ratios(int leaving) {
        RevisedBasis basis = names.basis();
        return new TableByColumns()
                .column("basic", place -> basic(place).markedIf(place == leaving, Mark.LEAVING))
                .numbers("value", basis.values())
                .column(
                        Cell.of(Phrase.of("d for {}", names.column(edge.entering())))
                                .marked(Mark.ENTERING),
                        place -> rate(place).marked(place == leaving ? Mark.PIVOT : Mark.ENTERING))
                .column(
                        Cell.of("ratio").withRole(Cell.Role.RATIO_HEADING),
                        place -> ratio(place).markedIf(place == leaving, Mark.LEAVING))
                .table("The ratio test", basis.size());
    }

    Phrase quotient(int place) {
        return Phrase.quotient(
                names.basis().values().get(place), edge.direction().get(place));
    }

    private Cell ratio(int place) {
        if (!edge.test().limits(place)) {
            return Cell.of("no limit").marked(Mark.MUTED);
        }
        return Cell.of(edge.test().ratio(place))
                .derivedBy(
                        () -> Phrase.of("{} = {}", quotient(place), edge.test().ratio(place)));
    }

    private Cell basic(int place) {
        return names.header(names.basis().columns().get(place)).playing(names.leaving(place));
    }

    private Cell rate(int place) {
        return Cell.of(edge.direction().get(place)).about(names.basic(place)).playing(names.leaving(place));
    }

    /** The basis of these names is the one after the pivot, whose eta has this number in the file. */
    Table update(Eta eta, int number) {
        RevisedBasis basis = names.basis();
        int place = eta.place();
        List<Rational> before = edge.pricing().basis().values();
        return new TableByColumns()
                .column("basic", i -> names.header(basis.columns().get(i)).markedIf(i == place, Mark.ENTERING))
                .numbers("d", edge.direction())
                .column(Phrase.of("eta of {}", RevisedNames.eta(number)), i -> etaCell(eta, i))
                .line()
                .numbers("old value", before)
                .column(
                        "value",
                        i -> Cell.of(basis.values().get(i))
                                .markedIf(!basis.values().get(i).equals(before.get(i)), Mark.CHANGED)
                                .derivedBy(() -> i == place
                                        ? Phrase.of("θ = {}", edge.test().theta())
                                        : Phrase.of(
                                                "{} − {} × {} = {}",
                                                before.get(i),
                                                Phrase.factor(edge.test().theta()),
                                                Phrase.factor(edge.direction().get(i)),
                                                basis.values().get(i))))
                .table("The new basis and its eta", basis.size());
    }

    private Cell etaCell(Eta eta, int i) {
        int place = eta.place();
        Rational value = eta.column().get(i);
        Rational pivot = edge.direction().get(place);
        return TableByColumns.number(value)
                .markedIf(i == place, Mark.PIVOT)
                .derivedBy(() -> i == place
                        ? Phrase.of("{} = {}", Phrase.quotient(1, pivot), value)
                        : Phrase.of("−{} = {}", Phrase.quotient(edge.direction().get(i), pivot), value));
    }
}
