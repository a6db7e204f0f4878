package org.pivotlab.ui.explanation;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pivotlab.state.LooseNote;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Cards;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Layouts;

/** The notes whose steps are not in this run. They stay in sight until they get a step again or are deleted. */
final class LooseNotesPanel extends ScrollPane {
    private final SolverState state;
    private final VBox cards = new VBox();

    LooseNotesPanel(SolverState state) {
        this.state = state;
        setId("loose-notes");
        setAccessibleText("Notes with no step");
        setContent(cards);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        state.looseNotes().addListener((property, was, is) -> show(is));
        show(state.looseNotes().get());
    }

    private void show(List<LooseNote> notes) {
        cards.getChildren().setAll(notes.stream().map(this::card).toList());
        Layouts.reveal(this, !notes.isEmpty());
    }

    private Node card(LooseNote note) {
        FlowPane buttons = new FlowPane(
                Controls.button("Put it on this step", "attach-note", () -> state.attach(note)),
                Controls.button("Delete", "delete-note", () -> state.discard(note)));
        buttons.getChildren().forEach(button -> button.getStyleClass().add("small"));
        Node words = Controls.paragraph(note.note());
        Node place = Controls.paragraph("It was on " + note.was() + ".", "text-muted", "text-small");
        return Cards.of("remark", "Your note has no step in this run", List.of(words, place, buttons));
    }
}
