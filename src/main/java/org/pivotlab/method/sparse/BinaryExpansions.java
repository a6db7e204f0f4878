package org.pivotlab.method.sparse;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.pivotlab.math.Divisors;
import org.pivotlab.math.Divisors.EuclidSteps;

/** Numbers whose binary digits are found some at a time, and the fractions that they turn out to be. */
final class BinaryExpansions {
    /** The bits at the end that are not trusted. */
    static final int GUARD_BITS = 40;

    private static final int MOST_RECENT_BITS = 512;

    /** Each number times 2 to the power of its bits. New digits are collected separately, since shifting a long number is slow. */
    private final BigInteger[] settled;

    private final BigInteger[] recent;
    private int recentBits;
    private int bits;

    BinaryExpansions(int count) {
        settled = new BigInteger[count];
        Arrays.fill(settled, BigInteger.ZERO);
        recent = settled.clone();
    }

    int bits() {
        return bits;
    }

    /** One more digit for each number, in the base 2 to the power of its width. It may be negative, or carry. */
    void append(BigInteger[] digits, int width) {
        Arrays.setAll(recent, i -> recent[i].shiftLeft(width).add(digits[i]));
        recentBits += width;
        bits += width;
        if (recentBits > MOST_RECENT_BITS) {
            settle();
        }
    }

    private void settle() {
        Arrays.setAll(settled, i -> settled[i].shiftLeft(recentBits).add(recent[i]));
        Arrays.fill(recent, BigInteger.ZERO);
        recentBits = 0;
    }

    /** The fractions with a small common denominator that lie close to these numbers, if there are any. */
    Optional<Fractions> asFractions() {
        settle();
        BigInteger one = BigInteger.ONE.shiftLeft(bits);
        BigInteger mask = one.subtract(BigInteger.ONE);
        BigInteger common = BigInteger.ONE;
        for (BigInteger approximation : settled) {
            common = common.multiply(
                    missingFactor(one, approximation.multiply(common).and(mask), common.bitLength()));
            if (2 * common.bitLength() + GUARD_BITS + 16 > bits) {
                return Optional.empty();
            }
        }
        BigInteger denominator = common;
        BigInteger half = one.shiftRight(1);
        BigInteger[] numerators = Arrays.stream(settled)
                .map(value -> value.multiply(denominator).add(half).shiftRight(bits))
                .toArray(BigInteger[]::new);
        return Optional.of(new Fractions(numerators, denominator));
    }

    /** The denominator of the first convergent of part ÷ one that is as near as the trusted bits can tell. */
    private static BigInteger missingFactor(BigInteger one, BigInteger part, int bitsOfKnownFactor) {
        Pair remainders = new Pair(one, part);
        Pair factors = new Pair(BigInteger.ZERO, BigInteger.ONE);
        while (true) {
            int spare = remainders.last.bitLength() - factors.last.abs().bitLength() - bitsOfKnownFactor - GUARD_BITS;
            if (spare <= 0) {
                return factors.last.abs();
            }
            EuclidSteps steps = Divisors.steps(remainders.before, remainders.last);
            if (steps.isNone() || spare < 2 * Long.SIZE) {
                BigInteger quotient = remainders.before.divide(remainders.last);
                remainders = remainders.after(quotient);
                factors = factors.after(quotient);
            } else {
                remainders = remainders.after(steps);
                factors = factors.after(steps);
            }
        }
    }

    /** The last two terms of a sequence that follows Euclid's quotients. */
    private record Pair(BigInteger before, BigInteger last) {
        Pair after(BigInteger quotient) {
            return new Pair(last, before.subtract(quotient.multiply(last)));
        }

        Pair after(EuclidSteps steps) {
            return new Pair(steps.first(before, last), steps.second(before, last));
        }
    }
}
