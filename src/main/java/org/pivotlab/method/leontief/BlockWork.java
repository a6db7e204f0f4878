package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.Tolerances;

/**
 * The work on one block.
 *
 * @param weights none if some basis of the block may be unproductive
 * @param productiveBasis a productive basis of the whole system, optimal in the blocks that are solved
 * @param known exact prices: optimal in the solved blocks, and elsewhere those from which the sweeps last started
 * @param restarts how often the sweeps of this block have been started again, each time from the prices of a productive basis
 * @param unit the size of the block's first prices
 */
record BlockWork(
        LeontiefPlan plan,
        int index,
        Splitting splitting,
        Optional<Weights> weights,
        LeontiefBasis productiveBasis,
        List<Rational> known,
        int restarts,
        double unit) {
    static BlockWork first(LeontiefPlan plan) {
        return open(plan, 0, plan.partition().basis(), plan.start());
    }

    private static BlockWork open(LeontiefPlan plan, int index, LeontiefBasis productiveBasis, List<Rational> known) {
        List<Integer> rows = plan.blocks().isEmpty() ? List.of() : plan.blocks().get(index);
        Block block = new Block(rows, plan.partition().kept());
        Splitting splitting =
                new Splitting(block, plan.options(), plan.options().split());
        return new BlockWork(
                plan,
                index,
                splitting,
                Weights.of(block),
                productiveBasis,
                known,
                0,
                block.size() > 1 ? unitOf(block, known) : 0);
    }

    BlockWork following() {
        return open(plan, index + 1, productiveBasis, known);
    }

    BlockWork withProductiveBasis(LeontiefBasis basis, List<Rational> prices) {
        return new BlockWork(
                plan, index, splitting, weights, productiveBasis.with(basis.columns()), prices, restarts + 1, unit);
    }

    /** Step 5's δ. It is meant for prices of ordinary size, so it shrinks with a block whose best offers are all tiny. */
    Rational delta() {
        LeontiefOptions options = plan.options();
        return options.scalesDelta() && unit > 0 && unit < Tolerances.SMALL_PRICES
                ? options.delta().times(Iterates.rounded(unit, 1).toRational())
                : options.delta();
    }

    /** The largest of the rows' best offers, while the block's own prices are 0. */
    private static double unitOf(Block block, List<Rational> known) {
        List<Scalar> prices = new ArrayList<>(Iterates.floating(known));
        block.rows().forEach(row -> prices.set(row, Rational.ZERO));
        return block.groups(false).stream()
                .mapToDouble(group -> Math.abs(group.stream()
                        .mapToDouble(line -> line.rightSide(prices)
                                .dividedBy(line.diagonal())
                                .toDouble())
                        .max()
                        .orElse(0)))
                .max()
                .orElse(0);
    }

    boolean isLast() {
        return index + 1 >= plan.blocks().size();
    }

    Block block() {
        return splitting.block();
    }

    List<Integer> rows() {
        return block().rows();
    }

    LeontiefBasis basis(List<Integer> columns) {
        return new LeontiefBasis(
                columns.stream().map(plan.economy().activities()::get).toList());
    }

    /** A single row has S = 0 unless the split is Neumann's, so its first selection is its answer. */
    boolean needsOneSweep() {
        return block().size() == 1 && splitting.plain() != LeontiefOptions.Split.NEUMANN;
    }

    /** The block's first column that is profitable at these prices. */
    Optional<Activity> profitableAt(List<Rational> prices) {
        return block().activities().stream()
                .filter(activity -> activity.isProfitableAt(prices))
                .findFirst();
    }

    /** Whether these prices are above the known ones, and nowhere below. */
    boolean risesTo(List<Rational> prices) {
        return !prices.equals(known)
                && rows().stream().noneMatch(row -> prices.get(row).isLessThan(known.get(row)));
    }
}
