package org.pivotlab.method.elimination;

import static org.pivotlab.method.shared.OptionNumbers.AUTO;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.method.shared.OptionNumbers;

/** The options of the elimination lab and of {@code factor}. */
final class EliminationOptions {
    private static final String NONE = "none";

    enum Planning {
        AS_YOU_GO,
        BEFOREHAND
    }

    enum Arithmetic {
        AUTO,
        EXACT,
        FLOATING
    }

    static final Option<EliminationRule> RULE =
            Option.choice("rule", "Rule", "How each pivot is chosen.", EliminationRule.class);
    static final Option<String> AGAINST = new Option<>(
            "against",
            "Against",
            "A second rule to run beside it; auto is diagonal against Markowitz's rule, and that against any other.",
            AUTO,
            List.of(AUTO, "markowitz", "min-fill", "diagonal", "partial", "optimal", NONE),
            text -> text);
    static final Option<Planning> AGENDA = Option.choice(
            "agenda", "Agenda", "Choose each pivot in its turn, or all beforehand from the pattern.", Planning.class);
    static final Option<Optional<Rational>> THRESHOLD = Option.typed(
            "threshold",
            "Threshold",
            "A pivot must be at least this fraction of the largest entry in its column; auto is 0.1 in floating point and 0 in fractions.",
            AUTO,
            EliminationOptions::threshold);
    static final Option<Arithmetic> ARITHMETIC = Option.choice(
            "arithmetic", "Arithmetic", "auto is exact up to 50 rows and 900 non-zeros.", Arithmetic.class);
    static final Option<List<Rational>> B = rightHandSide("b", "Ax = b", "x");
    static final Option<List<Rational>> C = rightHandSide("c", "pA = c", "p");
    static final Option<Boolean> SOLVES =
            Option.flag("solves", "Show the solves", "Whether Ax = b and pA = c are stepped through.", true);
    static final List<Option<?>> ALL = List.of(RULE, AGAINST, AGENDA, THRESHOLD, ARITHMETIC, SOLVES, B, C);

    private EliminationOptions() {}

    static Optional<EliminationRule> rival(Settings settings) {
        return switch (settings.get(AGAINST)) {
            case NONE -> Optional.empty();
            case AUTO ->
                Optional.of(
                        settings.get(RULE) == EliminationRule.MARKOWITZ
                                ? EliminationRule.DIAGONAL
                                : EliminationRule.MARKOWITZ);
            default -> Optional.of(RULE.reader().apply(settings.get(AGAINST)));
        };
    }

    private static Option<List<Rational>> rightHandSide(String key, String system, String unknown) {
        return Option.typed(
                key,
                key,
                "The right-hand side of " + system + "; auto makes " + unknown + " = (1, 2, 3, …).",
                AUTO,
                text -> text.equals(AUTO) ? List.of() : OptionNumbers.numbers(text));
    }

    private static Optional<Rational> threshold(String text) {
        if (text.equals(AUTO)) {
            return Optional.empty();
        }
        Rational threshold = Rational.parse(text);
        if (threshold.signum() < 0 || threshold.isGreaterThan(Rational.ONE)) {
            throw new IllegalArgumentException("It must be from 0 to 1, not " + text + ".");
        }
        return Optional.of(threshold);
    }
}
