package org.pivotlab.method.simplex;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.PivotRules;
import org.pivotlab.method.shared.RatioTest;
import org.pivotlab.method.simplex.SimplexAlgorithm.AtTableau;
import org.pivotlab.method.simplex.SimplexAlgorithm.PivotChosen;
import org.pivotlab.method.simplex.SimplexAlgorithm.Purpose;
import org.pivotlab.method.simplex.SimplexAlgorithm.State;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;
import org.pivotlab.problem.Verdict;

/**
 * Lemke's dual simplex method. It keeps the prices feasible for the dual, and pivots until the point is feasible too: a
 * negative variable leaves, and the column with the least |reduced cost / entry| over its row's negative entries enters.
 *
 * <p>Where the first prices are not feasible, the bounding row "sum of the improving variables ≤ cap" is added, and one
 * pivot in it makes them so. The cap is a round number, raised whenever the result depends on it. That ends, because past
 * the last value at which any basis changes sign, the result is the same for every larger cap.
 */
final class DualSimplexAlgorithm {
    private static final Rational TEN = Rational.of(10);

    /** The leaving row is chosen. The choices are the outcomes of the dual ratio test. */
    record Leaving(SimplexProgress progress, int row) implements State {
        @Override
        public List<Choice> choices() {
            return Choice.among(tableau().dualRatioTest(row).tied(), Enter::new, Plain.NO_LIMIT);
        }
    }

    /** @param blockedRow the row that nothing could raise, if that was the reason */
    record CapRaised(SimplexProgress progress, Tableau before, OptionalInt blockedRow) implements AtTableau {}

    record CapRemoved(SimplexProgress progress, Tableau before) implements AtTableau {}

    record RowAdded(SimplexProgress progress, Problem.Row row) implements AtTableau {}

    record RightSideChanged(SimplexProgress progress, RightSide side, Rational value) implements AtTableau {}

    /** A negative row with no negative entry. */
    record RowBlocked(SimplexProgress progress, int row, Verdict verdict) implements State, Concluded {}

    /** The cap can be raised for ever, and the objective with it. */
    record CapUnbounded(SimplexProgress progress, Verdict verdict) implements State, Concluded {}

    private DualSimplexAlgorithm() {}

    /** The choice of a pivot. {@link SimplexAlgorithm#next} makes it, and stops when no value is negative. */
    static State next(State state, Choice choice) {
        if (choice instanceof Leave leave) {
            return new Leaving(state.progress(), leave.place());
        }
        int row = ((Leaving) state).row();
        return choice instanceof Enter enter
                ? new PivotChosen(state.progress(), row, enter.column(), Purpose.RATIO_TEST)
                : blocked(state.progress(), row);
    }

    /** The rows that may leave, the rule's choice first. */
    static List<Integer> leavingRows(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        Comparator<Integer> order = progress.rule() == PivotRule.BLAND
                ? PivotRules.leaving(true, tableau.basis())
                : Comparator.comparing(tableau::value);
        return tableau.negativeRows().stream().sorted(order).toList();
    }

    /** The row proves infeasibility, unless a larger cap would cure it. */
    private static State blocked(SimplexProgress progress, int row) {
        Tableau tableau = progress.tableau();
        if (progress.policy().uncapped().isPresent()
                && !tableau.entry(row, capSlack(tableau)).isZero()) {
            return raiseCap(progress, tableau.ratio(row, capSlack(tableau)).abs(), OptionalInt.of(row));
        }
        List<Rational> multipliers = tableau.form().equations().stream()
                .map(equation -> tableau.entry(row, equation.unitColumn()).negate())
                .toList();
        return new RowBlocked(progress, row, tableau.form().infeasible(multipliers));
    }

    /** A new row touches no reduced cost, so the method goes on from an optimal basis, with the row's slack in it. */
    static State addRow(SimplexProgress optimal, Problem.Row row) {
        Tableau tableau = optimal.tableau().inPhase(Phase.TWO);
        Problem problem = tableau.form().problem();
        Problem larger = problem.withRows(
                Stream.concat(problem.rows().stream(), Stream.of(row)).toList());
        for (int side : List.of(-1, 1)) {
            if (row.limits().endTowards(side).isPresent()) {
                tableau = tableau.extendedTo(FormChanges.withSide(tableau.form(), larger, side));
            }
        }
        return new RowAdded(optimal.amended(tableau, Optional.empty()), row);
    }

    /** Nor does a new right-hand side, which changes only the values. */
    static State changeRightSide(SimplexProgress optimal, RightSide side, Rational value) {
        Tableau tableau = optimal.tableau().inPhase(Phase.TWO);
        Rational change = value.minus(side.value());
        Map<Integer, Rational> rhs = new HashMap<>();
        for (int k : side.equations()) {
            StandardForm.Equation equation = tableau.form().equations().get(k);
            rhs.put(k, equation.rhs().plus(equation.negated() ? change.negate() : change));
        }
        Problem changed = tableau.form().problem().withLimit(side.row(), side.side(), value);
        Tableau shifted = tableau.shiftedTo(FormChanges.withRhs(tableau.form(), changed, rhs));
        return new RightSideChanged(optimal.amended(shifted, Optional.empty()), side, value);
    }

    /** What the bounding row asks for before any pricing. */
    static Optional<Supplier<State>> beforePricing(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        if (!tableau.improvingColumns().isEmpty()) {
            return Optional.of(() -> addCap(progress));
        }
        boolean isSettled = progress.policy().uncapped().isPresent()
                && tableau.negativeRows().isEmpty();
        return isSettled ? Optional.of(() -> settleCap(progress)) : Optional.empty();
    }

    private static State addCap(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        List<Integer> improving = tableau.improvingColumns();
        Rational cap =
                roundAbove(tableau.rows().mapToObj(i -> tableau.value(i).abs()).reduce(Rational.ONE, Rational::max));
        Map<Integer, Rational> ones = improving.stream().collect(Collectors.toMap(j -> j, j -> Rational.ONE));
        Tableau larger = tableau.extendedTo(FormChanges.withBound(tableau.form(), SparseVector.of(ones), cap));
        int best = Collections.min(improving, PivotRule.DANTZIG.entering(tableau));
        return new PivotChosen(
                progress.amended(larger, Optional.of(tableau.form())),
                larger.basis().size() - 1,
                best,
                Purpose.BOUNDING_ROW);
    }

    /** The tableau is optimal with the bounding row in it. */
    private static State settleCap(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        int slack = capSlack(tableau);
        if (tableau.userCost(slack).isZero()) {
            return removeCap(progress);
        }
        RatioTest room = RatioTest.of(
                tableau.rows(), tableau::value, i -> tableau.entry(i, slack).negate(), i -> false);
        if (!room.limiting().isEmpty()) {
            return raiseCap(progress, room.theta(), OptionalInt.empty());
        }
        List<Rational> outward =
                tableau.edge(slack).stream().map(Rational::negate).toList();
        return new CapUnbounded(progress, tableau.form().unbounded(tableau.values(), outward));
    }

    private static State raiseCap(SimplexProgress progress, Rational atLeastBy, OptionalInt blockedRow) {
        Tableau tableau = progress.tableau();
        Map<Integer, Rational> cap = Map.of(
                tableau.form().equations().size() - 1, roundAbove(cap(tableau).plus(atLeastBy.max(cap(tableau)))));
        Tableau raised = tableau.shiftedTo(
                FormChanges.withRhs(tableau.form(), tableau.form().problem(), cap));
        return new CapRaised(progress.amended(raised, progress.policy().uncapped()), tableau, blockedRow);
    }

    /** A slack that is not basic enters at no cost, in whichever direction another variable stops it first. */
    private static State removeCap(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        int slack = capSlack(tableau);
        int row = RatioTest.of(
                        tableau.rows(),
                        tableau::value,
                        i -> tableau.entry(i, slack).abs(),
                        i -> false)
                .tied()
                .get(0);
        Tableau plain =
                tableau.pivot(row, slack).reducedTo(progress.policy().uncapped().orElseThrow());
        return new CapRemoved(progress.amended(plain, Optional.empty()), tableau);
    }

    static Rational cap(Tableau capped) {
        return capped.form()
                .equations()
                .get(capped.form().equations().size() - 1)
                .rhs();
    }

    static int capSlack(Tableau capped) {
        return capped.valueColumn() - 1;
    }

    /** The first of 1, 2, 5, 10, 20, … that is larger. */
    private static Rational roundAbove(Rational value) {
        for (Rational power = Rational.ONE; ; power = power.times(TEN)) {
            for (int digit : new int[] {1, 2, 5}) {
                if (power.times(Rational.of(digit)).isGreaterThan(value)) {
                    return power.times(Rational.of(digit));
                }
            }
        }
    }
}
