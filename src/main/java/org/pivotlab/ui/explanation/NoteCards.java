package org.pivotlab.ui.explanation;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.pivotlab.lesson.Cue;
import org.pivotlab.lesson.NoteText;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Cards;
import org.pivotlab.ui.kit.Prose;

/** A note as cards: its text with its formulas set, and its question with the answer held back. */
public final class NoteCards {
    private NoteCards() {}

    public static List<Node> question(SolverState state, NoteText note) {
        if (note.question().isEmpty()) {
            return List.of();
        }
        BooleanProperty isShown = state.display().presentation().showsAnswer;
        Prose answer = Prose.of(state, NoteText.typeset(note.answer()));
        answer.visibleProperty().bind(isShown);
        answer.managedProperty().bind(isShown);
        Button reveal = new Button("Show the answer");
        reveal.setOnAction(event -> isShown.set(true));
        reveal.visibleProperty().bind(isShown.not());
        reveal.managedProperty().bind(isShown.not());
        Prose question = Prose.of(state, NoteText.typeset(note.question()));
        return List.of(Cards.of(
                "question",
                "A question for you",
                note.answer().isEmpty() ? List.of(question) : List.of(question, reveal, answer)));
    }

    /** The lesson's note on a step, and the user's own. */
    public static Stream<NoteText> of(Frame frame) {
        return Stream.concat(frame.script().cue().map(Cue::note).stream(), Stream.of(frame.note()))
                .map(NoteText::of);
    }
}
