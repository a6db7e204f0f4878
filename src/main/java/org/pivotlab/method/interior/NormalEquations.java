package org.pivotlab.method.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.Tolerances;

/**
 * The matrix ADAᵀ for positive weights D, factored by Cholesky's method as LΛLᵀ. Bounds are eliminated first, which only
 * changes the weights of their columns. A row whose pivot cancels depends on earlier rows, and is passed over.
 */
final class NormalEquations {
    @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
    record Solution(double[] dx, double[] dy) {}

    private static final int REFINEMENTS = 2;

    private final InteriorForm form;
    private final double[] weights;
    private final double[][] lower;
    private final double[] pivots;

    NormalEquations(InteriorForm form, double[] weights) {
        this.form = form;
        this.weights = weights;
        lower = triangle(form, weights);
        pivots = new double[form.rows];
        for (int i = 0; i < form.rows; i++) {
            Failures.stopIfCancelled();
            eliminate(i);
        }
    }

    /** The lower triangle of ADAᵀ, once the bounds are eliminated. */
    static double[][] triangle(InteriorForm form, double[] weights) {
        double[] d = weights.clone();
        for (int k = 0; k < form.bounded.length; k++) {
            d[form.bounded[k]] = 1 / (1 / d[form.bounded[k]] + 1 / d[form.slackOf(k)]);
        }
        WorkCount.add(3L * form.bounded.length);
        double[][] sums =
                IntStream.range(0, form.rows).mapToObj(i -> new double[i + 1]).toArray(double[][]::new);
        for (int j = 0; j < form.width; j++) {
            int[] places = form.places[j];
            for (int p = 0; p < places.length && places[p] < form.rows; p++) {
                double weighted = d[j] * form.entries[j][p];
                for (int q = 0; q <= p; q++) {
                    sums[places[p]][places[q]] += weighted * form.entries[j][q];
                }
                WorkCount.add(p + 2L);
            }
        }
        return sums;
    }

    private void eliminate(int i) {
        double[] row = lower[i];
        double pivot = row[i];
        long products = 0;
        for (int k = 0; k < i; k++) {
            double entry = row[k];
            row[k] = pivots[k] == 0 ? 0 : entry / pivots[k];
            if (row[k] != 0) {
                pivot -= entry * row[k];
                for (int later = k + 1; later < i; later++) {
                    row[later] -= entry * lower[later][k];
                    products += lower[later][k] == 0 ? 0 : 1;
                }
                products += 2;
            }
        }
        WorkCount.add(products);
        pivots[i] = pivot > Tolerances.LOST_PIVOT * row[i] ? pivot : 0;
    }

    boolean hasDependentRows() {
        return IntStream.range(0, form.rows).anyMatch(i -> pivots[i] <= Tolerances.CANCELLATION * lower[i][i]);
    }

    /** Solves dx = D(Aᵀdy − f) and A·dx = g, and then again for what rounding has left of g. */
    Solution solve(double[] f, double[] g) {
        double[] dx = Doubles.scaled(-1, Doubles.times(weights, f));
        double[] dy = new double[form.height];
        for (int round = 0; round <= REFINEMENTS; round++) {
            double[] correction = inverseTimes(form.residual(g, 1, dx));
            dy = Doubles.plus(dy, 1, correction);
            dx = Doubles.plus(dx, 1, Doubles.times(weights, form.priced(correction)));
        }
        return new Solution(dx, dy);
    }

    private double[] inverseTimes(double[] g) {
        double[] carried = new double[form.width];
        for (int k = 0; k < form.bounded.length; k++) {
            carried[form.bounded[k]] = weights[form.bounded[k]] * g[form.rows + k] / boundPivot(k);
        }
        double[] y = form.residual(g, 1, carried);
        Arrays.fill(y, form.rows, form.height, 0);
        substitute(y);
        double[] prices = form.priced(y);
        for (int k = 0; k < form.bounded.length; k++) {
            y[form.rows + k] = (g[form.rows + k] - weights[form.bounded[k]] * prices[form.bounded[k]]) / boundPivot(k);
        }
        WorkCount.add(4L * form.bounded.length);
        return y;
    }

    private double boundPivot(int bound) {
        return weights[form.bounded[bound]] + weights[form.slackOf(bound)];
    }

    /** Overwrites y with (LΛLᵀ)⁻¹y. */
    private void substitute(double[] y) {
        long products = form.rows;
        for (int i = 0; i < form.rows; i++) {
            for (int k = 0; k < i; k++) {
                y[i] -= lower[i][k] * y[k];
                products += lower[i][k] == 0 ? 0 : 2;
            }
        }
        for (int i = 0; i < form.rows; i++) {
            y[i] = pivots[i] == 0 ? 0 : y[i] / pivots[i];
        }
        for (int i = form.rows - 1; i >= 0; i--) {
            for (int k = 0; k < i; k++) {
                y[k] -= lower[i][k] * y[i];
            }
        }
        WorkCount.add(products);
    }
}
