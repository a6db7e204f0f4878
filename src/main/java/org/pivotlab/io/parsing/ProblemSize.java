package org.pivotlab.io.parsing;

import java.util.Optional;

/** The largest file and the largest problem that any reader takes. */
public final class ProblemSize {
    public static final int MOST_BYTES = 16 << 20;

    private static final int MOST_LINES = 100_000;
    private static final int MOST_COEFFICIENTS = 300_000;

    private ProblemSize() {}

    /** The refusal of a problem of this size, if it is too large. */
    public static Optional<String> excess(long rows, long variables, long coefficients) {
        if (Math.max(rows, variables) <= MOST_LINES && coefficients <= MOST_COEFFICIENTS) {
            return Optional.empty();
        } else if (coefficients > MOST_COEFFICIENTS) {
            return Optional.of("The problem is past the limit of " + MOST_COEFFICIENTS + " coefficients.");
        }
        return Optional.of(
                rows > MOST_LINES
                        ? "The problem is past the limit of " + MOST_LINES + " rows."
                        : "The problem is past the limit of " + MOST_LINES + " variables.");
    }

    /** For a problem that is being computed. */
    public static void check(long rows, long variables, long coefficients) {
        excess(rows, variables, coefficients).ifPresent(refusal -> {
            throw new Uncomputable(refusal);
        });
    }
}
