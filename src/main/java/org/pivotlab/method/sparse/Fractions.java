package org.pivotlab.method.sparse;

import java.math.BigInteger;
import java.util.List;
import org.pivotlab.math.Divisors;
import org.pivotlab.math.Rational;

/** Fractions over one positive denominator, which need no search for common factors to be added or compared. */
final class Fractions {
    final BigInteger[] numerators;
    final BigInteger denominator;

    Fractions(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    static Fractions of(List<Rational> values) {
        BigInteger common =
                values.stream().map(Rational::denominator).distinct().reduce(BigInteger.ONE, Divisors::lcm);
        return new Fractions(
                values.stream()
                        .map(value -> value.numerator().multiply(common.divide(value.denominator())))
                        .toArray(BigInteger[]::new),
                common);
    }

    static Rational shifted(Rational value, int power) {
        return power == 0 || value.isZero()
                ? value
                : Rational.of(
                        value.numerator().shiftLeft(Math.max(0, power)),
                        value.denominator().shiftLeft(Math.max(0, -power)));
    }

    /** One of them times 2 to a power, in lowest terms. */
    Rational get(int index, int power) {
        return numerators[index].signum() == 0
                ? Rational.ZERO
                : Rational.of(
                        numerators[index].shiftLeft(Math.max(0, power)), denominator.shiftLeft(Math.max(0, -power)));
    }

    /** The sign of one of them less a value. */
    int compare(int index, Rational value) {
        return numerators[index]
                .multiply(value.denominator())
                .compareTo(value.numerator().multiply(denominator));
    }
}
