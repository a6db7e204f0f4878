package org.pivotlab.method.leontief;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;

/**
 * Proved bounds on a block's optimal prices. Give each column the ratio (c − a·v)/(a·w). With β the largest, v + βw is
 * dual feasible, and v* is the least such vector. With α the smallest of the rows' largest, v + αw is below the prices
 * of a productive basis. Every step is rounded outwards, so floating point cannot make the proof wrong.
 *
 * <p>So v + αw ≤ v* ≤ v + βw. Where w is all ones, these are the usual bounds of value iteration.
 */
final class Bounds {

    private final Block block;
    private final double[] lower;
    private final double[] upper;

    private Bounds(Block block) {
        this.block = block;
        lower = new double[block.size()];
        upper = new double[block.size()];
    }

    static Bounds none(Block block) {
        Bounds bounds = new Bounds(block);
        Arrays.fill(bounds.lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(bounds.upper, Double.POSITIVE_INFINITY);
        return bounds;
    }

    /** The tighter of these bounds and those that follow from an iterate. */
    Bounds tightened(List<Scalar> prices, Weights weights, IntPredicate alive) {
        double alpha = Double.POSITIVE_INFINITY;
        double beta = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < block.size(); place++) {
            double best = Double.NEGATIVE_INFINITY;
            List<DualRow> group = block.groups(false).get(place);
            for (int k = 0; k < group.size(); k++) {
                DualRow line = group.get(k);
                if (alive.test(line.column())) {
                    IntToDoubleFunction price = row -> prices.get(row).toDouble();
                    double output = line.diagonal().toDouble() * price.applyAsDouble(line.row());
                    WorkCount.add(3);
                    double margin = weights.margins().get(place).get(k);
                    best = Math.max(best, (rightSide(line, price, -1) - outwards(output, 1)) / margin);
                    beta = Math.max(beta, (rightSide(line, price, 1) - outwards(output, -1)) / margin);
                }
            }
            alpha = Math.min(alpha, best);
        }
        if (!Double.isFinite(alpha) || !Double.isFinite(beta)) {
            return this;
        }
        WorkCount.add(2L * block.size());
        Bounds next = new Bounds(block);
        for (int place = 0; place < block.size(); place++) {
            double price = prices.get(block.rows().get(place)).toDouble();
            double weight = weights.values().get(place).toDouble();
            next.lower[place] = Math.max(lower[place], outwards(price, -1) + outwards(alpha * weight, -1));
            next.upper[place] = Math.min(upper[place], outwards(price, 1) + outwards(beta * weight, 1));
        }
        return next;
    }

    /** Minus infinity where nothing is known. */
    double lower(int row) {
        return block.place(row) < 0 ? Double.NEGATIVE_INFINITY : lower[block.place(row)];
    }

    double upper(int row) {
        return block.place(row) < 0 ? Double.POSITIVE_INFINITY : upper[block.place(row)];
    }

    /** The most that a column can give its row. The prices are those of the blocks that are solved. */
    double bestCase(DualRow line, List<Scalar> prices) {
        return rightSide(line, row -> most(row, prices), 1) / line.diagonal().toDouble();
    }

    /** The upper bound of a row of the block, or the price of a row that is solved. */
    double most(int row, List<Scalar> prices) {
        return block.place(row) < 0 ? prices.get(row).toDouble() : upper(row);
    }

    /** Theorem 6: a column that falls short of its row's lower bound even at best is in no optimal basis. */
    boolean rulesOut(DualRow line, List<Scalar> prices) {
        WorkCount.add(1);
        return bestCase(line, prices) < lower(line.row());
    }

    private static double rightSide(DualRow line, IntToDoubleFunction price, int direction) {
        WorkCount.add(line.inputs().size());
        double sum = outwards(line.gain().toDouble(), direction);
        for (DualRow.Input input : line.inputs()) {
            sum += outwards(input.amount().toDouble() * price.applyAsDouble(input.row()), direction);
        }
        return sum;
    }

    private static double outwards(double value, int direction) {
        return value + direction * Tolerances.OUTWARDS * Math.abs(value);
    }
}
