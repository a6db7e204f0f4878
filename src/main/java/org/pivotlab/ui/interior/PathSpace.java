package org.pivotlab.ui.interior;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Labels;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Plane;
import org.pivotlab.ui.kit.Solid;

/** The region in two or three variables, and the way between its points and the screen. */
final class PathSpace {
    final Problem problem;
    private final Polyhedron.Box box;
    private final @Nullable Plane plane;
    private final @Nullable Solid solid;
    private Point2D view = new Point2D(32, 22);

    PathSpace(Problem problem, List<Rational> start) {
        this.problem = problem;
        solid = start.size() == 3 ? new Solid(problem, List.of(start)) : null;
        plane = solid == null ? new Plane(problem, List.of(start)) : null;
        box = solid != null ? solid.box : Objects.requireNonNull(plane).box();
    }

    static List<Rational> exact(double[] point) {
        return Arrays.stream(point)
                .mapToObj(value -> Rational.of(new BigDecimal(value, MathContext.DECIMAL32)))
                .toList();
    }

    boolean shows(List<Rational> point) {
        return IntStream.range(0, point.size())
                .allMatch(k ->
                        Interval.between(box.lower().get(k), box.upper().get(k)).contains(point.get(k)));
    }

    /** Turns a solid by a drag of so many pixels. */
    void turn(Point2D drag) {
        view = new Point2D(view.getX() - drag.getX() / 2, Math.max(-85, Math.min(85, view.getY() + drag.getY() / 2)));
    }

    Labels draw(Pen pen, Rectangle2D room) {
        if (solid == null) {
            return Objects.requireNonNull(plane).draw(pen, room, Set.of());
        }
        double em = pen.em();
        solid.aim(
                view.getX(),
                view.getY(),
                new Rectangle2D(
                        room.getMinX() + 4 * em,
                        room.getMinY() + em,
                        Math.max(1, room.getWidth() - 8 * em),
                        Math.max(1, room.getHeight() - 2 * em)));
        Labels labels = new Labels(pen, room);
        List<Point2D> axes = solid.screen(solid.axisEnds());
        for (Symbol name : Algebra.variables(problem)) {
            Point2D tip = axes.get(1 + Algebra.variables(problem).indexOf(name));
            pen.stroke(Ink.RULE, 1).arrow(axes.get(0), tip);
            labels.near(name, tip, Ink.TEXT);
        }
        solid.draw(pen, false, Set.of());
        solid.draw(pen, true, Set.of());
        return labels;
    }

    void label(Labels labels) {
        if (plane != null) {
            plane.label(labels, Set.of());
        }
    }

    Point2D toScreen(List<Rational> point) {
        return solid != null
                ? solid.toScreen(point)
                : Objects.requireNonNull(plane).toScreen(point);
    }

    Point2D toScreen(double[] point) {
        return toScreen(exact(point));
    }

    /** How far the screen moves for a unit of one variable. */
    Point2D unit(int axis) {
        double[] point = new double[box.lower().size()];
        point[axis] = length(axis);
        return toScreen(point).subtract(toScreen(new double[point.length])).multiply(1 / length(axis));
    }

    /** The nearest point that is drawn at a place, rounded, and kept in view and strictly within the variables' bounds. */
    double[] dragged(double[] from, Point2D to) {
        List<Point2D> edges = IntStream.range(0, from.length)
                .mapToObj(k -> unit(k).multiply(length(k)))
                .toList();
        double xx =
                edges.stream().mapToDouble(edge -> edge.getX() * edge.getX()).sum();
        double xy =
                edges.stream().mapToDouble(edge -> edge.getX() * edge.getY()).sum();
        double yy =
                edges.stream().mapToDouble(edge -> edge.getY() * edge.getY()).sum();
        Point2D drag = to.subtract(toScreen(from));
        Point2D solved = new Point2D(yy * drag.getX() - xy * drag.getY(), xx * drag.getY() - xy * drag.getX())
                .multiply(1 / (xx * yy - xy * xy));
        return IntStream.range(0, from.length)
                .mapToDouble(k -> inside(k, from[k] + length(k) * edges.get(k).dotProduct(solved)))
                .toArray();
    }

    private double inside(int axis, double value) {
        Interval bounds = problem.variables().get(axis).bounds();
        double lower = bounds.lower().orElse(box.lower().get(axis)).toDouble();
        double upper = box.upper()
                .get(axis)
                .min(bounds.upper().orElse(box.upper().get(axis)))
                .toDouble();
        double grain = Math.pow(10, Math.rint(Math.log10((upper - lower) / 100)));
        return upper > lower
                ? Math.max(lower + grain, Math.min(upper - grain, Math.rint(value / grain) * grain))
                : lower;
    }

    private double length(int axis) {
        return box.upper().get(axis).minus(box.lower().get(axis)).toDouble();
    }
}
