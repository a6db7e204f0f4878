package org.pivotlab.method.leontief;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.iteration.AtPace;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.problem.Verdict;

/**
 * The composite algorithm of Koehler, Whinston and Wright, "The Solution of Leontief Substitution Systems Using Matrix
 * Iterative Techniques" (1974). For max c·x, Ax = b ≥ 0, x ≥ 0, with at most one positive entry in each column, it iterates
 * v ← max R⁻¹(Sv + c) on the dual prices, and keeps no basis inverse.
 *
 * <p>Each block is split (Step 1). Its sweeps then select (Step 4), test (Step 5), refine M + 1 times (Step 2), eliminate
 * (Step 3) and select again, until there is a reason for post-processing (Step 6).
 */
final class LeontiefAlgorithm {
    static final int MOST_RESTARTS = 100;
    private static final int MOST_SWEEPS = 20_000;
    private static final int FEWEST_SWEEPS = 200;
    private static final long MOST_OPERATIONS = 200_000_000;

    /** The choice of a column that offers the best price for the next row. */
    record Select(int column) implements Choice {}

    /** Why the sweeps of a block give way to post-processing. */
    enum StopReason {
        SMALL_STEP,
        ONE_BASIS,
        SINGLE_ROW,
        DIVERGING,
        SLOW
    }

    /** Why Step 6 refused a basis: it is unproductive, and so has no prices, or a column is profitable at them. */
    record Flaw(LeontiefBasis basis, StopReason stop, Optional<List<Rational>> prices) {}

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

    /** @param flaw of the basis last selected, if exchanges had to find another */
    record BlockSolved(LeontiefProgress progress, Optional<Flaw> flaw) implements State {}

    record Restarted(LeontiefProgress progress, Flaw flaw, Remedy remedy) implements State {}

    record OutOfRestarts(LeontiefProgress progress) implements State {
        @Override
        public List<Choice> choices() {
            return List.of();
        }
    }

    record Infeasible(LeontiefProgress progress, Verdict verdict) implements Ended {}

    /** A profitable column whose inputs a productive basis can make, while keeping its own columns. */
    record LoopFound(LeontiefProgress progress, Flaw flaw, Activity column, Verdict verdict) implements Ended {}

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
            return postprocess(progress, swept.stop().get(), swept.sweep().basis());
        } else if (state instanceof Swept && eliminatesNext(progress)) {
            return eliminate(progress);
        } else if (state instanceof Eliminated last && last.leavesOneBasis()) {
            return postprocess(
                    progress,
                    StopReason.ONE_BASIS,
                    last.tested().stream()
                            .map(DualRow::column)
                            .filter(progress::isAlive)
                            .toList());
        } else if (state instanceof BlockSolved) {
            return progress.work().isLast() ? finish(progress) : nextBlock(progress.inNextBlock());
        }
        return show(ComponentTurn.first(progress));
    }

    /** Step 1: Veinott's partition, if there is anything to part, and then the first block's split. */
    private static State preprocess(State state, LeontiefProgress progress) {
        LeontiefPlan plan = progress.plan();
        VeinottPartition partition = plan.partition();
        if (state instanceof Recognised
                && (!partition.trivialRows().isEmpty() || plan.blocks().size() != 1)) {
            return new Partitioned(progress);
        } else if (!partition.unmet().isEmpty()) {
            return new Infeasible(progress, plan.economy().infeasible(partition.imports()));
        } else if (plan.blocks().isEmpty()) {
            return finish(progress);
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

    /** Steps 4 and 2: this component of a sweep, or the whole sweep, as the pace has it. */
    private static State show(ComponentTurn turn) {
        return turn.progress().pace().byPart()
                ? new ComponentDone(turn.progress(), turn)
                : test(turn.progress(), turn.sweep());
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

    /**
     * Step 6. The basis is solved exactly and every column priced, since neither a small step nor a basis that has stopped
     * changing is a proof. If it fails, the sweeps start again from the prices of a productive basis: from there they can
     * only rise, to the optimum or, if the problem is unbounded, for ever.
     */
    private static State postprocess(LeontiefProgress progress, StopReason stop, List<Integer> columns) {
        BlockWork work = progress.work();
        LeontiefBasis basis = work.basis(columns);
        Optional<List<Rational>> prices = basis.prices(work.known());
        if (prices.isPresent() && work.profitableAt(prices.get()).isEmpty()) {
            return new BlockSolved(progress.solvedBy(basis, prices.get()), Optional.empty());
        }
        Flaw flaw = new Flaw(basis, stop, prices);
        if (prices.isPresent() && (work.restarts() == 0 || work.risesTo(prices.get()))) {
            return restart(progress, flaw, Remedy.REFUSED_BASIS, basis, prices.get());
        }
        LeontiefBasis anchor = work.anchor().on(work.rows());
        return work.restarts() == 0
                ? restart(
                        progress,
                        flaw,
                        Remedy.FIRST_BASIS,
                        anchor,
                        anchor.prices(work.known()).orElseThrow())
                : exchange(progress, flaw, anchor);
    }

    /** Brings the columns that the sweeps selected into the anchor. The first of them was profitable, if any is. */
    private static State exchange(LeontiefProgress progress, Flaw flaw, LeontiefBasis anchor) {
        BlockWork work = progress.work();
        List<Activity> selected = work.block().activities().stream()
                .filter(activity -> progress.count().selected().contains(activity.index()))
                .toList();
        ExactExchanges best = ExactExchanges.among(selected, anchor, work.known());
        LeontiefProgress solved = progress.solvedBy(best.basis(), best.prices());
        if (best.ray().isPresent()) {
            return new LoopFound(
                    solved,
                    flaw,
                    best.ray().get(),
                    progress.plan()
                            .economy()
                            .unbounded(solved.work().anchor(), best.ray().get()));
        }
        return work.profitableAt(best.prices()).isEmpty()
                ? new BlockSolved(solved, Optional.of(flaw))
                : restart(progress, flaw, Remedy.EXCHANGES, best.basis(), best.prices());
    }

    private static State restart(
            LeontiefProgress progress, Flaw flaw, Remedy remedy, LeontiefBasis from, List<Rational> prices) {
        return progress.work().restarts() >= MOST_RESTARTS
                ? new OutOfRestarts(progress)
                : new Restarted(progress.restartedAt(from, prices), flaw, remedy);
    }

    /** After the last block: prices the columns that no sweep has seen, and finds the levels. */
    private static State finish(LeontiefProgress progress) {
        VeinottPartition partition = progress.plan().partition();
        Economy economy = partition.economy();
        LeontiefBasis basis = progress.work().anchor();
        ExactExchanges loops = partition.priceLoops(progress.work().known());
        List<Rational> prices = partition.withoutProfit(loops.prices());
        return partition.disposals().stream()
                .filter(activity -> activity.isProfitableAt(prices))
                .findFirst()
                .or(loops::ray)
                .<State>map(ray -> new RayFound(
                        progress,
                        prices,
                        ray,
                        ray.profitAt(loops.prices()),
                        economy.unbounded(basis.with(loops.basis().columns()), ray)))
                .orElseGet(() -> new Optimal(progress, prices, economy.optimal(basis, prices)));
    }
}
