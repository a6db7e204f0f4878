package org.pivotlab.scene.elimination;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.elimination.FillPattern;
import org.pivotlab.method.elimination.Spot;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.PictureBuilder;
import org.pivotlab.scene.picture.Xy;

/** A matrix as its pattern: a dot for each first entry, and a square for each that was filled in. */
final class PatternPicture {
    /** In a larger matrix, one cell of the picture stands for a block of entries. */
    private static final int MOST_CELLS = 64;

    private static final int MOST_RULED = 16;

    private final PictureBuilder picture;
    private final String key;
    private final FillPattern pattern;
    private final Area square;
    private final int cells;
    private final double side;

    PatternPicture(PictureBuilder picture, String key, FillPattern pattern, Area square) {
        this.picture = picture;
        this.key = key;
        this.pattern = pattern;
        this.square = square;
        cells = Math.max(1, Math.min(pattern.size(), MOST_CELLS));
        side = square.width() / cells;
    }

    /** Whether its cells are large enough for arrows between them. */
    boolean isCloseEnough() {
        return cells <= MOST_RULED;
    }

    void frame() {
        picture.outline(key, square, 0, Hue.RULE, 1.5);
        for (int k = 1; k < cells && isCloseEnough(); k++) {
            picture.line(
                    key + "/across/" + k,
                    new Xy(square.left(), square.top() + k * side),
                    new Xy(square.right(), square.top() + k * side),
                    Hue.RULE,
                    1,
                    0.35);
            picture.line(
                    key + "/down/" + k,
                    new Xy(square.left() + k * side, square.top()),
                    new Xy(square.left() + k * side, square.bottom()),
                    Hue.RULE,
                    1,
                    0.35);
        }
    }

    /** Those of rows and columns that are done with are pale, unless they are a pivot's that is being shown. */
    void entries(Predicate<Spot> isHidden, Predicate<Spot> isPale) {
        Map<Spot, Spot> byCell = new TreeMap<>();
        for (int row = 0; row < pattern.size(); row++) {
            for (int column = pattern.nextInRow(row, 0); column >= 0; column = pattern.nextInRow(row, column + 1)) {
                Spot spot = new Spot(row, column);
                if (!isHidden.test(spot) && pattern.at(row, column) != FillPattern.Entry.CANCELLED) {
                    byCell.merge(
                            new Spot(cellOf(row), cellOf(column)), spot, (one, other) -> isFill(one) ? one : other);
                }
            }
        }
        byCell.forEach((cell, spot) -> {
            double width = isCloseEnough() ? 0.38 * Math.min(side, 100) : 0.72 * side;
            picture.fill(
                    key + "/" + cell.row() + "/" + cell.column(),
                    Area.around(centreOf(spot), width, width),
                    isFill(spot) ? 0.1 * width : width / 2,
                    isFill(spot) ? Hue.FILL_IN : Hue.TEXT,
                    isPale.test(spot) ? 0.3 : 1);
        });
    }

    void pivot(Spot pivot, Hue hue) {
        Xy centre = centreOf(pivot);
        picture.fill(key + "/row", new Area(square.left(), centre.y() - side / 2, square.width(), side), 0, hue, 0.16);
        picture.fill(
                key + "/column", new Area(centre.x() - side / 2, square.top(), side, square.height()), 0, hue, 0.16);
        double ring = Math.max(22, 0.76 * Math.min(side, 100));
        picture.outline(key + "/pivot", Area.around(centre, ring, ring), ring / 2, hue, 4);
    }

    /** A zero that is about to be filled. */
    void threatened(Spot spot) {
        double width = isCloseEnough() ? 0.38 * Math.min(side, 100) : 0.72 * side;
        picture.outline(
                key + "/coming/" + spot.row() + "/" + spot.column(),
                Area.around(centreOf(spot), width, width),
                0.1 * width,
                Hue.FILL_IN,
                2);
    }

    /** From the entry in the pivot's row, and from the one in its column. */
    void causes(Spot pivot, Spot filled) {
        Xy end = centreOf(filled);
        double gap = Math.max(5, 0.25 * Math.min(side, 100));
        for (Spot cause : List.of(new Spot(pivot.row(), filled.column()), new Spot(filled.row(), pivot.column()))) {
            Xy start = centreOf(cause);
            picture.arrow(
                    key + "/cause/" + (cause.row() == pivot.row() ? "row" : "column"),
                    start.moved(end, gap),
                    end.moved(start, gap),
                    Hue.FILL_IN,
                    isCloseEnough() ? 5 : 3,
                    false);
        }
    }

    /** All names if there is room, and else those of these places. */
    void names(List<Spot> named) {
        for (int k = 0; k < pattern.size() && side >= 44; k++) {
            Xy centre = centreOf(new Spot(k, k));
            picture.fit(
                    key + "/column/" + k,
                    Hue.MUTED.of(pattern.columnName(k)),
                    Area.around(new Xy(centre.x(), square.top() - 20), side - 4, 30),
                    26);
            picture.fitRight(
                    key + "/row/" + k,
                    Hue.MUTED.of(pattern.rowName(k)),
                    Area.around(new Xy(square.left() - 58, centre.y()), 100, 30),
                    26);
        }
        if (side < 44 && !named.isEmpty()) {
            Spot spot = named.get(0);
            Xy centre = centreOf(spot);
            picture.fit(
                    key + "/column-name",
                    Hue.PIVOT.of(pattern.columnName(spot.column())),
                    Area.around(new Xy(centre.x(), square.top() - 20), 160, 30),
                    26);
            picture.fitRight(
                    key + "/row-name",
                    Hue.PIVOT.of(pattern.rowName(spot.row())),
                    Area.around(new Xy(square.left() - 58, centre.y()), 100, 30),
                    26);
        }
    }

    /** Each entry can be pointed at and clicked, if it has a cell of its own. */
    void targets(Function<Spot, Cell> cellAt) {
        for (int row = 0; row < pattern.size() && pattern.size() == cells; row++) {
            for (int column = pattern.nextInRow(row, 0); column >= 0; column = pattern.nextInRow(row, column + 1)) {
                Spot spot = new Spot(row, column);
                picture.target(Area.around(centreOf(spot), side, side), cellAt.apply(spot));
            }
        }
    }

    boolean isDone(Spot spot) {
        return pattern.isRowEliminated(spot.row()) || pattern.isColumnEliminated(spot.column());
    }

    private boolean isFill(Spot spot) {
        return pattern.at(spot.row(), spot.column()) == FillPattern.Entry.FILL_IN;
    }

    private int cellOf(int line) {
        return (int) ((long) line * cells / pattern.size());
    }

    private Xy centreOf(Spot spot) {
        return new Xy(
                square.left() + (cellOf(spot.column()) + 0.5) * side, square.top() + (cellOf(spot.row()) + 0.5) * side);
    }
}
