package org.pivotlab.ui.elimination;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.elimination.FillPattern;
import org.pivotlab.ui.kit.Box;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;

/** The names above and to the left of a pattern, and ρ and σ to its right and below. */
final class PatternLabels {
    private static final double LONGEST_NAME = 6;

    /** The size of a label's type, as a share of its cell. */
    private static final double TYPE_IN_CELL = 0.8;

    private final Pen pen;
    private final FillPattern pattern;
    private final double rowNames;
    private final double columnNames;

    /** Whether room is kept above for column names that read upwards. */
    private final boolean mayTurn;

    /** The size of the labels' type. Where small cells hold it down, the margins shrink with it. */
    private final double em;

    PatternLabels(Pen pen, FillPattern pattern, Dimension2D canvas, double zoom) {
        this.pen = pen;
        this.pattern = pattern;
        rowNames = widest(pattern::rowName);
        columnNames = widest(pattern::columnName);
        mayTurn = pen.em() * columnNames > 0.92 * Math.min(canvas.getWidth(), 36 * pen.em()) / pattern.size();
        Insets ems = roomFor(TYPE_IN_CELL);
        double cell = Math.min(
                canvas.getWidth() / (pattern.size() + ems.getLeft() + ems.getRight()),
                canvas.getHeight() / (pattern.size() + ems.getTop() + ems.getBottom()));
        em = cell < CellStyle.LEGIBLE ? pen.em() : Math.min(pen.em(), TYPE_IN_CELL * cell * zoom);
    }

    Insets room() {
        return roomFor(em);
    }

    private Insets roomFor(double type) {
        double above = mayTurn ? Math.max(1.5, columnNames + 0.4) : 1.5;
        return new Insets(above * type, 2.4 * type, 1.5 * type, (rowNames + 0.6) * type);
    }

    void paint(PatternGrid lattice) {
        Rectangle2D area = lattice.area();
        if (lattice.cellHeight() >= CellStyle.LEGIBLE) {
            lattice.visibleRows().forEach(row -> rowLabels(lattice, row));
            lattice.visibleColumns().forEach(column -> columnLabels(lattice, column));
        } else {
            bars(lattice);
        }
        pen.write(
                Symbol.notation("ρ"),
                area.getMaxX() + 1.1 * em,
                area.getMinY() - 0.75 * em,
                Pos.CENTER,
                em / pen.em(),
                Ink.CANDIDATE);
        pen.write(
                Symbol.notation("σ"),
                area.getMinX() - 0.4 * em,
                area.getMaxY() + 0.75 * em,
                Pos.CENTER_RIGHT,
                em / pen.em(),
                Ink.CANDIDATE);
    }

    private void rowLabels(PatternGrid lattice, int row) {
        Rectangle2D area = lattice.area();
        double y = lattice.top(row) + lattice.cellHeight() / 2;
        if (y > area.getMinY() && y < area.getMaxY()) {
            boolean done = pattern.isRowEliminated(row);
            Box name = pen.set(pattern.rowName(row));
            double size = Math.min(em * rowNames / name.width(), nameSize(lattice.cellHeight()));
            pen.write(
                    name,
                    area.getMinX() - 0.4 * em,
                    y,
                    Pos.CENTER_RIGHT,
                    size,
                    pen.colour(done ? Ink.MUTED : Ink.TEXT));
            count(pattern.rho(row), area.getMaxX() + 1.1 * em, y, lattice, done);
        }
    }

    private void columnLabels(PatternGrid lattice, int column) {
        Rectangle2D area = lattice.area();
        double x = lattice.left(column) + lattice.cellWidth() / 2;
        if (x <= area.getMinX() || x >= area.getMaxX()) {
            return;
        }
        boolean done = pattern.isColumnEliminated(column);
        Box name = pen.set(pattern.columnName(column));
        Color colour = pen.colour(done ? Ink.MUTED : Ink.TEXT);
        double size = Math.min(em * columnNames / name.width(), nameSize(lattice.cellWidth()));
        if (!mayTurn || fitsAcross(lattice.cellWidth())) {
            double fitting = Math.min(size, 0.92 * lattice.cellWidth() / name.width());
            pen.write(name, x, area.getMinY() - 0.75 * em, Pos.CENTER, fitting, colour);
        } else {
            pen.graphics().save();
            pen.graphics().translate(x, area.getMinY() - 3);
            pen.graphics().rotate(-90);
            pen.write(name, 0, 0, Pos.CENTER_LEFT, size, colour);
            pen.graphics().restore();
        }
        count(pattern.sigma(column), x, area.getMaxY() + 0.75 * em, lattice, done);
    }

    private void count(int count, double x, double y, PatternGrid lattice, boolean done) {
        Box text = pen.set(count);
        double size =
                Math.min(Math.min(em, TYPE_IN_CELL * lattice.cellHeight()), 0.9 * lattice.cellWidth() / text.width());
        pen.write(text, x, y, Pos.CENTER, size, pen.colour(done ? Ink.MUTED : Ink.CANDIDATE));
    }

    /** Where numbers would not fit, ρ and σ are bars on a logarithmic scale. */
    private void bars(PatternGrid lattice) {
        Rectangle2D area = lattice.area();
        double unit = 1.2 * em / Math.log1p(pattern.size());
        Color colour = pen.colour(Ink.CANDIDATE);
        lattice.visibleRows()
                .filter(row -> !pattern.isRowEliminated(row))
                .forEach(row -> pen.fill(
                        new Rectangle2D(
                                area.getMaxX() + 3,
                                lattice.top(row),
                                unit * Math.log1p(pattern.rho(row)),
                                lattice.cellHeight()),
                        colour));
        lattice.visibleColumns()
                .filter(column -> !pattern.isColumnEliminated(column))
                .forEach(column -> pen.fill(
                        new Rectangle2D(
                                lattice.left(column),
                                area.getMaxY() + 3,
                                lattice.cellWidth(),
                                unit * Math.log1p(pattern.sigma(column))),
                        colour));
    }

    private boolean fitsAcross(double cellWidth) {
        return em * columnNames <= 0.92 * cellWidth;
    }

    private double nameSize(double cell) {
        return Math.min(em, TYPE_IN_CELL * cell);
    }

    /** In ems. Only the name with the most letters is set, with a little to spare for wider letters in others. */
    private double widest(IntFunction<Symbol> names) {
        Symbol longest = IntStream.range(0, pattern.size())
                .mapToObj(names)
                .max(Comparator.comparingInt(symbol -> symbol.name().length()))
                .orElseThrow();
        return Math.min(LONGEST_NAME, 1.15 * pen.set(longest).width());
    }
}
