package org.pivotlab.scene.simplex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.PictureBuilder;
import org.pivotlab.scene.picture.Xy;

/** The feasible region in two or three variables, with the walk so far and the edge that is being tried. */
final class RegionPicture {
    private static final int MOST_ROWS = 14;
    private static final int MOST_VISITS = 40;
    private static final Rational MARGIN = Rational.of(5, 4);

    /** Where one unit of each axis points, for a region in three variables. */
    private static final double[][] OBLIQUE = {{-0.42, 0.3}, {0.95, 0.12}, {0, -1}};

    private static final double[][] FLAT = {{1, 0}, {0, -1}};

    private final PictureBuilder picture;
    private final Journey journey;
    private final Problem problem;
    private final Polyhedron region;
    private final Polyhedron.Box box;
    private final Area area;
    private final int dimension;
    private final double[][] axes;

    RegionPicture(PictureBuilder picture, Journey journey, Area room) {
        this.picture = picture;
        this.journey = journey;
        problem = journey.problem();
        dimension = problem.variables().size();
        axes = dimension == 2 ? FLAT : OBLIQUE;
        region = new Polyhedron(problem);
        box = boxAround(region.vertices());
        area = Area.between(room.left() + 30, room.top() + 44, room.right() - 10, room.bottom() - 44);
    }

    static boolean canDraw(Journey journey) {
        int variables = journey.problem().variables().size();
        return variables >= 2
                && variables <= Journey.DRAWN_VARIABLES
                && journey.problem().rows().size() <= MOST_ROWS;
    }

    /** While a pivot is being written, the point has not yet left its corner. */
    void draw(boolean isOnItsWay) {
        axes();
        faces();
        List<Xy> path = journey.path().tail(MOST_VISITS).stream()
                .map(visit -> place(visit.point()))
                .toList();
        int first = journey.path().size() - path.size();
        for (int k = 1; k < path.size(); k++) {
            boolean isAhead = k == path.size() - 1 && isOnItsWay;
            Xy end = path.get(k).moved(path.get(k - 1), Math.min(10, path.get(k).distanceTo(path.get(k - 1))));
            picture.arrow("walk/" + (first + k), path.get(k - 1), end, isAhead ? Hue.ENTERING : Hue.TEXT, 4, isAhead);
        }
        journey.heading().ifPresent(this::heading);
        journey.heading().ifPresent(this::nameBlockingRows);
        Xy here = path.get(Math.max(0, path.size() - (isOnItsWay ? 2 : 1)));
        if (!isOnItsWay) {
            levelLine();
        }
        picture.disc("point", here, 11, Hue.TEXT);
        if (!isOnItsWay) {
            namePoint(here);
        }
        for (Journey.Neighbour neighbour : journey.neighbours()) {
            picture.target(Area.around(place(neighbour.point()), 40, 40), Cell.BLANK.playing(neighbour.move()));
        }
    }

    /** Beside the point, on the side that has more room. */
    private void namePoint(Xy here) {
        Phrase name = Phrase.tuple(journey.path().last().point());
        double width = Math.min(
                area.width(), PictureBuilder.NUMBER * picture.flat.line(name).width() + 1);
        double x = here.x() + (here.x() < area.centre().x() ? 1 : -1) * (width / 2 + 12);
        double inside = Math.max(area.left() + width / 2, Math.min(area.right() - width / 2, x));
        picture.label(
                "point/name",
                name,
                Stream.of(-28, 28, -60)
                        .map(dy -> Area.around(new Xy(inside, here.y() + dy), width, 30))
                        .toList(),
                PictureBuilder.NUMBER);
    }

    private void faces() {
        if (dimension == 2 && region.outline(box).size() > 2) {
            picture.polygon("region", places(region.outline(box)), Hue.REGION, 0.18);
        }
        Set<Symbol> blocking = journey.heading().map(Journey.Heading::blocking).orElse(Set.of());
        List<Polyhedron.HalfSpace> sides = region.halfSpaces();
        for (int k = 0; k < sides.size(); k++) {
            Polyhedron.HalfSpace side = sides.get(k);
            Symbol name = side.isBound()
                    ? Symbol.variable(problem.variables().get(side.source()).name())
                    : Symbol.row(problem.rows().get(side.source()).name());
            boolean blocks = blocking.contains(name);
            List<Xy> corners = cornersOf(side);
            if (corners.size() < 2) {
                continue;
            } else if (dimension == 3) {
                picture.polygon("face/" + k, corners, blocks ? Hue.LEAVING : Hue.REGION, blocks ? 0.35 : 0.09);
            }
            List<Xy> edge = dimension == 2
                    ? corners
                    : Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
            picture.path("side/" + k, edge, blocks ? Hue.LEAVING : Hue.RULE, blocks ? 4 : 1.5, false);
        }
    }

    /** The points in the plane that are as good as the present one. */
    private void levelLine() {
        List<Rational> costs =
                problem.variables().stream().map(Problem.Variable::cost).toList();
        Journey.Visit visit = journey.path().last();
        if (dimension == 2 && visit.isFeasible() && costs.stream().anyMatch(cost -> !cost.isZero())) {
            List<Xy> ends = places(region.boundary(costs, problem.costs().dot(visit.point()), box));
            if (ends.size() == 2) {
                picture.path("level", ends, Hue.KEY, 2.5, true);
                Phrase name = Phrase.of("{} = {}", Algebra.objectiveName(problem), problem.objectiveAt(visit.point()));
                double width = Math.min(
                        area.width(),
                        PictureBuilder.NUMBER * picture.flat.line(name).width() + 1);
                List<Area> places = Stream.of(0.8, 0.2, 0.5)
                        .map(share -> ends.get(0).towards(ends.get(1), share))
                        .sorted(Comparator.comparingDouble(point -> -point.distanceTo(place(visit.point()))))
                        .map(point -> Area.around(
                                new Xy(
                                        Math.max(
                                                area.left() + width / 2, Math.min(area.right() - width / 2, point.x())),
                                        point.y()),
                                width,
                                30))
                        .toList();
                picture.label("level/name", Hue.KEY.of(name), places, PictureBuilder.NUMBER);
            }
        }
    }

    private List<Xy> cornersOf(Polyhedron.HalfSpace side) {
        return places(
                dimension == 2
                        ? region.boundary(side.normal(), side.limit(), box)
                        : region.section(side.normal(), side.limit(), box));
    }

    private void nameBlockingRows(Journey.Heading heading) {
        region.halfSpaces().stream()
                .filter(side -> !side.isBound() && !cornersOf(side).isEmpty())
                .filter(side -> heading.blocking()
                        .contains(Symbol.row(problem.rows().get(side.source()).name())))
                .findFirst()
                .ifPresent(side ->
                        nameSide(Symbol.row(problem.rows().get(side.source()).name()), cornersOf(side)));
    }

    /** At the end of the side that is furthest from the point. */
    private void nameSide(Symbol name, List<Xy> corners) {
        Xy here = place(journey.path().last().point());
        Xy end = Collections.max(corners, Comparator.comparingDouble(here::distanceTo));
        double width =
                Math.min(200, 27 * picture.flat.line(Hue.LEAVING.bold(name)).width());
        double x = Math.max(area.left() + 20 + width / 2, Math.min(area.right() - width / 2, end.x()));
        picture.label(
                "side/name",
                Hue.LEAVING.bold(name),
                Stream.of(-22, 22, -54)
                        .map(dy -> Area.around(new Xy(x, end.y() + dy), width, 30))
                        .toList(),
                26);
    }

    private void axes() {
        List<Rational> origin = Collections.nCopies(dimension, Rational.ZERO);
        for (int j = 0; j < dimension; j++) {
            List<Rational> low = new ArrayList<>(origin);
            List<Rational> high = new ArrayList<>(origin);
            low.set(j, box.lower().get(j));
            high.set(j, box.upper().get(j));
            Xy end = place(high);
            picture.line("axis/" + j, place(low), end, Hue.RULE, 2, 1);
            Xy beside = axes[j][1] == -1 ? end.plus(0, -24) : end.plus(axes[j][0] > 0 ? -22 : 22, 24);
            picture.fit(
                    "axis/" + j + "/name",
                    Hue.MUTED.of(Symbol.variable(problem.variables().get(j).name())),
                    Area.around(beside, 76, 30),
                    26);
        }
    }

    private void heading(Journey.Heading heading) {
        List<Rational> from = journey.path().last().point();
        Xy start = place(from);
        Xy unit = project(moved(from, heading.direction(), Rational.ONE));
        Xy end = heading.length()
                .map(length -> place(moved(from, heading.direction(), length)))
                .orElseGet(() -> within(start.moved(unit, 90)));
        picture.arrow("walk/" + journey.path().size(), start, end, Hue.ENTERING, 5, true);
    }

    private static List<Rational> moved(List<Rational> from, List<Rational> direction, Rational length) {
        return IntStream.range(0, from.size())
                .mapToObj(j -> from.get(j).plus(length.times(direction.get(j))))
                .toList();
    }

    /** It holds the origin and every vertex, and depends on the problem alone. */
    private Polyhedron.Box boxAround(List<List<Rational>> vertices) {
        List<Rational> lower = new ArrayList<>();
        List<Rational> upper = new ArrayList<>();
        for (int j = 0; j < dimension; j++) {
            int axis = j;
            List<Rational> values = Stream.concat(
                            vertices.stream().map(vertex -> vertex.get(axis)),
                            region.isOpen() || vertices.size() <= dimension ? intercepts(axis) : Stream.empty())
                    .toList();
            Rational least = values.stream().reduce(Rational.ZERO, Rational::min);
            Rational most = values.stream().reduce(Rational.ZERO, Rational::max);
            lower.add(least.times(MARGIN));
            upper.add(most.isZero() ? Rational.ONE.max(least.negate()) : most.times(MARGIN));
        }
        return new Polyhedron.Box(lower, upper);
    }

    private Stream<Rational> intercepts(int axis) {
        return region.halfSpaces().stream()
                .filter(side -> !side.normal().get(axis).isZero())
                .map(side -> side.limit().dividedBy(side.normal().get(axis)).abs());
    }

    private List<Xy> places(List<List<Rational>> points) {
        return points.stream().map(this::place).toList();
    }

    /** A point beyond the picture is shown at its edge. */
    private Xy place(List<Rational> point) {
        return within(project(point));
    }

    private Xy within(Xy point) {
        return new Xy(
                Math.max(area.left(), Math.min(area.right(), point.x())),
                Math.max(area.top(), Math.min(area.bottom(), point.y())));
    }

    private Xy project(List<Rational> point) {
        double[] shares = new double[2];
        for (int side = 0; side < 2; side++) {
            double sum = 0;
            double least = 0;
            double span = 0;
            for (int j = 0; j < dimension; j++) {
                Rational low = box.lower().get(j);
                sum += axes[j][side]
                        * point.get(j)
                                .minus(low)
                                .dividedBy(box.upper().get(j).minus(low))
                                .toDouble();
                least += Math.min(0, axes[j][side]);
                span += Math.abs(axes[j][side]);
            }
            shares[side] = (sum - least) / span;
        }
        return new Xy(area.left() + shares[0] * area.width(), area.top() + shares[1] * area.height());
    }
}
