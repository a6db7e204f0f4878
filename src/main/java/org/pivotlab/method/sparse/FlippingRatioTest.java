package org.pivotlab.method.sparse;

import java.util.Arrays;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;

/**
 * The dual method's ratio test, with bound flipping (Fourer, 1994). A variable that would block is sent to its other bound
 * instead, for as long as that leaves the row violated. Among the rest the choice is Harris's.
 */
final class FlippingRatioTest {
    private static final int[] NONE = {};

    /** The variable that enters, or −1 if none can make the row feasible. */
    int entering;

    int[] flipped = NONE;

    private final FloatingBasis basis;
    private final double[] row;
    private final int[] candidates;
    private int count;

    FlippingRatioTest(FloatingBasis basis) {
        this.basis = basis;
        row = basis.pivotRow;
        candidates = new int[basis.model.size];
    }

    /** A variable helps by moving against the sign of its entry in the pivot row. */
    void run(double violation) {
        byte[] freedom = basis.freedom;
        int found = 0;
        for (int j = 0; j < row.length; j++) {
            double help = freedom[j] == FloatingBasis.EITHER_WAY ? Math.abs(row[j]) : -freedom[j] * row[j];
            candidates[found] = j;
            // The sign bit, where a test would be mispredicted half the time.
            found += (int) (Double.doubleToRawLongBits(Tolerances.LEAST_PIVOT - help) >>> 63);
        }
        count = found;
        flipped = NONE;
        entering = bestFrom(0);
        if (entering >= 0 && reach(entering) < violation) {
            sortByRatio();
            int passed = 0;
            for (double left = violation;
                    passed < count && left - reach(candidates[passed]) > Tolerances.FEASIBLE;
                    passed++) {
                left -= reach(candidates[passed]);
            }
            flipped = Arrays.copyOf(candidates, passed);
            entering = bestFrom(passed);
        }
    }

    /** How far the prices can move before this variable's reduced cost changes sign. */
    double ratio(int j) {
        return loss(j) / Math.abs(row[j]);
    }

    /** Harris's two passes: of the ratios that are nearly least, the one with the largest pivot. */
    private int bestFrom(int first) {
        double most = Double.POSITIVE_INFINITY;
        for (int k = first; k < count; k++) {
            int j = candidates[k];
            if (loss(j) + Tolerances.OPTIMAL < most * Math.abs(row[j])) {
                most = (loss(j) + Tolerances.OPTIMAL) / Math.abs(row[j]);
            }
        }
        int best = -1;
        for (int k = first; k < count; k++) {
            int j = candidates[k];
            if (loss(j) <= most * Math.abs(row[j]) && (best < 0 || Math.abs(row[j]) > Math.abs(row[best]))) {
                best = j;
            }
        }
        WorkCount.add(2L * (count - first));
        return best;
    }

    /** The bits of a float that is not negative are in its order, so ratio and variable sort as one word. */
    private void sortByRatio() {
        long[] keys = new long[count];
        Arrays.setAll(
                keys, k -> (long) Float.floatToIntBits((float) ratio(candidates[k])) << Integer.SIZE | candidates[k]);
        Arrays.sort(keys);
        for (int k = 0; k < count; k++) {
            candidates[k] = (int) keys[k];
        }
        WorkCount.add(2L * count);
    }

    /** How much of the violation a variable removes by going to its other bound. */
    private double reach(int j) {
        return Math.abs(row[j]) * basis.vertex.span(j);
    }

    private double loss(int j) {
        double loss = row[j] < 0 ? basis.reduced[j] : -basis.reduced[j];
        return loss > 0 ? loss : 0;
    }
}
