package org.pivotlab.math;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;

/** How fractions stand to the whole numbers. */
@Internal
public final class WholeNumbers {
    private WholeNumbers() {}

    public static Rational floor(Rational value) {
        if (value.isWhole()) {
            return value;
        }
        BigInteger below = value.numerator().subtract(value.numerator().mod(value.denominator()));
        return Rational.of(below.divide(value.denominator()), BigInteger.ONE);
    }

    public static Rational ceiling(Rational value) {
        return floor(value.negate()).negate();
    }

    /** What is left above the floor: at least 0 and less than 1, for a negative number too. */
    public static Rational fractionalPart(Rational value) {
        return value.minus(floor(value));
    }

    /** The largest multiple of a positive unit that is not above the value. */
    public static Rational floorTo(Rational value, Rational unit) {
        return unit.equals(Rational.ONE)
                ? floor(value)
                : floor(value.dividedBy(unit)).times(unit);
    }

    /** The least positive whole number that makes each of these whole. */
    public static Rational commonDenominator(Stream<Rational> values) {
        return Rational.of(values.map(Rational::denominator).reduce(BigInteger.ONE, Divisors::lcm), BigInteger.ONE);
    }

    /** The largest number of which each of these is a whole multiple, or 1 if they are all 0. */
    public static Rational commonUnit(List<Rational> values) {
        BigInteger shared = values.stream().map(Rational::numerator).reduce(BigInteger.ZERO, Divisors::gcd);
        return Rational.of(
                shared.max(BigInteger.ONE), commonDenominator(values.stream()).numerator());
    }
}
