package org.pivotlab.method.board;

import java.util.stream.Collectors;
import org.pivotlab.annotation.Internal;

/** Sets a {@link Phrase} on one line in Unicode. */
public final class PlainText {
    private static final String LEVEL = "0123456789+-−()ijkns";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎ᵢⱼₖₙₛ";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁱʲᵏⁿˢ";

    private PlainText() {}

    public static String of(Phrase phrase, NumberStyle style) {
        return of(phrase, style, 0);
    }

    /** With the digits of {@link NumberStyle#format(org.pivotlab.math.Scalar, int)}. */
    @Internal
    public static String of(Phrase phrase, NumberStyle style, int digits) {
        if (phrase instanceof Phrase.Words words) {
            return words.text();
        } else if (phrase instanceof Symbol symbol) {
            return symbol.printed();
        } else if (phrase instanceof Phrase.Value value) {
            String text = style.format(value.number(), digits);
            boolean unclear = value.number().signum() < 0 || style.showsAsFraction(value.number());
            return value.isFactor() && unclear ? "(" + text + ")" : text;
        } else if (phrase instanceof Phrase.Quotient quotient) {
            return operand(quotient.numerator(), style, digits) + " / "
                    + operand(quotient.denominator(), style, digits);
        } else if (phrase instanceof Phrase.Script script) {
            return of(script.base(), style, digits)
                    + lowered(of(script.below(), style, digits))
                    + raised(of(script.above(), style, digits));
        }
        return ((Phrase.Sequence) phrase)
                .parts().stream()
                        .map(part -> of(part, style, digits))
                        .collect(Collectors.joining())
                        .replace("= ≈", "≈ ");
    }

    /** The ordinary character for a Unicode subscript, or −1. */
    public static int fromSubscript(int character) {
        return level(LOWERED.indexOf(character));
    }

    /** The ordinary character for a Unicode superscript, or −1. */
    public static int fromSuperscript(int character) {
        return level(RAISED.indexOf(character));
    }

    static String lowered(String text) {
        return shifted(text, LOWERED, "_");
    }

    static String raised(String text) {
        return shifted(text, RAISED, "^");
    }

    private static int level(int index) {
        return index < 0 ? -1 : LEVEL.charAt(index);
    }

    private static String shifted(String text, String alphabet, String fallback) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int index = LEVEL.indexOf(text.charAt(i));
            if (index < 0) {
                return fallback + (text.length() == 1 ? text : "(" + text + ")");
            }
            result.append(alphabet.charAt(index));
        }
        return result.toString();
    }

    private static String operand(Phrase phrase, NumberStyle style, int digits) {
        if (phrase instanceof Phrase.Value value) {
            return of(Phrase.factor(value.number()), style, digits);
        }
        String text = of(phrase, style, digits);
        return text.contains(" ") ? "(" + text + ")" : text;
    }
}
