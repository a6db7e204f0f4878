package org.pivotlab.ui.kit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Table;

/** The measurements of a table, in ems. A large table is measured from its first cells only. */
final class TableShape {
    private static final int MOST_MEASURED = 2500;
    private static final int SAMPLE = 24;
    private static final double TITLE_SCALE = 0.8;

    final Table table;
    final Box title;
    /** The marks met while measuring. */
    final Set<Mark> marks = EnumSet.noneOf(Mark.class);

    private final boolean conceals;
    private final Typesetter typesetter;
    private final double[] lefts;
    private final double[] tops;
    private final Map<Long, Placed> cells = new HashMap<>();

    /** A cell with its text set. */
    record Placed(Cell cell, Box box) {}

    /** A table that conceals leaves its candidates unmarked. */
    TableShape(Table table, NumberDisplay numbers, boolean conceals) {
        this.conceals = conceals;
        this.table = table;
        boolean isLarge = (long) table.rows() * table.columns() > MOST_MEASURED;
        typesetter = new Typesetter(numbers, !isLarge);
        title = new Typesetter(numbers, false).line(table.title()).scaled(TITLE_SCALE);
        double[] widths = new double[table.columns()];
        double[] heights = new double[table.rows()];
        measure(widths, heights, isLarge);
        lefts = runningSums(widths);
        tops = runningSums(heights);
    }

    private void measure(double[] widths, double[] heights, boolean isLarge) {
        boolean isTerms = table.ruling().alignment() == Table.Alignment.TERMS;
        int rows = isLarge ? Math.min(SAMPLE, heights.length) : heights.length;
        int columns = isLarge ? Math.min(SAMPLE, widths.length) : widths.length;
        Arrays.fill(heights, 1.65);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Placed placed = at(row, column);
                marks.addAll(placed.cell().marks());
                if (placed.box().width() > 0) {
                    // A key's star stands in the corner, beside the text.
                    double star = placed.cell().marks().contains(Mark.KEY) ? 0.6 : 0;
                    double padded = isTerms
                            ? placed.box().width() + 0.6
                            : Math.max(2.4, placed.box().width() + 1.1 + star);
                    widths[column] = Math.max(widths[column], padded);
                    heights[row] = Math.max(heights[row], placed.box().height() + 0.4);
                }
            }
        }
        if (isLarge && widths.length > SAMPLE) {
            int headers = table.ruling().headerColumns();
            double widest = Arrays.stream(widths).skip(headers).max().orElse(0);
            Arrays.fill(widths, headers, widths.length, Math.max(widest, 5.5));
        }
    }

    Placed at(int row, int column) {
        if (cells.size() > 4 * MOST_MEASURED) {
            cells.clear();
        }
        return cells.computeIfAbsent((long) row * table.columns() + column, key -> {
            Cell cell = table.cell(row, column);
            return new Placed(conceals ? cell.unmarked(Mark.CANDIDATE) : cell, typesetter.line(cell.content()));
        });
    }

    double titleHeight() {
        return title.width() > 0 ? 1.45 : 0;
    }

    double width() {
        return Math.max(left(table.columns()), title.width());
    }

    double height() {
        return titleHeight() + top(table.rows());
    }

    double left(int column) {
        return lefts[column];
    }

    double top(int row) {
        return tops[row];
    }

    int columnAt(double x) {
        return indexAt(lefts, x);
    }

    int rowAt(double y) {
        return indexAt(tops, y);
    }

    /** −1 before the first edge, and the count past the last. */
    private static int indexAt(double[] edges, double position) {
        int found = Arrays.binarySearch(edges, position);
        return found >= 0 ? found : -found - 2;
    }

    private static double[] runningSums(double[] lengths) {
        double[] sums = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            sums[i + 1] = sums[i] + lengths[i];
        }
        return sums;
    }
}
