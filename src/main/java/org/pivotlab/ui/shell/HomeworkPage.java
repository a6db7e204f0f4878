package org.pivotlab.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.internal.tutor.Marking;
import org.pivotlab.lesson.internal.tutor.Slip;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.internal.Statement;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.UserFolderWriter;
import org.pivotlab.ui.kit.Board;

/** Check my work: the student's text on the left, and its marking on the right. */
final class HomeworkPage extends Page {
    private static final String EXAMPLE =
            "Paste or type your tableaux or dictionaries, with a blank line between them. The objective's row may come first or last, with either sign. End with your answer, if you have one: optimal, x = 2, z = 36.";

    /** The marking, or why there is none. */
    private record Result(Optional<Marking> marking, Optional<InputException> fault) {}

    private final SolverState state;
    private final Lane lane;
    private final TextArea text = new TextArea();
    private final CheckBox isAlone = new CheckBox("There is no problem: take my first tableau as given");
    private final VBox remarks = new VBox();
    private final Board board;
    private final Consumer<Marking> marked;
    private final Consumer<Job> goOn;
    private final Consumer<Slip> practise;

    HomeworkPage(
            SolverState state,
            UserFolderWriter home,
            Consumer<Marking> marked,
            Consumer<Job> goOn,
            Consumer<Slip> practise,
            Runnable close) {
        super("Check my work", close);
        this.state = state;

        this.marked = marked;
        this.goOn = goOn;
        this.practise = practise;
        lane = state.newLane();
        board = new Board(state, mark -> mark == Mark.VIOLATED ? "a slip" : mark.meaning());
        board.setId("marked");
        remarks.setId("remarks");
        text.setText(home.folder.handWork.text());
        text.textProperty().addListener((property, was, is) -> home.folder.handWork.keep(is));
        addToHead(new OtherHandWorkMenu(home, text::setText));
        text.setId("homework");
        text.setAccessibleText("Your work");
        text.setPromptText("basis  x  y  s1  s2  rhs");
        isAlone.setId("no-problem");
        isAlone.setWrapText(true);
        isAlone.setSelected(!(state.frame().subject() instanceof Problem));
        VBox.setVgrow(text, Priority.ALWAYS);
        Button check = button("Check", "check-work", this::check);
        check.getStyleClass().add("accent");
        check.setTooltip(new Tooltip("Ctrl+Enter"));
        VBox left = new VBox(paragraph(EXAMPLE, "text-muted"), text, isAlone, check);

        left.getStyleClass().add("page-body");
        SplitPane right = new SplitPane(scrolling(remarks), board);
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.36);
        SplitPane halves = new SplitPane(left, right);
        halves.setDividerPositions(0.38);
        setCenter(halves);
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                check();
            }
        });
        if (state.frame().subject() instanceof Problem problem) {
            remarks.getChildren()
                    .add(paragraph("Your work will be checked against the problem that is open, which is below."));
            board.show(List.of(Statement.briefly(problem)));
        }
    }

    @Override
    void takeFocus() {
        text.requestFocus();
    }

    @Override
    void closed() {
        lane.cancel();
    }

    private void check() {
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
        remarks.getChildren().setAll(Cards.of("objection", "This cannot be marked yet", List.of(paragraph(why))));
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
        remarks.getChildren().setAll(paragraph(marking.summary()));
        marking.slips()
                .forEach(slip -> remarks.getChildren()
                        .add(Cards.of(
                                "objection",
                                slip.place() + ": " + slip.cause().words,
                                List.of(paragraph(slip.describe().replaceAll("(?<=[ (])-(?=[0-9M])", "−"))))));
        FlowPane ways = new FlowPane(
                8,
                6,
                button(
                        "Go on f" + marking.goingOn().name().substring(1),
                        "go-on-from",
                        () -> goOn.accept(marking.goingOn())));
        marking.slips().stream()
                .findFirst()
                .ifPresent(slip -> ways.getChildren()
                        .add(button("Practise this on a new problem", "practise-slip", () -> practise.accept(slip))));
        remarks.getChildren().add(ways);
        marked.accept(marking);
    }
}
