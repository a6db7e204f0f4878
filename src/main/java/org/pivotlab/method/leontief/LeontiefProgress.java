package org.pivotlab.method.leontief;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.History;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.iteration.Pace;

/**
 * Where a run stands.
 *
 * @param struck the sweep after which each eliminated column was struck out
 */
record LeontiefProgress(
        BlockWork work, SweepCount count, History<LeontiefIterate> history, Map<Integer, Integer> struck, Pace pace) {
    static LeontiefProgress start(LeontiefPlan plan) {
        BlockWork work = BlockWork.first(plan);
        LeontiefIterate first = new LeontiefIterate(
                0,
                LeontiefIterate.Origin.START,
                Iterates.kept(plan.start()),
                work.rows(),
                List.of(),
                0,
                Bounds.none(work.block()));
        return new LeontiefProgress(
                work,
                SweepCount.FRESH,
                History.of(first),
                Map.of(),
                plan.options().pace());
    }

    LeontiefPlan plan() {
        return work.plan();
    }

    LeontiefIterate last() {
        return history.last();
    }

    int sweeps() {
        return last().sweeps();
    }

    /** The columns last selected in this block, or none. */
    List<Integer> basis() {
        return isInBlock() ? last().basis() : List.of();
    }

    Bounds bounds() {
        return isInBlock() ? last().bounds() : Bounds.none(work.block());
    }

    boolean isAlive(int column) {
        return !struck.containsKey(column);
    }

    LeontiefProgress after(LeontiefSweep sweep) {
        WorkCount.add(sweep.operations());
        Supplier<Bounds> tightened = () -> work.weights()
                .map(weights -> bounds().tightened(sweep.after(), weights, this::isAlive))
                .orElse(bounds());
        Bounds bounds = plan().options().eliminates() ? tightened.get() : WorkCount.uncounted(tightened);
        LeontiefIterate.Origin origin =
                count.selectsNext() ? LeontiefIterate.Origin.SELECT : LeontiefIterate.Origin.REFINE;
        LeontiefIterate next = new LeontiefIterate(
                sweeps() + 1, origin, sweep.after(), work.rows(), sweep.basis(), sweep.largestChange(), bounds);
        SweepCount further = count.after(sweep, plan().options());
        return new LeontiefProgress(work, further, history.then(next), struck, pace);
    }

    LeontiefProgress striking(List<Integer> columns) {
        Map<Integer, Integer> all = new HashMap<>(struck);
        columns.forEach(column -> all.put(column, sweeps()));
        return new LeontiefProgress(work, count, history, all, pace);
    }

    /** Starts again from a productive basis. Its prices stay exact, so that the next selection misses no profit. */
    LeontiefProgress restartedAt(LeontiefBasis basis, List<Rational> prices) {
        return withProductiveBasis(basis, prices, LeontiefIterate.Origin.RESTART, List.copyOf(prices));
    }

    LeontiefProgress solvedBy(LeontiefBasis basis, List<Rational> prices) {
        return withProductiveBasis(basis, prices, LeontiefIterate.Origin.EXACT, Iterates.kept(prices));
    }

    LeontiefProgress inNextBlock() {
        return new LeontiefProgress(work.following(), SweepCount.FRESH, history, struck, pace);
    }

    LeontiefProgress at(Pace other) {
        return new LeontiefProgress(work, count, history, struck, other);
    }

    private LeontiefProgress withProductiveBasis(
            LeontiefBasis basis, List<Rational> prices, LeontiefIterate.Origin origin, List<Scalar> kept) {
        List<Integer> columns = basis.columns().stream().map(Activity::index).toList();
        LeontiefIterate next = new LeontiefIterate(sweeps(), origin, kept, work.rows(), columns, 0, bounds());
        return new LeontiefProgress(
                work.withProductiveBasis(basis, prices), SweepCount.FRESH, history.then(next), struck, pace);
    }

    private boolean isInBlock() {
        return last().rows().equals(work.rows());
    }
}
