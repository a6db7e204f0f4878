package org.pivotlab.ui.transportation;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.transportation.Route;
import org.pivotlab.method.transportation.TransportBoard;
import org.pivotlab.method.transportation.TransportBoard.Line;
import org.pivotlab.method.transportation.TransportBoard.Square;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Box;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;
import org.pivotlab.ui.kit.View;

/** Sources above and destinations below, joined by the basic cells. The entering cell closes the tree's one loop. */
final class RouteTree extends Surface implements View {
    private static final int MOST_LABELS = 14;

    private record Segment(Point2D from, Point2D to) {
        double distance(Point2D point) {
            Point2D along = to.subtract(from);
            double share = point.subtract(from).dotProduct(along) / Math.max(1, along.dotProduct(along));
            return point.distance(from.interpolate(to, share));
        }
    }

    private @Nullable TransportBoard board;

    RouteTree(SolverState state) {
        super(state);
        setId("route-tree");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public void show(Frame frame) {
        board = TransportViews.of(frame).board();
        setAccessibleText("The basic cells, as routes from the sources to the destinations");
        repaint();
    }

    @Override
    protected void paint(Pen pen) {
        if (board == null) {
            return;
        }
        TransportBoard shown = board;
        List<Point2D> tops = spread(shown.sources().size(), 1.9 * em());
        List<Point2D> feet = spread(shown.destinations().size(), getHeight() - 1.9 * em());
        Map<Route, Segment> used = new LinkedHashMap<>();
        boolean isUnplanned =
                shown.routes().noneMatch(route -> shown.squares().apply(route).isBasic());
        for (Route route : shown.routes().toList()) {
            Square square = shown.squares().apply(route);
            int place = shown.loop().indexOf(route);
            Point2D from = tops.get(route.row());
            Point2D to = feet.get(route.column());
            if (square.isBasic() || place == 0) {
                double[] dashes = square.isZero() || place == 0 ? new double[] {0.4 * em(), 0.5 * em()} : new double[0];
                pen.stroke(ink(place), (place < 0 ? 0.16 : 0.26) * em(), dashes).line(from, to);
                used.put(route, new Segment(from, to));
            } else if (!square.isForbidden() && tops.size() + feet.size() <= MOST_LABELS) {
                pen.stroke(pen.tint(Ink.MUTED, isUnplanned ? 0.8 : 0.25), isUnplanned ? 1.3 : 1)
                        .line(from, to);
            }
        }
        drawSites(pen, shown.sources(), tops, -1);
        drawSites(pen, shown.destinations(), feet, 1);
        if (used.size() <= MOST_LABELS) {
            used.forEach((route, segment) -> writeAmount(pen, shown, route, clearestPoint(segment, used.values())));
        }
    }

    /** An amount stands on its own route, as far from the others as it can, so that it is plain whose it is. */
    private Point2D clearestPoint(Segment own, Collection<Segment> all) {
        return DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78)
                .mapToObj(share -> own.from().interpolate(own.to(), share))
                .max(Comparator.comparingDouble(point -> all.stream()
                        .filter(other -> !other.equals(own))
                        .mapToDouble(other -> other.distance(point))
                        .reduce(2 * em(), Math::min)))
                .orElseThrow();
    }

    private void writeAmount(Pen pen, TransportBoard shown, Route route, Point2D at) {
        int place = shown.loop().indexOf(route);
        Phrase amount = shown.squares().apply(route).content().content();
        Box text = pen.setFlat(
                place == 0
                        ? Phrase.from("+θ")
                        : Phrase.of(place < 0 ? "{}" : place % 2 == 0 ? "{} + θ" : "{} − θ", amount));
        double width = (text.width() + 0.4) * em();
        pen.fill(
                new Rectangle2D(at.getX() - width / 2, at.getY() - 0.6 * em(), width, 1.2 * em()),
                pen.colour(Ink.PAPER));
        pen.write(text, at.getX(), at.getY(), Pos.CENTER, 1, place < 0 ? Ink.TEXT : ink(place));
    }

    private static Ink ink(int place) {
        return place < 0 ? Ink.BASIC : place % 2 == 0 ? Ink.ENTERING : Ink.LEAVING;
    }

    private List<Point2D> spread(int count, double y) {
        return IntStream.range(0, count)
                .mapToObj(k -> new Point2D(getWidth() * (k + 0.5) / count, y))
                .toList();
    }

    private void drawSites(Pen pen, List<Line> lines, List<Point2D> places, int side) {
        for (int k = 0; k < lines.size(); k++) {
            Point2D at = places.get(k);
            Box name = pen.setFlat(lines.get(k).name());
            pen.disc(
                    at, 0.4 * em(), pen.colour(pen.isPointed(Set.of(lines.get(k).name())) ? Ink.PATH : Ink.TEXT));
            pen.write(
                    name,
                    at.getX(),
                    at.getY() + side * 1.1 * em(),
                    Pos.CENTER,
                    Math.min(em(), 0.9 * getWidth() / lines.size() / name.width()),
                    pen.colour(Ink.TEXT));
        }
    }
}
