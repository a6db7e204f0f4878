package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.AtPace;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Tolerances;
import org.pivotlab.problem.Verdict;

/**
 * V. A. Bulavskii, "An Iterative Method for Solving a Linear Programming Problem" (1961). Problem I is min c·h, Ah ≥ p,
 * h ≥ 0. Sweeps over the columns solve {@link ProblemTwo}, whose answer is problem I's once σ is small enough (Theorem 2).
 * The paper has no stopping rule: here the sweeps end in an {@link ExactFinish}, and σ is halved until that succeeds.
 */
final class BulavskiiAlgorithm {
    private static final int FIRST_LOOK = 16;
    private static final int FIRST_SHORTCUT = 1024;
    private static final int MOST_SUMS = 12;
    private static final int MOST_HALVINGS = 60;
    private static final long MOST_OPERATIONS = 1_000_000_000;

    sealed interface State extends AlgorithmState {
        BulavskiiProgress progress();
    }

    record Formed(BulavskiiProgress progress) implements State {}

    record Perturbed(BulavskiiProgress progress) implements State {}

    /** Step II for one column. */
    record ColumnDone(BulavskiiProgress progress, ColumnTurn turn) implements State {}

    /** @param interruption what follows in place of another sweep, if anything does */
    record Swept(
            BulavskiiProgress progress, ColumnTurn whole, Optional<Function<BulavskiiProgress, State>> interruption)
            implements State {}

    /**
     * Problem II's answer, which is not yet problem I's.
     *
     * @param withinTolerance if not, the sweep's active rows and columns have been proved right
     */
    record Settled(
            BulavskiiProgress progress, BulavskiiSweep sweep, boolean withinTolerance, Optional<ExactFinish.Pair> exact)
            implements State {
        List<? extends Scalar> h() {
            return exact.isPresent() ? exact.get().h() : sweep.h();
        }

        List<? extends Scalar> v() {
            return exact.isPresent() ? exact.get().v() : sweep.after();
        }
    }

    /** An answer to problem II that is not optimal for problem I, and may not even be feasible. */
    record Rejected(Settled answer, boolean isFeasible) {}

    record Halved(BulavskiiProgress progress, Rejected rejected) implements State {}

    record Rescaled(BulavskiiProgress progress, List<Rational> units) implements State {}

    /** A row has been added, for a {@link SlowDirection}. */
    record RowsSummed(BulavskiiProgress progress) implements State {}

    record Optimal(BulavskiiProgress progress, Settled answer, ExactFinish.Pair optimum, Verdict verdict)
            implements State, Concluded {}

    record Infeasible(BulavskiiProgress progress, BulavskiiSweep sweep, List<Rational> y, Verdict verdict)
            implements State, Concluded {}

    record Unbounded(BulavskiiProgress progress, List<Rational> point, List<Rational> ray, Verdict verdict)
            implements State, Concluded {}

    /** The sweeps have run out, or have outgrown floating point. */
    record Unsettled(BulavskiiProgress progress, BulavskiiSweep sweep) implements State, AlgorithmState.Stopped {}

    enum Obstacle {
        TOO_MANY_ACTIVE,
        SIGMA_HELD,
        OUT_OF_SWEEPS
    }

    record Unproved(BulavskiiProgress progress, Rejected rejected, Obstacle obstacle)
            implements State, AlgorithmState.Stopped {}

    private BulavskiiAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        BulavskiiProgress progress =
                choice instanceof AtPace paced ? state.progress().at(paced.pace()) : state.progress();
        if (state instanceof Formed) {
            return new Perturbed(progress);
        } else if (state instanceof ColumnDone done) {
            return show(done.turn().following(progress.pace()));
        } else if (state instanceof Swept swept && swept.interruption().isPresent()) {
            return swept.interruption().get().apply(progress);
        } else if (state instanceof Settled settled) {
            return finish(progress, settled);
        }
        return show(firstTurn(progress));
    }

    /** Steps I to V, from the prices that the sweep before left. */
    static BulavskiiSweep sweep(ProblemTwo problem, List<Scalar> before) {
        ProblemTwo.Data data = problem.dataFor(before);
        List<Scalar> v = new ArrayList<>(before); // I
        List<Scalar> h = new ArrayList<>();
        long counted = WorkCount.now().operations();
        for (ProblemTwo.Column column : data.columns()) { // II: hⱼ = max(0, ((v, aⱼ) − cⱼ) / σ|aⱼ|²), and v ← v − σhⱼaⱼ
            Scalar excess = column.worth(v).minus(column.cost());
            boolean pays = excess.signum() > 0 && !column.rows().isEmpty();
            Scalar level = pays ? excess.dividedBy(column.divisor()) : Rational.ZERO;
            if (pays) {
                column.spend(data.sigma().times(level), v);
            }
            h.add(level);
        }
        List<Scalar> raised = new ArrayList<>();
        List<Scalar> after = new ArrayList<>();
        for (int i = 0; i < v.size(); i++) {
            raised.add(v.get(i).plus(data.push().get(i))); // III: v′ = v + σp
            after.add(raised.get(i).signum() < 0 ? Rational.ZERO : raised.get(i)); // IV
        }
        return new BulavskiiSweep(
                before, h, v, raised, Iterates.kept(after), WorkCount.now().operations() - counted); // V
    }

    /** The column that comes after a state, if that is part of a sweep. */
    static Optional<ColumnTurn> upcoming(State state) {
        if (state instanceof ColumnDone done) {
            return Optional.of(done.turn().following(state.progress().pace()));
        }
        boolean sweepsNext = state instanceof Swept swept
                ? swept.interruption().isEmpty()
                : state instanceof Perturbed
                        || state instanceof Halved
                        || state instanceof Rescaled
                        || state instanceof RowsSummed;
        return sweepsNext ? Optional.of(firstTurn(state.progress())) : Optional.empty();
    }

    private static ColumnTurn firstTurn(BulavskiiProgress progress) {
        // A sweep that is shown in parts is made more than once, so it is counted only when it is taken.
        return new ColumnTurn(
                progress,
                WorkCount.uncounted(
                        () -> sweep(progress.perturbed(), progress.last().v())),
                0);
    }

    /** This column, or the whole sweep, as the pace has it. */
    private static State show(ColumnTurn turn) {
        BulavskiiProgress before = turn.progress();
        if (before.pace().byPart() && turn.isColumn()) {
            return new ColumnDone(before, turn);
        }
        BulavskiiProgress after = before.after(turn.sweep());
        return new Swept(
                after, new ColumnTurn(before, turn.sweep(), before.form().width()), interruption(after, turn.sweep()));
    }

    /** After 16, 32, 64, … sweeps with one σ, a run that has not settled is examined. */
    private static Optional<Function<BulavskiiProgress, State>> interruption(
            BulavskiiProgress progress, BulavskiiSweep sweep) {
        if (sweep.hasRunAway()) {
            return Optional.of(paced -> new Unsettled(paced, sweep));
        } else if (progress.hasSettled()) {
            return Optional.of(paced -> settle(paced, sweep, true));
        }
        int made = progress.sweeps() - progress.round().firstSweep();
        boolean isLast =
                progress.sweeps() >= progress.options().mostSweeps() || progress.operations() > MOST_OPERATIONS;
        Optional<Function<BulavskiiProgress, State>> found =
                made >= FIRST_LOOK && (isLast || Integer.bitCount(made) == 1)
                        ? examine(progress, sweep, made)
                        : Optional.empty();
        return found.isEmpty() && isLast ? Optional.of(paced -> new Unsettled(paced, sweep)) : found;
    }

    /** Looks for a proof that the sweeps will never settle, and from sweep 1,024 on for one that they need not. */
    private static Optional<Function<BulavskiiProgress, State>> examine(
            BulavskiiProgress progress, BulavskiiSweep sweep, int made) {
        ExactFinish finish = new ExactFinish(progress.perturbed(), sweep);
        Optional<List<Rational>> y = finish.withoutNoise(ExactFinish::farkas, List::copyOf);
        if (y.isPresent()) {
            return Optional.of(
                    paced -> new Infeasible(paced, sweep, y.get(), paced.form().infeasible(y.get())));
        } else if (made < FIRST_SHORTCUT) {
            return Optional.empty();
        } else if (finish.optimum().isPresent() || finish.problemTwo().isPresent()) {
            return Optional.of(paced -> settle(paced, sweep, false));
        }
        return Scales.rowUnits(progress.form())
                .filter(units -> !progress.options().holds() && !progress.rescaled())
                .<Function<BulavskiiProgress, State>>map(units -> paced -> new Rescaled(paced.inUnits(units), units))
                .or(() -> maySumRows(progress)
                        ? SlowDirection.of(progress.form(), sweep)
                                .map(slow -> paced -> new RowsSummed(paced.along(slow)))
                        : Optional.empty());
    }

    private static boolean maySumRows(BulavskiiProgress progress) {
        return progress.options().sumsRows() && !progress.options().holds() && progress.sums() < MOST_SUMS;
    }

    private static State settle(BulavskiiProgress progress, BulavskiiSweep sweep, boolean withinTolerance) {
        return new Settled(
                progress,
                sweep,
                withinTolerance,
                new ExactFinish(progress.perturbed(), sweep)
                        .withoutNoise(ExactFinish::problemTwo, ExactFinish.Pair::both));
    }

    /**
     * Theorem 2: problem II's answer is optimal unless σ was too large. Its prices usually round to the proof. If they do
     * not, h may still be optimal, with prices on other rows.
     */
    private static State finish(BulavskiiProgress progress, Settled answer) {
        ExactFinish finish = new ExactFinish(progress.perturbed(), answer.sweep());
        Optional<ExactFinish.Pair> optimum = finish.withoutNoise(ExactFinish::optimum, ExactFinish.Pair::both);
        if (optimum.isPresent()) {
            return optimal(progress, answer, optimum.get());
        }
        Optional<List<Rational>> point = finish.withoutNoise(ExactFinish::point, List::copyOf);
        Optional<List<Rational>> ray = finish.freeRay()
                .or(() -> progress.round()
                        .earlier()
                        .flatMap(earlier -> finish.withoutNoise(search -> search.ray(earlier), List::copyOf)));
        if (point.isPresent() && ray.isPresent()) {
            return new Unbounded(
                    progress, point.get(), ray.get(), progress.form().standard().unbounded(point.get(), ray.get()));
        }
        Optional<List<Rational>> h = answer.exact().map(ExactFinish.Pair::h).or(() -> point);
        return h.flatMap(finish::priced)
                .map(proved -> optimal(progress, answer, proved))
                .orElseGet(() -> halve(progress, new Rejected(answer, h.isPresent())));
    }

    private static State optimal(BulavskiiProgress progress, Settled answer, ExactFinish.Pair optimum) {
        return new Optimal(progress, answer, optimum, progress.form().optimal(optimum.h(), optimum.v()));
    }

    /** If problem II's own answer could not be made exact, the sweeps may also have stopped too soon. */
    private static State halve(BulavskiiProgress progress, Rejected rejected) {
        BulavskiiSweep sweep = rejected.answer().sweep();
        if (Math.max(sweep.activeRows().size(), sweep.activeColumns().size()) > RationalRounding.MOST_UNKNOWNS) {
            return new Unproved(progress, rejected, Obstacle.TOO_MANY_ACTIVE);
        } else if (progress.options().holds()) {
            return new Unproved(progress, rejected, Obstacle.SIGMA_HELD);
        } else if (progress.round().halvings() >= MOST_HALVINGS
                || progress.sweeps() >= progress.options().mostSweeps()) {
            return new Unproved(progress, rejected, Obstacle.OUT_OF_SWEEPS);
        }
        double tolerance = progress.round().tolerance();
        double tighter = Math.min(tolerance, Math.max(tolerance / 10, Tolerances.FINEST_SETTLING));
        return new Halved(progress.halved(rejected.answer().exact().isPresent() ? tolerance : tighter), rejected);
    }
}
