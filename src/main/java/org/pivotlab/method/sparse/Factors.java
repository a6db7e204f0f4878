package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.BitSet;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;

/** B⁻¹ in floating point: Markowitz factors, and an eta for each pivot since they were made. */
final class Factors {
    private static final int MOST_ETAS = 100;

    private final ScaledProblem model;
    private final SparseLu lu;
    private final PackedVectors etas = new PackedVectors();
    private final int[] places = new int[MOST_ETAS];
    private final double[] pivots = new double[MOST_ETAS];

    Factors(ScaledProblem model) {
        this.model = model;
        lu = new SparseLu(model.rows, MarkowitzSearch.limited(0.1, 4));
    }

    static Factors of(ScaledProblem model, int[] basis) {
        Factors factors = new Factors(model);
        factors.factor(basis);
        return factors;
    }

    /** Factors a basis. Columns that depend on the others are replaced by slacks; it returns whether none was. */
    boolean factor(int[] basis) {
        etas.clear();
        int rank = lu.factor(model.byColumn, basis);
        if (rank == basis.length) {
            return true;
        }
        BitSet rowsDone = new BitSet();
        BitSet placesDone = new BitSet();
        for (int k = 0; k < rank; k++) {
            rowsDone.set(lu.pivotRow(k));
            placesDone.set(lu.pivotColumn(k));
        }
        for (int row = rowsDone.nextClearBit(0), place = -1; row < basis.length; row = rowsDone.nextClearBit(row + 1)) {
            place = placesDone.nextClearBit(place + 1);
            basis[place] = model.structurals + row;
        }
        if (lu.factor(model.byColumn, basis) < basis.length) {
            Arrays.setAll(basis, row -> model.structurals + row);
            lu.factor(model.byColumn, basis);
        }
        return false;
    }

    int nonZeros() {
        return lu.nonZeros() + etas.entries();
    }

    boolean isFresh() {
        return etas.count() == 0;
    }

    boolean needsReinversion() {
        return etas.count() == MOST_ETAS || etas.entries() > 8 * lu.nonZeros();
    }

    /** Bx = b. The vector b is left all zero. */
    void solve(double[] b, double[] x) {
        lu.solve(b, x);
        long products = 0;
        for (int k = 0; k < etas.count(); k++) {
            if (x[places[k]] != 0) {
                x[places[k]] /= pivots[k];
                etas.addTo(x, k, -x[places[k]]);
                products += 1 + etas.end(k) - etas.start(k);
            }
        }
        WorkCount.add(products);
    }

    /** pB = c. The vector c is left all zero. */
    void solveTransposed(double[] c, double[] p) {
        for (int k = etas.count() - 1; k >= 0; k--) {
            double sum = c[places[k]];
            for (int at = etas.start(k), end = etas.end(k); at < end; at++) {
                sum -= etas.value(at) * c[etas.index(at)];
            }
            c[places[k]] = Math.abs(sum) < Tolerances.NEGLIGIBLE ? 0 : sum / pivots[k];
        }
        WorkCount.add((long) etas.entries() + etas.count());
        lu.solveTransposed(c, p);
    }

    /** The column that was solved for takes this place in the basis. */
    void update(int place, double[] solved) {
        places[etas.count()] = place;
        pivots[etas.count()] = solved[place];
        for (int i = 0; i < solved.length; i++) {
            if (i != place && Math.abs(solved[i]) > Tolerances.NEGLIGIBLE) {
                etas.add(i, solved[i]);
            }
        }
        etas.endVector();
    }
}
