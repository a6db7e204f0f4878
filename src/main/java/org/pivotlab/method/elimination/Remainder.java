package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pivotlab.math.Scalar;

/**
 * The equations and variables that are not yet eliminated. It changes in place, so a step keeps a {@link #copy} that it
 * never changes.
 */
abstract sealed class Remainder permits FractionRemainder, FloatingRemainder {
    final int size;
    final BitSet eliminatedRows = new BitSet();
    final BitSet eliminatedColumns = new BitSet();

    Remainder(int size) {
        this.size = size;
    }

    Remainder(Remainder other) {
        this(other.size);
        eliminatedRows.or(other.eliminatedRows);
        eliminatedColumns.or(other.eliminatedColumns);
    }

    abstract Remainder copy();

    abstract int rho(int row);

    abstract int sigma(int column);

    /** The columns of a row's non-zeros, in order. The caller does not change the array. */
    abstract int[] columnsIn(int row);

    /** The rows of a column's non-zeros, in order. */
    abstract int[] rowsIn(int column);

    abstract Scalar value(Spot spot);

    abstract Scalar largestIn(int column);

    final void markEliminated(Spot spot) {
        eliminatedRows.set(spot.row());
        eliminatedColumns.set(spot.column());
    }

    final boolean isActive(Spot spot) {
        return !eliminatedRows.get(spot.row()) && !eliminatedColumns.get(spot.column());
    }

    final boolean holds(Spot spot) {
        return Arrays.binarySearch(columnsIn(spot.row()), spot.column()) >= 0;
    }

    /** The zeros that a pivot here would make non-zero. */
    final List<Spot> fillOf(Spot spot) {
        List<Spot> fill = new ArrayList<>();
        for (int row : rowsIn(spot.column())) {
            for (int column : columnsIn(spot.row())) {
                if (Arrays.binarySearch(columnsIn(row), column) < 0) {
                    fill.add(new Spot(row, column));
                }
            }
        }
        return fill;
    }

    /** Every non-zero, in reading order. */
    final List<Spot> entries() {
        List<Spot> entries = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            for (int column : columnsIn(row)) {
                entries.add(new Spot(row, column));
            }
        }
        return entries;
    }
}
