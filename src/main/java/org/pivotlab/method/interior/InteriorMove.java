package org.pivotlab.method.interior;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A step that has been worked out, and what it suggests about the end of the run.
 *
 * @param aim in path following, the share of μ that the step aims at
 * @param boundary the multiple of the direction at which something would reach 0, which may be infinite
 * @param length the multiple that is taken
 * @param positiveColumns the columns that seem to stay positive in the limit
 * @param distance how far the limit seems to be, as a share of how far it was at the start
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
record InteriorMove(
        double[] dx,
        double aim,
        double boundary,
        double length,
        InteriorPoint to,
        boolean seeksFeasibility,
        Limit limit,
        BitSet positiveColumns,
        double distance) {
    /** What the iterates tend to. */
    enum Limit {
        POINT,
        FARKAS,
        RAY
    }

    static BitSet columns(int width, IntPredicate test) {
        BitSet columns = new BitSet();
        IntStream.range(0, width).filter(test).forEach(columns::set);
        return columns;
    }
}
