package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;

/** Reads one formula of a note. What it does not know stays as it was typed. */
final class NoteFormula {
    private static final int DEEPEST = 20;
    private static final Map<String, String> SIGNS = Stream.of(
                    ("alpha α beta β gamma γ delta δ epsilon ε eta η theta θ lambda λ mu μ nu ν pi π rho ρ sigma σ tau τ phi φ omega ω"
                                    + " Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ sum Σ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ times × cdot · pm ±"
                                    + " infty ∞ to → leftarrow ← in ∈ approx ≈ dots … ldots … max max min min")
                            .split("(?<=[^a-zA-Z]|max max) (?=[a-zA-Z])", -1))
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf(' ')), pair -> pair.substring(pair.indexOf(' ') + 1)));

    private final String source;
    private int at;
    private int depth;

    NoteFormula(String source) {
        this.source = source;
    }

    /** To the end, or to the brace that closes the present group. */
    Phrase read() {
        List<Phrase> parts = new ArrayList<>();
        while (at < source.length() && (depth == 0 || source.charAt(at) != '}')) {
            Phrase base = atom();
            Phrase below = script('_');
            Phrase above = script('^');
            below = below.equals(Phrase.empty()) ? script('_') : below;
            parts.add(
                    below.equals(Phrase.empty()) && above.equals(Phrase.empty())
                            ? base
                            : new Phrase.Script(base, below, above));
        }
        return Phrase.join("", parts);
    }

    private Phrase script(char sign) {
        if (at + 1 >= source.length() || source.charAt(at) != sign) {
            return Phrase.empty();
        }
        at++;
        return atom();
    }

    private Phrase atom() {
        if (at >= source.length()) {
            return Phrase.empty();
        }
        int next = source.codePointAt(at);
        at += Character.charCount(next);
        if (depth < DEEPEST && (next == '{' || next == '\\')) {
            depth++;
            Phrase inner = next == '{' ? read() : command();
            depth--;
            at += next == '{' ? 1 : 0;
            return inner;
        }
        return Character.isLetter(next)
                ? Symbol.notation(Character.toString(next))
                : Phrase.from(next == '-' ? "−" : Character.toString(next));
    }

    private Phrase command() {
        int start = at;
        while (at < source.length() && Character.isLetter(source.charAt(at))) {
            at++;
        }
        String name = source.substring(start, at);
        if (name.isEmpty() && at < source.length() && "{}%&#_".indexOf(source.charAt(at)) >= 0) {
            return Phrase.from(source.charAt(at++));
        } else if (!name.equals("frac") && !SIGNS.containsKey(name) && source.startsWith("{", at)) {
            return Phrase.join("", List.of("\\" + name + "{", atom(), "}"));
        }
        return name.equals("frac")
                ? Phrase.quotient(atom(), atom())
                : Phrase.from(SIGNS.getOrDefault(name, "\\" + name));
    }
}
