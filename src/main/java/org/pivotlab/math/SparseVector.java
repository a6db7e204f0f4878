package org.pivotlab.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The non-zero entries of an exact vector, in order of index. */
public record SparseVector(List<Entry> entries) {
    public record Entry(int index, Rational value) {}

    public SparseVector {
        entries = entries.stream().filter(entry -> !entry.value().isZero()).toList();
    }

    public static SparseVector of(Map<Integer, Rational> values) {
        List<Entry> entries = new ArrayList<>();
        new TreeMap<>(values).forEach((index, value) -> entries.add(new Entry(index, value)));
        return new SparseVector(entries);
    }

    public static SparseVector of(List<Rational> dense) {
        return new SparseVector(IntStream.range(0, dense.size())
                .mapToObj(i -> new Entry(i, dense.get(i)))
                .toList());
    }

    /** The columns of the matrix that has these rows, or the rows of the one that has these columns. */
    public static List<SparseVector> transpose(List<SparseVector> vectors, int length) {
        List<List<Entry>> crossing = new ArrayList<>();
        for (int j = 0; j < length; j++) {
            crossing.add(new ArrayList<>());
        }
        for (int i = 0; i < vectors.size(); i++) {
            for (Entry entry : vectors.get(i).entries) {
                crossing.get(entry.index()).add(new Entry(i, entry.value()));
            }
        }
        return crossing.stream().map(SparseVector::new).toList();
    }

    public Rational get(int index) {
        int low = 0;
        int high = entries.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Entry entry = entries.get(middle);
            if (entry.index() == index) {
                return entry.value();
            } else if (entry.index() < index) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Rational.ZERO;
    }

    /** Long products are summed over one denominator and reduced once, since with long fractions that is most of the work. */
    public Rational dot(List<Rational> dense) {
        Rational ofShort = Rational.ZERO;
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Entry entry : entries) {
            Rational other = dense.get(entry.index());
            if (other.isZero() || (entry.value().areShort(other) && ofShort.areShort(other))) {
                ofShort = ofShort.plus(entry.value().times(other));
                continue;
            }
            WorkCount.add(1);
            LongFraction first = entry.value().asItIs();
            LongFraction second = other.asItIs();
            BigInteger top = first.top().multiply(second.top());
            BigInteger bottom = first.bottom().multiply(second.bottom());
            if (!bottom.equals(denominator)) {
                BigInteger shared = Divisors.gcd(denominator, bottom);
                BigInteger widening = bottom.divide(shared);
                top = top.multiply(denominator.divide(shared));
                numerator = numerator.multiply(widening);
                denominator = denominator.multiply(widening);
            }
            numerator = numerator.add(top);
        }
        return numerator.signum() == 0 ? ofShort : ofShort.plus(Rational.of(numerator, denominator));
    }

    public List<Rational> toDense(int length) {
        return IntStream.range(0, length).mapToObj(this::get).toList();
    }
}
