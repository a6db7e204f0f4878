package org.pivotlab.ui.explanation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.pivotlab.lesson.Handbook;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Hint;

/** Links the first mention of each glossary term in a step's explanation. */
public final class GlossaryLinks {
    private final SolverState state;
    private final Consumer<Handbook.Term> opener;
    private final Set<Handbook.Term> mentioned = new HashSet<>();
    private @Nullable Pattern anyTerm;

    public GlossaryLinks(SolverState state, Consumer<Handbook.Term> opener) {
        this.state = state;
        this.opener = opener;
    }

    void startAgain() {
        mentioned.clear();
    }

    List<Node> linked(String words) {
        List<Handbook.Term> glossary = Handbook.get().glossary();
        if (anyTerm == null) {
            anyTerm = Pattern.compile(glossary.stream()
                    .map(term -> "(" + Objects.requireNonNullElse(term.pattern(), term.name() + "s?") + ")")
                    .collect(Collectors.joining("|", "(?i)\\b(?:", ")\\b")));
        }
        List<Node> nodes = new ArrayList<>();
        int done = 0;
        for (Matcher found = anyTerm.matcher(words); found.find(); ) {
            int group = 1;
            while (found.start(group) < 0) {
                group++;
            }
            if (mentioned.add(glossary.get(group - 1))) {
                nodes.add(new Text(words.substring(done, found.start())));
                nodes.add(link(found.group(), glossary.get(group - 1)));
                done = found.end();
            }
        }
        nodes.add(new Text(words.substring(done)));
        return nodes;
    }

    private Node link(String words, Handbook.Term term) {
        Text text = new Text(words);
        text.getStyleClass().add("term");
        text.setOnMouseEntered(entered -> {
            Hint hint = new Hint(text, state);
            hint.show(() -> Phrase.from(term.meaning()), new Point2D(entered.getX() - 200, entered.getY() + 12));
            text.setOnMouseExited(exited -> hint.hide());
            text.setOnMousePressed(pressed -> hint.hide());
        });
        text.setOnMouseClicked(event -> opener.accept(term));
        return text;
    }
}
