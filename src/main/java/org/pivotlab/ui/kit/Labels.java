package org.pivotlab.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;

/** Places the labels of a picture where they cover neither one another nor, if it can be helped, its lines. */
public final class Labels {
    private static final double SCALE = 0.92;
    private static final double OVERLAP_COST = 1000;

    /** The cosine of the steepest tilt at which text is still easy to read. */
    private static final double STEEPEST = 0.5;

    private final Pen pen;
    private final Rectangle2D area;
    private final List<LabelBox> taken = new ArrayList<>();
    private final List<Point2D> inked = new ArrayList<>();

    public Labels(Pen pen, Rectangle2D area) {
        this.pen = pen;
        this.area = area;
    }

    public void avoid(Rectangle2D box) {
        taken.add(LabelBox.of(box));
    }

    public void avoid(Point2D centre, double radius) {
        taken.add(new LabelBox(centre, LabelBox.LEVEL, 2 * radius, 2 * radius));
    }

    public void avoid(Point2D from, Point2D to) {
        int pieces = (int) Math.min(200, from.distance(to) / 6) + 1;
        for (int k = 0; k <= pieces; k++) {
            inked.add(from.interpolate(to, (double) k / pieces));
        }
    }

    /** Writes on a point, or else beside it. */
    public void at(Object content, Point2D point, Ink ink) {
        Box text = pen.setFlat(content);
        around(text, point, new ArrayList<>(List.of(beside(text, point, Point2D.ZERO, 0))), ink);
    }

    /** Writes beside a point. With no free place the label is left out. */
    public void near(Object content, Point2D point, Ink ink) {
        around(pen.setFlat(content), point, new ArrayList<>(), ink);
    }

    private void around(Box text, Point2D point, List<LabelBox> places, Ink ink) {
        for (double gap : new double[] {0.75, 1.5}) {
            for (int k = 0; k < 8; k++) {
                double angle = Math.PI / 4 * (k - 1);
                places.add(beside(text, point, new Point2D(Math.cos(angle), Math.sin(angle)), gap));
            }
        }
        write(text, places, ink);
    }

    /**
     * Writes beside a line, towards its second end if there is room. The text takes the line's tilt, which leaves no
     * doubt about which line is meant, unless the line is too steep or too short for that.
     */
    public void along(Object content, Point2D from, Point2D to, Ink ink) {
        Box text = pen.setFlat(content);
        Point2D direction = to.subtract(from).normalize().multiply(to.getX() < from.getX() ? -1 : 1);
        Point2D normal = new Point2D(direction.getY(), -direction.getX());
        List<LabelBox> tilted = new ArrayList<>();
        List<LabelBox> level = new ArrayList<>();
        for (int k = 0; k < 24; k++) {
            Point2D anchor = from.interpolate(to, 0.96 - 0.04 * k);
            for (Point2D side : List.of(normal, normal.multiply(-1))) {
                level.add(beside(text, anchor, side, 0.4));
                if (direction.getX() > STEEPEST
                        && Math.min(anchor.distance(from), anchor.distance(to)) > width(text) / 3) {
                    Point2D centre = anchor.add(side.multiply(height() / 2 + 0.2 * pen.em()));
                    tilted.add(new LabelBox(centre, direction, width(text), height()));
                }
            }
        }
        if (!write(text, tilted, ink)) {
            write(text, level, ink);
        }
    }

    private LabelBox beside(Box text, Point2D point, Point2D direction, double gap) {
        Point2D centre = point.add(direction.multiply(gap * pen.em()))
                .add(lean(direction.getX()) * width(text) / 2, lean(direction.getY()) * height() / 2);
        return new LabelBox(centre, LabelBox.LEVEL, width(text), height());
    }

    private double width(Box text) {
        return (text.width() + 0.3) * SCALE * pen.em();
    }

    private double height() {
        return 1.25 * SCALE * pen.em();
    }

    private static double lean(double component) {
        return Math.abs(component) < 0.01 ? 0 : Math.signum(component);
    }

    /** Writes in the best of these places, of which the earlier are preferred, and says whether any was free. */
    private boolean write(Box text, List<LabelBox> places, Ink ink) {
        int best = -1;
        double least = OVERLAP_COST;
        for (int k = 0; k < places.size() && least > 0.1 * k; k++) {
            double cost = cost(places.get(k)) + 0.1 * k;
            if (cost < least) {
                least = cost;
                best = k;
            }
        }
        if (best >= 0) {
            draw(text, places.get(best), ink);
        }
        return best >= 0;
    }

    private void draw(Box text, LabelBox place, Ink ink) {
        taken.add(place);
        GraphicsContext graphics = pen.graphics();
        graphics.save();
        graphics.translate(place.centre().getX(), place.centre().getY());
        graphics.rotate(place.degrees());
        if (inked.stream().anyMatch(place::contains)) {
            pen.fill(
                    new Rectangle2D(-place.width() / 2, -place.height() / 2, place.width(), place.height()),
                    pen.tint(Ink.PAPER, 0.8));
        }
        pen.write(text, 0, 0, Pos.CENTER, SCALE, ink);
        graphics.restore();
    }

    private double cost(LabelBox place) {
        if (!place.liesWithin(area) || taken.stream().anyMatch(place::overlaps)) {
            return OVERLAP_COST;
        }
        return 3.0 * inked.stream().filter(place::contains).count();
    }
}
