package org.pivotlab.method.gomory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.IntegerProof;

/**
 * Something that has a row in the tableau: constant + coefficients·x, in the user's variables.
 *
 * @param isWhole whether it is whole at every whole point
 * @param isRestricted whether it must not be negative
 * @param multiple for a slack, which multiple of which row it is the slack of; for the objective, which of the gain
 */
record TableauRow(
        String name,
        Role role,
        SparseVector coefficients,
        Rational constant,
        boolean isWhole,
        boolean isRestricted,
        Map<Integer, Rational> multiple) {
    enum Role {
        OBJECTIVE,
        VARIABLE,
        ROW,
        BOUND,
        CUT,
        /** By how much the objective beats the incumbent. */
        LEVEL
    }

    /** The key under which a multiple of the objective's gain is kept among those of the rows. */
    static final int GAIN = -1;

    /** A sum of multiples of quantities, in the user's variables and in the rows that the slacks come from. */
    static final class Combination {
        private final Map<Integer, Rational> coefficients = new HashMap<>();
        private final Map<Integer, Rational> multipliers = new HashMap<>();
        private Rational constant = Rational.ZERO;

        static Combination of(List<Rational> weights, List<TableauRow> quantities) {
            Combination sum = new Combination();
            IntStream.range(0, weights.size()).forEach(k -> sum.plus(weights.get(k), quantities.get(k)));
            return sum;
        }

        Combination plus(Rational weight, TableauRow quantity) {
            if (!weight.isZero()) {
                quantity.coefficients
                        .entries()
                        .forEach(entry ->
                                coefficients.merge(entry.index(), weight.times(entry.value()), Rational::plus));
                quantity.multiple.forEach(
                        (row, multiple) -> multipliers.merge(row, weight.times(multiple), Rational::plus));
                constant = constant.plus(weight.times(quantity.constant));
            }
            return this;
        }

        SparseVector coefficients() {
            return SparseVector.of(coefficients);
        }

        /** The sum as a proof: its multiple of the gain, and those of the rows. */
        IntegerProof.Leaf leaf() {
            Map<Integer, Rational> ofRows = new HashMap<>(multipliers);
            ofRows.remove(GAIN);
            return new IntegerProof.Leaf(multipliers.getOrDefault(GAIN, Rational.ZERO), SparseVector.of(ofRows));
        }

        Rational constant() {
            return constant;
        }
    }

    static SparseVector times(Rational factor, SparseVector vector) {
        return new SparseVector(vector.entries().stream()
                .map(entry -> new SparseVector.Entry(entry.index(), factor.times(entry.value())))
                .toList());
    }
}
