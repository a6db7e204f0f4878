package org.pivotlab.method.sparse;

import java.util.Arrays;
import org.pivotlab.math.WorkCount;

/**
 * The part of a square matrix that Gaussian elimination has not reached, in floating point. Values are kept by column
 * and the pattern also by row, in no order. Its memory is reused from one {@link #load} to the next.
 */
public final class ActiveMatrix {
    /** The tolerance under which no entry is ever dropped, for a caller that uses {@link #discard} instead. */
    public static final double KEEP_ALL = 0;

    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};
    private static final double UNKNOWN = -1;

    final CountLists rowsByCount;
    final CountLists columnsByCount;
    private final double cancellation;
    private final int[][] rowColumns;
    private final int[][] columnRows;
    private final double[][] columnValues;
    private final int[] rowCounts;
    private final int[] columnCounts;
    private final double[] largest;

    /** During a pivot: the multiplier of each row in its column, which is 0 for all other rows. */
    private final double[] multiplier;

    /** During a pivot: whether a row of its column has yet to be met in the column being updated. */
    private final boolean[] pending;

    /** @param cancellation a sum is dropped if it is less than this fraction of the entry that it replaces */
    public ActiveMatrix(int size, double cancellation) {
        this(size, cancellation, new CountLists(size), new CountLists(size));
    }

    private ActiveMatrix(int size, double cancellation, CountLists rowsByCount, CountLists columnsByCount) {
        this.cancellation = cancellation;
        this.rowsByCount = rowsByCount;
        this.columnsByCount = columnsByCount;
        rowColumns = new int[size][];
        columnRows = new int[size][];
        columnValues = new double[size][];
        Arrays.fill(rowColumns, NO_INDICES);
        Arrays.fill(columnRows, NO_INDICES);
        Arrays.fill(columnValues, NO_VALUES);
        rowCounts = new int[size];
        columnCounts = new int[size];
        largest = new double[size];
        Arrays.fill(largest, UNKNOWN);
        multiplier = new double[size];
        pending = new boolean[size];
    }

    /** Starts again with the matrix whose column j is {@code columns[chosen[j]]}. */
    public void load(PackedVectors columns, int[] chosen) {
        Arrays.fill(rowCounts, 0);
        Arrays.fill(columnCounts, 0);
        Arrays.fill(largest, UNKNOWN);
        for (int j = 0; j < size(); j++) {
            for (int at = columns.start(chosen[j]); at < columns.end(chosen[j]); at++) {
                insert(columns.index(at), j, columns.value(at));
            }
        }
        rowsByCount.clear();
        columnsByCount.clear();
        for (int line = size() - 1; line >= 0; line--) {
            rowsByCount.update(line, rowCounts[line]);
            columnsByCount.update(line, columnCounts[line]);
        }
    }

    /** A matrix that will behave exactly as this one, and shares nothing that changes. */
    public ActiveMatrix copy() {
        ActiveMatrix copy =
                new ActiveMatrix(size(), cancellation, new CountLists(rowsByCount), new CountLists(columnsByCount));
        for (int line = 0; line < size(); line++) {
            copy.rowCounts[line] = rowCounts[line];
            copy.columnCounts[line] = columnCounts[line];
            if (rowCounts[line] > 0) {
                copy.rowColumns[line] = Arrays.copyOf(rowColumns[line], rowCounts[line]);
            }
            if (columnCounts[line] > 0) {
                copy.columnRows[line] = Arrays.copyOf(columnRows[line], columnCounts[line]);
                copy.columnValues[line] = Arrays.copyOf(columnValues[line], columnCounts[line]);
            }
        }
        return copy;
    }

    public int size() {
        return rowCounts.length;
    }

    /** ρ. */
    public int rowCount(int row) {
        return rowCounts[row];
    }

    /** σ. */
    public int columnCount(int column) {
        return columnCounts[column];
    }

    /** The column of a row's k-th entry. */
    public int columnAt(int row, int k) {
        return rowColumns[row][k];
    }

    /** The row of a column's k-th entry. */
    public int rowAt(int column, int k) {
        return columnRows[column][k];
    }

    double valueAt(int column, int k) {
        return columnValues[column][k];
    }

    public double value(int row, int column) {
        int k = find(columnRows[column], columnCounts[column], row);
        return k < 0 ? 0 : columnValues[column][k];
    }

    /** The largest magnitude in a column. */
    public double largestIn(int column) {
        if (largest[column] == UNKNOWN) {
            double most = 0;
            for (int k = 0; k < columnCounts[column]; k++) {
                most = Math.max(most, Math.abs(columnValues[column][k]));
            }
            largest[column] = most;
        }
        return largest[column];
    }

    /**
     * Pivots on a non-zero entry v: adds γᵢ = −aᵢ/v times its row to each other row i of its column, then removes its
     * row and column.
     *
     * @param multipliers receives one more vector: the γᵢ, by row
     * @param pivotRows receives one more vector: the rest of the pivot's row, by column
     * @return v
     */
    public double eliminate(int row, int column, PackedVectors multipliers, PackedVectors pivotRows) {
        double pivot = takeFromColumn(column, row);
        removeFromRow(row, column);
        int[] rows = columnRows[column];
        int height = columnCounts[column];
        WorkCount.add(height * (rowCounts[row] + 1L));
        for (int k = 0; k < height; k++) {
            multiplier[rows[k]] = -columnValues[column][k] / pivot;
            multipliers.add(rows[k], multiplier[rows[k]]);
            pending[rows[k]] = true;
            removeFromRow(rows[k], column);
        }
        for (int k = 0; k < rowCounts[row]; k++) {
            int j = rowColumns[row][k];
            double entry = takeFromColumn(j, row);
            pivotRows.add(j, entry);
            if (height > 0) {
                updateColumn(j, entry, rows, height);
            }
            columnsByCount.update(j, columnCounts[j]);
        }
        for (int k = 0; k < height; k++) {
            multiplier[rows[k]] = 0;
            pending[rows[k]] = false;
            rowsByCount.update(rows[k], rowCounts[rows[k]]);
        }
        rowCounts[row] = 0;
        columnCounts[column] = 0;
        rowsByCount.update(row, 0);
        columnsByCount.update(column, 0);
        multipliers.endVector();
        pivotRows.endVector();
        return pivot;
    }

    /** Removes an entry that the caller knows to be nothing but rounding error. */
    public void discard(int row, int column) {
        takeFromColumn(column, row);
        removeFromRow(row, column);
        rowsByCount.update(row, rowCounts[row]);
        columnsByCount.update(column, columnCounts[column]);
    }

    /** Adds {@code factor} times the multipliers of these rows to a column. */
    private void updateColumn(int column, double factor, int[] rows, int height) {
        int[] present = columnRows[column];
        double[] values = columnValues[column];
        int kept = 0;
        for (int k = 0, count = columnCounts[column]; k < count; k++) {
            int i = present[k];
            double sum = values[k] + multiplier[i] * factor;
            pending[i] = false;
            if (Math.abs(sum) < cancellation * Math.abs(values[k])) {
                removeFromRow(i, column);
            } else {
                present[kept] = i;
                values[kept++] = sum;
            }
        }
        columnCounts[column] = kept;
        for (int k = 0; k < height; k++) {
            if (pending[rows[k]]) {
                insert(rows[k], column, multiplier[rows[k]] * factor);
            }
            pending[rows[k]] = true;
        }
    }

    private void insert(int row, int column, double value) {
        int height = columnCounts[column]++;
        if (height == columnRows[column].length) {
            columnRows[column] = Arrays.copyOf(columnRows[column], 2 * height + 4);
            columnValues[column] = Arrays.copyOf(columnValues[column], 2 * height + 4);
        }
        columnRows[column][height] = row;
        columnValues[column][height] = value;
        int width = rowCounts[row]++;
        if (width == rowColumns[row].length) {
            rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * width + 4);
        }
        rowColumns[row][width] = column;
    }

    private double takeFromColumn(int column, int row) {
        int k = find(columnRows[column], columnCounts[column], row);
        int last = --columnCounts[column];
        double value = columnValues[column][k];
        columnRows[column][k] = columnRows[column][last];
        columnValues[column][k] = columnValues[column][last];
        largest[column] = UNKNOWN;
        return value;
    }

    private void removeFromRow(int row, int column) {
        int k = find(rowColumns[row], rowCounts[row], column);
        rowColumns[row][k] = rowColumns[row][--rowCounts[row]];
    }

    private static int find(int[] indices, int count, int wanted) {
        int k = count - 1;
        while (k >= 0 && indices[k] != wanted) {
            k--;
        }
        return k;
    }
}
