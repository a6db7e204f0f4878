package org.pivotlab.math;

import java.math.BigInteger;

/**
 * A fraction that is too long for machine words, with a positive denominator.
 *
 * <p>The very long ones that come from one exact solve share a denominator, and most are only added up and compared. So they
 * are left as they are until someone asks for their lowest terms.
 */
record LongFraction(BigInteger top, BigInteger bottom, boolean isLowest) {
    private static final int LONGEST_REDUCED_AT_ONCE = 2048;

    /** Bits of a quotient, from which a double is rounded correctly. */
    private static final int QUOTIENT_BITS = 56;

    static LongFraction of(BigInteger top, BigInteger bottom) {
        LongFraction any =
                new LongFraction(bottom.signum() < 0 ? top.negate() : top, bottom.abs(), bottom.equals(BigInteger.ONE));
        return bottom.bitLength() > LONGEST_REDUCED_AT_ONCE && top.signum() != 0 ? any : any.lowest();
    }

    LongFraction lowest() {
        if (isLowest) {
            return this;
        }
        BigInteger shared = Divisors.gcd(top, bottom);
        return new LongFraction(without(top, shared), without(bottom, shared), true);
    }

    /** Knuth, Section 4.5.1: of two fractions in lowest terms, only the denominators' common factor can cancel. */
    LongFraction plus(LongFraction other) {
        BigInteger shared = bottom.equals(other.bottom) ? bottom : Divisors.gcd(bottom, other.bottom);
        BigInteger own = without(bottom, shared);
        BigInteger sum = top.multiply(without(other.bottom, shared)).add(other.top.multiply(own));
        if (!isLowest || !other.isLowest || sum.signum() == 0) {
            return of(sum, own.multiply(other.bottom));
        }
        BigInteger cancelled = Divisors.gcd(sum, shared);
        return new LongFraction(without(sum, cancelled), own.multiply(without(other.bottom, cancelled)), true);
    }

    LongFraction times(LongFraction other) {
        BigInteger first = Divisors.gcd(top, other.bottom);
        BigInteger second = Divisors.gcd(other.top, bottom);
        return new LongFraction(
                without(top, first).multiply(without(other.top, second)),
                without(bottom, second).multiply(without(other.bottom, first)),
                isLowest && other.isLowest);
    }

    LongFraction negate() {
        return new LongFraction(top.negate(), bottom, isLowest);
    }

    LongFraction reciprocal() {
        return new LongFraction(top.signum() < 0 ? bottom.negate() : bottom, top.abs(), isLowest);
    }

    int compareTo(LongFraction other) {
        return bottom.equals(other.bottom)
                ? top.compareTo(other.top)
                : top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }

    double toDouble() {
        int shift = QUOTIENT_BITS + bottom.bitLength() - top.abs().bitLength();
        BigInteger[] division =
                top.abs().shiftLeft(Math.max(0, shift)).divideAndRemainder(bottom.shiftLeft(Math.max(0, -shift)));
        // The last bit says whether anything was cut off, so that a tie is never made by cutting.
        return top.signum() * Math.scalb((double) (division[0].longValue() | division[1].signum()), -shift);
    }

    private static BigInteger without(BigInteger number, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? number : number.divide(factor);
    }
}
