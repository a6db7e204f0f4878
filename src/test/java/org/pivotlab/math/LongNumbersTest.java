package org.pivotlab.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rational's own arithmetic, against the JDK's whole numbers. */
class LongNumbersTest {
    private static BigInteger any(Random random) {
        int[] lengths = {1, 5, 30, 31, 32, 33, 62, 63, 64, 65, 93, 124, 200, 700, 2500};
        BigInteger number = new BigInteger(lengths[random.nextInt(lengths.length)], random);
        BigInteger edge = BigInteger.ONE.shiftLeft(number.bitLength()).subtract(BigInteger.valueOf(random.nextInt(2)));
        return (random.nextInt(5) == 0 ? edge : number).multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
    }

    private static BigInteger nonZero(Random random) {
        return Stream.generate(() -> any(random))
                .filter(number -> number.signum() != 0)
                .findFirst()
                .orElseThrow();
    }

    @Property(tries = 4000, seed = "1")
    void lehmersDivisorIsTheJdks(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger shared = any(random);
        BigInteger a = any(random).multiply(shared);
        BigInteger b = any(random).multiply(shared);

        assertThat(Divisors.gcd(a, b)).isEqualTo(a.gcd(b));
    }

    @Property(tries = 3000, seed = "2")
    void everyOperationGivesTheLowestTermsOfTheSchoolFormula(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger shared = nonZero(random);
        BigInteger a = any(random).multiply(random.nextBoolean() ? shared : BigInteger.ONE);
        BigInteger b = nonZero(random).multiply(shared);
        BigInteger c = nonZero(random);
        BigInteger d =
                random.nextInt(4) == 0 ? b : nonZero(random).multiply(random.nextBoolean() ? shared : BigInteger.ONE);
        Rational x = Rational.of(a, b);
        Rational y = Rational.of(c, d);

        is(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
        is(x.minus(x), BigInteger.ZERO, BigInteger.ONE);
        is(
                SparseVector.of(List.of(x, y)).dot(List.of(y, Rational.of(-3))),
                a.multiply(c).subtract(c.multiply(b).multiply(BigInteger.valueOf(3))),
                b.multiply(d));
        is(x.times(y), a.multiply(c), b.multiply(d));
        is(x.dividedBy(y), a.multiply(d), b.multiply(c));
        assertThat(Integer.signum(x.compareTo(y))).isEqualTo(x.minus(y).signum());
        assertThat(Rational.of(a.multiply(c), b.multiply(c))).isEqualTo(x).hasSameHashCodeAs(x);
        double expected = new BigDecimal(a)
                .divide(new BigDecimal(b), new MathContext(120))
                .doubleValue();
        if (Math.abs(expected) >= Double.MIN_NORMAL) {
            assertThat(x.toDouble()).isEqualTo(expected);
        }
    }

    private static void is(Rational actual, BigInteger top, BigInteger bottom) {
        BigInteger shared = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        assertThat(actual.numerator()).isEqualTo(top.divide(shared));
        assertThat(actual.denominator()).isEqualTo(bottom.divide(shared));
    }
}
