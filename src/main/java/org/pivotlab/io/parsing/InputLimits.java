package org.pivotlab.io.parsing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.InputException;

/** What is refused at once, so that no input can exhaust a 256 MB heap. docs/input.md lists the limits. */
public final class InputLimits {
    public static final int MOST_BYTES = ProblemSize.MOST_BYTES;

    private static final int MOST_TOKENS = 1_000_000;

    private InputLimits() {}

    public static void checkLength(int length) throws InputException {
        if (length > MOST_BYTES) {
            throw new InputException("The text is past the limit of " + (MOST_BYTES >> 20) + " MB.");
        }
    }

    public static void checkTokens(List<Token> tokens) throws InputException {
        if (tokens.size() > MOST_TOKENS) {
            throw tokens.get(MOST_TOKENS)
                    .error("The text is past the limit of " + MOST_TOKENS + " names, numbers and signs.");
        }
    }

    public static void checkSize(@Nullable Token place, int rows, int variables, int coefficients)
            throws InputException {
        Optional<String> excess = ProblemSize.excess(rows, variables, coefficients);
        if (excess.isPresent()) {
            throw place == null ? new InputException(excess.get(), 1, 1, 1) : place.error(excess.get());
        }
    }
}
