package org.pivotlab.method.leontief;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.method.shared.Tolerances;

/**
 * What the sweeps have done since they last started.
 *
 * @param refinementsDue the sweeps still to be made before the next selection
 * @param selected every column that has won a selection
 * @param watchedChange the largest change at the last selection whose number was a power of two
 */
record SweepCount(int sweeps, int selections, int refinementsDue, Set<Integer> selected, double watchedChange) {
    static final SweepCount FRESH = new SweepCount(0, 0, 0, Set.of(), Double.POSITIVE_INFINITY);

    private static final int FIRST_WATCHED = 8;

    boolean selectsNext() {
        return refinementsDue == 0;
    }

    SweepCount after(LeontiefSweep sweep, LeontiefOptions options) {
        if (!selectsNext()) {
            return new SweepCount(sweeps + 1, selections, refinementsDue - 1, selected, watchedChange);
        }
        Set<Integer> all = selected.containsAll(sweep.basis())
                ? selected
                : Stream.concat(selected.stream(), sweep.basis().stream()).collect(Collectors.toUnmodifiableSet());
        double watched = Integer.bitCount(selections + 1) == 1 ? sweep.largestChange() : watchedChange;
        return new SweepCount(sweeps + 1, selections + 1, options.refinements(), all, watched);
    }

    /** Whether this selection, the next, is one that is watched, and the steps have failed to shrink since the last. */
    boolean isStalledBy(LeontiefSweep sweep) {
        boolean watched = selections + 1 >= FIRST_WATCHED && Integer.bitCount(selections + 1) == 1;
        return watched && sweep.largestChange() > Tolerances.NOT_SHRINKING * watchedChange;
    }
}
