package org.pivotlab.ui.journey;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Labels;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Solid;

/** The feasible polyhedron, with the level plane and the path of the run. It is turned by dragging or by the arrow keys. */
final class SolidView extends JourneySurface {
    static final double FIRST_AROUND = 32;
    static final double FIRST_ABOVE = 22;

    private static final double DEGREES_A_PIXEL = 0.5;
    private static final double DEGREES_A_KEY = 8;

    private @Nullable Solid solid;
    private double around = FIRST_AROUND;
    private double above = FIRST_ABOVE;
    private Point2D held = Point2D.ZERO;

    SolidView(SolverState state) {
        super(state);
        setId("polyhedron");
        setFocusTraversable(true);
        setOnMousePressed(event -> held = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            turn((held.getX() - event.getX()) * DEGREES_A_PIXEL, (event.getY() - held.getY()) * DEGREES_A_PIXEL);
            held = new Point2D(event.getX(), event.getY());
        });
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                KeyCode key = event.getCode();
                turn(
                        key == KeyCode.LEFT ? DEGREES_A_KEY : key == KeyCode.RIGHT ? -DEGREES_A_KEY : 0,
                        key == KeyCode.DOWN ? DEGREES_A_KEY : key == KeyCode.UP ? -DEGREES_A_KEY : 0);
                event.consume();
            }
        });
    }

    private void turn(double sideways, double upwards) {
        around += sideways;
        above = Math.max(-85, Math.min(85, above + upwards));
        repaint();
    }

    @Override
    void prepare(Problem problem, List<List<Rational>> points) {
        if (solid == null || !solid.problem.equals(problem) || !points.stream().allMatch(solid::shows)) {
            solid = new Solid(problem, points);
        }
    }

    private Solid solid() {
        return Objects.requireNonNull(solid);
    }

    @Override
    Polyhedron region() {
        return solid().region;
    }

    @Override
    List<List<Rational>> vertices() {
        return solid().vertices;
    }

    @Override
    Point2D toScreen(List<Rational> point) {
        return solid().toScreen(point);
    }

    @Override
    Point2D rayEnd(List<Rational> from, List<Rational> direction) {
        Polyhedron.Box box = solid().box;
        Rational length = IntStream.range(0, 3)
                .filter(k -> !direction.get(k).isZero())
                .mapToObj(k -> (direction.get(k).signum() > 0 ? box.upper() : box.lower())
                        .get(k)
                        .minus(from.get(k))
                        .dividedBy(direction.get(k)))
                .reduce(Rational::min)
                .orElse(Rational.ZERO);
        // The picture is fitted to the region, so a corner of the box may lie outside it.
        Point2D start = toScreen(from);
        Point2D end = toScreen(along(from, direction, length));
        for (int tries = 0; tries < 20 && !getLayoutBounds().contains(end); tries++) {
            end = start.interpolate(end, 0.9);
        }
        return end;
    }

    @Override
    Optional<Symbol> boundaryAt(Point2D onScreen) {
        return solid().faceAt(onScreen);
    }

    @Override
    protected void paint(Pen pen) {
        if (solid == null || !hasJourney()) {
            return;
        }
        double margin = 1.3 * em();
        solid.aim(
                around,
                above,
                new Rectangle2D(
                        3 * margin,
                        margin,
                        Math.max(1, getWidth() - 6 * margin),
                        Math.max(1, getHeight() - 2 * margin)));
        Labels labels = new Labels(pen, new Rectangle2D(0, 0, getWidth(), getHeight()));
        List<Point2D> axes = solid.screen(solid.axisEnds());
        for (int k = 1; k <= 3; k++) {
            pen.stroke(Ink.RULE, 1).arrow(axes.get(0), axes.get(k));
            labels.avoid(axes.get(0), axes.get(k));
            labels.near(Algebra.variables(solid.problem).get(k - 1), axes.get(k), Ink.TEXT);
        }
        solid.draw(pen, false, blocking());
        drawLevel(pen, solid);
        solid.draw(pen, true, blocking());
        solid.vertices.forEach(vertex -> pen.disc(toScreen(vertex), 0.22 * em(), pen.colour(Ink.REGION)));
        drawWalk(pen, labels);
        solid.label(labels);
        pen.write(
                pen.setFlat(Phrase.of("level plane {}", levelLabel())),
                0,
                0.4 * em(),
                Pos.TOP_LEFT,
                0.92,
                Ink.OBJECTIVE);
        String note = solid.region.isEmpty()
                ? "No point satisfies every row"
                : solid.region.isOpen() ? "The region is open. Drag to turn" : "Drag to turn";
        pen.write(note, getWidth(), 0.4 * em(), Pos.TOP_RIGHT, 0.85, Ink.MUTED);
    }

    /** The plane is outlined across the picture, and filled where it cuts the region. */
    private void drawLevel(Pen pen, Solid shown) {
        List<Rational> costs = shown.problem.costs().toDense(3);
        Rational level = here().objective().minus(shown.problem.constant());
        List<Point2D> whole = shown.screen(shown.region.boundary(costs, level, shown.box));
        List<Point2D> feasible = shown.screen(shown.region.section(costs, level, shown.box));
        pen.fill(whole, pen.tint(Ink.OBJECTIVE, 0.07));
        pen.stroke(pen.tint(Ink.OBJECTIVE, 0.7), 1, 6, 6).outline(whole);
        pen.fill(feasible, pen.tint(Ink.OBJECTIVE, 0.3));
        pen.stroke(Ink.OBJECTIVE, 1.6).outline(feasible);
    }
}
