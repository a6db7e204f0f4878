package org.pivotlab.ui.transportation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.transportation.Route;
import org.pivotlab.method.transportation.TransportBoard;
import org.pivotlab.method.transportation.TransportBoard.Line;
import org.pivotlab.method.transportation.TransportBoard.Square;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Box;
import org.pivotlab.ui.kit.Hint;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Marks;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;
import org.pivotlab.ui.kit.View;

/** The tableau as it is drawn by hand: a cost in each cell's corner, amounts in the basic cells, and the loop on top. */
final class RouteTableau extends Surface implements View {
    private final Hint hint;
    private @Nullable TransportBoard board;
    private Rectangle2D first = new Rectangle2D(0, 0, 1, 1);
    private double size = 1;

    RouteTableau(SolverState state) {
        super(state);
        hint = new Hint(this, state);
        setId("route-tableau");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setOnMouseClicked(event -> cellAt(event).flatMap(Cell::move).ifPresent(state::play));
        setOnMouseMoved(this::pointAt);
        setOnMouseExited(this::pointAt);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public void show(Frame frame) {
        board = TransportViews.of(frame).board();
        setAccessibleText(board.caption().plain() + ". The tab Numbers has the same cells for the keyboard.");
        repaint();
    }

    Point2D centreOf(Route route) {
        return at(route.row(), route.column(), 0.5, 0.5);
    }

    private Point2D at(int row, int column, double across, double down) {
        return new Point2D(
                first.getMinX() + (column + across) * first.getWidth(),
                first.getMinY() + (row + down) * first.getHeight());
    }

    private Rectangle2D boxOf(Route route) {
        Point2D corner = at(route.row(), route.column(), 0, 0);
        return new Rectangle2D(corner.getX(), corner.getY(), first.getWidth(), first.getHeight());
    }

    private Optional<Cell> cellAt(MouseEvent event) {
        return Optional.ofNullable(board)
                .flatMap(shown -> shown.routes()
                        .filter(route -> boxOf(route).contains(event.getX(), event.getY()))
                        .findFirst()
                        .map(route -> shown.squares().apply(route).content()));
    }

    private void pointAt(MouseEvent event) {
        Optional<Cell> cell = cellAt(event);
        hint.hide();
        state.point(cell.map(Cell::about).orElse(Set.of()));
        setCursor(cell.flatMap(Cell::move).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        cell.filter(here -> !here.derivation().get().equals(Phrase.empty()))
                .ifPresent(here -> hint.show(here.derivation(), new Point2D(event.getX(), event.getY() + em())));
    }

    @Override
    protected void paint(Pen pen) {
        if (board == null) {
            return;
        }
        TransportBoard shown = board;
        int rows = shown.sources().size();
        int columns = shown.destinations().size();
        double width = Math.max(1, Math.min(9 * em(), (getWidth() - em()) / (columns + 2.3)));
        double height = Math.max(1, Math.min(0.8 * width, (getHeight() - 2 * em()) / (rows + 1.6)));
        size = Math.min(1.35 * em(), Math.min(height / 2.9, width / 4.4));
        first = new Rectangle2D(
                (getWidth() - (columns + 0.3) * width) / 2,
                (getHeight() + 1.6 * em() - (rows + 0.5) * height) / 2,
                width,
                height);
        pen.write(pen.setFlat(shown.caption()), getWidth() / 2, 0.2 * em(), Pos.TOP_CENTER, 1, Ink.TEXT);
        shown.routes().forEach(route -> drawGround(pen, route, shown.squares().apply(route)));
        drawLoop(pen, shown);
        shown.routes()
                .forEach(route -> drawNumbers(
                        pen, route, shown.squares().apply(route), shown.loop().indexOf(route)));
        for (int i = 0; i < rows; i++) {
            drawLine(
                    pen,
                    shown.sources().get(i),
                    List.of(at(i, -1, 0.5, 0.5), at(i, columns, 0.33, 0.5), at(i, columns, 0.98, 0.5)));
        }
        for (int j = 0; j < columns; j++) {
            drawLine(
                    pen,
                    shown.destinations().get(j),
                    List.of(at(-1, j, 0.5, 0.72), at(rows, j, 0.5, 0.28), at(rows, j, 0.5, 0.8)));
        }
        write(pen, "supply", at(-1, columns, 0.33, 0.72), 0.6, 0.85, Ink.MUTED);
        write(pen, "demand", at(rows, -1, 0.5, 0.28), 0.9, 0.85, Ink.MUTED);
        write(pen, shown.rowMargin(), at(-1, columns, 0.98, 0.72), 0.6, 0.85, Ink.KEY);
        write(pen, shown.columnMargin(), at(rows, -1, 0.5, 0.8), 0.9, 0.85, Ink.KEY);
    }

    private void drawGround(Pen pen, Route route, Square square) {
        Rectangle2D box = boxOf(route);
        if (square.isForbidden() || square.isClosed()) {
            pen.fill(box, pen.tint(Ink.MUTED, 0.14));
        }
        Marks.paint(pen, square.content().marks(), box, 1);
        pen.stroke(Ink.RULE, 1).strokeRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    private void drawLoop(Pen pen, TransportBoard shown) {
        List<Point2D> corners = shown.loop().stream().map(this::amountAt).toList();
        for (int k = 0; k < corners.size() - (shown.isLoopClosed() ? 0 : 1); k++) {
            Point2D from = corners.get(k);
            Point2D to = corners.get((k + 1) % corners.size());
            Point2D clear = to.subtract(from).normalize().multiply(0.95 * size);
            pen.stroke(Ink.PATH, 0.14 * size).arrow(from.add(clear), to.subtract(clear));
        }
    }

    private Point2D amountAt(Route route) {
        return at(route.row(), route.column(), 0.5, 0.57);
    }

    private void drawNumbers(Pen pen, Route route, Square square, int place) {
        write(pen, square.cost(), at(route.row(), route.column(), 0.83, 0.2), 0.3, 0.85, Ink.MUTED);
        Point2D centre = amountAt(route);
        Phrase content = square.content().content();
        if (square.isBasic() || place == 0) {
            pen.disc(centre, 0.95 * size, pen.colour(Ink.PAPER));
            pen.stroke(place == 0 ? Ink.ENTERING : Ink.BASIC, 1.5).ring(centre, 0.95 * size);
            write(
                    pen,
                    place == 0 ? "θ" : content,
                    centre,
                    Math.max(1.75 * size / first.getWidth(), 0.42),
                    1.1,
                    Ink.TEXT);
        } else if (!content.equals(Phrase.empty())) {
            write(
                    pen,
                    Phrase.of("[{}]", content),
                    centre,
                    0.9,
                    1,
                    square.content().marks().isEmpty() ? Ink.MUTED : Ink.TEXT);
        }
        if (place >= 0) {
            write(
                    pen,
                    place % 2 == 0 ? "+" : "−",
                    at(route.row(), route.column(), 0.17, 0.24),
                    0.3,
                    1.4,
                    place % 2 == 0 ? Ink.ENTERING : Ink.LEAVING);
        }
    }

    /** The places are those of the line's name, its amount and its price. */
    private void drawLine(Pen pen, Line line, List<Point2D> places) {
        Ink ink = line.isClosed() ? Ink.MUTED : Ink.TEXT;
        write(pen, line.name(), places.get(0), 0.95, 1, pen.isPointed(Set.of(line.name())) ? Ink.PATH : ink);
        write(pen, line.amount(), places.get(1), 0.6, 1, ink);
        write(pen, line.price().content(), places.get(2), 0.62, 1, Ink.KEY);
    }

    /** Writes smaller if the text would take more than this share of a cell's width. */
    private void write(Pen pen, Object content, Point2D centre, double share, double scale, Ink ink) {
        Box box = pen.setFlat(content);
        pen.write(
                box,
                centre.getX(),
                centre.getY(),
                Pos.CENTER,
                Math.min(scale * size, share * first.getWidth() / box.width()),
                pen.colour(ink));
    }
}
