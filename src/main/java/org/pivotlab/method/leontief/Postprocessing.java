package org.pivotlab.method.leontief;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.leontief.LeontiefAlgorithm.BlockSolved;
import org.pivotlab.method.leontief.LeontiefAlgorithm.LoopFound;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Optimal;
import org.pivotlab.method.leontief.LeontiefAlgorithm.OutOfRestarts;
import org.pivotlab.method.leontief.LeontiefAlgorithm.RayFound;
import org.pivotlab.method.leontief.LeontiefAlgorithm.RefusedBasis;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Remedy;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Restarted;
import org.pivotlab.method.leontief.LeontiefAlgorithm.State;
import org.pivotlab.method.leontief.LeontiefAlgorithm.StopReason;

/** Step 6 of {@link LeontiefAlgorithm}, which the paper leaves open: from a selected basis to an exact verdict. */
final class Postprocessing {
    static final int MOST_RESTARTS = 100;

    private Postprocessing() {}

    /**
     * The basis is solved exactly and every column priced, since neither a small step nor a basis that has stopped
     * changing is a proof. If it fails, the sweeps start again from the prices of a productive basis: from there they can
     * only rise, to the optimum or, if the problem is unbounded, for ever.
     */
    static State checkBasis(LeontiefProgress progress, StopReason stop, List<Integer> columns) {
        BlockWork work = progress.work();
        LeontiefBasis basis = work.basis(columns);
        Optional<List<Rational>> prices = basis.prices(work.known());
        if (prices.isPresent() && work.profitableAt(prices.get()).isEmpty()) {
            return new BlockSolved(progress.solvedBy(basis, prices.get()), Optional.empty());
        }
        RefusedBasis refused = new RefusedBasis(basis, stop, prices);
        if (prices.isPresent() && (work.restarts() == 0 || work.risesTo(prices.get()))) {
            return restart(progress, refused, Remedy.REFUSED_BASIS, basis, prices.get());
        }
        LeontiefBasis productiveBasis = work.productiveBasis().on(work.rows());
        return work.restarts() == 0
                ? restart(
                        progress,
                        refused,
                        Remedy.FIRST_BASIS,
                        productiveBasis,
                        productiveBasis.prices(work.known()).orElseThrow())
                : exchange(progress, refused, productiveBasis);
    }

    /** Brings the columns that the sweeps selected into the productive basis. The first of them was profitable, if any is. */
    private static State exchange(LeontiefProgress progress, RefusedBasis refused, LeontiefBasis productiveBasis) {
        BlockWork work = progress.work();
        List<Activity> selected = work.block().activities().stream()
                .filter(activity -> progress.count().selected().contains(activity.index()))
                .toList();
        ExactExchanges best = ExactExchanges.among(selected, productiveBasis, work.known());
        LeontiefProgress solved = progress.solvedBy(best.basis(), best.prices());
        if (best.ray().isPresent()) {
            return new LoopFound(
                    solved,
                    refused,
                    best.ray().get(),
                    progress.plan()
                            .economy()
                            .unbounded(
                                    solved.work().productiveBasis(), best.ray().get()));
        }
        return work.profitableAt(best.prices()).isEmpty()
                ? new BlockSolved(solved, Optional.of(refused))
                : restart(progress, refused, Remedy.EXCHANGES, best.basis(), best.prices());
    }

    private static State restart(
            LeontiefProgress progress, RefusedBasis refused, Remedy remedy, LeontiefBasis from, List<Rational> prices) {
        return progress.work().restarts() >= MOST_RESTARTS
                ? new OutOfRestarts(progress)
                : new Restarted(progress.restartedAt(from, prices), refused, remedy);
    }

    /** After the last block: prices the columns that no sweep has seen, and finds the levels. */
    static State finish(LeontiefProgress progress) {
        VeinottPartition partition = progress.plan().partition();
        Economy economy = partition.economy();
        LeontiefBasis basis = progress.work().productiveBasis();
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
