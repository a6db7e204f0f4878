package org.pivotlab.method.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Option;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Outcome;

/**
 * What a lecturer writes on the board at one state. All but the heading is made only when it is asked for.
 *
 * @param line the text of the line of the method's listing that the state carries out
 * @param values the values of that line here, in a few symbols
 */
public record Narration(
        String line,
        String kind,
        String title,
        Supplier<Phrase> values,
        Supplier<Explanation> explanation,
        Function<Notation, List<Table>> tables,
        Supplier<Map<String, List<Scalar>>> quantities) {
    public static Narration of(String line, String kind, String title) {
        return new Narration(
                line, kind, title, Phrase::empty, () -> Explanation.of(""), notation -> List.of(), Map::of);
    }

    /** A last step, whose kind is its outcome's status. */
    public static Narration ofVerdict(String line, Optional<Outcome> outcome) {
        String status = outcome.orElseThrow().status();
        return of(line, status, Option.spoken(status)).values(() -> Phrase.from(status));
    }

    /** "Phase I · iteration 2 · ratio test". */
    public static String titled(Phase phase, int iteration, String part) {
        return (phase == Phase.ONE ? "Phase I · iteration " : "Iteration ") + iteration + " · " + part;
    }

    public Narration titled(String newTitle) {
        return new Narration(line, kind, newTitle, values, explanation, tables, quantities);
    }

    public Narration values(Supplier<Phrase> newValues) {
        return new Narration(line, kind, title, newValues, explanation, tables, quantities);
    }

    public Narration explained(Supplier<Explanation> why) {
        return new Narration(line, kind, title, values, why, tables, quantities);
    }

    public Narration showing(Supplier<List<Table>> shown) {
        return showing(notation -> shown.get());
    }

    public Narration showing(Function<Notation, List<Table>> shown) {
        return new Narration(line, kind, title, values, explanation, shown, quantities);
    }

    /** Adds a computed value, with which a lesson may compare a paper's printed one. */
    public Narration with(String name, Supplier<List<? extends Scalar>> quantity) {
        return new Narration(line, kind, title, values, explanation, tables, () -> {
            Map<String, List<Scalar>> all = new HashMap<>(quantities.get());
            all.put(name, List.copyOf(quantity.get()));
            return all;
        });
    }
}
