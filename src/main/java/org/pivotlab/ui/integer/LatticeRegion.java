package org.pivotlab.ui.integer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Labels;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Plane;
import org.pivotlab.ui.kit.Surface;
import org.pivotlab.ui.kit.View;

/** A region in two variables with its whole points. A subclass draws what its method does to the region. */
public abstract class LatticeRegion extends Surface {
    /** Whole points closer than this many pixels would be a blur. */
    private static final double CLOSEST = 5;

    private @Nullable Plane plane;
    private @Nullable Frame frame;
    private List<List<Rational>> feasible = List.of();

    public LatticeRegion(SolverState state) {
        super(state);
    }

    /** The point of the relaxation that the step is about. */
    public abstract Optional<List<Rational>> point(Frame shown);

    /** Draws under the whole points, and returns what is to be done above them. */
    public abstract Runnable draw(Pen pen, Labels labels, Frame shown);

    public final View view() {
        setId("region");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        return View.of(this, this::show);
    }

    private void show(Frame shown) {
        Problem problem = (Problem) shown.subject();
        List<List<Rational>> points = point(shown).stream().toList();
        if (plane == null
                || !plane.problem().equals(problem)
                || !points.stream().allMatch(plane::shows)) {
            plane = new Plane(problem, points);
            feasible = List.of();
        }
        frame = shown;
        setAccessibleText("The region and its whole points"
                + point(shown).map(at -> ", at " + Phrase.tuple(at).plain()).orElse(""));
        repaint();
    }

    public final Plane plane() {
        return Objects.requireNonNull(plane);
    }

    /** The corners on the screen of what is left of the region under more rows. */
    public final List<Point2D> outline(Problem narrowed) {
        return new Polyhedron(narrowed)
                .outline(plane().box()).stream().map(plane()::toScreen).toList();
    }

    /** A part of the region, which may have shrunk to a line or a point. */
    public final void shade(Pen pen, List<Point2D> corners, Ink ink, double opacity) {
        pen.fill(corners, pen.tint(ink, opacity));
        pen.stroke(ink, corners.size() > 2 ? 1.5 : 4).outline(corners);
    }

    @Override
    protected final void paint(Pen pen) {
        if (frame == null) {
            return;
        }
        Labels labels = plane().draw(pen, new Rectangle2D(0, 0, getWidth(), getHeight()), Set.of());
        Runnable above = draw(pen, labels, frame);
        drawWholePoints(pen);

        point(frame).ifPresent(at -> {
            Point2D here = plane().toScreen(at);
            Problem problem = plane().problem();
            List<Point2D> level =
                    plane().line(problem.costs().toDense(2), problem.costs().dot(at));
            if (!level.isEmpty()) {
                pen.stroke(Ink.OBJECTIVE, 1.5, 8, 7).line(level.get(0), level.get(1));
            }
            pen.stroke(Ink.PATH, 3).ring(here, 0.5 * em());
            labels.avoid(here, 0.6 * em());
            labels.near(Phrase.tuple(at), here, Ink.PATH);
        });
        above.run();
        plane().label(labels, Set.of());
    }

    /** Dots if both variables are integer, and lines across the region if one is. */
    private void drawWholePoints(Pen pen) {
        List<Integer> integers = Integrality.integers(plane().problem()).boxed().toList();
        if (integers.size() == 1) {
            List<Rational> normal =
                    integers.get(0) == 0 ? List.of(Rational.ONE, Rational.ZERO) : List.of(Rational.ZERO, Rational.ONE);
            for (Rational value : wholeValues(integers.get(0))) {
                List<List<Rational>> ends = plane().region().section(normal, value, plane().box());
                pen.stroke(Ink.TEXT, 2)
                        .outline(ends.stream().map(plane()::toScreen).toList());
            }
        } else if (integers.size() == 2) {
            List<List<Rational>> all = wholeValues(0).stream()
                    .flatMap(x -> wholeValues(1).stream().map(y -> List.of(x, y)))
                    .toList();
            feasible = feasible.isEmpty()
                    ? all.stream().filter(plane().region()::contains).toList()
                    : feasible;
            double radius = Math.min(0.22 * em(), Math.min(spacing(0), spacing(1)) / 4);
            all.forEach(at -> pen.disc(plane().toScreen(at), radius / 2, pen.tint(Ink.MUTED, 0.6)));
            feasible.stream()
                    .filter(at -> !all.isEmpty())
                    .forEach(at -> pen.disc(plane().toScreen(at), radius, pen.colour(Ink.TEXT)));
        }
        if (integers.stream().anyMatch(axis -> spacing(axis) < CLOSEST)) {
            pen.write(
                    "The whole points are too close together to draw",
                    getWidth() / 2,
                    0.2 * em(),
                    Pos.TOP_CENTER,
                    0.85,
                    Ink.MUTED);
        }
    }

    private double spacing(int axis) {
        Polyhedron.Box box = plane().box();
        Point2D diagonal = plane().toScreen(box.upper()).subtract(plane().toScreen(box.lower()));
        return (axis == 0 ? diagonal.getX() : -diagonal.getY())
                / box.upper().get(axis).minus(box.lower().get(axis)).toDouble();
    }

    private List<Rational> wholeValues(int axis) {
        Rational last = plane().box().upper().get(axis);
        return spacing(axis) < CLOSEST
                ? List.of()
                : Stream.iterate(
                                WholeNumbers.ceiling(plane().box().lower().get(axis)),
                                value -> !value.isGreaterThan(last),
                                Rational.ONE::plus)
                        .toList();
    }
}
