package org.pivotlab.method.simplex;

import java.util.Comparator;
import org.pivotlab.method.board.Explanation;

/**
 * Chooses a pivot that works back towards feasibility after a pivot by hand has lost it. Taking the first negative
 * variable and the first negative entry of its row is Bland's rule for the dual of a problem with no objective, so it
 * ends. Such an entry exists because the same equations had a non-negative solution before.
 */
final class RepairStep extends ChoiceStep {
    private RepairStep(Position position, int row, int column) {
        super(position, row, column);
    }

    static RepairStep at(Position position) {
        Tableau tableau = position.tableau();
        int row = tableau.negativeRows().stream()
                .min(Comparator.comparing(tableau.basis()::get))
                .orElseThrow();
        int column = tableau.columns()
                .filter(j -> tableau.entry(row, j).signum() < 0)
                .findFirst()
                .orElseThrow();
        return new RepairStep(position, row, column);
    }

    @Override
    public String kind() {
        return "repair";
    }

    @Override
    public String title() {
        return titled(position.pivots() + 1, "regaining feasibility");
    }

    @Override
    public Explanation explanation() {
        return Explanation.of(
                        "{} is {}, and the ratio test needs every value to be non-negative. The entry {} in its row means that {} rises with {}, so a pivot there brings it up to 0.",
                        names.basic(row),
                        tableau.value(row),
                        tableau.entry(row, column),
                        names.basic(row),
                        names.column(column))
                .then(
                        "Always taking the first such row and column is sure to end, at a feasible tableau or at a row that proves there is none.");
    }
}
