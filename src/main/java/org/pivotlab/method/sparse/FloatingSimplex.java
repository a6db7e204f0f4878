package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.Random;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.Tolerances;

/**
 * The revised simplex method with bounded variables, in floating point, with Devex pricing. While any basic variable is
 * out of bounds it minimizes the sum of the violations. It only proposes a basis: {@link ExactSimplex} decides.
 */
final class FloatingSimplex {
    private static final double LARGEST_WEIGHT = 1e7;
    private static final int MOST_DEGENERATE_PIVOTS = 30;
    private static final int MOST_RESTORATIONS = 4;

    private final FloatingBasis basis;
    private final ScaledProblem model;
    private final Vertex vertex;
    private final Factors factors;
    private final HarrisRatioTest ratios;
    private final double[] x;
    private final double[] cost;
    private final double[] reduced;
    private final double[] column;
    private final int[] nonZeros;
    private int violated;

    FloatingSimplex(FloatingBasis basis) {
        this.basis = basis;
        model = basis.model;
        vertex = basis.vertex;
        factors = basis.factors;
        x = basis.x;
        reduced = basis.reduced;
        column = basis.column;
        cost = new double[model.size];
        nonZeros = new int[model.rows];
        ratios = new HarrisRatioTest(vertex, x);
        refresh();
    }

    /** Makes at most this many iterations. Returns whether floating point can do no more. */
    boolean advance(int most) {
        for (int count = 0; count < most; count++) {
            Failures.stopIfCancelled();
            int entering = price();
            if (entering >= 0 && iterate(entering)) {
                vertex.iterations++;
            } else if (!factors.isFresh()) {
                refresh();
                count--;
            } else if (!vertex.isWidened) {
                return true;
            } else {
                restoreBounds();
                count--;
            }
        }
        return vertex.iterations > 1000 + 20L * model.size;
    }

    private int price() {
        int best = -1;
        double score = 0;
        int candidates = 0;
        double[] weights = vertex.weights;
        for (int j = 0; j < reduced.length; j++) {
            double gain = basis.gain(j);
            if (gain > Tolerances.OPTIMAL) {
                candidates++;
                if (gain * gain > score * weights[j]) {
                    score = gain * gain / weights[j];
                    best = j;
                }
            }
        }
        WorkCount.add(2L * candidates);
        return best;
    }

    /** Returns false if the column is not limited, or its pivot is in doubt until the basis has been factored again. */
    private boolean iterate(int entering) {
        int direction = reduced[entering] < 0 ? 1 : -1;
        basis.solveColumn(entering);
        int count = 0;
        for (int i = 0; i < column.length; i++) {
            if (column[i] != 0) {
                nonZeros[count++] = i;
            }
        }
        ratios.run(column, nonZeros, count, direction, -Math.abs(reduced[entering]));
        double span = vertex.span(entering);
        double step = Math.min(ratios.step, span);
        if (!Double.isFinite(step)
                || (step < span
                        && (ratios.place < 0
                                || (!factors.isFresh()
                                        && Math.abs(column[ratios.place]) < Tolerances.DOUBTFUL_PIVOT)))) {
            return false;
        }
        x[entering] += direction * step;
        for (int k = 0; k < count; k++) {
            x[vertex.basis[nonZeros[k]]] -= direction * step * column[nonZeros[k]];
        }
        // A ratio and a new value for each entry of the column.
        WorkCount.add(2L * count);
        if (step == span) {
            basis.rest(entering, direction > 0);
        } else {
            pivot(entering, ratios.place);
        }
        vertex.degeneratePivots = step > Tolerances.FEASIBLE ? 0 : vertex.degeneratePivots + 1;
        if (vertex.degeneratePivots > MOST_DEGENERATE_PIVOTS && vertex.restorations < MOST_RESTORATIONS) {
            widenBounds();
        }
        if (factors.needsReinversion()) {
            refresh();
        } else if (violated > 0 && setCosts()) {
            basis.computeReducedCosts(cost);
        }
        return true;
    }

    /** The pivot row gives both the new reduced costs and the new weights. */
    private void pivot(int entering, int place) {
        basis.solveRow(place, 1);
        double[] pivotRow = basis.pivotRow;
        double pivot = column[place];
        double change = reduced[entering] / pivot;
        double weight = vertex.weights[entering] / (pivot * pivot);
        int entries = 0;
        for (int j = 0; j < pivotRow.length; j++) {
            double entry = pivotRow[j];
            if (entry != 0) {
                pivotRow[j] = 0;
                entries++;
                reduced[j] -= change * entry;
                if (entry * entry * weight > vertex.weights[j]) {
                    vertex.weights[j] = entry * entry * weight;
                }
            }
        }
        WorkCount.add(3L * (entries + 1));
        int leaving = vertex.basis[place];
        reduced[leaving] = -change - (violated > 0 ? cost[leaving] : 0);
        cost[leaving] = violated > 0 ? 0 : cost[leaving];
        vertex.weights[leaving] = Math.max(1, weight);
        if (weight > LARGEST_WEIGHT) {
            Arrays.fill(vertex.weights, 1);
        }
        basis.exchange(place, entering, ratios.leavesAtUpper);
    }

    private void refresh() {
        basis.factor();
        basis.computeValues();
        Arrays.fill(cost, 0);
        setCosts();
        basis.computeReducedCosts(cost);
    }

    /** Charges each violation 1, or if there is none takes the real costs. Returns whether any cost changed. */
    private boolean setCosts() {
        boolean changed = false;
        violated = 0;
        for (int j : vertex.basis) {
            double charge = x[j] > vertex.upper[j] + Tolerances.FEASIBLE
                    ? 1
                    : x[j] < vertex.lower[j] - Tolerances.FEASIBLE ? -1 : 0;
            changed |= charge != cost[j];
            violated += charge == 0 ? 0 : 1;
            cost[j] = charge;
        }
        if (violated == 0) {
            System.arraycopy(model.cost, 0, cost, 0, cost.length);
        }
        return changed || violated == 0;
    }

    /** Widens the bounds of each basic variable a little, differently for each, so that ties in the ratio test end. */
    private void widenBounds() {
        Random random = new Random(vertex.iterations);
        double room = Math.pow(10, -5 - vertex.restorations);
        for (int j : vertex.basis) {
            if (vertex.lower[j] == model.lower[j]
                    && vertex.upper[j] == model.upper[j]
                    && model.lower[j] < model.upper[j]) {
                vertex.lower[j] -= room * (1 + random.nextDouble());
                vertex.upper[j] += room * (1 + random.nextDouble());
            }
        }
        vertex.isWidened = true;
        vertex.degeneratePivots = 0;
    }

    private void restoreBounds() {
        System.arraycopy(model.lower, 0, vertex.lower, 0, model.size);
        System.arraycopy(model.upper, 0, vertex.upper, 0, model.size);
        vertex.isWidened = false;
        vertex.restorations++;
        refresh();
    }
}
