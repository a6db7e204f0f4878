package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.AtPace;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.leontief.LeontiefOptions.Split;
import org.pivotlab.method.leontief.LeontiefSweep.Candidate;
import org.pivotlab.method.leontief.LeontiefSweep.Component;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.problem.Verdict;

/**
 * The composite algorithm of Koehler, Whinston and Wright, "The Solution of Leontief Substitution Systems Using Matrix
 * Iterative Techniques" (1974). For max c·x, Ax = b ≥ 0, x ≥ 0, with at most one positive entry in each column, a basis J
 * has the prices A′v = c of Eq. (3). A split A′ = R − S turns that into v = R⁻¹(Sv + c), Eq. (4), which is iterated with no
 * basis inverse.
 *
 * <p>Each block is split (Step 1). Its sweeps then select (Step 4), test (Step 5), refine M + 1 times (Step 2), eliminate
 * (Step 3) and select again, until there is a reason for post-processing (Step 6).
 */
final class LeontiefAlgorithm {
    private static final int MOST_SWEEPS = 20_000;
    private static final int FEWEST_SWEEPS = 200;
    private static final long MOST_OPERATIONS = 200_000_000;

    /** The choice of a column that offers the best price for the next row. */
    record Select(int column) implements Choice {}

    /** Why the sweeps of a block end, and post-processing begins. */
    enum StopReason {
        SMALL_STEP,
        ONE_BASIS,
        SINGLE_ROW,
        DIVERGING,
        SLOW
    }

    /** Why Step 6 refused a basis: it is unproductive, and so has no prices, or a column is profitable at them. */
    record RefusedBasis(LeontiefBasis basis, StopReason stop, Optional<List<Rational>> prices) {}

    /** Where the sweeps start again from. */
    enum Remedy {
        FIRST_BASIS,
        REFUSED_BASIS,
        EXCHANGES
    }

    sealed interface State extends AlgorithmState {
        LeontiefProgress progress();

        @Override
        default List<Choice> choices() {
            return (progress().pace().byPart() ? upcoming(this) : Optional.<ComponentTurn>empty())
                    .filter(ComponentTurn::selects)
                    .map(turn -> turn.component().best().stream()
                            .<Choice>map(best -> new Select(best.line().column()))
                            .toList())
                    .orElse(List.of(Plain.GO_ON));
        }
    }

    sealed interface Ended extends State, Concluded {
        @Override
        default List<Choice> choices() {
            return List.of();
        }
    }

    record Recognised(LeontiefProgress progress) implements State {}

    record Partitioned(LeontiefProgress progress) implements State {}

    record Raced(LeontiefProgress progress, SplitRace race) implements State {}

    record BlockSplit(LeontiefProgress progress) implements State {}

    record ComponentDone(LeontiefProgress progress, ComponentTurn turn) implements State {}

    record Swept(LeontiefProgress progress, LeontiefProgress before, LeontiefSweep sweep, Optional<StopReason> stop)
            implements State {}

    record Eliminated(LeontiefProgress progress, List<DualRow> tested, List<Integer> struck) implements State {
        boolean leavesOneBasis() {
            return tested.size() - struck.size() == progress.work().block().size();
        }
    }

    /** @param refused of the basis last selected, if exchanges had to find another */
    record BlockSolved(LeontiefProgress progress, Optional<RefusedBasis> refused) implements State {}

    record Restarted(LeontiefProgress progress, RefusedBasis refused, Remedy remedy) implements State {}

    record OutOfRestarts(LeontiefProgress progress) implements State {
        @Override
        public List<Choice> choices() {
            return List.of();
        }
    }

    record Infeasible(LeontiefProgress progress, Verdict verdict) implements Ended {}

    /** A profitable column whose inputs a productive basis can make, while keeping its own columns. */
    record LoopFound(LeontiefProgress progress, RefusedBasis refused, Activity column, Verdict verdict)
            implements Ended {}

    /** A column that no sweep sees is profitable. */
    record RayFound(LeontiefProgress progress, List<Rational> prices, Activity column, Rational profit, Verdict verdict)
            implements Ended {}

    record Optimal(LeontiefProgress progress, List<Rational> prices, Verdict verdict) implements Ended {}

    private LeontiefAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        LeontiefProgress progress =
                choice instanceof AtPace paced ? state.progress().at(paced.pace()) : state.progress();
        if (choice instanceof Select select) {
            return new ComponentDone(progress, upcoming(state).orElseThrow().preferring(select.column()));
        } else if (state instanceof Recognised || state instanceof Partitioned || state instanceof Raced) {
            return preprocess(state, progress);
        } else if (state instanceof ComponentDone done) {
            return done.turn()
                    .following()
                    .map(turn -> show(turn.at(progress.pace())))
                    .orElseGet(() -> test(progress, done.turn().sweep()));
        } else if (state instanceof Swept swept && swept.stop().isPresent()) {
            return Postprocessing.checkBasis(
                    progress, swept.stop().get(), swept.sweep().basis());
        } else if (state instanceof Swept && eliminatesNext(progress)) {
            return eliminate(progress);
        } else if (state instanceof Eliminated last && last.leavesOneBasis()) {
            return Postprocessing.checkBasis(
                    progress,
                    StopReason.ONE_BASIS,
                    last.tested().stream()
                            .map(DualRow::column)
                            .filter(progress::isAlive)
                            .toList());
        } else if (state instanceof BlockSolved) {
            return progress.work().isLast() ? Postprocessing.finish(progress) : nextBlock(progress.inNextBlock());
        }
        return show(ComponentTurn.first(progress));
    }

    /** Step 1: Veinott's partition, if there is anything to separate, and then the first block's split. */
    private static State preprocess(State state, LeontiefProgress progress) {
        LeontiefPlan plan = progress.plan();
        VeinottPartition partition = plan.partition();
        if (state instanceof Recognised
                && (!partition.trivialRows().isEmpty() || plan.blocks().size() != 1)) {
            return new Partitioned(progress);
        } else if (!partition.unmet().isEmpty()) {
            return new Infeasible(progress, plan.economy().infeasible(partition.imports()));
        } else if (plan.blocks().isEmpty()) {
            return Postprocessing.finish(progress);
        }
        return plan.options().races() && !(state instanceof Raced)
                ? new Raced(progress, plan.race())
                : new BlockSplit(progress);
    }

    private static State nextBlock(LeontiefProgress progress) {
        return progress.work().needsOneSweep() ? show(ComponentTurn.first(progress)) : new BlockSplit(progress);
    }

    /** The component that comes after a state, if that is part of a sweep. */
    static Optional<ComponentTurn> upcoming(State state) {
        if (state instanceof ComponentDone done) {
            return done.turn().following();
        }
        boolean sweepsNext = state instanceof BlockSplit
                || state instanceof Restarted
                || (state instanceof Swept swept && swept.stop().isEmpty() && !eliminatesNext(swept.progress()))
                || (state instanceof Eliminated some && !some.leavesOneBasis());
        return sweepsNext ? Optional.of(ComponentTurn.first(state.progress())) : Optional.empty();
    }

    /** Steps 4 and 2: this component of a sweep, or the whole sweep, depending on the pace. */
    private static State show(ComponentTurn turn) {
        return turn.progress().pace().byPart()
                ? new ComponentDone(turn.progress(), turn)
                : test(turn.progress(), turn.sweep());
    }

    /** The next sweep: Step 4 among the columns that are left, or Step 2 with the basis held. */
    static LeontiefSweep nextSweep(LeontiefProgress progress, Set<Integer> preferred) {
        Set<Integer> held = Set.copyOf(progress.basis());
        IntPredicate allowed = progress.count().selectsNext() ? progress::isAlive : held::contains;
        // A sweep that is shown in parts is made more than once, so it is counted only when it is taken.
        return WorkCount.uncounted(
                () -> sweep(progress.work().splitting(), progress.last().prices(), allowed, preferred));
    }

    /**
     * Eq. (6), vⁿ⁺¹ = max over J of R⁻¹(Svⁿ + c), among the allowed columns; if those are one basis, it is Eq. (5). The best
     * column of each row in turn gives the maximum in all rows, unless a triangular B links the rows' choices.
     *
     * @param preferred columns that win their ties; other ties go to the lowest index
     */
    static LeontiefSweep sweep(Splitting splitting, List<Scalar> before, IntPredicate allowed, Set<Integer> preferred) {
        if (splitting.searchesBases()) {
            return new BasisSearch(splitting, before).sweep(allowed, preferred);
        }
        List<List<DualRow>> groups = splitting.block().groups(Iterates.areExact(before));
        // Gauss-Seidel's R is lower triangular, so each new price is used at once by the rows below.
        boolean usesNewPrices = splitting.plain() == Split.GAUSS_SEIDEL;
        List<Scalar> inputs = usesNewPrices ? new ArrayList<>(before) : before;
        List<Scalar> after = new ArrayList<>(before);
        List<DualRow> winners = new ArrayList<>();
        List<Component> components = new ArrayList<>();
        long counted = WorkCount.now().operations();
        for (int place = 0; place < groups.size(); place++) {
            List<Candidate> candidates = new ArrayList<>();
            for (DualRow column : groups.get(place)) {
                if (allowed.test(column.column())) {
                    DualRow line = splitting.premultiplied(column, place, winners);
                    candidates.add(new Candidate(line, price(splitting, line, place, inputs)));
                }
            }
            Candidate winner = best(candidates, preferred);
            int row = winner.line().row();
            winners.add(splitting.mixedIn(groups.get(place), winner.line()));
            if (usesNewPrices) {
                inputs.set(row, winner.value());
            }
            after.set(row, corrected(splitting, place, winner.value(), before, after));
            components.add(new Component(row, candidates, winner, after.get(row)));
        }
        return new LeontiefSweep(
                before, Iterates.kept(after), components, WorkCount.now().operations() - counted);
    }

    /**
     * One row of Eq. (5), for one column. Jacobi's and Gauss-Seidel's R hold the diagonal, so vᵢ ← (c − Σ aₖvₖ)/aᵢ over
     * k ≠ i. Neumann's R is I, so vᵢ ← vᵢ + (c − Σ aₖvₖ)/s over all k.
     */
    static Scalar price(Splitting splitting, DualRow line, int place, List<Scalar> prices) {
        if (splitting.divides(line, place)) {
            return line.rightSide(prices).dividedBy(line.diagonal());
        }
        Scalar own = prices.get(line.row());
        return own.plus(line.rightSide(prices).minus(line.diagonal().times(own)).dividedBy(splitting.scale(place)));
    }

    /** The maximum of Eq. (6) in one row. */
    static Candidate best(List<Candidate> candidates, Set<Integer> preferred) {
        Candidate best = candidates.get(0);
        for (Candidate other : candidates) {
            boolean winsTie =
                    preferred.contains(other.line().column()) && !other.merit().isLessThan(best.merit());
            best = winsTie || other.merit().isGreaterThan(best.merit()) ? other : best;
        }
        return best;
    }

    /** Totten's split (iv) solves (I − Q)(vⁿ⁺¹ − vⁿ) = companion − vⁿ, row by row, since Q is triangular. */
    static Scalar corrected(Splitting splitting, int place, Scalar companion, List<Scalar> before, List<Scalar> after) {
        List<DualRow.Input> rowOfQ = splitting.totten().get(place);
        if (rowOfQ.isEmpty()) {
            return companion;
        }
        int row = splitting.block().rows().get(place);
        Scalar change = companion.minus(before.get(row));
        for (DualRow.Input entry : rowOfQ) {
            change = entry.row() == row
                    ? change.dividedBy(Rational.ONE.minus(entry.amount()))
                    : change.plus(entry.amount().times(after.get(entry.row()).minus(before.get(entry.row()))));
        }
        return before.get(row).plus(change);
    }

    /** Step 5, with the reasons to stop that the paper does not need. */
    private static State test(LeontiefProgress before, LeontiefSweep sweep) {
        LeontiefProgress progress = before.after(sweep);
        return new Swept(progress, before, sweep, reasonToStop(before, sweep, progress));
    }

    private static Optional<StopReason> reasonToStop(
            LeontiefProgress before, LeontiefSweep sweep, LeontiefProgress progress) {
        if (sweep.hasRunAway()) {
            return Optional.of(StopReason.DIVERGING);
        } else if (!before.count().selectsNext()) {
            return Optional.empty();
        } else if (progress.work().needsOneSweep()) {
            return Optional.of(StopReason.SINGLE_ROW);
        } else if (sweep.isWithin(progress.work().delta())) {
            return Optional.of(StopReason.SMALL_STEP);
        } else if (isDiverging(before, sweep)) {
            return Optional.of(StopReason.DIVERGING);
        }
        long affordable = Math.max(
                FEWEST_SWEEPS, MOST_OPERATIONS / progress.work().block().nonzeros());
        return progress.count().sweeps() >= Math.min(MOST_SWEEPS, affordable)
                ? Optional.of(StopReason.SLOW)
                : Optional.empty();
    }

    /** Prices that only fall under an unproductive basis are left alone: a productive one will overtake it. */
    private static boolean isDiverging(LeontiefProgress before, LeontiefSweep sweep) {
        BlockWork work = before.work();
        return work.weights().isEmpty()
                && before.count().isStalledBy(sweep)
                && sweep.changes().stream().anyMatch(change -> change.signum() > 0)
                && work.basis(sweep.basis()).prices(work.known()).isEmpty();
    }

    private static boolean eliminatesNext(LeontiefProgress progress) {
        return progress.count().selectsNext()
                && progress.plan().options().eliminates()
                && progress.work().weights().isPresent();
    }

    /** Step 3: Theorem 6 strikes out the columns that the bounds show to be in no optimal basis. */
    private static State eliminate(LeontiefProgress progress) {
        List<DualRow> alive = progress.work().block().groups(false).stream()
                .flatMap(List::stream)
                .filter(line -> progress.isAlive(line.column()))
                .toList();
        List<Integer> struck = alive.stream()
                .filter(line -> progress.bounds().rulesOut(line, progress.last().prices()))
                .map(DualRow::column)
                .toList();
        return new Eliminated(progress.striking(struck), alive, struck);
    }
}
