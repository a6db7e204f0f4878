package org.pivotlab.math;

import java.math.BigDecimal;

/** A floating-point {@link Scalar}. */
public record Real(double value) implements Scalar {
    /** A product or a quotient, which is one operation unless a factor was 0. */
    static Real counted(double result) {
        WorkCount.add(result == 0 ? 0 : 1);
        return new Real(result);
    }

    @Override
    public double toDouble() {
        return value;
    }

    @Override
    public int signum() {
        return (int) Math.signum(value);
    }

    @Override
    public Real negate() {
        return new Real(-value);
    }

    @Override
    public Rational toRational() {
        return Rational.of(new BigDecimal(value));
    }

    /** A decimal with no exponent that reads back as the same number. */
    @Override
    public String toString() {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
