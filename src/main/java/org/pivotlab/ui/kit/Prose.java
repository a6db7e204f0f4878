package org.pivotlab.ui.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.state.SolverState;

/** A phrase as running text. Its names light up when pointed at, here or in any other view. */
public final class Prose extends TextFlow {
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    // As shares of the script's own type size.
    private static final double SCRIPT_DROP = 0.3;
    private static final double SCRIPT_RISE = -0.5;

    private final SolverState state;
    private final Map<Text, Symbol> names = new HashMap<>();
    private final StringBuilder pending = new StringBuilder();
    private final ChangeListener<Set<Symbol>> highlighter = (property, was, pointed) ->
            names.forEach((text, symbol) -> text.pseudoClassStateChanged(POINTED, pointed.contains(symbol)));
    private Function<String, List<Node>> wording = words -> List.of(new Text(words));

    public Prose(SolverState state) {
        this.state = state;
        getStyleClass().add("prose");
        setMinHeight(USE_PREF_SIZE);
        state.pointed().addListener(new WeakChangeListener<>(highlighter));
    }

    public static Prose of(SolverState state, Object content) {
        Prose prose = new Prose(state);
        prose.show(Phrase.from(content));
        return prose;
    }

    /** Says how plain words become nodes, for a caller that links some of them. */
    public void setWording(Function<String, List<Node>> newWording) {
        wording = newWording;
    }

    public void show(Phrase phrase) {
        names.clear();
        List<Node> nodes = new ArrayList<>();
        add(phrase, nodes);
        flush(nodes);
        // A text flow would give an empty node the first letter of the next one.
        nodes.removeIf(node -> node instanceof Text text && text.getText().isEmpty());
        getChildren().setAll(nodes);
        setAccessibleText(NumberDisplay.of(state).plain(phrase));
    }

    private void add(Phrase phrase, List<Node> nodes) {
        if (phrase instanceof Phrase.Sequence sequence) {
            sequence.parts().forEach(part -> add(part, nodes));
        } else if (phrase instanceof Symbol symbol) {
            flush(nodes);
            nodes.add(name(symbol));
        } else if (phrase instanceof Phrase.Script script && plain(script).matches(".*[_^].*")) {
            add(script.base(), nodes);
            flush(nodes);
            nodes.add(script(script.below(), SCRIPT_DROP));
            nodes.add(script(script.above(), SCRIPT_RISE));
        } else {
            // A line must not break inside a number or a quotient.
            pending.append(
                    phrase instanceof Phrase.Words
                            ? plain(phrase)
                            : plain(phrase).replace(' ', '\u00A0'));
        }
    }

    private void flush(List<Node> nodes) {
        if (!pending.isEmpty()) {
            nodes.addAll(wording.apply(pending.toString()
                    .replace("= ≈", "≈ ")
                    .replace(" = ", "\u00A0=\u00A0")
                    .replace(" − ", "\u00A0−\u00A0")
                    .replace(" × ", "\u00A0×\u00A0")
                    .replace(" ≤ ", "\u00A0≤\u00A0")
                    .replace(" ≥ ", "\u00A0≥\u00A0")));
            pending.setLength(0);
        }
    }

    private Text name(Symbol symbol) {
        Text text = new Text(symbol.printed());
        text.getStyleClass().add("name");
        if (symbol.kind() != Symbol.Kind.NOTATION) {
            names.put(text, symbol);
            text.setOnMouseEntered(event -> state.point(Set.of(symbol)));
            text.setOnMouseExited(event -> state.point(Set.of()));
        }
        return text;
    }

    private Text script(Phrase phrase, double offset) {
        Text text = new Text(plain(phrase));
        text.getStyleClass().add("script");
        text.translateYProperty().bind(text.fontProperty().map(font -> offset * font.getSize()));
        return text;
    }

    private String plain(Phrase phrase) {
        return NumberDisplay.of(state).plain(phrase);
    }
}
