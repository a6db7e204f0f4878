package org.pivotlab.math;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A row of long fractions as whole numbers over one denominator. The rows of an elimination share theirs, a determinant, so a
 * row operation needs no greatest common divisor for each entry. An entry is put in lowest terms when it is first read.
 */
final class WholeRow extends AbstractList<Rational> implements RandomAccess {
    private static final int SHORTEST_BITS = 32;
    private static final int FEWEST_ENTRIES = 8;

    private final BigInteger[] tops;
    private final BigInteger bottom;
    /** Those that have been read. A race only repeats the work. */
    private final @Nullable Rational[] fractions;

    private WholeRow(BigInteger[] tops, BigInteger bottom) {
        this.tops = tops;
        this.bottom = bottom;
        fractions = new Rational[tops.length];
    }

    /** Nothing if the fractions are few or short, or if their denominators have little in common. */
    static Optional<WholeRow> of(List<Rational> row) {
        if (row instanceof WholeRow whole) {
            return Optional.of(whole);
        }
        BigInteger longest = row.stream().map(Rational::denominator).reduce(BigInteger.ONE, BigInteger::max);
        if (longest.bitLength() < SHORTEST_BITS
                || row.stream().filter(entry -> !entry.isZero()).count() < FEWEST_ENTRIES) {
            return Optional.empty();
        }
        BigInteger bottom = longest;
        for (Rational entry : row) {
            bottom = Divisors.lcm(bottom, entry.denominator());
            if (bottom.bitLength() > 2 * longest.bitLength()) {
                return Optional.empty();
            }
        }
        BigInteger shared = bottom;
        return Optional.of(new WholeRow(
                row.stream()
                        .map(entry -> entry.numerator().multiply(shared.divide(entry.denominator())))
                        .toArray(BigInteger[]::new),
                shared));
    }

    @Override
    public int size() {
        return tops.length;
    }

    @Override
    public Rational get(int index) {
        Rational fraction = fractions[index];
        if (fraction == null) {
            fraction = Rational.of(tops[index], bottom);
            fractions[index] = fraction;
        }
        return fraction;
    }

    /** This row less a multiple of another. */
    WholeRow less(Rational multiple, WholeRow other) {
        Rational ratio = Rational.of(
                multiple.numerator().multiply(bottom), multiple.denominator().multiply(other.bottom));
        BigInteger[] differences = new BigInteger[tops.length];
        Arrays.setAll(
                differences,
                k -> tops[k].multiply(ratio.denominator()).subtract(other.tops[k].multiply(ratio.numerator())));
        WorkCount.add(Arrays.stream(other.tops).filter(top -> top.signum() != 0).count());
        return cancelled(differences, bottom.multiply(ratio.denominator()));
    }

    /** The common factor settles after the first few entries, and from there on each takes one division. */
    private static WholeRow cancelled(BigInteger[] tops, BigInteger bottom) {
        BigInteger shared = bottom;
        BigInteger[] quotients = new BigInteger[tops.length];
        int settledFrom = 0;
        for (int k = 0; k < tops.length; k++) {
            BigInteger[] division = tops[k].divideAndRemainder(shared);
            quotients[k] = division[0];
            if (division[1].signum() != 0) {
                shared = Divisors.gcd(shared, division[1]);
                settledFrom = k + 1;
            }
        }
        for (int k = 0; k < settledFrom; k++) {
            quotients[k] = tops[k].divide(shared);
        }
        return new WholeRow(quotients, bottom.divide(shared));
    }
}
