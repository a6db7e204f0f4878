package org.pivotlab.method.sparse;

import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;

/**
 * Threshold Markowitz factors of a square matrix B in floating point, with the two solves of the simplex method. Both
 * factors are kept by row and by column, so that each solve skips the zeros of its vector. One instance serves every
 * reinversion of a run, and allocates nothing once its arrays have grown.
 */
public final class SparseLu {

    private final ActiveMatrix active;
    private final MarkowitzSearch search;
    private final int[] pivotRows;
    private final int[] pivotColumns;
    private final double[] pivots;
    private final PackedVectors lowerByPivot = new PackedVectors();
    private final PackedVectors lowerByRow = new PackedVectors();
    private final PackedVectors upperByPivot = new PackedVectors();
    private final PackedVectors upperByColumn = new PackedVectors();
    private int rank;

    public SparseLu(int size, MarkowitzSearch search) {
        this.search = search;
        active = new ActiveMatrix(size, Tolerances.CANCELLATION);
        pivotRows = new int[size];
        pivotColumns = new int[size];
        pivots = new double[size];
    }

    /**
     * Factors the matrix whose column j is {@code columns[basis[j]]}.
     *
     * @return the number of pivots found. If it is less than the size there is nothing to solve with, and the rows and
     *     columns that got no pivot are the dependent ones.
     */
    public int factor(PackedVectors columns, int[] basis) {
        active.load(columns, basis);
        lowerByPivot.clear();
        upperByPivot.clear();
        for (rank = 0; rank < pivots.length && search.find(active); rank++) {
            pivotRows[rank] = search.row();
            pivotColumns[rank] = search.column();
            pivots[rank] = active.eliminate(search.row(), search.column(), lowerByPivot, upperByPivot);
        }
        lowerByRow.transpose(lowerByPivot, pivots.length, pivotRows);
        upperByColumn.transpose(upperByPivot, pivots.length, pivotRows);
        return rank;
    }

    public int pivotRow(int k) {
        return pivotRows[k];
    }

    public int pivotColumn(int k) {
        return pivotColumns[k];
    }

    /** Σρ + Σσ − m. */
    public int nonZeros() {
        return lowerByPivot.entries() + upperByPivot.entries() + rank;
    }

    /** FTRAN: solves Bx = b. The vector b, by row, is left all zero; x, by column, is overwritten. */
    public void solve(double[] b, double[] x) {
        requireFullRank();
        int divisions = 0;
        for (int k = 0; k < rank; k++) {
            double value = b[pivotRows[k]];
            if (value != 0) {
                lowerByPivot.addTo(b, k, value);
            }
        }
        for (int k = rank - 1; k >= 0; k--) {
            double value = b[pivotRows[k]];
            if (value != 0) {
                b[pivotRows[k]] = 0;
                value /= pivots[k];
                divisions++;
                upperByColumn.addTo(b, pivotColumns[k], -value);
            }
            x[pivotColumns[k]] = value;
        }
        WorkCount.add(divisions + lowerByPivot.takeProducts() + upperByColumn.takeProducts());
    }

    /** BTRAN: solves pB = c. The vector c, by column, is left all zero; p, by row, is overwritten. */
    public void solveTransposed(double[] c, double[] p) {
        requireFullRank();
        int divisions = 0;
        for (int k = 0; k < rank; k++) {
            double value = c[pivotColumns[k]];
            if (value != 0) {
                c[pivotColumns[k]] = 0;
                value /= pivots[k];
                divisions++;
                upperByPivot.addTo(c, k, -value);
            }
            p[pivotRows[k]] = value;
        }
        for (int k = rank - 1; k >= 0; k--) {
            double value = p[pivotRows[k]];
            if (value != 0) {
                lowerByRow.addTo(p, pivotRows[k], value);
            }
        }
        WorkCount.add(divisions + upperByPivot.takeProducts() + lowerByRow.takeProducts());
    }

    private void requireFullRank() {
        if (rank < pivots.length) {
            throw new IllegalStateException("Only " + rank + " of " + pivots.length + " pivots were found.");
        }
    }
}
