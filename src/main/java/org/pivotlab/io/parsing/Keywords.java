package org.pivotlab.io.parsing;

import java.util.List;
import java.util.Optional;
import org.pivotlab.problem.Sense;

/** The words of textbook algebra, in any letter case. */
public final class Keywords {
    /** What a word says about the variables listed with it. */
    public enum Restriction {
        FREE,
        NON_NEGATIVE,
        NON_POSITIVE,
        INTEGER,
        BINARY
    }

    private Keywords() {}

    public static Optional<Sense> sense(Token token) {
        return switch (token.word()) {
            case "max", "maximize", "maximise", "maximum" -> Optional.of(Sense.MAXIMIZE);
            case "min", "minimize", "minimise", "minimum" -> Optional.of(Sense.MINIMIZE);
            default -> Optional.empty();
        };
    }

    public static Optional<Restriction> restriction(Token token) {
        return switch (token.word()) {
            case "free", "unrestricted", "unconstrained", "urs", "real" -> Optional.of(Restriction.FREE);
            case "nonnegative" -> Optional.of(Restriction.NON_NEGATIVE);
            case "nonpositive" -> Optional.of(Restriction.NON_POSITIVE);
            case "int", "integer", "integers", "gin", "general", "generals" -> Optional.of(Restriction.INTEGER);
            case "bin", "binary", "binaries" -> Optional.of(Restriction.BINARY);
            default -> Optional.empty();
        };
    }

    /** Whether a word says something about variables, or heads the lines that do. */
    public static boolean declares(String word) {
        Token token = new Token(Token.Type.NAME, word, 1, 1, 1);
        return restriction(token).isPresent() || token.word().matches("bounds?|end|negative|positive");
    }

    /** Whether a line is just "Bounds", "End", "Integer" or the like. */
    public static boolean isHeading(List<Token> line) {
        Token first = line.get(0);
        boolean alone = line.size() == 1 || (line.size() == 2 && line.get(1).is(":"));
        return alone
                && (first.word().matches("bounds?|end") || restriction(first).isPresent());
    }
}
