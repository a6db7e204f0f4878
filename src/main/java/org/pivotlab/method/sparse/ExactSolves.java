package org.pivotlab.method.sparse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Failures;

/**
 * Exact solves with a basis, by its floating-point factors. Each round solves for the exact residual and so gains some
 * more bits of the answer; when there are enough, continued fractions find its denominator. An answer is returned only
 * after it has been multiplied back.
 */
final class ExactSolves {
    private static final List<Integer> BITS_A_ROUND = List.of(42, 34, 26, 14, 4);
    private static final int MOST_BITS = 1 << 18;
    private final ScaledProblem model;
    /** The scaled matrix, in the order of {@link ScaledProblem#byColumn}. */
    final Fractions entries;

    /** The scaled costs, times 2 to the power {@link ScaledProblem#costPower}. */
    final Fractions costs;

    ExactSolves(ScaledProblem model) {
        this.model = model;
        List<Rational> scaled = new ArrayList<>();
        for (int j = 0; j < model.structurals; j++) {
            for (SparseVector.Entry entry : model.columns.get(j).entries()) {
                scaled.add(Fractions.shifted(
                        entry.value(), model.power[j] - model.power[model.structurals + entry.index()]));
            }
        }
        scaled.addAll(Collections.nCopies(model.rows, Rational.of(-1)));
        entries = Fractions.of(scaled);
        costs = Fractions.of(IntStream.range(0, model.size)
                .mapToObj(j -> Fractions.shifted(model.exactCost(j), model.power[j]))
                .toList());
    }

    Fractions prices(int[] basis, Factors factors, Fractions costs) {
        BigInteger[] ofBasic = Arrays.stream(basis)
                .mapToObj(j -> costs.numerators[j].multiply(entries.denominator))
                .toArray(BigInteger[]::new);
        return solve(basis, factors, true, new Fractions(ofBasic, costs.denominator));
    }

    /** The numerator of prices·column, over the product of the prices' and the entries' denominators. */
    BigInteger dot(BigInteger[] prices, int column) {
        WorkCount.add(model.byColumn.end(column) - model.byColumn.start(column));
        BigInteger sum = BigInteger.ZERO;
        for (int at = model.byColumn.start(column); at < model.byColumn.end(column); at++) {
            sum = sum.add(entries.numerators[at].multiply(prices[model.byColumn.index(at)]));
        }
        return sum;
    }

    /** Adds a multiple of a column's numerators to a vector. */
    void add(BigInteger[] vector, int column, BigInteger multiple) {
        WorkCount.add(multiple.signum() == 0 ? 0 : model.byColumn.end(column) - model.byColumn.start(column));
        for (int at = model.byColumn.start(column); multiple.signum() != 0 && at < model.byColumn.end(column); at++) {
            int row = model.byColumn.index(at);
            vector[row] = vector[row].add(entries.numerators[at].multiply(multiple));
        }
    }

    BigInteger[] zeros() {
        BigInteger[] vector = new BigInteger[model.rows];
        Arrays.fill(vector, BigInteger.ZERO);
        return vector;
    }

    /**
     * Solves Bx = b or xB = b, where b's numerators are also over the entries' denominator.
     *
     * @throws ArithmeticException if the factors are too inaccurate to gain any bits
     */
    Fractions solve(int[] basis, Factors factors, boolean transposed, Fractions rhs) {
        for (int bits : BITS_A_ROUND) {
            Optional<Fractions> answer = refine(basis, factors, transposed, rhs.numerators, bits);
            if (answer.isPresent()) {
                return new Fractions(
                        answer.get().numerators, answer.get().denominator.multiply(rhs.denominator));
            }
        }
        throw new ArithmeticException("the basis is too badly conditioned");
    }

    private Optional<Fractions> refine(int[] basis, Factors factors, boolean transposed, BigInteger[] rhs, int bits) {
        int drop = Math.max(0, entries.denominator.bitLength() - 200);
        double unit = entries.denominator.shiftRight(drop).doubleValue();
        BigInteger[] residual = rhs.clone();
        BinaryExpansions expansions = new BinaryExpansions(model.rows);
        double[] work = new double[model.rows];
        double[] rough = new double[model.rows];
        double ceiling = Double.MAX_VALUE;
        int nextTry = 2 * BinaryExpansions.GUARD_BITS;
        while (expansions.bits() < MOST_BITS) {
            Failures.stopIfCancelled();
            Arrays.setAll(work, i -> residual[i].shiftRight(drop).doubleValue() / unit);
            if (transposed) {
                factors.solveTransposed(work, rough);
            } else {
                factors.solve(work, rough);
            }
            double largest = Arrays.stream(rough).map(Math::abs).max().orElse(0);
            if (!Double.isFinite(Math.scalb(largest, bits)) || largest > ceiling) {
                return Optional.empty();
            }
            ceiling = Math.min(ceiling, Math.max(largest, 1e9));
            BigInteger[] digits = Arrays.stream(rough)
                    .mapToObj(value -> whole(Math.scalb(value, bits)))
                    .toArray(BigInteger[]::new);
            BigInteger[] product = times(basis, transposed, digits);
            Arrays.setAll(residual, i -> residual[i].shiftLeft(bits).subtract(product[i]));
            expansions.append(digits, bits);
            if (expansions.bits() >= nextTry) {
                nextTry = expansions.bits() * 4 / 3;
                Optional<Fractions> guess =
                        expansions.asFractions().filter(answer -> satisfies(basis, transposed, answer, rhs));
                if (guess.isPresent()) {
                    return guess;
                }
            }
        }
        return Optional.empty();
    }

    private static BigInteger whole(double value) {
        return Math.abs(value) < 1e18 ? BigInteger.valueOf(Math.round(value)) : new BigDecimal(value).toBigInteger();
    }

    private BigInteger[] times(int[] basis, boolean transposed, BigInteger[] vector) {
        BigInteger[] product = zeros();
        for (int place = 0; place < basis.length; place++) {
            if (transposed) {
                product[place] = dot(vector, basis[place]);
            } else {
                add(product, basis[place], vector[place]);
            }
        }
        return product;
    }

    private boolean satisfies(int[] basis, boolean transposed, Fractions answer, BigInteger[] rhs) {
        BigInteger[] product = times(basis, transposed, answer.numerators);
        return IntStream.range(0, rhs.length).allMatch(i -> product[i].equals(rhs[i].multiply(answer.denominator)));
    }
}
