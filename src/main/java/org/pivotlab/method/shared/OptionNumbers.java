package org.pivotlab.method.shared;

import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.math.Rational;

/** Readers of the numbers in options. Each throws with a message for the user. */
public final class OptionNumbers {
    public static final String AUTO = "auto";

    private OptionNumbers() {}

    public static Rational positive(String text) {
        Rational number = inRange(Rational.parse(text));
        if (number.signum() <= 0) {
            throw new IllegalArgumentException("it must be above 0, and " + text + " is not.");
        }
        return number;
    }

    public static int count(String text, int least, int most) {
        Rational number = Rational.parse(text);
        if (!number.isWhole() || number.isLessThan(Rational.of(least)) || number.isGreaterThan(Rational.of(most))) {
            throw new IllegalArgumentException(
                    "it must be a whole number from " + least + " to " + most + ", and " + text + " is not.");
        }
        return number.numerator().intValue();
    }

    /** Numbers separated by commas, semicolons or spaces, with or without brackets around them. */
    public static List<Rational> numbers(String text) {
        String inside = text.strip().replaceAll("^[(\\[]|[)\\]]$", "").strip();
        return Arrays.stream(inside.split("[\\s,;]+", -1)).map(Rational::parse).toList();
    }

    /** The same, of sizes that floating point can iterate with. */
    public static List<Rational> vector(String text) {
        return numbers(text).stream().map(OptionNumbers::inRange).toList();
    }

    private static Rational inRange(Rational number) {
        if (!Tolerances.isInRange(number)) {
            throw new IllegalArgumentException(number.toDecimal(MathContext.DECIMAL32)
                            .stripTrailingZeros() + " is outside the sizes 1e-40 to 1e40.");
        }
        return number;
    }
}
