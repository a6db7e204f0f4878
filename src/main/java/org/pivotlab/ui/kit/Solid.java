package org.pivotlab.ui.kit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.Rectangle2D;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Framing;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;

/**
 * A region in three variables, projected onto the screen without any 3D hardware. Each axis is scaled to the same
 * length, and since the region is convex, a face is hidden exactly when it looks away.
 */
@Internal
public final class Solid {
    /** The part of a boundary plane that is feasible and in view. */
    private record Face(Polyhedron.HalfSpace half, Symbol symbol, List<List<Rational>> corners) {}

    public final Problem problem;
    public final Polyhedron region;
    public final Polyhedron.Box box;
    public final List<List<Rational>> vertices;

    private final List<Face> faces = new ArrayList<>();
    private Point3D right = new Point3D(1, 0, 0);
    private Point3D up = new Point3D(0, 0, 1);
    private Point2D centre = Point2D.ZERO;
    private double scale = 1;

    public Solid(Problem problem, List<List<Rational>> alsoShown) {
        this.problem = problem;
        region = new Polyhedron(problem);
        box = Framing.around(region, 3, alsoShown);
        vertices = region.vertices();
        for (Polyhedron.HalfSpace half : region.halfSpaces()) {
            List<List<Rational>> corners = region.section(half.normal(), half.limit(), box);
            if (!corners.isEmpty()) {
                faces.add(new Face(half, Plane.symbolOf(problem, half), corners));
            }
        }
    }

    /** Looks from a direction, given in degrees around the third axis and above the first two. */
    public void aim(double around, double above, Rectangle2D room) {
        double yaw = Math.toRadians(around);
        double pitch = Math.toRadians(above);
        right = new Point3D(-Math.sin(yaw), Math.cos(yaw), 0);
        up = new Point3D(-Math.sin(pitch) * Math.cos(yaw), -Math.sin(pitch) * Math.sin(yaw), Math.cos(pitch));
        centre = Point2D.ZERO;
        scale = 1;
        List<Point2D> extremes = Stream.concat(
                        faces.stream().flatMap(face -> face.corners().stream()), axisEnds().stream())
                .map(this::toScreen)
                .toList();
        DoubleSummaryStatistics across =
                extremes.stream().mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics down =
                extremes.stream().mapToDouble(Point2D::getY).summaryStatistics();
        scale = Math.min(
                room.getWidth() / (across.getMax() - across.getMin()),
                room.getHeight() / (down.getMax() - down.getMin()));
        centre = new Point2D(
                room.getMinX() + (room.getWidth() - scale * (across.getMax() + across.getMin())) / 2,
                room.getMinY() + (room.getHeight() - scale * (down.getMax() + down.getMin())) / 2);
    }

    public boolean shows(List<Rational> point) {
        return IntStream.range(0, 3)
                .allMatch(k ->
                        Interval.between(box.lower().get(k), box.upper().get(k)).contains(point.get(k)));
    }

    public Point2D toScreen(List<Rational> point) {
        Point3D scaled = vector(k -> Math.max(-50, Math.min(50, point.get(k).toDouble() / length(k))));
        // The picture is wider than high, so it is stretched sideways.
        return centre.add(1.35 * scale * scaled.dotProduct(right), -scale * scaled.dotProduct(up));
    }

    public Optional<Symbol> faceAt(Point2D onScreen) {
        return faces.stream()
                .filter(face -> isInFront(face) && surrounds(screen(face.corners()), onScreen))
                .map(Face::symbol)
                .findFirst();
    }

    /** The origin, and the far end of each axis. */
    public List<List<Rational>> axisEnds() {
        return IntStream.rangeClosed(0, 3)
                .mapToObj(axis -> IntStream.range(0, 3)
                        .mapToObj(k -> k == axis - 1 ? box.upper().get(k) : Rational.ZERO)
                        .toList())
                .toList();
    }

    /** Draws the faces that look away, or those that look this way. An edge where an open region is cut off is left out. */
    public void draw(Pen pen, boolean front, Set<Symbol> stressed) {
        for (Face face : faces) {
            if (isInFront(face) != front) {
                continue;
            }
            List<Point2D> corners = screen(face.corners());
            double light = Math.abs(normal(face)
                    .normalize()
                    .dotProduct(up.add(right.multiply(-0.6)).normalize()));
            Ink ink = pen.isPointed(Set.of(face.symbol()))
                    ? Ink.POINTED
                    : stressed.contains(face.symbol()) ? Ink.LEAVING : Ink.REGION;
            pen.fill(corners, pen.tint(ink, ink != Ink.REGION ? 0.35 : front ? 0.26 - 0.18 * light : 0.05));
            for (int k = 0; k < corners.size(); k++) {
                int next = (k + 1) % corners.size();
                if (!isOnWall(face.corners().get(k), face.corners().get(next))) {
                    Pen stroked = front ? pen.stroke(Ink.REGION, 1.6) : pen.stroke(pen.tint(Ink.REGION, 0.7), 1, 3, 4);
                    stroked.line(corners.get(k), corners.get(next));
                }
            }
        }
    }

    public void label(Labels labels) {
        for (Face face : faces) {
            if (isInFront(face) && !face.half().isBound() && face.corners().size() > 2) {
                Point2D middle = screen(face.corners()).stream()
                        .reduce(Point2D.ZERO, Point2D::add)
                        .multiply(1.0 / face.corners().size());
                labels.at(face.symbol(), middle, Ink.TEXT);
            }
        }
    }

    public List<Point2D> screen(List<List<Rational>> points) {
        return points.stream().map(this::toScreen).toList();
    }

    private boolean isInFront(Face face) {
        return normal(face).dotProduct(right.crossProduct(up)) > 0;
    }

    private Point3D normal(Face face) {
        return vector(k -> face.half().normal().get(k).toDouble() * length(k));
    }

    private boolean isOnWall(List<Rational> from, List<Rational> to) {
        return IntStream.range(0, 3)
                .anyMatch(k -> from.get(k).equals(to.get(k))
                        && (from.get(k).equals(box.lower().get(k))
                                || from.get(k).equals(box.upper().get(k))));
    }

    private double length(int axis) {
        return box.upper().get(axis).minus(box.lower().get(axis)).toDouble();
    }

    private static Point3D vector(IntToDoubleFunction component) {
        return new Point3D(component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
    }

    private static boolean surrounds(List<Point2D> corners, Point2D point) {
        return corners.size() > 2
                && IntStream.range(0, corners.size())
                                .mapToObj(k -> corners.get(k)
                                                .subtract(point)
                                                .crossProduct(corners.get((k + 1) % corners.size())
                                                        .subtract(point))
                                                .getZ()
                                        > 0)
                                .distinct()
                                .count()
                        == 1;
    }
}
