package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.method.iteration.Figure.Axis;
import org.pivotlab.method.iteration.Figure.Curve;
import org.pivotlab.method.iteration.Figure.Point;
import org.pivotlab.method.iteration.Figure.Style;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;

/** The pictures of a run so far. */
final class BulavskiiFigures {
    private final BulavskiiProgress progress;
    private final Optional<ColumnTurn> shown;
    private final Inequalities form;
    private final BulavskiiNames names;

    /** The sweep that is shown is drawn column by column. */
    BulavskiiFigures(BulavskiiProgress progress, Optional<ColumnTurn> shown) {
        this.progress = progress;
        this.shown = shown;
        form = progress.form();
        names = new BulavskiiNames(form);
    }

    Map<String, Supplier<Figure>> byName() {
        Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
        if (form.width() == 2 && form.height() <= Figure.Walk.MOST_LINES) {
            figures.put("Path of h", this::levels);
        }
        if (form.height() == 2 && form.width() <= Figure.Walk.MOST_LINES) {
            figures.put("Path of v", this::prices);
        }
        figures.put("Distance", this::distance);
        figures.put("Residuals", this::residuals);
        return figures;
    }

    private Figure levels() {
        List<Problem.Row> rows = form.rows().stream()
                .map(row -> new Problem.Row(row.name(), row.entries(), Interval.atLeast(row.demand())))
                .toList();
        List<Point> path = progress.history().all().stream()
                .filter(iterate -> iterate.sweeps() > 0)
                .map(iterate -> Point.of(iterate.h()))
                .toList();
        Problem region = Figure.Walk.region(
                names.columnName(0).name(), names.columnName(1).name(), Interval.NON_NEGATIVE, rows);
        return new Figure.Walk(
                region,
                names.rowNames(form.allRows()),
                Set.of(),
                Set.of(),
                curves(path, "problem II's h", SweepPreview::h),
                Phrase.of(
                        new Polyhedron(region).isEmpty()
                                ? "The iterates of h have no feasible point to approach."
                                : "The shade is feasible. The iterates may leave it, but their limit is in it."),
                Optional.empty());
    }

    private Figure prices() {
        List<Problem.Row> rows = form.allColumns().stream()
                .map(j -> new Problem.Row(
                        names.columnName(j).name(),
                        form.columns().get(j),
                        Interval.atMost(form.costs().get(j))))
                .toList();
        List<Point> path = new ArrayList<>(progress.history().all().stream()
                .map(iterate -> Point.of(iterate.v()))
                .toList());
        Point start = path.get(0);
        shown.filter(ColumnTurn::isColumn)
                .ifPresent(turn -> IntStream.rangeClosed(1, turn.column() + 1)
                        .forEach(j -> path.add(Point.of(progress.perturbed().pricesAt(turn.sweep(), j)))));
        List<Curve> curves = curves(path, "problem II's v", SweepPreview::v);
        shown.filter(turn -> !turn.isColumn())
                .ifPresent(turn -> curves.add(new Curve("", Style.GUIDE, 0, pathOfSweep(turn.sweep()))));
        curves.add(Curve.at("v₀", Style.START, 1, start));
        return new Figure.Walk(
                Figure.Walk.region(axisName(0), axisName(1), Interval.NON_NEGATIVE, rows),
                names.columnNames(form.allColumns()),
                shown.filter(ColumnTurn::isColumn)
                        .map(turn -> Set.of(names.columnName(turn.column())))
                        .orElse(Set.of()),
                Set.of(),
                curves,
                Phrase.of(
                        "In the shade no column pays. One that pays drops v onto its line, and σp pushes v out again."),
                progress.rescaled() ? Optional.empty() : Optional.of(Point::text));
    }

    private String axisName(int row) {
        return Iterates.axisName("v", names.rowName(row), row);
    }

    private List<Point> pathOfSweep(BulavskiiSweep sweep) {
        Stream<List<Scalar>> columns = IntStream.rangeClosed(0, form.width())
                .mapToObj(j -> progress.perturbed().pricesAt(sweep, j));
        return Stream.concat(columns, Stream.of(sweep.raised(), sweep.after()))
                .map(Point::of)
                .toList();
    }

    private List<Curve> curves(List<Point> path, String goal, Function<SweepPreview, List<Scalar>> limit) {
        List<Curve> curves = new ArrayList<>(List.of(new Curve("iterates", Style.TRACK, 0, path)));
        SweepPreview ahead = progress.round().ahead().get();
        if (ahead.hasAnswer()) {
            curves.add(Curve.at(goal, Style.GOAL, 2, Point.of(limit.apply(ahead))));
        }
        if (!path.isEmpty()) {
            curves.add(Curve.at("", Style.HERE, 0, path.get(path.size() - 1)));
        }
        return curves;
    }

    private Figure distance() {
        Axis axis = new Axis("distance", Figure.Scale.LINEAR);
        SweepPreview ahead = progress.round().ahead().get();
        if (!ahead.hasAnswer()) {
            Phrase why = Phrase.of(
                    "No {} was found to measure from: the sweeps do not settle soon, and may never.",
                    BulavskiiNames.V_SIGMA);
            return new Figure.Plot(Axis.SWEEPS, axis, List.of(), List.of(), why);
        }
        List<Point> points = progress.history().all().stream()
                .filter(iterate -> iterate.sweeps() >= progress.round().firstSweep())
                .map(iterate -> new Point(iterate.sweeps(), length(Iterates.difference(iterate.v(), ahead.v()))))
                .toList();
        Phrase caption = Phrase.of(
                "The distance from v to {} for σ = {}. The paper's proof shows that it never grows.",
                BulavskiiNames.V_SIGMA,
                Iterates.exact(progress.sigma()));
        List<Point> zero = List.of(new Point(progress.round().firstSweep(), 0), new Point(progress.sweeps() + 1, 0));
        List<Curve> curves = List.of(new Curve("", Style.TRACK, 0, points), new Curve("", Style.GUIDE, 2, zero));
        return new Figure.Plot(Axis.SWEEPS, axis, curves, List.of(), caption);
    }

    private Figure residuals() {
        List<BulavskiiIterate> sweeps = progress.history().all().stream()
                .filter(iterate -> iterate.sweeps() > 0)
                .toList();
        List<Curve> curves = List.of(
                new Curve(
                        "rows' residual",
                        Style.TRACK,
                        0,
                        sweeps.stream()
                                .map(each -> new Point(each.sweeps(), each.residual()))
                                .toList()),
                new Curve(
                        "change of h",
                        Style.TRACK,
                        1,
                        sweeps.stream()
                                .map(each -> new Point(each.sweeps(), each.change()))
                                .toList()));
        List<Figure.Landmark> halvings = IntStream.range(1, sweeps.size())
                .filter(k -> !sweeps.get(k).sigma().equals(sweeps.get(k - 1).sigma()))
                .mapToObj(k -> new Figure.Landmark(
                        progress.round().halvings() <= 4 ? "σ halved" : "",
                        sweeps.get(k - 1).sweeps(),
                        false))
                .toList();
        Phrase caption = Phrase.of(
                "The sweeps have settled when both are within {}.",
                Iterates.rounded(progress.round().tolerance(), 3));
        return new Figure.Plot(Axis.SWEEPS, new Axis("relative size", Figure.Scale.LOG), curves, halvings, caption);
    }

    private static double length(List<Scalar> vector) {
        return Math.sqrt(
                vector.stream().mapToDouble(Scalar::toDouble).map(x -> x * x).sum());
    }
}
