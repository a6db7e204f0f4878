package org.pivotlab.method.elimination;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;

/** Says in words why a rule takes one entry and not another. */
record Reasons(Stage stage) {
    /** "(ρ−1)(σ−1) = 2 × 1 = 2". */
    static Phrase merit(Remainder remainder, Spot spot) {
        return Phrase.of(
                "(ρ−1)(σ−1) = {} × {} = {}",
                remainder.rho(spot.row()) - 1,
                remainder.sigma(spot.column()) - 1,
                remainder.merit(spot));
    }

    static Phrase fillCount(int count) {
        return count == 0 ? Phrase.of("no fill-in") : Phrase.count(count, "fill-in");
    }

    /** Why the pivot is here. */
    Phrase supporting(Spot spot) {
        List<Spot> allowed = stage.allowed();
        if (!allowed.contains(spot)) {
            return allowed.isEmpty()
                    ? Phrase.of("You chose {}.", at(spot))
                    : Phrase.of("You chose {}, where {} takes {}.", at(spot), authority(), at(allowed.get(0)));
        } else if (stage.agenda().isPresent()) {
            return Phrase.of("The agenda calls for {}, and its entry {} passes the test.", at(spot), value(spot));
        } else if (stage.done().count() == stage.done().size() - 1) {
            return Phrase.of("Only the entry at {} is left.", at(spot));
        }
        boolean tied = allowed.size() > 1 && rule() != Rule.HAND && rule() != Rule.DIAGONAL;
        return Phrase.of("{}{}.", byRule(spot), tied ? Phrase.of("; {} entries tie", allowed.size()) : "");
    }

    /** Why a student's answer is not the rule's, if it is not. */
    Optional<Phrase> against(Spot spot) {
        List<Spot> allowed = stage.allowed();
        if (allowed.contains(spot)) {
            return Optional.empty();
        }
        return stage.objectionTo(spot).or(() -> Optional.of(worseThan(spot, allowed.get(0))));
    }

    Phrase prompt() {
        return rule() == Rule.HAND
                ? Phrase.of("Where do you pivot next?")
                : Phrase.of("Which entry does {} take next?", rule().title());
    }

    List<Phrase> hints() {
        Spot best = stage.allowed().get(0);
        String nudge = switch (rule()) {
            case MARKOWITZ, HAND ->
                "Count the entries left in each row (ρ) and column (σ), and look for the least (ρ−1)(σ−1).";
            case MIN_FILL -> "A pivot fills each zero at which a row of its column crosses a column of its row.";
            case DIAGONAL -> "Go down the diagonal; leave it only if its entry fails the test.";
            case PARTIAL -> "Compare the sizes of the entries in the first column that is left.";
            case OPTIMAL -> "An entry that makes no fill-in is usually safe. Look ahead to what it leaves.";
        };
        return List.of(
                Phrase.of(nudge),
                Phrase.of("A right answer has {}, and makes {}.", merit(stage.remainder(), best), fill(best)),
                Phrase.of("Look in column {}.", stage.lab().labels().column(best.column())));
    }

    private Phrase byRule(Spot spot) {
        Remainder remainder = stage.remainder();
        Symbol column = stage.lab().labels().column(spot.column());
        String among = stage.lab().setup().threshold().isZero() ? "" : " that is large enough";
        return switch (rule()) {
            case MARKOWITZ ->
                Phrase.of(
                        "Markowitz's rule takes {}: with ρ = {} in its row and σ = {} in its column, no entry{} has a smaller (ρ−1)(σ−1)",
                        at(spot),
                        remainder.rho(spot.row()),
                        remainder.sigma(spot.column()),
                        among);
            case MIN_FILL -> Phrase.of("No entry{} makes less fill-in than the one at {}", among, at(spot));
            case DIAGONAL ->
                spot.row() == spot.column()
                        ? Phrase.of("The next entry on the diagonal is {}, at {}", value(spot), at(spot))
                        : Phrase.of(
                                "The diagonal entry of {} cannot be used, so {} stands in for it", column, at(spot));
            case PARTIAL ->
                Phrase.of(
                        "Partial pivoting takes {}, since {} is the largest in size in its column",
                        at(spot),
                        value(spot));
            case OPTIMAL ->
                Phrase.of(
                        "Of all agendas from here, a best one opens with {} and ends with {}",
                        at(spot),
                        Phrase.count(bestEnd(spot), "non-zero"));
            case HAND ->
                Phrase.of(
                        "The pivot is {}, and {}",
                        at(spot),
                        remainder.merit(spot) == remainder.merit(stage.allowed().get(0))
                                ? Phrase.of("Markowitz's rule would allow it too")
                                : Phrase.of(
                                        "Markowitz's rule would have taken {}",
                                        at(stage.allowed().get(0))));
        };
    }

    private Phrase worseThan(Spot spot, Spot best) {
        Symbol column = stage.lab().labels().column(best.column());
        return switch (rule()) {
            case MARKOWITZ, HAND ->
                Phrase.of(
                        "At {}, {}: that many entries would change, with {}. Another entry changes only {}.",
                        at(spot),
                        merit(stage.remainder(), spot),
                        fill(spot),
                        stage.remainder().merit(best));
            case MIN_FILL ->
                Phrase.of("A pivot at {} makes {}, and another makes {}.", at(spot), fill(spot), fill(best));
            case OPTIMAL ->
                Phrase.of(
                        "After {} the best agenda ends with {} non-zeros, and {} can be reached.",
                        at(spot),
                        bestEnd(spot),
                        bestEnd(best));
            case DIAGONAL ->
                spot.column() == best.column()
                        ? Phrase.of(
                                "{} is off the diagonal, and the diagonal entry of {} passes the test.",
                                at(spot),
                                column)
                        : Phrase.of("The columns are taken in order, and {} is next.", column);
            case PARTIAL ->
                spot.column() == best.column()
                        ? Phrase.of(
                                "{} is not the largest in size in its column, so a multiplier would exceed 1.",
                                value(spot))
                        : Phrase.of("The columns are taken in order, and {} is next.", column);
        };
    }

    private long bestEnd(Spot spot) {
        return stage.done().recorded() + stage.lab().chooser().bestCostFrom(stage.remainder(), spot);
    }

    private String authority() {
        return stage.agenda().isPresent() ? "the agenda" : (rule() == Rule.HAND ? Rule.MARKOWITZ : rule()).title();
    }

    private Rule rule() {
        return stage.lab().setup().rule();
    }

    private Phrase fill(Spot spot) {
        return fillCount(stage.remainder().fillOf(spot).size());
    }

    private Scalar value(Spot spot) {
        return stage.remainder().value(spot);
    }

    private Phrase at(Spot spot) {
        return stage.lab().labels().at(spot);
    }
}
