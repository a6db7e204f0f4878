package org.pivotlab.method.transportation;

import org.pivotlab.method.shared.Choice;

/** A cell of the tableau. Cells are ordered row by row. */
public record Route(int row, int column) implements Choice, Comparable<Route> {
    @Override
    public int compareTo(Route other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }
}
