package org.pivotlab.io.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;

/**
 * The arithmetic of a model. A result is exact if it is rational and within the limit of digits. Otherwise it is a
 * floating-point number, as it would be in the program that the model was written for.
 */
public final class ModelArithmetic {
    private static final int MOST_BITS = Rational.MAX_DIGITS * 10 / 3;
    private static final MathContext SHOWN = new MathContext(15);

    private ModelArithmetic() {}

    public static Scalar sum(Scalar a, Scalar b) {
        return fitted(a.plus(b));
    }

    public static Scalar product(Scalar a, Scalar b) {
        return a.equals(Rational.ONE) ? b : fitted(a.times(b));
    }

    public static Scalar quotient(Scalar a, Scalar b) {
        if (b.isZero()) {
            throw new Uncomputable("Division by zero.");
        }
        return fitted(a.dividedBy(b));
    }

    /** What is left of a by whole multiples of b. It has the sign of b. */
    public static Scalar remainder(Scalar a, Scalar b) {
        return sum(a, product(rounded(quotient(a, b), 0, RoundingMode.FLOOR), b).negate());
    }

    public static Scalar power(Scalar base, Scalar exponent) {
        Rational power = decimal(exponent);
        if ((base.isZero() && power.signum() < 0) || (base.signum() < 0 && !power.isWhole())) {
            throw new Uncomputable(shown(base) + " to the power " + shown(exponent) + " is not defined.");
        }
        if (base instanceof Rational exact && exponent instanceof Rational && bits(power) < Short.SIZE) {
            int times = power.numerator().intValue();
            Scalar root = root(exact, power.denominator().intValue());
            if (root instanceof Rational rational && (long) bits(rational) * Math.abs(times) <= 2L * MOST_BITS) {
                Rational raised = raised(rational, Math.abs(times));
                return fitted(times < 0 ? Rational.ONE.dividedBy(raised) : raised);
            }
        }
        return floating(Math.pow(base.toDouble(), exponent.toDouble()));
    }

    public static Scalar squareRoot(Scalar value) {
        if (value.signum() < 0) {
            throw new Uncomputable("The square root of " + shown(value) + " is not defined.");
        }
        return value instanceof Rational exact ? root(exact, 2) : floating(Math.sqrt(value.toDouble()));
    }

    /** To so many decimal places, which may be negative. */
    public static Rational rounded(Scalar value, int places, RoundingMode mode) {
        if (Math.abs(places) > Rational.MAX_DIGITS) {
            throw tooLarge();
        }
        Rational exact = decimal(value);
        return Rational.of(new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()), places, mode));
    }

    /** The result of a function such as log. A whole result is taken as exact, as in log10(100) and cos(0). */
    public static Scalar floating(double value) {
        boolean isSmallWhole = Math.abs(value) < 1e9 && value == Math.rint(value);
        return isSmallWhole ? Rational.of((long) value) : fitted(new Real(value));
    }

    /** The value as it enters a problem: a floating-point number becomes the shortest decimal that stands for it. */
    public static Rational decimal(Scalar value) {
        return value instanceof Rational exact ? exact : Rational.of(BigDecimal.valueOf(value.toDouble()));
    }

    public static int whole(Scalar value) {
        Rational exact = decimal(value);
        if (!exact.isWhole() || bits(exact) >= Integer.SIZE - 1) {
            throw new Uncomputable("A small whole number is needed here, not " + shown(value) + ".");
        }
        return exact.numerator().intValue();
    }

    public static int compare(Scalar a, Scalar b) {
        return a.isLessThan(b) ? -1 : b.isLessThan(a) ? 1 : 0;
    }

    /** A decimal of at most 15 digits, for names and messages. */
    public static String shown(Scalar value) {
        Rational exact = decimal(value);
        if (exact.isWhole() && bits(exact) < Long.SIZE) {
            return exact.toString();
        }
        BigDecimal digits = exact.toDecimal(SHOWN).stripTrailingZeros();
        return Math.abs(digits.scale()) > 2 * SHOWN.getPrecision() ? digits.toString() : digits.toPlainString();
    }

    /** The length of the longer of numerator and denominator. */
    public static int bits(Scalar value) {
        return value instanceof Rational exact
                ? Math.max(exact.numerator().bitLength(), exact.denominator().bitLength())
                : Double.SIZE;
    }

    private static Scalar root(Rational value, int degree) {
        if (degree == 1) {
            return value;
        }
        Rational guess = Rational.of(wholeRoot(value.numerator(), degree), wholeRoot(value.denominator(), degree));
        boolean isExact = (long) bits(guess) * degree <= 2L * MOST_BITS
                && raised(guess, degree).equals(value);
        double root = degree == 2 ? Math.sqrt(value.toDouble()) : Math.pow(value.toDouble(), 1.0 / degree);
        return isExact ? guess : fitted(new Real(root));
    }

    /** The root if it is a whole number, and otherwise some number near it. */
    private static BigInteger wholeRoot(BigInteger value, int degree) {
        return degree == 2 ? value.sqrt() : BigInteger.valueOf(Math.round(Math.pow(value.doubleValue(), 1.0 / degree)));
    }

    private static Rational raised(Rational base, int times) {
        return Rational.of(base.numerator().pow(times), base.denominator().pow(times));
    }

    private static Scalar fitted(Scalar value) {
        if (value instanceof Rational && bits(value) <= MOST_BITS) {
            return value;
        } else if (!Double.isFinite(value.toDouble())) {
            throw tooLarge();
        }
        return new Real(value.toDouble());
    }

    private static Uncomputable tooLarge() {
        return new Uncomputable("This number is past the limit of " + Rational.MAX_DIGITS + " digits.");
    }
}
