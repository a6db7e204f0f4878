package org.pivotlab.ui.tutor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.state.SolverState;
import org.pivotlab.tutor.Blank;
import org.pivotlab.tutor.Worksheet;
import org.pivotlab.ui.kit.Board;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Prose;
import org.pivotlab.ui.page.Page;

/** A worksheet: what is given on the left, and on the right the cells to fill in, which are marked one by one. */
final class WorksheetPage implements Page {
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private record Entry(TextField field, Blank blank, String place) {}

    private final SolverState state;
    private final List<Entry> entries = new ArrayList<>();

    private final Worksheet sheet;
    private final Runnable done;
    private final Consumer<Boolean> score;
    private boolean isScored;

    @FXML
    private StackPane given;

    @FXML
    private VBox forms;

    @FXML
    private Button goOn;

    @FXML
    private VBox remarks;

    /** The score is told once whether the first try was right. */
    WorksheetPage(SolverState state, Worksheet sheet, Consumer<Boolean> score, Runnable done) {
        this.state = state;
        this.sheet = sheet;
        this.score = score;
        this.done = done;
    }

    @Override
    public String title() {
        return "Practise " + sheet.skill();
    }

    @Override
    public String layout() {
        return "worksheet";
    }

    @FXML
    void initialize() {
        Board board = new Board(state);
        board.show(sheet.given());
        given.getChildren().add(board);
        forms.getChildren().add(Prose.of(state, sheet.task()));
        sheet.forms().forEach(form -> forms.getChildren().addAll(Prose.of(state, form.title()), grid(form)));
    }

    @FXML
    void goOn() {
        done.run();
    }

    private Node grid(Worksheet.Form form) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("worksheet");
        for (int row = 0; row < form.rows().size(); row++) {
            for (int column = 0; column < form.rows().get(row).size(); column++) {
                Object content = form.rows().get(row).get(column);
                Node cell = content instanceof Blank blank
                        ? field(blank, place(form, row, column))
                        : new Label(words(content));
                GridPane.setHalignment(cell, HPos.CENTER);
                grid.add(cell, column, row);
            }
        }
        return grid;
    }

    private String words(Object content) {
        return PlainText.of(Phrase.from(content), state.display().numbers().get());
    }

    private String place(Worksheet.Form form, int row, int column) {
        Object side = form.rows().get(row).get(0);
        Object head = form.rows().get(0).get(column);
        return "Row " + (side instanceof Blank ? row + 1 : words(side))
                + (head instanceof Blank || words(head).isEmpty() ? "" : ", under " + words(head));
    }

    private Node field(Blank blank, String place) {
        TextField field = new TextField();
        field.setId("blank-" + entries.size());
        field.setAccessibleText(place);
        field.setPrefColumnCount(3);
        field.setAlignment(Pos.CENTER);
        field.setOnAction(event -> check());
        field.textProperty().addListener((property, was, is) -> colour(field, false, false));
        entries.add(new Entry(field, blank, place));
        return field;
    }

    private static void colour(TextField field, boolean isRight, boolean isWrong) {
        field.pseudoClassStateChanged(RIGHT, isRight);
        field.pseudoClassStateChanged(WRONG, isWrong);
    }

    /** Empty cells are not marked, so that a student can check as they go. */
    @FXML
    void check() {
        remarks.getChildren().clear();
        int right = 0;
        for (Entry entry : entries) {
            boolean isFilled = !entry.field.getText().isBlank();
            Optional<String> objection = entry.blank.objection().apply(entry.field.getText());
            colour(entry.field, objection.isEmpty(), isFilled && objection.isPresent());
            objection
                    .filter(any -> isFilled)
                    .ifPresent(why ->
                            remarks.getChildren().add(Controls.paragraph("✗ " + entry.place + ": " + why + ".")));
            right += objection.isEmpty() ? 1 : 0;
        }
        if (right == entries.size() || !remarks.getChildren().isEmpty()) {
            scoreOnce(right == entries.size());
        }
        remarks.getChildren().add(0, Controls.paragraph(right + " of " + entries.size() + " right."));
        goOn.setDisable(right < entries.size());
    }

    @FXML
    void reveal() {
        List<Node> workings = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.blank.objection().apply(entry.field.getText()).isPresent()) {
                scoreOnce(false);
                entry.field.setText(entry.blank.answer());
                Phrase working = entry.blank.working().get();
                workings.add(Prose.of(
                        state,
                        Phrase.of("{}: {}", entry.place, working.plain().isEmpty() ? entry.blank.answer() : working)));
            }
        }
        check();
        remarks.getChildren().setAll(workings);
    }

    private void scoreOnce(boolean isRight) {
        if (!isScored) {
            isScored = true;
            score.accept(isRight);
        }
    }
}
