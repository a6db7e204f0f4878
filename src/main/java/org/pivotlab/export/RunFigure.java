package org.pivotlab.export;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Framing;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;

/** A figure of a run, so that a handout has its pictures without the window. */
final class RunFigure {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 300;
    private static final double MARGIN = 56;
    private static final int MOST_ROWS = 30;
    private static final int MOST_POINTS = 300;

    private static final int INK = 0xFF000000;
    private static final int RULE = 0xFF666666;
    private static final int GRID = 0xFFE5E5E5;
    private static final int REGION = 0x331D8FC4;
    private static final int LEVEL = 0xFF00805C;
    private static final double TYPE = 12;

    private final String description;
    private final double[] lower;
    private final double[] upper;
    private final List<Drawing.Stroke> strokes = new ArrayList<>();

    private RunFigure(String description, double[] lower, double[] upper, String across, String up) {
        this.description = description;
        this.lower = lower;
        this.upper = upper;
        for (Rational tick : Framing.ticks(lower[0], upper[0], 8)) {
            shape(List.of(new double[] {tick.toDouble(), lower[1]}, new double[] {tick.toDouble(), upper[1]}), GRID, 1);
            text(x(tick.toDouble()), HEIGHT - MARGIN + 16, 0.5, NumberStyle.DECIMALS.format(tick));
        }
        for (Rational tick : Framing.ticks(lower[1], upper[1], 6)) {
            shape(List.of(new double[] {lower[0], tick.toDouble()}, new double[] {upper[0], tick.toDouble()}), GRID, 1);
            text(MARGIN - 5, y(tick.toDouble()) + 4, 1, NumberStyle.DECIMALS.format(tick));
        }
        text(WIDTH / 2, HEIGHT - MARGIN + 34, 0.5, across);
        text(MARGIN, 12, 0.5, up);
    }

    /** The feasible region with the path so far, for a problem in two variables. */
    static Optional<RunFigure> ofRegion(Journey journey) {
        Problem problem = journey.problem();
        if (problem.variables().size() != 2 || problem.rows().size() > MOST_ROWS) {
            return Optional.empty();
        }
        Polyhedron region = new Polyhedron(problem);
        List<List<Rational>> path = journey.path().tail(MOST_POINTS).stream()
                .map(Journey.Visit::point)
                .toList();
        Polyhedron.Box box = Framing.around(region, 2, path);
        List<Symbol> names = Algebra.variables(problem);
        RunFigure sketch = new RunFigure(
                "The feasible region and the path so far",
                place(box.lower()),
                place(box.upper()),
                names.get(0).printed(),
                names.get(1).printed());
        sketch.shape(places(region.outline(box)), REGION, 0);
        for (Polyhedron.HalfSpace half : region.halfSpaces()) {
            List<double[]> ends = places(region.boundary(half.normal(), half.limit(), box));
            sketch.shape(ends, RULE, 1);
            if (!half.isBound() && ends.size() == 2) {
                sketch.label(
                        ends,
                        0.15 + 0.1 * (half.source() % 4),
                        problem.rows().get(half.source()).name());
            }
        }
        Rational level = journey.path().last().objective().minus(problem.constant());
        sketch.shape(places(region.boundary(problem.costs().toDense(2), level, box)), LEVEL, 1.5, 6.0, 5.0);
        sketch.walk(places(path));
        return Optional.of(sketch);
    }

    /** The objective against the step, from points (step, value), if it changes at all. */
    static Optional<RunFigure> ofConvergence(List<double[]> all) {
        List<double[]> points =
                all.stream().filter(point -> Math.abs(point[1]) < 1e100).toList();
        DoubleSummaryStatistics values =
                points.stream().mapToDouble(point -> point[1]).summaryStatistics();
        double span = values.getMax() - values.getMin();
        if (points.size() < 2 || span <= 1e-9 * Math.abs(values.getMax()) + 1e-100) {
            return Optional.empty();
        }
        double[] lower = {0, values.getMin() - span / 12};
        double[] upper = {Math.max(8, points.get(points.size() - 1)[0]), values.getMax() + span / 12};
        RunFigure sketch = new RunFigure("The objective by step", lower, upper, "step", "objective");
        int stride = 1 + points.size() / MOST_POINTS;
        sketch.walk(IntStream.range(0, points.size())
                .filter(k -> (points.size() - 1 - k) % stride == 0)
                .mapToObj(points::get)
                .toList());
        return Optional.of(sketch);
    }

    Drawing drawing() {
        return new Drawing(
                description,
                WIDTH,
                HEIGHT,
                List.of(new Drawing.Patch(new Rectangle2D.Double(0, 0, WIDTH, HEIGHT), strokes)));
    }

    private void walk(List<double[]> points) {
        shape(points, INK, 2.5);
        double[] last = points.get(points.size() - 1);
        strokes.add(
                new Drawing.Outline(new Ellipse2D.Double(x(last[0]) - 5, y(last[1]) - 5, 10, 10), INK, 0, List.of()));
    }

    private void label(List<double[]> ends, double share, String name) {
        double across = ends.get(0)[0] + share * (ends.get(1)[0] - ends.get(0)[0]);
        double up = ends.get(0)[1] + share * (ends.get(1)[1] - ends.get(0)[1]);
        text(x(across) + 4, y(up) - 4, 0, name);
    }

    private void shape(List<double[]> points, int colour, double width, Double... dashes) {
        if (!points.isEmpty()) {
            Path2D path = new Path2D.Double();
            path.moveTo(x(points.get(0)[0]), y(points.get(0)[1]));
            points.stream().skip(1).forEach(point -> path.lineTo(x(point[0]), y(point[1])));
            strokes.add(new Drawing.Outline(path, colour, width, List.of(dashes)));
        }
    }

    /** So large a share of the text lies to the left of the point. */
    private void text(double x, double y, double share, String text) {
        strokes.add(new Drawing.Lettering(text, x - share * 0.6 * TYPE * text.length(), y, 0, TYPE, false, INK));
    }

    private double x(double value) {
        return MARGIN + (WIDTH - 2 * MARGIN) * (value - lower[0]) / (upper[0] - lower[0]);
    }

    private double y(double value) {
        return HEIGHT - MARGIN - (HEIGHT - MARGIN - 18) * (value - lower[1]) / (upper[1] - lower[1]);
    }

    private static List<double[]> places(List<List<Rational>> points) {
        return points.stream().map(RunFigure::place).toList();
    }

    private static double[] place(List<Rational> point) {
        return point.stream().mapToDouble(Rational::toDouble).toArray();
    }
}
