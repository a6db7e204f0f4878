package org.pivotlab.method.elimination;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.NamedMatrix;

/** A remainder in exact fractions, or of a bare pattern. Rows and columns are replaced whole, so copies share them. */
final class FractionRemainder extends Remainder {
    private static final int[] NONE = {};

    private final int[][] columns;
    private final Rational[][] values;
    private final int[][] rows;

    /** In a pattern every entry is 1 and stays 1, so nothing cancels. */
    private final boolean isPattern;

    private FractionRemainder(int size) {
        super(size);
        columns = new int[size][];
        values = new Rational[size][];
        rows = new int[size][];
        isPattern = false;
    }

    private FractionRemainder(Remainder other, int[][] columns, Rational[][] values, int[][] rows, boolean isPattern) {
        super(other);
        this.columns = columns;
        this.values = values;
        this.rows = rows;
        this.isPattern = isPattern;
    }

    static FractionRemainder of(NamedMatrix matrix) {
        int size = matrix.rows().size();
        FractionRemainder remainder = new FractionRemainder(size);
        List<SparseVector> byColumn = SparseVector.transpose(matrix.rows(), size);
        for (int line = 0; line < size; line++) {
            List<SparseVector.Entry> entries = matrix.rows().get(line).entries();
            remainder.columns[line] = indices(entries);
            remainder.values[line] =
                    entries.stream().map(SparseVector.Entry::value).toArray(Rational[]::new);
            remainder.rows[line] = indices(byColumn.get(line).entries());
        }
        return remainder;
    }

    /** Where another remainder has its non-zeros, without their values. */
    static FractionRemainder patternOf(Remainder other) {
        FractionRemainder pattern = new FractionRemainder(
                other, new int[other.size][], new Rational[other.size][], new int[other.size][], true);
        for (int line = 0; line < other.size; line++) {
            pattern.columns[line] = other.columnsIn(line);
            pattern.rows[line] = other.rowsIn(line);
            pattern.values[line] = new Rational[other.rho(line)];
            Arrays.fill(pattern.values[line], Rational.ONE);
        }
        return pattern;
    }

    @Override
    Remainder copy() {
        return new FractionRemainder(this, columns.clone(), values.clone(), rows.clone(), isPattern);
    }

    @Override
    int rho(int row) {
        return columns[row].length;
    }

    @Override
    int sigma(int column) {
        return rows[column].length;
    }

    @Override
    int[] columnsIn(int row) {
        return columns[row];
    }

    @Override
    int[] rowsIn(int column) {
        return rows[column];
    }

    @Override
    Rational value(Spot spot) {
        int at = Arrays.binarySearch(columns[spot.row()], spot.column());
        return at < 0 ? Rational.ZERO : values[spot.row()][at];
    }

    @Override
    Rational largestIn(int column) {
        return Arrays.stream(rows[column])
                .mapToObj(row -> value(new Spot(row, column)).abs())
                .reduce(Rational.ZERO, Rational::max);
    }

    /** Drops a pivot's row and column, and enters in the columns what {@link #updateRow} has created and cancelled. */
    void remove(Spot pivot, List<Spot> created, List<Spot> cancelled) {
        for (int column : columns[pivot.row()]) {
            if (column != pivot.column()) {
                rows[column] = without(rows[column], pivot.row());
            }
        }
        created.forEach(fill -> rows[fill.column()] = with(rows[fill.column()], fill.row()));
        cancelled.forEach(zero -> rows[zero.column()] = without(rows[zero.column()], zero.row()));
        columns[pivot.row()] = NONE;
        rows[pivot.column()] = NONE;
    }

    /**
     * Changes a row wherever the pivot's row has a non-zero, and drops its entry in the pivot's column.
     *
     * @param update the new entry, from the old one and that of the pivot's row
     * @param created receives the zeros that become non-zero
     * @param cancelled receives the non-zeros that become zero
     */
    void updateRow(int row, Spot pivot, BinaryOperator<Rational> update, List<Spot> created, List<Spot> cancelled) {
        int[] own = columns[row];
        int[] added = columns[pivot.row()];
        int[] merged = new int[own.length + added.length];
        Rational[] sums = new Rational[merged.length];
        int length = 0;
        for (int a = 0, b = 0; a < own.length || b < added.length; ) {
            int column = Math.min(a < own.length ? own[a] : size, b < added.length ? added[b] : size);
            Rational old = a < own.length && own[a] == column ? values[row][a++] : Rational.ZERO;
            Rational term = b < added.length && added[b] == column ? values[pivot.row()][b++] : Rational.ZERO;
            if (column == pivot.column()) {
                continue;
            }
            Rational sum = isPattern ? Rational.ONE : term.isZero() ? old : update.apply(old, term);
            if (sum.isZero()) {
                cancelled.add(new Spot(row, column));
                continue;
            } else if (old.isZero()) {
                created.add(new Spot(row, column));
            }
            merged[length] = column;
            sums[length++] = sum;
        }
        columns[row] = Arrays.copyOf(merged, length);
        values[row] = Arrays.copyOf(sums, length);
    }

    private static int[] indices(List<SparseVector.Entry> entries) {
        return entries.stream().mapToInt(SparseVector.Entry::index).toArray();
    }

    private static int[] with(int[] sorted, int index) {
        int at = -Arrays.binarySearch(sorted, index) - 1;
        int[] longer = Arrays.copyOf(sorted, sorted.length + 1);
        System.arraycopy(sorted, at, longer, at + 1, sorted.length - at);
        longer[at] = index;
        return longer;
    }

    private static int[] without(int[] sorted, int index) {
        int at = Arrays.binarySearch(sorted, index);
        int[] shorter = Arrays.copyOf(sorted, sorted.length - 1);
        System.arraycopy(sorted, at + 1, shorter, at, shorter.length - at);
        return shorter;
    }
}
