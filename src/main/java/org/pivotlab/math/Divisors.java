package org.pivotlab.math;

import java.math.BigInteger;
import org.pivotlab.annotation.Internal;

/** Greatest common divisors, which are most of the work of exact arithmetic. */
@Internal
public final class Divisors {
    private static final int DIGIT_BITS = 31;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

    /** Several steps of Euclid's method at once, which take (u, v) to (au + bv, cu + dv). */
    public record EuclidSteps(long a, long b, long c, long d) {
        public boolean isNone() {
            return b == 0;
        }

        public BigInteger first(BigInteger u, BigInteger v) {
            return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
        }

        public BigInteger second(BigInteger u, BigInteger v) {
            return u.multiply(BigInteger.valueOf(c)).add(v.multiply(BigInteger.valueOf(d)));
        }
    }

    private Divisors() {}

    /** Stein's binary method. Neither number is Long.MIN_VALUE. */
    public static long gcd(long first, long second) {
        long a = Math.abs(first);
        long b = Math.abs(second);
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long less = Math.min(a, b);
            b = Math.abs(a - b);
            a = less;
        }
        return a << twos;
    }

    /**
     * Lehmer's method (Knuth, Algorithm 4.5.2L): Euclid's quotients are found from the leading bits alone, and many of
     * them are applied to the long numbers at once. The JDK's method takes one bit at a time.
     */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger a = first.abs().max(second.abs());
        BigInteger b = first.abs().min(second.abs());
        while (b.bitLength() >= Long.SIZE - 1) {
            BigInteger rest = a.mod(b);
            if (rest.bitLength() >= Long.SIZE - 1) {
                int[] u = digits(b, b.bitLength() / DIGIT_BITS + 1);
                int[] v = digits(rest, u.length);
                shorten(u, v);
                b = whole(u);
                rest = whole(v);
            }
            a = b;
            b = rest;
        }
        return b.signum() == 0
                ? a
                : BigInteger.valueOf(gcd(b.longValue(), a.mod(b).longValue()));
    }

    /** The least common multiple of two positive numbers. */
    public static BigInteger lcm(BigInteger first, BigInteger second) {
        return first.equals(second) ? first : first.multiply(second.divide(gcd(first, second)));
    }

    /** Replaces u ≥ v by a later pair of Euclid's remainders, for as long as the leading bits tell the quotients. */
    private static void shorten(int[] u, int[] v) {
        int top = u.length - 1;
        while (true) {
            while (top > 0 && u[top] == 0) {
                top--;
            }
            if (top < 2) {
                return;
            }
            int shift = Integer.numberOfLeadingZeros(u[top]) - 1;
            EuclidSteps steps = steps(leading(u, top, shift), leading(v, top, shift));
            if (steps.isNone()) {
                return;
            }
            long carryU = 0;
            long carryV = 0;
            for (int k = 0; k <= top; k++) {
                carryU += steps.a * u[k] + steps.b * v[k];
                carryV += steps.c * u[k] + steps.d * v[k];
                u[k] = (int) (carryU & DIGIT_MASK);
                v[k] = (int) (carryV & DIGIT_MASK);
                carryU >>= DIGIT_BITS;
                carryV >>= DIGIT_BITS;
            }
        }
    }

    /** The steps of Euclid's method on u ≥ v that their leading bits tell. */
    public static EuclidSteps steps(BigInteger u, BigInteger v) {
        int dropped = Math.max(0, u.bitLength() - 2 * DIGIT_BITS);
        return steps(u.shiftRight(dropped).longValue(), v.shiftRight(dropped).longValue());
    }

    private static EuclidSteps steps(long leadingU, long leadingV) {
        long x = leadingU;
        long y = leadingV;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c > 0 && y + d > 0) {
            long quotient = (x + a) / (y + c);
            long check = (x + b) - quotient * (y + d);
            if (quotient > DIGIT_MASK || check < 0 || check >= y + d || Math.abs(b - quotient * d) > DIGIT_MASK >> 1) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        return new EuclidSteps(a, b, c, d);
    }

    /** The 62 bits from a place on. */
    private static long leading(int[] digits, int top, int shift) {
        return ((((long) digits[top] << DIGIT_BITS) | digits[top - 1]) << shift)
                | (digits[top - 2] >> (DIGIT_BITS - shift));
    }

    /** Lowest first. */
    private static int[] digits(BigInteger number, int count) {
        byte[] bytes = number.toByteArray();
        int[] digits = new int[count];
        long pending = 0;
        int bits = 0;
        int next = bytes.length - 1;
        for (int k = 0; k < count; k++) {
            for (; bits < DIGIT_BITS && next >= 0; bits += Byte.SIZE) {
                pending |= (bytes[next--] & 0xFFL) << bits;
            }
            digits[k] = (int) (pending & DIGIT_MASK);
            pending >>>= DIGIT_BITS;
            bits -= DIGIT_BITS;
        }
        return digits;
    }

    private static BigInteger whole(int[] digits) {
        byte[] bytes = new byte[digits.length * Integer.BYTES];
        long pending = 0;
        int bits = 0;
        int next = bytes.length - 1;
        for (int digit : digits) {
            pending |= (long) digit << bits;
            for (bits += DIGIT_BITS; bits >= Byte.SIZE; bits -= Byte.SIZE) {
                bytes[next--] = (byte) pending;
                pending >>>= Byte.SIZE;
            }
        }
        if (pending != 0) {
            bytes[next] = (byte) pending;
        }
        return new BigInteger(1, bytes);
    }
}
