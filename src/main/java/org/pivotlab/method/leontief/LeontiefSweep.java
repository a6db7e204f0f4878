package org.pivotlab.method.leontief;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.iteration.Iterates;

/**
 * One pass of v ← max R⁻¹(Sv + c) over a block.
 *
 * @param components by place in the block
 * @param operations the multiplications and divisions made
 */
record LeontiefSweep(List<Scalar> before, List<Scalar> after, List<Component> components, long operations) {
    /**
     * The price that a column would give its row.
     *
     * @param basis the rows down to this one in the basis that gives it, if a {@link BasisSearch} chose them; otherwise
     *     empty, and the rows above are the winners
     */
    record Candidate(DualRow line, Scalar value, List<Priced> basis) {
        Candidate(DualRow line, Scalar value) {
            this(line, value, List.of());
        }

        /** What candidates are compared by. Under the same rows above, Totten's correction would not change their order. */
        Scalar merit() {
            return basis.isEmpty() ? value : basis.get(basis.size() - 1).corrected();
        }
    }

    /** A column of a basis, with the price that this basis gives its row, before and after Totten's correction. */
    record Priced(DualRow line, Scalar value, Scalar corrected) {}

    /** The value is the winner's, but for Totten's correction. */
    record Component(int row, List<Candidate> candidates, Candidate winner, Scalar value) {
        /** The candidates that are as good as the winner, in column order. */
        List<Candidate> best() {
            return candidates.stream()
                    .filter(candidate -> !candidate.merit().isLessThan(winner.merit()))
                    .toList();
        }
    }

    /** The winning column of each place: J. */
    List<Integer> basis() {
        return components.stream()
                .map(component -> component.winner().line().column())
                .toList();
    }

    /** A row above a candidate, as the candidate's own basis prices it. */
    Priced above(Candidate candidate, int place) {
        Component row = components.get(place);
        return candidate.basis().isEmpty()
                ? new Priced(row.winner().line(), row.winner().value(), row.value())
                : candidate.basis().get(place);
    }

    /** The columns above a candidate in its own basis, if they are not all winners. Otherwise none. */
    List<Integer> otherColumnsAbove(Candidate candidate) {
        List<Integer> columns = candidate.basis().stream()
                .limit(Math.max(0, candidate.basis().size() - 1))
                .map(row -> row.line().column())
                .toList();
        return columns.isEmpty() || columns.equals(basis().subList(0, columns.size())) ? List.of() : columns;
    }

    List<Scalar> changes() {
        return components.stream()
                .map(component -> component.value().minus(before.get(component.row())))
                .toList();
    }

    double largestChange() {
        return Iterates.size(changes());
    }

    /** Step 5. A change that is only the rounding of a huge price counts as none. */
    boolean isWithin(Rational delta) {
        return components.stream().allMatch(component -> {
            Scalar change = component.value().minus(before.get(component.row())).abs();
            boolean rounding = change instanceof Real
                    && change.toDouble() < 4 * Math.ulp(component.value().toDouble());
            return rounding || change.minus(delta).toDouble() <= 0;
        });
    }

    boolean hasRunAway() {
        return !(Iterates.size(after) < Iterates.RUNAWAY);
    }
}
