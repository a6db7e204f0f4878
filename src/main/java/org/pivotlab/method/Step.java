package org.pivotlab.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.NamedMatrix;
import org.pivotlab.problem.Outcome;

/**
 * One state of a method: what a lecturer would write on the board, and the moves that lead on from it.
 *
 * <p>A step is immutable, and the same move always gives the same next step, so that a history can forget steps and
 * make them again. It should not hold on to the step before it. Heavy work belongs in {@link #play}, which runs off the
 * UI thread; the other methods only describe, and must be quick.
 */
public interface Step {
    /** A stable word for scripts and lessons, such as {@code ratio}. */
    String kind();

    /** Such as "Iteration 2 · ratio test". */
    String title();

    Explanation explanation();

    /** The line of the method's {@link Method#listing} that this step carries out, counting from 1, or 0 for none. */
    default int line() {
        return 0;
    }

    /** The values of that line at this step, in a few symbols: "θ = 6, s₂ leaves". */
    default Phrase lineValues() {
        return Phrase.empty();
    }

    /** What happens here that a class should not miss, such as "fill-in". The timeline marks it. */
    default Optional<String> event() {
        return Optional.empty();
    }

    /** The numbers of this step. */
    List<Table> tables();

    /** The same numbers in another textbook's notation, for methods that have more than one. */
    default List<Table> tables(Notation notation) {
        return tables();
    }

    /** Every correct way on, ties too, with the recommended one first. Empty exactly when there is an outcome. */
    default List<Move> moves() {
        return outcome().isPresent() ? List.of() : List.of(Move.NEXT);
    }

    /** Takes any of {@link #moves}, and may take others that the method can explain, such as a pivot by hand. */
    Reply play(Move move);

    /** The step after the recommended move. */
    default Step next() {
        return play(moves().get(0)).orElseThrow();
    }

    /** The end of the run by the recommended moves. That may take long. */
    default Step last() {
        Step step = this;
        while (step.outcome().isEmpty()) {
            Failures.stopIfCancelled();
            step = step.next();
        }
        return step;
    }

    default Optional<Outcome> outcome() {
        return Optional.empty();
    }

    /** The decision between this step and the next, if it is one for a student to practise. */
    default Optional<Question> question() {
        return Optional.empty();
    }

    /**
     * Counts so far, for the JSON {@code stats}, such as {@code pivots}. Methods are compared by {@code operations},
     * the multiplications and divisions made, and {@code storedNumbers}, the most numbers held beside the problem.
     */
    default Map<String, Long> counts() {
        return Map.of();
    }

    /** Vectors keyed by the user's names, which a JSON trace adds to this step, such as {@code v}. */
    default Map<String, Map<String, Scalar>> iterates() {
        return Map.of();
    }

    /** Computed values by name, with which a lesson compares a paper's printed ones. Matrices go row by row. */
    default Map<String, List<Scalar>> quantities() {
        return Map.of();
    }

    /** The points visited so far, for a method that moves from point to point. */
    default Optional<Journey> journey() {
        return Optional.empty();
    }

    /** The method's present estimate of the user's objective, by which its convergence is plotted. */
    default Optional<Scalar> objective() {
        return journey().map(journey -> journey.path().last().objective());
    }

    /** The current basis, for a method that has one. */
    default Optional<NamedMatrix> basis() {
        return Optional.empty();
    }
}
