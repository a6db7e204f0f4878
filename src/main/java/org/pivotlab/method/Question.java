package org.pivotlab.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Phrase;

/** The decision of a step, put to a student. */
public sealed interface Question {
    /** The kind of decision, such as "entering variable", by which a summary groups mistakes. */
    String topic();

    Phrase prompt();

    /** From a small hint to nearly the answer. */
    List<Phrase> hints();

    /** One of several moves, among them all that are right. The run goes on with the one chosen. */
    record Choose(String topic, Phrase prompt, List<Choice> choices, List<Phrase> hints) implements Question {}

    /**
     * A number to work out. The run then goes on with its recommended move.
     *
     * @param answer one value that is accepted
     * @param objection why a number is wrong, or nothing if it is right
     */
    record Compute(
            String topic,
            Phrase prompt,
            Rational answer,
            Function<Rational, Optional<Phrase>> objection,
            List<Phrase> hints)
            implements Question {}

    /** An answer on offer. Its objection says why it is wrong and what would follow, or is empty if it is right. */
    record Choice(Phrase label, Move move, Supplier<Optional<Phrase>> objection) {
        /** A choice that is right exactly when the step takes it. */
        public static Choice judgedBy(Step step, Object label, Move move) {
            return new Choice(
                    Phrase.from(label),
                    move,
                    () -> step.play(move) instanceof Reply.Refused refused
                            ? Optional.of(refused.reason())
                            : Optional.empty());
        }
    }
}
