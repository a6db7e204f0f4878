package org.pivotlab.ui.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pivotlab.method.Question;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.state.Coaching;
import org.pivotlab.state.Practice;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Cards;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Layouts;
import org.pivotlab.ui.kit.Prose;

/** The question at a decision: for the student to answer, or, while choices are hidden, for the room to think about. */
final class PracticePanel extends VBox {
    private static final int MOST_BUTTONS = 40;

    private final SolverState state;
    private final Practice practice;
    private final TextField answer = new TextField();
    private final MenuButton level = new MenuButton();

    PracticePanel(SolverState state) {
        this.state = state;
        practice = state.practice();
        setId("practice");
        level.setId("level");
        level.getStyleClass().addAll("flat", "small");
        level.setAccessibleText("How much to work out");
        level.textProperty().bind(practice.coaching().level.map(chosen -> chosen.words));
        for (Coaching.Level each : Coaching.Level.values()) {
            level.getItems()
                    .add(Controls.item(
                            each.words, () -> practice.coaching().level.set(each)));
        }
        answer.setId("answer");
        answer.setPromptText("such as 7/2 or 3.5");
        answer.setAccessibleText("Your answer");
        answer.setOnAction(event -> practice.answer(answer.getText()));
        ChangeListener<Object> refresher = (property, was, is) -> refresh();
        practice.attempt().addListener(refresher);
        practice.active().addListener(refresher);
        state.display().hidingChoices().addListener(refresher);
        state.frameProperty().addListener((property, was, is) -> {
            answer.clear();
            refresh();
        });
        refresh();
    }

    private void refresh() {
        List<Node> parts = new ArrayList<>();
        Step step = state.frame().step();
        Optional<Practice.Attempt> attempt = practice.attempt().get();
        if (attempt.isPresent()) {
            parts.addAll(asking(attempt.get()));
        } else if (practice.active().get() && step.outcome().isPresent()) {
            parts.add(summary());
        } else if (practice.active().get()) {
            parts.add(Controls.button("Go on", "go-on", state::forward));
        } else if (state.display().hidingChoices().get()) {
            step.question()
                    .ifPresent(question -> parts.add(Cards.of(
                            "question",
                            "Over to you",
                            List.of(
                                    Prose.of(state, question.prompt()),
                                    Controls.button("Reveal", "reveal", state::forward)))));
        }
        if (practice.active().get()) {
            parts.add(level);
        }
        boolean wasTyping = answer.isFocused();
        boolean hadFocus = isFocusWithin();
        getChildren().setAll(parts);
        Layouts.reveal(this, !parts.isEmpty());
        if (wasTyping && answer.getScene() != null) {
            answer.requestFocus();
        } else if (hadFocus) {
            getScene().getRoot().requestFocus();
        }
    }

    private List<Node> asking(Practice.Attempt attempt) {
        Question question = attempt.question();
        FlowPane answers = new FlowPane(5, 5);
        if (question instanceof Question.Choose choose) {
            List<Question.Choice> choices = choose.choices();
            boolean areFew = choices.size() <= MOST_BUTTONS;
            answers.getChildren()
                    .addAll(areFew ? choices.stream().map(this::button).toList() : List.of(menu(choices)));
        } else {
            answers.getChildren()
                    .addAll(answer, Controls.button("Check", "check", () -> practice.answer(answer.getText())));
        }
        Button hint = Controls.button("Hint", "hint", practice::hint);
        hint.setDisable(attempt.hintsShown() == question.hints().size());
        HBox aids = new HBox(hint, Controls.button("Show me", "skip", practice::skip));
        aids.getChildren().forEach(aid -> aid.getStyleClass().addAll("flat", "small"));
        List<Node> parts = new ArrayList<>(List.of(
                Cards.of("question", "Your turn", List.of(Prose.of(state, question.prompt()), answers, aids))));
        attempt.objection()
                .ifPresent(why -> parts.add(Cards.of("objection", "Not that one", List.of(Prose.of(state, why)))));
        for (int k = 0; k < attempt.hintsShown(); k++) {
            parts.add(Cards.of(
                    "lesson",
                    "Hint " + (k + 1),
                    List.of(Prose.of(state, question.hints().get(k)))));
        }
        return parts;
    }

    private Node button(Question.Choice choice) {
        String label = PlainText.of(choice.label(), state.display().numbers().get());
        Button button = Controls.button(label, "", () -> practice.choose(choice));
        button.getStyleClass().add("choice");
        button.setWrapText(true);
        button.maxWidthProperty().bind(widthProperty().subtract(24));
        return button;
    }

    private Node menu(List<Question.Choice> choices) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(
                choices.stream().map(choice -> choice.label().plain()).toList()));
        box.getSelectionModel().selectFirst();
        return new HBox(
                5,
                box,
                Controls.button(
                        "Check",
                        "check",
                        () -> practice.choose(
                                choices.get(box.getSelectionModel().getSelectedIndex()))));
    }

    private Node summary() {
        List<Node> lines = new ArrayList<>();
        for (Practice.Score score : practice.scores()) {
            String sign = score.rightAtOnce() == score.asked() ? "✓" : "✗";
            lines.add(Prose.of(
                    state,
                    Phrase.of(
                            "{} {}: {} of {} right at once", sign, score.topic(), score.rightAtOnce(), score.asked())));
        }
        if (lines.isEmpty()) {
            lines.add(Prose.of(state, "This is the last step. Start again to make the decisions yourself."));
        }
        lines.add(Controls.button("Start again", "again", () -> {
            state.goTo(0);
            practice.restart();
        }));
        return Cards.of("question", "How it went", lines);
    }
}
