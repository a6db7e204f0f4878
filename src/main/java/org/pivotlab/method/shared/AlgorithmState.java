package org.pivotlab.method.shared;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pivotlab.method.Failures;
import org.pivotlab.problem.Verdict;

/** An immutable state of an algorithm. It holds numbers and no words. */
public interface AlgorithmState {
    /** A last state, with a claim for the checker. */
    interface Concluded extends AlgorithmState {
        Verdict verdict();

        @Override
        default List<Choice> choices() {
            return List.of();
        }
    }

    /** A last state with no such claim. */
    interface Stopped extends AlgorithmState {
        @Override
        default List<Choice> choices() {
            return List.of();
        }
    }

    /** Every correct way on, ties too, with the rule's first. There is none from a last state. */
    default List<Choice> choices() {
        return List.of(Choice.Plain.GO_ON);
    }

    /** The states from this one to the last, by the rule's choices. They are made as they are asked for. */
    static <S extends AlgorithmState> Stream<S> run(S first, BiFunction<S, Choice, S> next) {
        return Stream.iterate(Optional.of(first), Optional::isPresent, here -> {
                    Failures.stopIfCancelled();
                    return here.flatMap(
                            state -> state.choices().stream().findFirst().map(choice -> next.apply(state, choice)));
                })
                .map(Optional::orElseThrow);
    }

    static <S extends AlgorithmState> S last(S first, BiFunction<S, Choice, S> next) {
        return run(first, next).reduce(first, (earlier, later) -> later);
    }
}
