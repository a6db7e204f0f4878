package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;

/**
 * Floating multipliers rounded to fractions with one denominator. Any multipliers of the right signs prove some bound, so
 * rounding can only weaken it, and no exact solve is needed (Neumaier and Shcherbina, 2004).
 */
final class RoundedPrices {
    private static final double LARGEST_SIMPLE_DENOMINATOR = 1 << 22;
    private static final int FINE_BITS = 48;

    private final Rational denominator;
    private final int[] rows;
    private final double[] numerators;

    private RoundedPrices(Problem problem, double[] multipliers, double denominator) {
        this.denominator = new Real(denominator).toRational();
        rows = IntStream.range(0, multipliers.length)
                .filter(i -> multipliers[i] != 0
                        && problem.rows()
                                .get(i)
                                .limits()
                                .endTowards(multipliers[i] > 0 ? 1 : -1)
                                .isPresent())
                .toArray();
        numerators = Arrays.stream(rows)
                .mapToDouble(i -> Math.rint(multipliers[i] * denominator))
                .toArray();
        WorkCount.add(rows.length);
    }

    /** The simple fractions that the multipliers seem to be, if there are such, and then the nearest binary ones. */
    static Stream<RoundedPrices> of(Problem problem, double[] multipliers) {
        double largest = Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
        double fine = Math.scalb(1.0, FINE_BITS - Math.getExponent(largest == 0 ? 1 : largest));
        return Stream.of(simpleDenominator(multipliers), fine)
                .filter(denominator -> denominator > 0 && denominator * largest < Long.MAX_VALUE)
                .map(denominator -> new RoundedPrices(problem, multipliers, denominator));
    }

    /** By the continued fraction of each in turn. It is 0 if there is no small one. */
    private static double simpleDenominator(double[] multipliers) {
        double common = 1;
        for (double multiplier : multipliers) {
            double before = 0;
            double factor = 1;
            double rest = Math.abs(multiplier) * common;
            while (!isNearlyWhole(multiplier * common * factor, common * factor)) {
                rest = 1 / (rest - Math.floor(rest));
                double next = before + Math.floor(rest) * factor;
                before = factor;
                factor = next;
                WorkCount.add(4);
                if (!(common * factor <= LARGEST_SIMPLE_DENOMINATOR)) {
                    return 0;
                }
            }
            common *= factor;
        }
        return common;
    }

    private static boolean isNearlyWhole(double value, double denominator) {
        return Math.abs(value - Math.rint(value)) <= Tolerances.NOISE_IN_PRICES * (denominator + Math.abs(value));
    }

    /** The most that the gain can be, or with no objective the most that 0 can be, if these multipliers limit it at all. */
    Optional<Rational> bound(Problem problem, boolean withObjective) {
        Rational weight = problem.sense().gain(withObjective ? denominator : Rational.ZERO);
        Rational[] rest = problem.variables().stream()
                .map(variable -> weight.times(variable.cost()))
                .toArray(Rational[]::new);
        Rational total = Rational.ZERO;
        for (SparseVector.Entry price : multipliers().entries()) {
            Problem.Row row = problem.rows().get(price.index());
            total = total.plus(price.value()
                    .times(row.limits().endTowards(price.value().signum()).orElseThrow()));
            for (SparseVector.Entry entry : row.coefficients().entries()) {
                rest[entry.index()] = rest[entry.index()].minus(price.value().times(entry.value()));
            }
        }
        for (int j = 0; j < rest.length; j++) {
            Optional<Rational> end = problem.variables().get(j).bounds().endTowards(rest[j].signum());
            if (end.isEmpty() && !rest[j].isZero()) {
                return Optional.empty();
            }
            total = total.plus(rest[j].times(end.orElse(Rational.ZERO)));
        }
        return Optional.of(total.dividedBy(denominator));
    }

    IntegerProof.Leaf asBound() {
        return new IntegerProof.Leaf(denominator, multipliers());
    }

    IntegerProof.Leaf asFarkas() {
        return new IntegerProof.Leaf(Rational.ZERO, multipliers());
    }

    private SparseVector multipliers() {
        return new SparseVector(IntStream.range(0, rows.length)
                .mapToObj(k -> new SparseVector.Entry(rows[k], Rational.of((long) numerators[k])))
                .toList());
    }
}
