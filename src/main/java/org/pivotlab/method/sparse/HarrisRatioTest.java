package org.pivotlab.method.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pivotlab.method.shared.Tolerances;

/**
 * Harris's ratio test: of the rows that block within a small tolerance, the one with the largest entry leaves. In
 * Phase I the step goes on past variables that become feasible, for as long as the sum of violations still falls.
 */
final class HarrisRatioTest {

    /** The place that leaves, or −1 if nothing blocks. */
    int place;

    double step;
    boolean leavesAtUpper;

    private final Vertex vertex;
    private final double[] x;

    HarrisRatioTest(Vertex vertex, double[] x) {
        this.vertex = vertex;
        this.x = x;
    }

    /** Each basic variable falls by direction × its entry. The slope is the objective's, and is negative. */
    void run(double[] column, int[] nonZeros, int count, int direction, double slope) {
        double most = Double.POSITIVE_INFINITY;
        List<Integer> becomingFeasible = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int i = nonZeros[k];
            double rate = -direction * column[i];
            if (Math.abs(rate) > Tolerances.LEAST_PIVOT && room(i, rate > 0) >= -Tolerances.FEASIBLE) {
                most = Math.min(most, (room(i, rate > 0) + Tolerances.FEASIBLE) / Math.abs(rate));
                if (room(i, rate < 0) < -Tolerances.FEASIBLE) {
                    becomingFeasible.add(i);
                }
            }
        }
        place = -1;
        step = most;
        for (int k = 0; k < count && Double.isFinite(most); k++) {
            int i = nonZeros[k];
            double rate = -direction * column[i];
            boolean isLarger = Math.abs(rate) > (place < 0 ? Tolerances.LEAST_PIVOT : Math.abs(column[place]));
            if (isLarger && room(i, rate > 0) >= -Tolerances.FEASIBLE && room(i, rate > 0) <= most * Math.abs(rate)) {
                choose(i, Math.max(0, room(i, rate > 0) / Math.abs(rate)), rate > 0);
            }
        }
        passRowsMadeFeasible(becomingFeasible, column, direction, slope);
    }

    private void passRowsMadeFeasible(
            List<Integer> becomingFeasible, double[] column, int direction, double firstSlope) {
        ToDoubleFunction<Integer> distance = i -> -room(i, direction * column[i] > 0) / Math.abs(column[i]);
        becomingFeasible.sort(Comparator.comparingDouble(distance));
        double slope = firstSlope;
        for (int k = 0; k < becomingFeasible.size() && distance.applyAsDouble(becomingFeasible.get(k)) <= step; k++) {
            int i = becomingFeasible.get(k);
            slope += Math.abs(column[i]);
            if (slope >= -Tolerances.FEASIBLE || (place < 0 && k == becomingFeasible.size() - 1)) {
                choose(i, distance.applyAsDouble(i), direction * column[i] > 0);
                return;
            }
        }
    }

    private void choose(int newPlace, double newStep, boolean atUpper) {
        place = newPlace;
        step = newStep;
        leavesAtUpper = atUpper;
    }

    /** How far the variable in a place is inside its upper or its lower bound. */
    private double room(int i, boolean upwards) {
        int variable = vertex.basis[i];
        return upwards ? vertex.upper[variable] - x[variable] : x[variable] - vertex.lower[variable];
    }
}
