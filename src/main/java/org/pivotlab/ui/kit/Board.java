package org.pivotlab.ui.kit;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Table;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;

/** Tables as on a blackboard, as large as there is room for, above the legend of their marks. */
public final class Board extends VBox {
    private static final double LARGEST_TYPE = 1.6;

    private final Shelves shelves;
    private final Legend legend;

    public Board(SolverState state) {
        this(state, Mark::meaning);
    }

    /** With other words for the marks in its legend. */
    @Internal
    public Board(SolverState state, Function<Mark, String> meanings) {
        shelves = new Shelves(state, LARGEST_TYPE);
        legend = new Legend(state, meanings);
        ScrollPane scroller = shelves.scrolling();
        setVgrow(scroller, Priority.ALWAYS);
        getStyleClass().add("board");
        getChildren().addAll(scroller, legend);
    }

    /** A view of the tables that each frame gives. */
    public static View showing(SolverState state, Function<Frame, List<Table>> tables) {
        Board board = new Board(state);
        return View.of(board, frame -> board.show(tables.apply(frame)));
    }

    public void show(List<Table> tables) {
        legend.show(shelves.show(tables));
    }
}
