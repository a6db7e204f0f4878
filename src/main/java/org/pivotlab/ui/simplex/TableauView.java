package org.pivotlab.ui.simplex;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.simplex.BasicSolution;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Board;
import org.pivotlab.ui.kit.View;

/** The tableau. After a pivot the old one stands beside it if there is room, and the new one can be written again a row at a time. */
final class TableauView implements View {
    /** The width of a column that the back row can read, in the type size of the button, which follows the zoom. */
    private static final double COLUMN_EMS = 3.3;

    private final SolverState state;
    private final IntegerProperty written;
    private final Board board;
    private final Button nextRow = new Button();
    private final BorderPane root;
    private final InvalidationListener rewriter;
    private final IntegerProperty roomInColumns = new SimpleIntegerProperty();
    private int rows;

    TableauView(SolverState state) {
        this.state = state;
        written = state.display().presentation().rowsWritten;
        board = new Board(state);
        root = new BorderPane(board, nextRow, null, null, null);
        nextRow.managedProperty().bind(nextRow.visibleProperty());
        BorderPane.setAlignment(nextRow, Pos.TOP_RIGHT);
        nextRow.setId("next-row");
        nextRow.getStyleClass().addAll("small", "flat", "accent");
        nextRow.setOnAction(event -> written.set(written.get() >= rows ? 0 : written.get() + 1));
        rewriter = observable -> {
            if (root.getScene() != null && state.frame().step() instanceof BasicSolution) {
                show(state.frame());
            }
        };
        written.addListener(new WeakInvalidationListener(rewriter));
        roomInColumns.bind(Bindings.createIntegerBinding(
                () -> (int) (root.getWidth() / (COLUMN_EMS * nextRow.getFont().getSize())),
                root.widthProperty(),
                nextRow.fontProperty()));
        roomInColumns.addListener((property, was, room) -> rewriter.invalidated(property));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Frame frame) {
        Notation notation = state.display().notation().get();
        List<Table> operations =
                SimplexViews.solution(frame).rowOperations(notation, written.get(), roomInColumns.get());
        rows = operations.isEmpty() ? 0 : operations.get(0).rows() - 1;
        nextRow.setVisible(!operations.isEmpty() && !notation.dictionary());
        nextRow.setText(written.get() >= rows ? "Row by row (R)" : "Next row (R)");
        board.show(operations.isEmpty() ? frame.step().tables(notation) : operations);
    }
}
