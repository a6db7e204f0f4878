package org.pivotlab.method.gub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.gub.GubAlgorithm.Edge;
import org.pivotlab.method.gub.GubAlgorithm.Entering;
import org.pivotlab.method.gub.GubAlgorithm.KeyWanted;
import org.pivotlab.method.gub.GubAlgorithm.Leaving;
import org.pivotlab.method.gub.GubAlgorithm.Priced;
import org.pivotlab.method.shared.NarratedStep;

/** The decisions of the GUB method as a student is asked them, and why a wrong answer is wrong. */
final class GubQuestions {
    private final GubStep step;
    private final GubProgress progress;
    private final WorkingBasis basis;
    private final GubForm form;
    private final GubNames names;

    GubQuestions(GubStep step) {
        this.step = step;
        progress = step.progress;
        basis = step.basis;
        form = step.form;
        names = step.names;
    }

    Optional<Question> question() {
        if (step.state instanceof Priced priced) {
            return entering(priced.improving());
        } else if (step.state instanceof Entering entering) {
            return leaving(entering.edge());
        } else if (step.state instanceof Leaving leaving) {
            return whichCase(leaving);
        }
        return step.state instanceof KeyWanted wanted
                ? newKey(wanted.edge().entering(), wanted.leaving(), wanted.keyCandidates())
                : Optional.empty();
    }

    /** For a move that is none of the state's choices. */
    Reply objection(Move move) {
        Optional<Integer> named = move.names().size() == 1 ? form.columnCalled(move.name(0)) : Optional.empty();
        if (step.state instanceof Priced priced && move.equals(NarratedStep.STOP)) {
            int best = priced.improving().get(0);
            return Reply.refused(
                    "Not yet: {} has Δ = {}, so it still improves.",
                    names.symbol(best),
                    priced.prices().delta(best));
        } else if (step.state instanceof Priced priced && move.is("enter", 1) && named.isPresent()) {
            return cannotEnter(priced.prices(), named.get());
        } else if (step.state instanceof Entering entering && move.equals(NarratedStep.NO_LIMIT)) {
            int first = entering.edge().test().limiting().get(0);
            return Reply.refused(
                    "There is a limit: {} has the entry {}.",
                    names.symbol(first),
                    entering.edge().entry(first));
        } else if (step.state instanceof Entering entering && move.is("leave", 1) && named.isPresent()) {
            return cannotLeave(entering.edge(), named.get());
        } else if (step.state instanceof Leaving leaving && move.is("case", 1)) {
            return wrongCase(leaving, move.name(0));
        } else if (step.state instanceof KeyWanted wanted && move.is("key", 1) && named.isPresent()) {
            return cannotBeKey(wanted.leaving(), named.get());
        }
        return Reply.outOfTurn(move);
    }

    private Optional<Question> entering(List<Integer> improving) {
        List<Integer> outside = IntStream.range(1, form.firstArtificial)
                .filter(j -> !basis.isBasic(j))
                .boxed()
                .toList();
        return Optional.of(new Question.Choose(
                improving.isEmpty() ? "stopping" : "entering column",
                Phrase.of("Which column should enter?"),
                step.answers(
                        names.symbols(outside),
                        "enter",
                        step.answer(progress.isPhaseOne() ? "None: infeasible" : "None: optimal", NarratedStep.STOP)),
                List.of(
                        Phrase.of("Each unit of a column changes the objective by minus its Δ."),
                        improving.isEmpty()
                                ? Phrase.of("No Δ is negative.")
                                : Phrase.of("Δ is negative for {}.", Phrase.list(names.symbols(improving))))));
    }

    private Reply cannotEnter(GubPrices prices, int column) {
        if (basis.isBasic(column) || form.isArtificial(column)) {
            return Reply.refused(
                    basis.isBasic(column) ? "{} is already basic." : "{} is an artificial, and does not come back.",
                    names.symbol(column));
        }
        return Reply.refused(
                "{} has Δ = {}, so raising it would not improve anything. It takes a negative Δ.",
                names.symbol(column),
                prices.delta(column));
    }

    private Optional<Question> leaving(Edge edge) {
        List<Phrase> ratios = edge.test().ratios().entrySet().stream()
                .map(ratio -> Phrase.of("{} for {}", ratio.getValue(), names.symbol(ratio.getKey())))
                .toList();
        return Optional.of(new Question.Choose(
                "leaving variable",
                Phrase.of("{} enters. Which variable leaves?", names.symbol(edge.entering())),
                step.answers(
                        names.symbols(basis.allValues().tailMap(1).keySet()),
                        "leave",
                        step.answer("None: no limit", NarratedStep.NO_LIMIT)),
                List.of(
                        Phrase.of("Divide each value by its entry, where that is positive. Keys count too."),
                        ratios.isEmpty()
                                ? Phrase.of("No entry is positive.")
                                : Phrase.of("The ratios are {}.", Phrase.list(ratios)))));
    }

    private Reply cannotLeave(Edge edge, int column) {
        Rational ratio = edge.test().ratios().get(column);
        if (column == 0 || !basis.isBasic(column)) {
            return Reply.refused(
                    column == 0 ? "{} is free, and never leaves." : "{} is not basic, so it cannot leave.",
                    names.symbol(column));
        } else if (ratio == null) {
            return Reply.refused(
                    "The entry of {} is {}, so it does not fall as {} rises, and sets no limit.",
                    names.symbol(column),
                    edge.entry(column),
                    names.symbol(edge.entering()));
        }
        int first = edge.test().tied().get(0);
        return Reply.refused(
                "The ratio of {} is {}, which is not the smallest. Going that far would take {} to {}.",
                names.symbol(column),
                ratio,
                names.symbol(first),
                basis.value(first).minus(ratio.times(edge.entry(first))));
    }

    private Optional<Question> whichCase(Leaving state) {
        return Optional.of(new Question.Choose(
                "case of the update",
                Phrase.of("{} leaves. How is the working basis updated?", names.symbol(state.leaving())),
                List.of(
                        step.answer("(a) new key, B stays", Move.of("case", "a")),
                        step.answer("(b) pivot", Move.of("case", "b")),
                        step.answer("(c) swap keys, then pivot", Move.of("case", "c"))),
                List.of(
                        Phrase.of("Is the leaving variable a key? If so, has its set any other basic variable?"),
                        facts(state))));
    }

    private Reply wrongCase(Leaving state, String answer) {
        return Reply.refused(
                "{} {}",
                facts(state),
                switch (answer) {
                    case "a" -> "Case (a) leaves B alone, which would keep the leaving column in it.";
                    case "b" -> "Case (b) pivots on the leaving column's place in B, and a key has none.";
                    default -> "Case (c) needs a leaving key, and another basic column in its set to take over.";
                });
    }

    private Phrase facts(Leaving state) {
        int leaving = state.leaving();
        Phrase set = names.setName(basis.setOf(leaving));
        return switch (state.update()) {
            case A ->
                Phrase.of(
                        "{} is the key of set {} and its only basic variable, so the set has no column in B.",
                        names.symbol(leaving),
                        set);
            case B -> Phrase.of("{} is not a key, so it has a column of its own in B.", names.symbol(leaving));
            case C ->
                Phrase.of(
                        "{} is the key of set {}, and columns of B are differences from it.",
                        names.symbol(leaving),
                        set);
        };
    }

    private Optional<Question> newKey(int entering, int leaving, List<Integer> keyCandidates) {
        Set<Integer> offered = new TreeSet<>(form.members(basis.setOf(leaving)));
        offered.add(entering);
        return Optional.of(new Question.Choose(
                "new key",
                Phrase.of("Which variable becomes the key of set {}?", names.setName(basis.setOf(leaving))),
                step.answers(names.symbols(offered), "key"),
                List.of(
                        Phrase.of("It must be in the same set, and basic already."),
                        Phrase.of("That leaves {}.", Phrase.list(names.symbols(keyCandidates))))));
    }

    private Reply cannotBeKey(int leaving, int column) {
        if (basis.setOf(column) != basis.setOf(leaving)) {
            return Reply.refused(
                    "{} is not in set {}, so it cannot take up that set's total.",
                    names.symbol(column),
                    names.setName(basis.setOf(leaving)));
        } else if (column == leaving || !basis.isBasic(column)) {
            return Reply.refused(
                    column == leaving ? "{} is the key that has to go." : "{} is not basic yet, and a key must be.",
                    names.symbol(column));
        }
        return Reply.refused(
                "{} has −1 in its set. A key should have +1 where there is a choice.", names.symbol(column));
    }
}
