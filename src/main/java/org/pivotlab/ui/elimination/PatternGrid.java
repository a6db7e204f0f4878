package org.pivotlab.ui.elimination;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.pivotlab.method.elimination.Spot;

/**
 * Where the cells of a square pattern lie on the screen.
 *
 * @param area the part of the screen in which cells are seen
 * @param scroll how far the pattern has been moved left and up, in pixels
 * @param rows the matrix's row at each position from the top
 */
record PatternGrid(Rectangle2D area, double cellWidth, double cellHeight, Point2D scroll, Order rows, Order columns) {
    /** Lines in the order in which they are shown. */
    static final class Order {
        private final List<Integer> lines;
        private final int[] positions;

        Order(List<Integer> lines) {
            this.lines = lines;
            positions = new int[lines.size()];
            for (int position = 0; position < positions.length; position++) {
                positions[lines.get(position)] = position;
            }
        }

        static Order natural(int size) {
            return new Order(IntStream.range(0, size).boxed().toList());
        }

        int lineAt(int position) {
            return lines.get(Math.max(0, Math.min(position, positions.length - 1)));
        }

        int positionOf(int line) {
            return positions[line];
        }
    }

    /** The whole of a pattern, in its own order, filling a square. */
    static PatternGrid filling(Rectangle2D square, int size) {
        Order natural = Order.natural(size);
        return new PatternGrid(
                square, square.getWidth() / size, square.getHeight() / size, Point2D.ZERO, natural, natural);
    }

    int size() {
        return rows.positions.length;
    }

    double left(int column) {
        return area.getMinX() + columns.positionOf(column) * cellWidth - scroll.getX();
    }

    double top(int row) {
        return area.getMinY() + rows.positionOf(row) * cellHeight - scroll.getY();
    }

    Rectangle2D box(int row, int column) {
        return new Rectangle2D(left(column), top(row), cellWidth, cellHeight);
    }

    Rectangle2D rowBand(int row) {
        return new Rectangle2D(area.getMinX(), top(row), area.getWidth(), cellHeight);
    }

    Rectangle2D columnBand(int column) {
        return new Rectangle2D(left(column), area.getMinY(), cellWidth, area.getHeight());
    }

    boolean showsColumn(int column) {
        return left(column) + cellWidth > area.getMinX() && left(column) < area.getMaxX();
    }

    /** From the top down. */
    IntStream visibleRows() {
        return visible(scroll.getY(), area.getHeight(), cellHeight).map(rows::lineAt);
    }

    IntStream visibleColumns() {
        return visible(scroll.getX(), area.getWidth(), cellWidth).map(columns::lineAt);
    }

    Optional<Spot> spotAt(Point2D point) {
        if (!area.contains(point)) {
            return Optional.empty();
        }
        Point2D inside = point.subtract(area.getMinX(), area.getMinY()).add(scroll);
        return Optional.of(new Spot(
                rows.lineAt((int) (inside.getY() / cellHeight)), columns.lineAt((int) (inside.getX() / cellWidth))));
    }

    /** The place that lies so many cells down and to the right on the screen. */
    Spot beside(Spot spot, int down, int right) {
        return new Spot(
                rows.lineAt(rows.positionOf(spot.row()) + down),
                columns.lineAt(columns.positionOf(spot.column()) + right));
    }

    private IntStream visible(double from, double length, double cell) {
        return IntStream.range((int) (from / cell), Math.min(size(), (int) Math.ceil((from + length) / cell)));
    }
}
