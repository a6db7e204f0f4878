package org.pivotlab.method.leontief;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.Tolerances;

/**
 * The sum w = e + Pe + P²e + … of the powers that Theorem 6 would wait for, where P is the inputs for a unit of output
 * under the basis that makes w largest. So wᵢ = 1 + max Σ |aₖⱼ| wₖ / aᵢⱼ, which has a solution exactly when every basis
 * is productive.
 *
 * <p>Passes of that equation find w when the powers shrink quickly. Where they do not, no more passes are made: one
 * unproductive basis shows that there is no w, and otherwise exact exchanges solve the equation.
 */
final class PowerSums {
    private static final int MOST_PASSES = 200;
    private static final int FIRST_WATCHED = 4;

    /** A block that spends this much on its passes is too large for exact exchanges, and takes the sums as they are. */
    private static final long MOST_OPERATIONS = 5_000_000;

    private final Block block;
    private final double[] sums;

    /** By place, the column that used most in the last pass. */
    private final int[] heaviest;

    private PowerSums(Block block) {
        this.block = block;
        sums = new double[block.size()];
        heaviest = new int[block.size()];
        Arrays.fill(sums, 1);
    }

    /** By place. Nothing if the sums have no limit. */
    static Optional<double[]> of(Block block) {
        return new PowerSums(block).limit().filter(sums -> Arrays.stream(sums).allMatch(sum -> sum < Iterates.RUNAWAY));
    }

    private Optional<double[]> limit() {
        long affordable = MOST_OPERATIONS / block.nonzeros();
        boolean maySolve = affordable > MOST_PASSES;
        double watched = Double.POSITIVE_INFINITY;
        for (int pass = 1; pass <= Math.min(affordable, MOST_PASSES); pass++) {
            double rise = pass();
            if (rise < Tolerances.WEIGHTS_SETTLED || rise > Iterates.RUNAWAY) {
                return Optional.of(sums);
            } else if (Integer.bitCount(pass) == 1) {
                boolean isStalled = pass >= FIRST_WATCHED && rise > Tolerances.NOT_SHRINKING * watched;
                if (maySolve && isStalled && !isProductive(heaviestBasis())) {
                    return Optional.empty();
                }
                watched = rise;
            }
        }
        return maySolve ? byExchanges() : Optional.of(sums);
    }

    /** Returns the largest rise of a sum. */
    private double pass() {
        WorkCount.add(block.nonzeros());
        double rise = 0;
        for (int place = 0; place < sums.length; place++) {
            double most = Double.NEGATIVE_INFINITY;
            for (DualRow line : block.groups(false).get(place)) {
                double share = used(line) / line.diagonal().toDouble();
                if (share > most) {
                    most = share;
                    heaviest[place] = line.column();
                }
            }
            rise = Math.max(rise, 1 + most - sums[place]);
            sums[place] = 1 + most;
        }
        return rise;
    }

    private double used(DualRow line) {
        double sum = 0;
        for (DualRow.Input input : line.inputs()) {
            int place = block.place(input.row());
            sum += place < 0 ? 0 : input.amount().toDouble() * sums[place];
        }
        return sum;
    }

    /** w is the optimal prices of the block when each column gains 1 for each unit that it makes. */
    private Optional<double[]> byExchanges() {
        LeontiefBasis start = heaviestBasis();
        List<Activity> pool = gainingOutput();
        return start.prices(freeGoods())
                .map(prices -> ExactExchanges.from(start, prices, pool, freeGoods()))
                .filter(best -> best.ray().isEmpty())
                .map(best -> block.rows().stream()
                        .mapToDouble(row -> best.prices().get(row).toDouble())
                        .toArray());
    }

    private boolean isProductive(LeontiefBasis basis) {
        return basis.prices(freeGoods()).isPresent();
    }

    private LeontiefBasis heaviestBasis() {
        return new LeontiefBasis(gainingOutput().stream()
                .filter(column -> heaviest[block.place(column.row())] == column.index())
                .toList());
    }

    private List<Activity> gainingOutput() {
        return block.activities().stream()
                .map(column -> new Activity(column.index(), column.row(), column.output(), column.entries()))
                .toList();
    }

    /** The price 0 for every good that the block touches, since those of other blocks have no weight. */
    private List<Rational> freeGoods() {
        int last = block.activities().stream()
                .flatMap(column -> column.entries().entries().stream())
                .mapToInt(SparseVector.Entry::index)
                .max()
                .orElseThrow();
        return Collections.nCopies(last + 1, Rational.ZERO);
    }
}
