package org.pivotlab.method.shared;

import java.util.List;
import java.util.function.Function;

/** A way on from a state of an algorithm. These are the ones that several share; an algorithm may declare more. */
public interface Choice {
    /** The choices that name nothing. */
    enum Plain implements Choice {
        /** There is nothing to decide. */
        GO_ON,
        /** Nothing improves. */
        STOP,
        /** The ratio test has no candidate. */
        NO_LIMIT
    }

    record Enter(int column) implements Choice {}

    /** The place is whatever the algorithm indexes its ratio test by. */
    record Leave(int place) implements Choice {}

    /** A choice for each of these, in order, or else the one that is left when there are none. */
    static <T> List<Choice> among(List<T> candidates, Function<T, Choice> choice, Choice otherwise) {
        return candidates.isEmpty()
                ? List.of(otherwise)
                : candidates.stream().map(choice).toList();
    }
}
