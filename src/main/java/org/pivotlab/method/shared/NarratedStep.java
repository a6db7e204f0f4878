package org.pivotlab.method.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Proof;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;

/**
 * A state of an algorithm as a {@link Step}: its choices become moves, its narration the board, and its claim goes before
 * the checker. Each method has one subclass, which adds what its own views ask for.
 */
public abstract class NarratedStep<S extends AlgorithmState> implements Step {
    public static final Move STOP = Move.of("stop");
    public static final Move NO_LIMIT = Move.of("unbounded");

    public final S state;
    private final List<String> listing;
    private final Optional<Outcome> outcome;
    private final List<Choice> choices;
    private final WorkCount workCount;

    protected NarratedStep(S state, List<String> listing, Problem problem) {
        this(
                state,
                listing,
                state instanceof AlgorithmState.Concluded end
                        ? Optional.of(WorkCount.uncounted(() -> Outcome.checked(problem, end.verdict())))
                        : Optional.empty());
    }

    protected NarratedStep(S state, List<String> listing, Optional<Outcome> outcome) {
        this.state = state;
        this.listing = listing;
        this.outcome = outcome;
        choices = state.choices();
        workCount = WorkCount.now();
    }

    protected abstract Narration narration();

    /** The step of the state that a choice leads to. */
    protected abstract Step after(Choice choice);

    /** A choice that is not {@link Choice.Plain}, in the user's names. */
    protected abstract Move moveOf(Choice choice);

    /** Answers a move that is none of the choices: with the reason why it is wrong, or by taking it all the same. */
    protected abstract Reply otherwise(Move move);

    /** The counts that are the method's own, such as {@code pivots}. */
    protected Map<String, Long> ownCounts() {
        return Map.of();
    }

    protected final long exactSolves() {
        return workCount.exactSolves();
    }

    /** The numbers that the method holds at this state, beside the problem. */
    protected long held() {
        return 0;
    }

    /** The quantities of every step of the method, beside those that the narration adds. */
    protected Map<String, List<Scalar>> usualQuantities() {
        return Map.of();
    }

    @Override
    public final List<Move> moves() {
        return choices.stream().map(this::move).toList();
    }

    @Override
    public final Reply play(Move move) {
        return workCount
                .holding(held())
                .continued(() -> choices.stream()
                        .filter(choice -> move(choice).equals(move))
                        .findFirst()
                        .map(choice -> Reply.taken(after(choice)))
                        .orElseGet(() -> otherwise(move)));
    }

    @Override
    public Map<String, Long> counts() {
        Map<String, Long> counts = new HashMap<>(ownCounts());
        counts.put("operations", workCount.operations());
        counts.put("storedNumbers", workCount.holding(held()).mostHeld());
        return counts;
    }

    @Override
    public Optional<Outcome> outcome() {
        return outcome;
    }

    @Override
    public final String kind() {
        return narration().kind();
    }

    @Override
    public final String title() {
        return Proof.titled(narration().title(), outcome);
    }

    @Override
    public final int line() {
        return listing.indexOf(narration().line()) + 1;
    }

    @Override
    public final Phrase lineValues() {
        return narration().values().get();
    }

    @Override
    public final Explanation explanation() {
        return narration().explanation().get();
    }

    @Override
    public final List<Table> tables() {
        return tables(Notation.USUAL);
    }

    @Override
    public List<Table> tables(Notation notation) {
        return narration().tables().apply(notation);
    }

    @Override
    public final Map<String, List<Scalar>> quantities() {
        Map<String, List<Scalar>> all = new HashMap<>(usualQuantities());
        all.putAll(narration().quantities().get());
        return all;
    }

    /** An answer for each name, judged by whether this step takes the verb with it, and then any others. */
    public final List<Question.Choice> answers(List<Symbol> names, String verb, Question.Choice... others) {
        Stream<Question.Choice> named = names.stream().map(name -> answer(name, Move.of(verb, name.name())));
        return Stream.concat(named, Stream.of(others)).toList();
    }

    public final Question.Choice answer(Object label, Move move) {
        return Question.Choice.judgedBy(this, label, move);
    }

    protected Move move(Choice choice) {
        if (!(choice instanceof Choice.Plain plain)) {
            return moveOf(choice);
        }
        return switch (plain) {
            case GO_ON -> Move.NEXT;
            case STOP -> STOP;
            case NO_LIMIT -> NO_LIMIT;
        };
    }
}
