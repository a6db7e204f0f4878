package org.pivotlab.tutor;

import org.pivotlab.math.Rational;

/** A number of a tableau: a plain part, and a multiple of Big-M. */
record BigMNumber(Rational plain, Rational bigM) {
    static final BigMNumber ZERO = of(Rational.ZERO);
    static final BigMNumber ONE = of(Rational.ONE);
    static final BigMNumber M = new BigMNumber(Rational.ZERO, Rational.ONE);

    static BigMNumber of(Rational plain) {
        return new BigMNumber(plain, Rational.ZERO);
    }

    BigMNumber plus(BigMNumber other) {
        return new BigMNumber(plain.plus(other.plain), bigM.plus(other.bigM));
    }

    BigMNumber minus(BigMNumber other) {
        return plus(other.times(-1));
    }

    BigMNumber times(Rational factor) {
        return new BigMNumber(plain.times(factor), bigM.times(factor));
    }

    BigMNumber times(int sign) {
        return times(Rational.of(sign));
    }

    BigMNumber over(Rational divisor) {
        return times(Rational.ONE.dividedBy(divisor));
    }

    int signum() {
        return bigM.isZero() ? plain.signum() : bigM.signum();
    }

    /** As it stands in a product or after a minus sign. */
    String factor() {
        return plain.signum() < 0 || !plain.isWhole() || !bigM.isZero() ? "(" + this + ")" : toString();
    }

    @Override
    public String toString() {
        if (bigM.isZero()) {
            return plain.toString();
        }
        String size = bigM.abs().equals(Rational.ONE) ? "" : bigM.abs().toString();
        String sign = bigM.signum() < 0 ? "-" : plain.isZero() ? "" : "+";
        return (plain.isZero() ? "" : plain.toString()) + sign + size + "M";
    }
}
