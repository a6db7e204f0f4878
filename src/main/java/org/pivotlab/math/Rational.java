package org.pivotlab.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction, which is seen in lowest terms with its sign in the numerator. It is held in machine words while its
 * parts fit in 31 bits, so that no product of two overflows.
 */
public final class Rational implements Scalar, Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1, null);
    public static final Rational ONE = new Rational(1, 1, null);

    /** The most digits, and the largest power of ten, that {@link #parse} accepts. */
    public static final int MAX_DIGITS = 1000;

    private static final int DIGITS_IN_A_WORD = 18;

    private final int top;
    private final int bottom;

    /** The value if it is long. It is replaced by its lowest terms once they are known; a race only repeats that work. */
    private @Nullable LongFraction large;

    private Rational(int top, int bottom, @Nullable LongFraction large) {
        this.top = top;
        this.bottom = bottom;
        this.large = large;
    }

    private static Rational of(LongFraction value) {
        boolean fits = value.isLowest()
                && value.top().abs().bitLength() < Integer.SIZE
                && value.bottom().bitLength() < Integer.SIZE;
        return fits ? new Rational(value.top().intValue(), value.bottom().intValue(), null) : new Rational(0, 1, value);
    }

    public static Rational of(long whole) {
        return of(whole, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator == 0 || numerator == Long.MIN_VALUE || denominator == Long.MIN_VALUE) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long shared = denominator == 1 ? 1 : Long.signum(denominator) * Divisors.gcd(numerator, denominator);
        long top = numerator / shared;
        long bottom = denominator / shared;
        return (Math.abs(top) | bottom) <= Integer.MAX_VALUE
                ? new Rational((int) top, (int) bottom, null)
                : new Rational(0, 1, new LongFraction(BigInteger.valueOf(top), BigInteger.valueOf(bottom), true));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero.");
        }
        return of(LongFraction.of(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        if (decimal.scale() >= 0 && decimal.scale() <= DIGITS_IN_A_WORD && decimal.precision() <= DIGITS_IN_A_WORD) {
            return of(decimal.unscaledValue().longValue(), (long) Math.pow(10, decimal.scale()));
        }
        BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() > 0
                ? of(decimal.unscaledValue(), power)
                : of(decimal.unscaledValue().multiply(power), BigInteger.ONE);
    }

    /**
     * Reads {@code 3}, {@code -0.1}, {@code 2.5e-3} or {@code 207/5} exactly.
     *
     * @throws NumberFormatException with a message fit to show to the user
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return parseDecimal(text);
        }
        Rational denominator = parseDecimal(text.substring(slash + 1));
        if (denominator.isZero()) {
            throw new NumberFormatException("Division by zero.");
        }
        return parseDecimal(text.substring(0, slash)).dividedBy(denominator);
    }

    private static Rational parseDecimal(String text) {
        String tooLarge = "This number is past the limit of " + MAX_DIGITS + " digits.";
        if (text.length() > MAX_DIGITS) {
            throw new NumberFormatException(tooLarge);
        }
        String digits = text.strip().replace('−', '-');
        BigDecimal decimal;
        try {
            decimal = new BigDecimal(digits);
        } catch (NumberFormatException malformed) {
            boolean hugeExponent = digits.matches("[-+]?[0-9.]+[eE][-+]?[0-9]{9,}");
            throw new NumberFormatException(hugeExponent ? tooLarge : "“" + digits + "” is not a number.");
        }
        if (Math.abs((long) decimal.scale()) > MAX_DIGITS) {
            throw new NumberFormatException(tooLarge);
        }
        return of(decimal);
    }

    public BigInteger numerator() {
        return large == null ? BigInteger.valueOf(top) : lowest().top();
    }

    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(bottom) : lowest().bottom();
    }

    public boolean isWhole() {
        return large == null ? bottom == 1 : denominator().equals(BigInteger.ONE);
    }

    public Rational plus(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return areShort(other)
                ? of((long) top * other.bottom + (long) other.top * bottom, (long) bottom * other.bottom)
                : of(asItIs().plus(other.asItIs()));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        WorkCount.add(1);
        if (areShort(other)) {
            return of((long) top * other.top, (long) bottom * other.bottom);
        }
        return of(
                large == null || other.large == null ? asItIs().times(other.asItIs()) : lowest().times(other.lowest()));
    }

    public Rational dividedBy(Rational other) {
        if (other.isZero()) {
            throw new ArithmeticException("Division by zero.");
        }
        return times(
                other.large == null
                        ? new Rational(other.signum() * other.bottom, Math.abs(other.top), null)
                        : of(other.asItIs().reciprocal()));
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public Rational negate() {
        return new Rational(-top, bottom, large == null ? null : large.negate());
    }

    @Override
    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    @Override
    public int signum() {
        return large == null ? Integer.signum(top) : large.top().signum();
    }

    @Override
    public double toDouble() {
        return large == null ? (double) top / bottom : large.toDouble();
    }

    @Override
    public Rational toRational() {
        return this;
    }

    public BigDecimal toDecimal(MathContext precision) {
        return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), precision);
    }

    @Override
    public int compareTo(Rational other) {
        if (areShort(other)) {
            return Long.compare((long) top * other.bottom, (long) other.top * bottom);
        }
        return signum() != other.signum()
                ? Integer.compare(signum(), other.signum())
                : asItIs().compareTo(other.asItIs());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(toDouble());
    }

    /** {@code 207/5} or {@code -3}: the form that {@link #parse} and scripts read. */
    @Override
    public String toString() {
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }

    /** Perhaps not in lowest terms. */
    LongFraction asItIs() {
        return large == null ? new LongFraction(BigInteger.valueOf(top), BigInteger.valueOf(bottom), true) : large;
    }

    boolean areShort(Rational other) {
        return large == null && other.large == null;
    }

    private LongFraction lowest() {
        LongFraction reduced = asItIs().lowest();
        large = reduced;
        return reduced;
    }
}
