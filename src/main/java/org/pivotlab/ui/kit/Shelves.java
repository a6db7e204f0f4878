package org.pivotlab.ui.kit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Table;
import org.pivotlab.state.SolverState;

/**
 * Lays tables out in rows, at the largest type size at which all fit. If they do not fit at the smallest, it asks for
 * more height, and a table that is too large by itself scrolls.
 */
public final class Shelves extends Region {
    private static final double SMALLEST = 0.7;
    private static final double LEGIBLE_PIXELS = 11.5;
    private static final double GAP = 1.6;
    private static final double SCROLL_BAR = 1.2;
    private static final double SHELF_GAP = 0.7;
    private static final double MOST_EMS_WHEN_FREE = 22;

    private final SolverState state;
    private final double largest;
    private final List<Grid> grids = new ArrayList<>();
    private double room = Double.POSITIVE_INFINITY;

    /** The type is at most this multiple of the usual size. */
    public Shelves(SolverState state, double largest) {
        this.state = state;
        this.largest = largest;
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
    }

    /** Shows these tables, and returns the marks on them. */
    public Set<Mark> show(List<Table> tables) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        int count = 0;
        for (Table table : tables) {
            if (table.rows() > 0 && table.columns() > 0) {
                TableShape shape = new TableShape(table, NumberDisplay.of(state), state.conceals());
                if (count == grids.size()) {
                    grids.add(new Grid(state, shape));
                    getChildren().add(grids.get(count));
                }
                grids.get(count++).show(shape);
                marks.addAll(shape.marks);
            }
        }
        grids.subList(count, grids.size()).clear();
        getChildren().remove(count, getChildren().size());
        requestLayout();
        return marks;
    }

    /** A pane for these tables, to whose height they fit themselves before they scroll. */
    public ScrollPane scrolling() {
        ScrollPane scroller = new ScrollPane(this);
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setPrefViewportHeight(200);
        scroller.setMinSize(0, 0);
        scroller.heightProperty().addListener((property, was, height) -> {
            room = height.doubleValue() - 2;
            requestLayout();
        });
        return scroller;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return grids.stream()
                .mapToDouble(grid -> grid.shape().width() * grid.em() * largest)
                .max()
                .orElse(0);
    }

    @Override
    protected double computePrefHeight(double width) {
        double across = width < 0 ? computePrefWidth(-1) : width;
        double size = typeSize(across);
        return Math.floor(height(shelves(size, across), size, across));
    }

    @Override
    protected void layoutChildren() {
        double size = typeSize(getWidth());
        List<List<Grid>> shelves = shelves(size, getWidth());
        double top = Math.max(0, (getHeight() - height(shelves, size, getWidth())) / 2);
        for (List<Grid> shelf : shelves) {
            double used = shelf.stream()
                    .mapToDouble(grid -> width(grid, size, getWidth()) + GAP * size)
                    .sum();
            double left = (getWidth() - used + GAP * size) / 2;
            for (Grid grid : shelf) {
                double width = width(grid, size, getWidth());
                grid.setTypeSize(size);
                grid.resizeRelocate(
                        Math.floor(left), Math.floor(top), Math.ceil(width), Math.ceil(height(grid, size, getWidth())));
                left += width + GAP * size;
            }
            top += height(List.of(shelf), size, getWidth()) + SHELF_GAP * size;
        }
    }

    private double typeSize(double width) {
        // Zooming in enlarges what would have fitted, which then scrolls.
        double zoom = Math.max(1, state.display().zoom().get());
        double em = grids.isEmpty() ? 1 : grids.get(0).em() / (Double.isInfinite(room) ? 1 : zoom);
        double widest =
                grids.stream().mapToDouble(grid -> grid.shape().width()).max().orElse(0);
        double tallest =
                grids.stream().mapToDouble(grid -> grid.shape().height()).max().orElse(0);
        double size = Math.floor(largest * em);
        while (size > Math.max(SMALLEST * em, Math.min(em, LEGIBLE_PIXELS))
                && (widest * size > width
                        || tallest * size > room
                        || height(shelves(size, width), size, width) > room)) {
            size -= 0.5;
        }
        return Double.isInfinite(room) ? size : size * zoom;
    }

    private List<List<Grid>> shelves(double size, double width) {
        List<List<Grid>> shelves = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Grid grid : grids) {
            if (used + width(grid, size, width) > width) {
                shelves.add(new ArrayList<>());
                used = 0;
            }
            shelves.get(shelves.size() - 1).add(grid);
            used += width(grid, size, width) + GAP * size;
        }
        return shelves;
    }

    private double height(List<List<Grid>> shelves, double size, double width) {
        double gaps = Math.max(0, shelves.size() - 1) * SHELF_GAP * size;
        return gaps
                + shelves.stream()
                        .mapToDouble(shelf -> shelf.stream()
                                .mapToDouble(grid -> height(grid, size, width))
                                .max()
                                .orElse(0))
                        .sum();
    }

    /** A table that scrolls sideways has room for the bar below its last row. */
    private double height(Grid grid, double size, double width) {
        double bar =
                grid.shape().left(grid.table().columns()) * size > width ? SCROLL_BAR * Math.max(size, grid.em()) : 0;
        return Math.min(grid.shape().height() * size + bar, Double.isInfinite(room) ? MOST_EMS_WHEN_FREE * size : room);
    }

    private double width(Grid grid, double size, double most) {
        boolean scrollsDown = height(grid, size, most) < grid.shape().height() * size;
        return Math.min((grid.shape().width() + (scrollsDown ? SCROLL_BAR : 0)) * size, most);
    }
}
