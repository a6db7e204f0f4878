package org.pivotlab.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The row echelon form of [A | B] by Bareiss's fraction-free elimination. Every entry is a minor of the matrix, so each
 * division is exact and no greatest common divisor is taken until the answer is written down.
 */
final class Echelon {
    private final int unknowns;
    private final BigInteger[][] rows;
    /** What each right side was multiplied by, apart from the rows, so that its long denominators stay out of A. */
    private final BigInteger[] sideScales;

    /** The pivot at which each row was last changed. A row that a pivot would only rescale is left until it is needed. */
    private final BigInteger[] divisors;

    private final List<Integer> pivotColumns = new ArrayList<>();
    private BigInteger lastPivot = BigInteger.ONE;

    /** The columns are eliminated from the left, or else the sparsest first, which keeps a sparse matrix cheap. */
    Echelon(DenseMatrix matrix, DenseMatrix rightSides, boolean fromTheLeft) {
        if (matrix.rows() != rightSides.rows()) {
            throw new IllegalArgumentException(matrix.rows() + " equations with " + rightSides.rows() + " right sides");
        }
        unknowns = matrix.columns();
        sideScales = new BigInteger[rightSides.columns()];
        Arrays.setAll(sideScales, side -> commonDenominator(rightSides.column(side)));
        rows = new BigInteger[matrix.rows()][];
        Arrays.setAll(rows, i -> wholeRow(matrix.row(i), rightSides.row(i)));
        divisors = new BigInteger[rows.length];
        Arrays.fill(divisors, BigInteger.ONE);
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, unknowns).boxed().toList());
        while (!left.isEmpty()) {
            Integer column = fromTheLeft
                    ? left.get(0)
                    : Collections.min(
                            left, Comparator.comparingLong(j -> holders(j).count()));
            left.remove(column);
            holders(column)
                    .boxed()
                    .min(Comparator.comparingLong(this::nonzeros))
                    .ifPresent(row -> eliminate(row, column));
        }
    }

    int rank() {
        return pivotColumns.size();
    }

    boolean isConsistent() {
        return Arrays.stream(rows, rank(), rows.length).flatMap(Arrays::stream).allMatch(entry -> entry.signum() == 0);
    }

    /** Back substitution on the unknowns times the last pivot, which are whole numbers by Cramer's rule. */
    List<Rational> solution(int side) {
        BigInteger[] scaled = new BigInteger[unknowns];
        Arrays.fill(scaled, BigInteger.ZERO);
        for (int i = rank() - 1; i >= 0; i--) {
            int column = pivotColumns.get(i);
            WorkCount.add(2
                    + pivotColumns.subList(i + 1, rank()).stream()
                            .filter(nonZeroIn(i))
                            .count());
            BigInteger rest = rows[i][unknowns + side].multiply(lastPivot);
            for (int j : pivotColumns.subList(i + 1, rank())) {
                rest = rest.subtract(rows[i][j].multiply(scaled[j]));
            }
            scaled[column] = rest.divide(rows[i][column]);
        }
        BigInteger denominator = lastPivot.multiply(sideScales[side]);
        return Arrays.stream(scaled)
                .map(value -> Rational.of(value, denominator))
                .toList();
    }

    /** The rows without a pivot that have an entry in a column. */
    private IntStream holders(int column) {
        return IntStream.range(rank(), rows.length).filter(i -> rows[i][column].signum() != 0);
    }

    private Predicate<Integer> nonZeroIn(int row) {
        return column -> rows[row][column].signum() != 0;
    }

    private long nonzeros(int row) {
        return Arrays.stream(rows[row]).filter(entry -> entry.signum() != 0).count();
    }

    private void eliminate(int row, int column) {
        int top = rank();
        Collections.swap(Arrays.asList(rows), row, top);
        Collections.swap(Arrays.asList(divisors), row, top);
        BigInteger[] pivotRow = rows[top];
        if (!divisors[top].equals(lastPivot)) {
            WorkCount.add(2 * nonzeros(top));
            Arrays.setAll(pivotRow, j -> pivotRow[j].multiply(lastPivot).divide(divisors[top]));
        }
        lastPivot = pivotRow[column];
        pivotColumns.add(column);
        for (int i : holders(column).toArray()) {
            WorkCount.add(nonzeros(i) + nonzeros(top));
            BigInteger factor = rows[i][column];
            for (int j = 0; j < pivotRow.length; j++) {
                BigInteger minor = rows[i][j].multiply(lastPivot).subtract(factor.multiply(pivotRow[j]));
                rows[i][j] = minor.signum() == 0 ? minor : minor.divide(divisors[i]);
            }
            WorkCount.add(nonzeros(i));
            divisors[i] = lastPivot;
        }
    }

    private BigInteger[] wholeRow(List<Rational> coefficients, List<Rational> sides) {
        BigInteger scale = commonDenominator(coefficients);
        BigInteger[] row = new BigInteger[unknowns + sides.size()];
        Arrays.setAll(
                row,
                j -> j < unknowns
                        ? whole(coefficients.get(j), scale)
                        : whole(sides.get(j - unknowns), sideScales[j - unknowns])
                                .multiply(scale));
        return row;
    }

    private static BigInteger whole(Rational value, BigInteger scale) {
        return value.numerator().multiply(scale.divide(value.denominator()));
    }

    private static BigInteger commonDenominator(List<Rational> values) {
        BigInteger multiple = BigInteger.ONE;
        for (Rational value : values) {
            multiple = multiple.multiply(value.denominator().divide(Divisors.gcd(multiple, value.denominator())));
        }
        return multiple;
    }
}
