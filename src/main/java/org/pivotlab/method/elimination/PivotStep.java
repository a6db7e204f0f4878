package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;

/** The matrix just after a pivot, with the new lines of the R and B tables. */
final class PivotStep extends DecisionStep {
    private static final int MOST_FORMULAS = 2;

    private final Pivot pivot;
    private final Phrase reason;

    /** A pivot whose choice had no step of its own. */
    PivotStep(Stage before, Spot spot) {
        this(before, spot, Phrase.of("{} ", new Reasons(before).supporting(spot)));
    }

    PivotStep(Stage before, Spot spot, Phrase reason) {
        super(before.after(spot));
        this.reason = reason;
        pivot = done.lastPivot();
    }

    @Override
    public String kind() {
        return PIVOT;
    }

    @Override
    public String title() {
        return "Pivot " + done.count() + " of " + done.size() + " · elimination";
    }

    @Override
    Snapshot.Focus focus() {
        Set<Spot> changed = new HashSet<>(pivot.created());
        changed.addAll(pivot.cancelled());
        return new Snapshot.Focus(Optional.of(pivot.spot()), false, Set.of(), changed);
    }

    @Override
    public Explanation explanation() {
        Explanation text = Explanation.of("{}{} {}", reason, clearing(), count());
        for (Pivot.Term gamma : pivot.gammas().stream().limit(MOST_FORMULAS).toList()) {
            Phrase name = Phrase.of("γ for {}", labels.row(gamma.index()));
            text = text.formula("{}", FormTables.derivation(name, pivot, gamma));
        }
        Sum solution = new Sum()
                .plus(pivot.reciprocal(), labels.rightHandSide(pivot.spot().row()));
        pivot.etas().forEach(eta -> solution.plus(eta.value(), labels.column(eta.index())));
        text = text.formula("{} = {}", labels.column(pivot.spot().column()), solution.phrase());
        if (!pivot.cancelled().isEmpty()) {
            text = text.remark(
                    "Cancellation",
                    "The numbers happen to give 0 at {}, which the pattern could not foresee.",
                    labels.list(pivot.cancelled()));
        }
        Optional<Elimination.Collapse> collapse = done.collapse().filter(sign -> sign.pivots() == done.count());
        return collapse.isEmpty()
                ? text
                : text.remark(
                        "Singular",
                        "Nothing is left in {}, so it can never have a pivot. The elimination goes on only to find the rank.",
                        labels.line(collapse.get()));
    }

    @Override
    public List<Table> tables() {
        if (!lab.fitsBoard()) {
            return new FormTables(done.matrix(), List.of(pivot), done.count() - 1).both(FormTables.NO_LINE);
        }
        List<Table> tables = new ArrayList<>(List.of(new MatrixTables(snapshot()).values()));
        tables.addAll(formTables());
        merits().forEach(tables::add);
        return tables;
    }

    @Override
    public List<Table> formTables() {
        return new FormTables(done.matrix(), done.pivots()).both(done.count() - 1);
    }

    private Phrase clearing() {
        Symbol row = labels.row(pivot.spot().row());
        Symbol column = labels.column(pivot.spot().column());
        if (pivot.gammas().isEmpty()) {
            return Phrase.of("No other row that is left holds {}, so row {} is just solved for it.", column, row);
        }
        return Phrase.of(
                "Row {} is solved for {}, and {} added to {} to clear {} there.",
                row,
                column,
                pivot.gammas().size() == 1
                        ? Phrase.of("γ = {} times it is", pivot.gammas().get(0).value())
                        : Phrase.of("multiples γ of it are"),
                Phrase.list(pivot.gammas().stream()
                        .map(term -> labels.row(term.index()))
                        .toList()),
                column);
    }

    private Phrase count() {
        boolean same = pivot.created().size() == pivot.cancelled().size();
        return Phrase.of(
                "With {}, the count of non-zeros {} {}.",
                Reasons.fillCount(pivot.created().size()),
                same ? "stays at" : "goes to",
                done.nonZeros());
    }
}
