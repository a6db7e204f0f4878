package org.pivotlab.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.SolverState;

/** The problem as a grid of cells. Each change is written into the text, and each change of the text shows here. */
final class GridEditor extends VBox {
    private static final int MOST_CELLS = 900;
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    private final SolverState state;
    private final GridPane grid = new GridPane();
    private final Label complaint = new Label();
    private final HBox tools;
    private final List<List<TextField>> fields = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(Duration.millis(250));
    private Place focused = new Place(0, 0);

    private record Place(int row, int column) {}

    GridEditor(SolverState state) {
        this.state = state;
        grid.getStyleClass().add("sheet");
        complaint.getStyleClass().add("complaint");
        complaint.setWrapText(true);
        complaint.setMinHeight(USE_PREF_SIZE);
        tools = new HBox(
                button("+ Row", "Add a row", this::withNewRow),
                button("+ Variable", "Add a variable", this::withNewVariable),
                button("Remove", "Remove the row or variable whose name is selected", this::withoutFocused));
        tools.getStyleClass().add("sheet-tools");
        getChildren().addAll(new ScrollPane(grid), tools, complaint);
        pause.setOnFinished(event -> commit(UnaryOperator.identity()));
        state.frameProperty().addListener((property, was, is) -> {
            if (!was.run().equals(is.run())) {
                follow();
            }
        });
        state.fault().addListener((property, was, is) -> follow());
        sceneProperty().addListener((property, was, is) -> follow());
        follow();
    }

    double wantedWidth() {
        return fields.isEmpty() ? 0 : 46 * fields.get(0).size() + 50;
    }

    private void follow() {
        if (getScene() == null && !fields.isEmpty()) {
            return;
        }
        Optional<String> obstacle = obstacle();
        grid.setDisable(obstacle.isPresent());
        tools.setDisable(obstacle.isPresent());
        complaint.setText(obstacle.orElse(""));
        if (obstacle.isEmpty() && !pause.getStatus().equals(Animation.Status.RUNNING) && !states(problem())) {
            build(ProblemCells.of(problem()));
        } else if (obstacle.isPresent() && state.fault().get().isEmpty()) {
            fields.clear();
            grid.getChildren().clear();
        }
    }

    private Optional<String> obstacle() {
        if (state.fault().get().isPresent()) {
            return Optional.of("Mend the text first.");
        } else if (!(state.frame().subject() instanceof Problem problem)) {
            return Optional.of("The grid is for linear programmes.");
        } else if (state.frame().run().document().isModel()) {
            return Optional.of(
                    "A model is edited as text. “Use the indices” opens a copy as algebra, which the grid can change.");
        } else if ((problem.rows().size() + 4L) * (problem.variables().size() + 3) > MOST_CELLS) {
            return Optional.of("This problem is too large for the grid, which holds " + MOST_CELLS + " cells.");
        }
        return Optional.empty();
    }

    private Problem problem() {
        return (Problem) state.frame().subject();
    }

    /** Cells that say the same as the text are left as they were typed. */
    private boolean states(Problem problem) {
        try {
            return !fields.isEmpty() && cells().read(problem.objectiveName()).equals(problem);
        } catch (InputException unreadable) {
            return false;
        }
    }

    private ProblemCells cells() {
        return new ProblemCells(fields.stream()
                .map(row -> row.stream().map(TextField::getText).toList())
                .toList());
    }

    private void build(ProblemCells cells) {
        fields.clear();
        grid.getChildren().clear();
        for (int row = 0; row < cells.rows().size(); row++) {
            fields.add(new ArrayList<>());
            for (int column = 0; column < cells.width(); column++) {
                TextField field = field(cells, new Place(row, column));
                fields.get(row).add(field);
                grid.add(cells.isEditable(row, column) ? field : new Label(field.getText()), column, row);
            }
        }
    }

    private TextField field(ProblemCells cells, Place place) {
        TextField field = new TextField(cells.rows().get(place.row()).get(place.column()));
        field.setId("cell-" + place.row() + "-" + place.column());
        field.setAccessibleText(cells.rows().get(place.row()).get(0) + ", "
                + cells.rows().get(0).get(place.column()));
        if (place.row() == 0 || place.column() == 0) {
            field.getStyleClass().add("name");
        }
        field.textProperty().addListener((property, was, is) -> pause.playFromStart());
        field.focusedProperty().addListener((property, was, is) -> focused = is ? place : focused);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> press(event, place));
        return field;
    }

    private void press(KeyEvent event, Place place) {
        String copied = PASTE.match(event)
                ? Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")
                : "";
        int row = place.row()
                + (event.getCode() == KeyCode.UP
                        ? -1
                        : event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER ? 1 : 0);
        if (copied.strip().contains("\t") || copied.strip().contains("\n")) {
            paste(copied, place);
            event.consume();
        } else if (row != place.row() && row >= 0 && row < fields.size()) {
            fields.get(row).get(place.column()).requestFocus();
            event.consume();
        }
    }

    /** A range that is a whole problem replaces this one. Any other fills the cells from the selected one on. */
    private void paste(String copied, Place corner) {
        if (Formats.isSheet(copied)) {
            state.edit(copied);
            return;
        }
        List<String[]> lines = copied.lines().map(line -> line.split("\t", -1)).toList();
        int width = lines.stream().mapToInt(line -> line.length).max().orElse(0);
        if (corner.row() + lines.size() > fields.size()
                || corner.column() + width > fields.get(0).size()) {
            complaint.setText("The copied range has " + lines.size() + " rows and " + width
                    + " columns, and does not fit here. Add rows or variables first.");
            return;
        }
        for (int i = 0; i < lines.size(); i++) {
            for (int j = 0; j < lines.get(i).length; j++) {
                fields.get(corner.row() + i).get(corner.column() + j).setText(lines.get(i)[j]);
            }
        }
    }

    private void commit(UnaryOperator<Problem> change) {
        pause.stop();
        if (obstacle().isPresent()) {
            return;
        }
        fields.forEach(row -> row.forEach(field -> field.pseudoClassStateChanged(DANGER, false)));
        complaint.setText("");
        try {
            Problem changed = change.apply(cells().read(problem().objectiveName()));
            if (!changed.equals(problem())) {
                state.rewrite(changed);
            }
        } catch (InputException unreadable) {
            fields.get(unreadable.line() - 1).get(unreadable.column() - 1).pseudoClassStateChanged(DANGER, true);
            complaint.setText(unreadable.reason());
        }
    }

    private Button button(String text, String help, UnaryOperator<Problem> change) {
        Button button = new Button(text);
        button.setTooltip(new Tooltip(help));
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> commit(change));
        return button;
    }

    private Problem withNewRow(Problem problem) {
        String name = unused("c", problem.rows().stream().map(Problem.Row::name).toList());
        Problem.Row row = new Problem.Row(name, SparseVector.of(List.of()), Interval.atMost(Rational.ZERO));
        return problem.withRows(
                Stream.concat(problem.rows().stream(), Stream.of(row)).toList());
    }

    private Problem withNewVariable(Problem problem) {
        List<Problem.Variable> variables = new ArrayList<>(problem.variables());
        variables.add(new Problem.Variable(
                unused("x", variables.stream().map(Problem.Variable::name).toList()),
                Rational.ZERO,
                Interval.NON_NEGATIVE));
        return new Problem(problem.sense(), problem.objectiveName(), problem.constant(), variables, problem.rows());
    }

    private Problem withoutFocused(Problem problem) {
        List<List<String>> rows = new ArrayList<>(ProblemCells.of(problem).rows());
        if (cells().isConstraint(focused.row())) {
            rows.remove(focused.row());
        } else if (focused.row() == 0
                && cells().isVariable(focused.column())
                && problem.variables().size() > 1) {
            rows.replaceAll(row -> IntStream.range(0, row.size())
                    .filter(j -> j != focused.column())
                    .mapToObj(row::get)
                    .toList());
        } else {
            complaint.setText(
                    "First click in the row to remove, or on the name of a variable that is not the only one.");
        }
        focused = new Place(0, 0);
        try {
            return new ProblemCells(rows).read(problem.objectiveName());
        } catch (InputException unreadable) {
            return problem;
        }
    }

    private static String unused(String letter, List<String> taken) {
        return IntStream.iterate(taken.size() + 1, number -> number + 1)
                .mapToObj(number -> letter + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
