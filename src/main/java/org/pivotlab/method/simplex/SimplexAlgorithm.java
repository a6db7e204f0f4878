package org.pivotlab.method.simplex;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.PivotRules;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;
import org.pivotlab.problem.Verdict;

/**
 * The primal simplex method on a full tableau, in exact fractions: price, ratio test, pivot. A reduced cost is the change
 * of the objective per unit of its variable. The same states carry {@link DualSimplexAlgorithm}, since a run may pass
 * from one method to the other.
 */
final class SimplexAlgorithm {
    interface State extends AlgorithmState {
        SimplexProgress progress();

        default Tableau tableau() {
            return progress().tableau();
        }
    }

    /** The problem in standard form. */
    record Converted(SimplexProgress progress) implements State {}

    /** A finished tableau, to be priced. Its records differ only in how it was reached. */
    interface AtTableau extends State {
        @Override
        default List<Choice> choices() {
            if (beforePricing(progress()).isPresent()) {
                return List.of(Plain.GO_ON);
            }
            return progress().policy().isDual()
                    ? Choice.among(DualSimplexAlgorithm.leavingRows(progress()), Leave::new, Plain.STOP)
                    : Choice.among(progress().candidates(), Enter::new, Plain.STOP);
        }
    }

    record FirstTableau(SimplexProgress progress) implements AtTableau {}

    record Pivoted(SimplexProgress progress, Tableau before, int row, int column, boolean byHand)
            implements AtTableau {}

    record RowDropped(SimplexProgress progress, Tableau before, int row) implements AtTableau {}

    record PhaseTwoBegun(SimplexProgress progress) implements AtTableau {}

    record RuleChanged(SimplexProgress progress) implements AtTableau {}

    /** Big-M has met a ray while an artificial is still positive, which proves nothing yet. */
    record EarlyRay(SimplexProgress progress, int column) implements AtTableau {}

    /** A basis has come back. The run stops here, or goes on under Bland's rule. */
    record Cycled(SimplexProgress progress, List<BitSet> bases) implements AtTableau {
        @Override
        public List<Choice> choices() {
            return progress.policy().stopsOnCycle() ? List.of() : AtTableau.super.choices();
        }
    }

    /** The entering column is chosen. The choices are the outcomes of the ratio test. */
    record Entering(SimplexProgress progress, int column) implements State {
        @Override
        public List<Choice> choices() {
            return Choice.among(progress.blockingRows(column), Leave::new, Plain.NO_LIMIT);
        }
    }

    enum Purpose {
        RATIO_TEST,
        DRIVE_OUT,
        REPAIR,
        BOUNDING_ROW
    }

    record PivotChosen(SimplexProgress progress, int row, int column, Purpose purpose) implements State {}

    record Optimal(SimplexProgress progress, Verdict.Optimal verdict, Optional<OptimalFace.Witness> alternative)
            implements State, Concluded {}

    record Infeasible(SimplexProgress progress, Verdict verdict) implements State, Concluded {}

    record Unbounded(SimplexProgress progress, int column, Verdict verdict) implements State, Concluded {}

    private SimplexAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        SimplexProgress progress = state.progress();
        if (state instanceof Converted) {
            return new FirstTableau(progress);
        } else if (state instanceof PivotChosen chosen) {
            return pivot(chosen);
        } else if (choice == Plain.GO_ON) {
            return beforePricing(progress).orElseThrow().get();
        } else if (choice == Plain.STOP) {
            return stop(progress);
        } else if (progress.policy().isDual()) {
            return DualSimplexAlgorithm.next(state, choice);
        } else if (choice instanceof Enter enter) {
            return new Entering(progress, enter.column());
        }
        int column = ((Entering) state).column();
        return choice instanceof Leave leave
                ? new PivotChosen(progress, leave.place(), column, Purpose.RATIO_TEST)
                : ray(progress, column);
    }

    /** The verdict of the two-phase method with Dantzig's rule, which Bland's takes over from in a cycle. */
    static Verdict solve(Problem problem) {
        StandardForm form = StandardForm.of(problem);
        Tableau first = Tableau.of(form, form.hasArtificials() ? Phase.ONE : Phase.TWO);
        State start = new Converted(SimplexProgress.start(first, SimplexPolicy.primal(PivotRule.DANTZIG, false)));
        return ((Concluded) AlgorithmState.last(start, SimplexAlgorithm::next)).verdict();
    }

    /** A pivot that no ratio test chose is no part of a cycle. */
    private static State pivot(PivotChosen chosen) {
        SimplexProgress after = chosen.progress().afterPivot(chosen.row(), chosen.column());
        return new Pivoted(
                chosen.purpose() == Purpose.RATIO_TEST ? after : after.withNewCycleGuard(),
                chosen.tableau(),
                chosen.row(),
                chosen.column(),
                false);
    }

    /** Any non-zero entry will do, even one that loses feasibility. */
    static Pivoted pivotByHand(SimplexProgress progress, int row, int column) {
        return new Pivoted(progress.afterPivot(row, column).withNewCycleGuard(), progress.tableau(), row, column, true);
    }

    static State changeRule(SimplexProgress progress, PivotRule rule) {
        return new RuleChanged(progress.withNewCycleGuard(progress.tableau(), rule));
    }

    /** No column improves. If w is still positive, its prices are a Farkas vector. */
    private static State stop(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        if (!progress.policy().isDual() && tableau.artificialSum().signum() > 0) {
            return new Infeasible(progress, tableau.form().infeasible(tableau.artificialPrices()));
        }
        List<Rational> prices =
                tableau.prices(tableau.sense().gain(sufficientM(tableau).negate()));
        return new Optimal(
                progress,
                (Verdict.Optimal) tableau.form().optimal(tableau.values(), prices),
                new OptimalFace(tableau).anotherPoint());
    }

    /**
     * With an artificial basic at zero, Big-M's prices still contain M. Any M at which no real column improves gives
     * dual values, and this is the least.
     */
    private static Rational sufficientM(Tableau tableau) {
        return tableau.columns()
                .filter(j -> !tableau.isArtificial(j))
                .mapToObj(tableau::gain)
                .filter(gain -> !gain.multiple().isZero())
                .map(gain -> gain.plain().dividedBy(gain.multiple().negate()))
                .reduce(Rational.ZERO, Rational::max);
    }

    /** A ray proves unboundedness only from a feasible point, which Big-M may not have reached. */
    private static State ray(SimplexProgress progress, int column) {
        Tableau tableau = progress.tableau();
        return tableau.artificialSum().isZero()
                ? new Unbounded(progress, column, tableau.form().unbounded(tableau.values(), tableau.edge(column)))
                : new EarlyRay(progress.seekingFeasibility(), column);
    }

    /** What must be dealt with before any pricing. */
    private static Optional<Supplier<State>> beforePricing(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        if (!progress.policy().isDual() && !tableau.negativeRows().isEmpty()) {
            return Optional.of(() -> repair(progress));
        } else if (tableau.phase().endsAt(tableau.artificialSum())) {
            return Optional.of(() -> leavePhaseOne(progress));
        } else if (progress.cycleGuard().hasCycled()) {
            return Optional.of(() -> new Cycled(
                    progress.withNewCycleGuard(tableau, PivotRule.BLAND),
                    progress.cycleGuard().cycle()));
        }
        return progress.policy().isDual() ? DualSimplexAlgorithm.beforePricing(progress) : Optional.empty();
    }

    /** An artificial that is still basic, at 0, is pivoted out; or its row reads 0 = 0 and is dropped. */
    private static State leavePhaseOne(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        if (!tableau.hasBasicArtificial()) {
            return new PhaseTwoBegun(progress.withNewCycleGuard(tableau.inPhase(Phase.TWO), progress.rule()));
        }
        int row = tableau.artificialRows().get(0);
        OptionalInt replacement = tableau.firstRealEntry(row);
        return replacement.isPresent()
                ? new PivotChosen(progress, row, replacement.getAsInt(), Purpose.DRIVE_OUT)
                : new RowDropped(progress.withNewCycleGuard(tableau.withoutRow(row), progress.rule()), tableau, row);
    }

    /**
     * Works back towards feasibility after a pivot by hand has lost it. Taking the first negative variable and the first
     * negative entry of its row is Bland's rule for the dual of a problem with no objective, so it ends. Such an entry
     * exists because the same equations had a non-negative solution before.
     */
    private static State repair(SimplexProgress progress) {
        Tableau tableau = progress.tableau();
        int row = Collections.min(tableau.negativeRows(), PivotRules.leaving(true, tableau.basis()));
        return new PivotChosen(
                progress, row, tableau.dualRatioTest(row).limiting().get(0), Purpose.REPAIR);
    }
}
