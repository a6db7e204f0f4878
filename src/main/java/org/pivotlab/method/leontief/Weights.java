package org.pivotlab.method.leontief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/**
 * A weight w > 0 for each good of a block, at which every column makes more than it uses: a·w > 0. It proves that
 * every basis is productive (Theorem 1), and row sums taken with it are below 1. If plain row sums are, w is all ones.
 * Otherwise it is rounded from the {@link PowerSums}.
 *
 * <p>The similarity transformation puts w on the diagonal of B⁻¹ and splits A′B⁻¹. For Jacobi and Gauss-Seidel, v then
 * takes the same path as without it, and the row sums of R⁻¹S fall below 1.
 *
 * @param values by place
 * @param margins a·w of each candidate, by place
 */
record Weights(List<Rational> values, List<List<Double>> margins) {
    private static final int MOST_DIGITS = 12;

    /** Short decimals that have been checked exactly, or nothing if none were found. */
    static Optional<Weights> of(Block block) {
        double[] ones = new double[block.size()];
        Arrays.fill(ones, 1);
        return checked(block, ones, 1).or(() -> PowerSums.of(block).flatMap(sums -> shortened(block, sums)));
    }

    boolean areOnes() {
        return values.stream().allMatch(Rational.ONE::equals);
    }

    private static Optional<Weights> shortened(Block block, double[] sums) {
        Optional<Weights> weights = Optional.empty();
        for (int digits = 1; digits <= MOST_DIGITS && weights.isEmpty(); digits++) {
            weights = checked(block, sums, digits);
        }
        return weights;
    }

    private static Optional<Weights> checked(Block block, double[] sums, int digits) {
        double least = Arrays.stream(sums).min().orElse(1);
        List<Rational> values = Arrays.stream(sums)
                .mapToObj(sum -> Rational.of(new BigDecimal(sum / least, new MathContext(digits))))
                .toList();
        List<List<Double>> margins = new ArrayList<>();
        for (List<DualRow> group : block.groups(true)) {
            List<Double> ofGroup =
                    group.stream().map(line -> margin(block, line, values)).toList();
            if (ofGroup.stream().anyMatch(margin -> margin <= 0)) {
                return Optional.empty();
            }
            margins.add(ofGroup);
        }
        return Optional.of(new Weights(values, margins));
    }

    private static double margin(Block block, DualRow line, List<Rational> weights) {
        Scalar margin = line.diagonal().times(weights.get(block.place(line.row())));
        for (DualRow.Input input : line.inputs()) {
            int place = block.place(input.row());
            margin = place < 0 ? margin : margin.minus(input.amount().times(weights.get(place)));
        }
        return margin.toDouble();
    }
}
