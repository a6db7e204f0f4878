package org.pivotlab.ui.tutor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.ProblemTable;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.UserFolderWriter;
import org.pivotlab.tutor.Marking;
import org.pivotlab.tutor.Slip;
import org.pivotlab.ui.kit.Board;
import org.pivotlab.ui.kit.Cards;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.page.Page;

/** Check my work: the student's text on the left, and its marking on the right. */
final class HomeworkPage implements Page {

    /** The marking, or why there is none. */
    private record Result(Optional<Marking> marking, Optional<InputException> fault) {}

    private final SolverState state;
    private final Lane lane;

    private final Board board;
    private final Consumer<Marking> marked;
    private final Consumer<Job> goOn;
    private final Consumer<Slip> practise;
    private final UserFolderWriter home;

    @FXML
    private TextArea text;

    @FXML
    private CheckBox isAlone;

    @FXML
    private SplitPane results;

    @FXML
    private VBox remarks;

    HomeworkPage(
            SolverState state,
            UserFolderWriter home,
            Consumer<Marking> marked,
            Consumer<Job> goOn,
            Consumer<Slip> practise) {
        this.home = home;
        this.state = state;

        this.marked = marked;
        this.goOn = goOn;
        this.practise = practise;
        lane = state.newLane();
        board = new Board(state, mark -> mark == Mark.VIOLATED ? "a slip" : mark.meaning());
        board.setId("marked");
    }

    @Override
    public String title() {
        return "Check my work";
    }

    @Override
    public String layout() {
        return "homework";
    }

    @Override
    public List<Node> tools() {
        return List.of(new OtherHandWorkMenu(home, text::setText));
    }

    @FXML
    void initialize() {
        results.getItems().add(board);
        text.setText(home.folder.handWork.text());
        text.textProperty().addListener((property, was, is) -> home.folder.handWork.keep(is));
        isAlone.setSelected(!(state.frame().subject() instanceof Problem));
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                check();
            }
        });
        if (state.frame().subject() instanceof Problem problem) {
            remarks.getChildren()
                    .add(Controls.paragraph(
                            "Your work will be checked against the problem that is open, which is below."));
            board.show(List.of(ProblemTable.briefly(problem)));
        }
    }

    @Override
    public void takeFocus() {
        text.requestFocus();
    }

    @Override
    public void closed() {
        lane.cancel();
    }

    @FXML
    void check() {
        String work = text.getText();

        Optional<Problem> problem = !isAlone.isSelected() && state.frame().subject() instanceof Problem open
                ? Optional.of(open)
                : Optional.empty();
        if (problem.isPresent() && state.fault().get().isPresent()) {
            say("The problem's text has an error. Go back and mend it first.");
        } else {
            lane.submit(() -> mark(work, problem), result -> {
                result.marking.ifPresent(this::show);
                result.fault.ifPresent(this::refuse);
            });
        }
    }

    private static Result mark(String work, Optional<Problem> problem) {
        try {
            return new Result(Optional.of(Marking.of(work, problem)), Optional.empty());
        } catch (InputException unreadable) {
            return new Result(Optional.empty(), Optional.of(unreadable));
        }
    }

    private void say(String why) {
        board.show(List.of());
        remarks.getChildren()
                .setAll(Cards.of("objection", "This cannot be marked yet", List.of(Controls.paragraph(why))));
    }

    private void refuse(InputException fault) {
        say(fault.describe());
        int start = text.getText()
                        .lines()
                        .limit(Math.max(0, fault.line() - 1))
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + Math.max(0, fault.column() - 1);
        text.requestFocus();
        text.selectRange(start, start + fault.length());
    }

    private void show(Marking marking) {
        board.show(marking.tables());
        remarks.getChildren().setAll(Controls.paragraph(marking.summary()));
        marking.slips()
                .forEach(slip -> remarks.getChildren()
                        .add(Cards.of(
                                "objection",
                                slip.place() + ": " + slip.cause().words,
                                List.of(Controls.paragraph(slip.describe().replaceAll("(?<=[ (])-(?=[0-9M])", "−"))))));
        FlowPane ways = new FlowPane(
                8,
                6,
                Controls.button(
                        marking.lastRight() == 0
                                ? "Go on from the start"
                                : "Go on from your tableau " + marking.lastRight(),
                        "go-on-from",
                        () -> goOn.accept(marking.goingOn())));
        marking.slips().stream()
                .findFirst()
                .ifPresent(slip -> ways.getChildren()
                        .add(Controls.button(
                                "Practise this on a new problem", "practise-slip", () -> practise.accept(slip))));
        remarks.getChildren().add(ways);
        marked.accept(marking);
    }
}
