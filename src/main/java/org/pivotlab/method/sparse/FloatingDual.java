package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.Tolerances;

/**
 * The dual simplex method with bounded variables, in floating point, with steepest-edge pricing (Forrest and Goldfarb, 1992).
 * It works on costs of its own: disturbed a little, so that ties in the ratio test end, and shifted where the basis would not
 * be dual feasible.
 */
final class FloatingDual {
    enum Ending {
        FEASIBLE,
        /** A basic variable is out of bounds, and nothing can bring it back. */
        BLOCKED,
        /** Too many pivots, or a pivot that cannot be trusted. */
        LOST
    }

    private final FloatingBasis basis;
    private final ScaledProblem model;
    private final Vertex vertex;
    private final FlippingRatioTest ratios;
    private final double[] work;
    /** B⁻¹ times the leaving row of B⁻¹, which holds that row's product with each of the others. */
    private final double[] overlaps;

    FloatingDual(FloatingBasis basis) {
        this.basis = basis;
        model = basis.model;
        vertex = basis.vertex;
        ratios = new FlippingRatioTest(basis);
        work = new double[model.rows];
        overlaps = new double[model.rows];
        if (vertex.isDual()) {
            refresh();
        } else {
            begin();
        }
    }

    /** Whether the slack basis is dual feasible. If not, this method works on shifted costs, and much of that work may be undone. */
    static boolean startsFeasible(ScaledProblem model) {
        return IntStream.range(0, model.structurals)
                .allMatch(j ->
                        model.cost[j] == 0 || Double.isFinite(model.cost[j] > 0 ? model.lower[j] : model.upper[j]));
    }

    /** Makes at most this many iterations. Returns nothing if it could go on. */
    Optional<Ending> advance(int most) {
        for (int count = 0; count < most; count++) {
            Failures.stopIfCancelled();
            int place = leaving();
            if (place < 0) {
                return Optional.of(Ending.FEASIBLE);
            }
            double excess = basis.excess(vertex.basis[place]);
            int rise = excess < 0 ? 1 : -1;
            Arrays.fill(basis.pivotRow, 0);
            basis.solveRow(place, rise);
            ratios.run(Math.abs(excess));
            if (ratios.entering < 0) {
                return Optional.of(Ending.BLOCKED);
            }
            boolean isTrusted = pivot(place, ratios.entering, rise);
            if ((!isTrusted && basis.factors.isFresh()) || vertex.iterations > 100 + 5L * model.size) {
                return Optional.of(Ending.LOST);
            } else if (!isTrusted || basis.factors.needsReinversion()) {
                refresh();
            }
        }
        return Optional.empty();
    }

    /** Goes back to the true costs, and returns whether the basis is optimal for them. */
    boolean settle() {
        basis.computeReducedCosts(model.cost);
        for (int j = 0; j < model.size; j++) {
            if (vertex.span(j) == 0) {
                vertex.atUpper.set(j, basis.reduced[j] < 0);
            }
        }
        return IntStream.range(0, model.size).allMatch(j -> basis.gain(j) <= Tolerances.OPTIMAL);
    }

    /** By the user's rows: after {@link #settle} the prices of the gain, and when blocked a Farkas vector. */
    double[] multipliers(Ending ending) {
        double sign = ending == Ending.BLOCKED ? 1 : -Math.scalb(1.0, model.costPower);
        double[] prices = basis.prices;
        return IntStream.range(0, model.rows)
                .mapToDouble(i -> Math.abs(prices[i]) < Tolerances.NOISE_IN_PRICES
                        ? 0
                        : Math.scalb(sign * prices[i], -model.power[model.structurals + i]))
                .toArray();
    }

    private int leaving() {
        int best = -1;
        double score = 0;
        int candidates = 0;
        for (int place = 0; place < model.rows; place++) {
            double excess = basis.excess(vertex.basis[place]);
            if (Math.abs(excess) > Tolerances.FEASIBLE) {
                candidates++;
                if (excess * excess > score * vertex.rowWeights[place]) {
                    score = excess * excess / vertex.rowWeights[place];
                    best = place;
                }
            }
        }
        WorkCount.add(2L * candidates);
        return best;
    }

    /** Returns false, and leaves the basis as it is, if the row and the column disagree about the pivot. */
    private boolean pivot(int place, int entering, int rise) {
        if (ratios.flipped.length > 0) {
            basis.flip(ratios.flipped);
        }
        basis.solveColumn(entering);
        double pivot = basis.column[place];
        if (Math.abs(pivot - rise * basis.pivotRow[entering]) >= Tolerances.DOUBTFUL_PIVOT * Math.abs(pivot)) {
            return false;
        }
        moveReducedCosts(entering, vertex.basis[place], rise);
        if (vertex.hasExactRowWeights) {
            updateWeights(place, rise);
        } else {
            estimateWeights(place);
        }
        double step = basis.excess(vertex.basis[place]) / pivot;
        for (int i = 0; i < model.rows; i++) {
            basis.x[vertex.basis[i]] -= step * basis.column[i];
        }
        basis.x[entering] += step;
        basis.exchange(place, entering, rise < 0);
        vertex.iterations++;
        return true;
    }

    private void moveReducedCosts(int entering, int leaving, int rise) {
        double[] reduced = basis.reduced;
        double[] row = basis.pivotRow;
        double ratio = ratios.ratio(entering);
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] += ratio * row[j];
        }
        WorkCount.add(reduced.length);
        // Harris's test lets a reduced cost of slightly the wrong sign enter, and the cost takes up the difference.
        vertex.dualCosts[entering] -= reduced[entering];
        reduced[entering] = 0;
        reduced[leaving] = rise * ratio;
    }

    /** The pivot takes t = αᵢ/αᵣ times row r of B⁻¹ from row i, whose squared length wᵢ becomes wᵢ − 2t(ρᵢ·ρᵣ) + t²wᵣ. */
    private void updateWeights(int place, int rise) {
        double own = 0;
        for (int i = 0; i < model.rows; i++) {
            work[i] = rise * basis.prices[i];
            own += work[i] * work[i];
        }
        basis.factors.solve(work, overlaps);
        double[] weights = vertex.rowWeights;
        double pivot = basis.column[place];
        int entries = 0;
        for (int i = 0; i < model.rows; i++) {
            if (basis.column[i] != 0) {
                double t = basis.column[i] / pivot;
                weights[i] = Math.max(Tolerances.LEAST_WEIGHT, weights[i] + t * (t * own - 2 * overlaps[i]));
                entries++;
            }
        }
        weights[place] = Math.max(Tolerances.LEAST_WEIGHT, own / (pivot * pivot));
        // Three for each weight, one for each new value, and the row's own length.
        WorkCount.add(4L * entries + model.rows);
    }

    /** Devex, which needs no lengths to start from, and no further solve. */
    private void estimateWeights(int place) {
        double[] weights = vertex.rowWeights;
        double[] column = basis.column;
        double weight = weights[place] / (column[place] * column[place]);
        int entries = 0;
        for (int i = 0; i < model.rows; i++) {
            if (column[i] != 0) {
                weights[i] = Math.max(weights[i], column[i] * column[i] * weight);
                entries++;
            }
        }
        weights[place] = Math.max(1, weight);
        WorkCount.add(3L * entries);
    }

    /** Factors the basis. A variable that would improve goes to its other bound, or has its cost shifted so that it does not. */
    private void refresh() {
        basis.factor();
        basis.computeReducedCosts(vertex.dualCosts);
        for (int j = 0; j < model.size; j++) {
            if (basis.gain(j) > Tolerances.OPTIMAL && Double.isFinite(vertex.span(j))) {
                basis.rest(j, basis.reduced[j] < 0);
            } else if (basis.gain(j) > Tolerances.OPTIMAL) {
                vertex.dualCosts[j] -= basis.reduced[j];
                basis.reduced[j] = 0;
            }
        }
        basis.computeValues();
    }

    /** The weights start at 1, which is exact only for the slack basis. */
    private void begin() {
        vertex.dualCosts = model.cost.clone();
        vertex.rowWeights = new double[model.rows];
        Arrays.fill(vertex.rowWeights, 1);
        vertex.hasExactRowWeights = Arrays.stream(vertex.basis).allMatch(j -> j >= model.structurals);
        refresh();
        SplittableRandom random = new SplittableRandom(0);
        for (int j = 0; j < model.size; j++) {
            if (Math.abs(basis.freedom[j]) == 1) {
                double change = basis.freedom[j] * Tolerances.DISTURBANCE * (1 + random.nextDouble());
                vertex.dualCosts[j] += change;
                basis.reduced[j] += change;
            }
        }
        WorkCount.add(model.size);
    }
}
