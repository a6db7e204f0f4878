package org.pivotlab.ui.kit;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * The rectangle that a label covers, which may be tilted.
 *
 * @param along the unit vector in which the text runs
 */
record LabelBox(Point2D centre, Point2D along, double width, double height) {
    static final Point2D LEVEL = new Point2D(1, 0);

    static LabelBox of(Rectangle2D box) {
        Point2D centre = new Point2D(box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
        return new LabelBox(centre, LEVEL, box.getWidth(), box.getHeight());
    }

    double degrees() {
        return Math.toDegrees(Math.atan2(along.getY(), along.getX()));
    }

    boolean contains(Point2D point) {
        double x = point.getX() - centre.getX();
        double y = point.getY() - centre.getY();
        return Math.abs(x * along.getX() + y * along.getY()) <= width / 2
                && Math.abs(y * along.getX() - x * along.getY()) <= height / 2;
    }

    boolean liesWithin(Rectangle2D area) {
        double across = reach(LEVEL);
        double down = reach(new Point2D(0, 1));
        return area.contains(centre.getX() - across, centre.getY() - down, 2 * across, 2 * down);
    }

    /** Two rectangles are apart exactly when their shadows on one of their sides are. */
    boolean overlaps(LabelBox other) {
        Point2D between = other.centre.subtract(centre);
        return Stream.of(along, normal(), other.along, other.normal())
                .allMatch(side -> Math.abs(between.dotProduct(side)) < reach(side) + other.reach(side));
    }

    /** How far it extends from its centre in a unit direction. */
    private double reach(Point2D direction) {
        return (width * Math.abs(along.dotProduct(direction)) + height * Math.abs(normal().dotProduct(direction))) / 2;
    }

    private Point2D normal() {
        return new Point2D(-along.getY(), along.getX());
    }
}
