package org.pivotlab.method.gub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.shared.ComputedOnce;

/** B⁻¹ = Tᵗ ⋯ T¹, where each factor is a key swap, Eq. (12), or a pivot, Eq. (13). The oldest comes first in the list. */
final class ProductInverse implements WorkingInverse {
    /** The identity but for one row or column. */
    sealed interface Factor {
        int place();
    }

    /** Eq. (13): the column in a place is −αᵢ/αᵣ, with 1/αᵣ on the diagonal. */
    record PivotFactor(int place, SparseVector column) implements Factor {}

    /** Eq. (12): the row in a place is 0 or ±1 throughout. */
    record SwapFactor(int place, List<Integer> row) implements Factor {}

    /** Two rows change places, where an inversion meets a 0 on the diagonal. */
    record Interchange(int place, int other) implements Factor {}

    private final int size;
    private final List<Factor> factors;
    private final boolean swapsByPivots;
    private final ComputedOnce<List<List<Rational>>> rows;

    private ProductInverse(int size, List<Factor> factors, boolean swapsByPivots) {
        this.size = size;
        this.factors = factors;
        this.swapsByPivots = swapsByPivots;
        rows = new ComputedOnce<>(() -> IntStream.range(0, size)
                .mapToObj(place -> combination(IntStream.range(0, size)
                        .mapToObj(k -> k == place ? 1 : 0)
                        .toList()))
                .toList());
    }

    /** Inverts the non-singular matrix with these columns, by one pivot for each that is not a unit column. */
    static ProductInverse of(List<SparseVector> columns, boolean swapsByPivots) {
        ProductInverse inverse = new ProductInverse(columns.size(), List.of(), swapsByPivots);
        for (int place = 0; place < columns.size(); place++) {
            List<Rational> solved = new ArrayList<>(inverse.times(columns.get(place)));
            int row = IntStream.range(place, solved.size())
                    .filter(i -> !solved.get(i).isZero())
                    .findFirst()
                    .orElseThrow();
            if (row != place) {
                inverse = inverse.with(List.of(new Interchange(place, row)));
                Collections.swap(solved, place, row);
            }
            inverse = SparseVector.of(solved).equals(SparseVector.of(Map.of(place, Rational.ONE)))
                    ? inverse
                    : inverse.pivoted(place, solved);
        }
        return inverse;
    }

    List<Factor> factors() {
        return factors;
    }

    boolean swapsByPivots() {
        return swapsByPivots;
    }

    /** Whether the product has grown so long that inverting again saves work. */
    boolean needsReinversion() {
        return factors.size() > 3 * size + 10;
    }

    @Override
    public List<Rational> times(SparseVector column) {
        List<Rational> x = new ArrayList<>(column.toDense(size));
        for (Factor factor : factors) {
            Rational own = x.get(factor.place());
            if (factor instanceof PivotFactor pivot) {
                x.set(pivot.place(), Rational.ZERO);
                pivot.column()
                        .entries()
                        .forEach(entry -> x.set(
                                entry.index(),
                                x.get(entry.index()).plus(entry.value().times(own))));
            } else if (factor instanceof SwapFactor swap) {
                x.set(
                        swap.place(),
                        IntStream.range(0, size)
                                .mapToObj(k -> WorkingInverse.added(
                                        Rational.ZERO, swap.row().get(k), x.get(k)))
                                .reduce(Rational.ZERO, Rational::plus));
            } else {
                Collections.swap(x, factor.place(), ((Interchange) factor).other());
            }
        }
        return x;
    }

    @Override
    public List<Rational> combination(List<Integer> weights) {
        List<Rational> w = new ArrayList<>(weights.stream().map(Rational::of).toList());
        for (int k = factors.size() - 1; k >= 0; k--) {
            Factor factor = factors.get(k);
            Rational own = w.get(factor.place());
            if (factor instanceof PivotFactor pivot) {
                w.set(pivot.place(), pivot.column().dot(w));
            } else if (factor instanceof SwapFactor swap) {
                w.set(swap.place(), Rational.ZERO);
                IntStream.range(0, size)
                        .forEach(j -> w.set(
                                j, WorkingInverse.added(w.get(j), swap.row().get(j), own)));
            } else {
                Collections.swap(w, factor.place(), ((Interchange) factor).other());
            }
        }
        return w;
    }

    @Override
    public ProductInverse pivoted(int place, List<Rational> solved) {
        Rational reciprocal = Rational.ONE.dividedBy(solved.get(place));
        return with(List.of(new PivotFactor(
                place,
                SparseVector.of(IntStream.range(0, size)
                        .mapToObj(i -> i == place
                                ? reciprocal
                                : solved.get(i).times(reciprocal).negate())
                        .toList()))));
    }

    /** Orchard-Hays: the row is negated, and then each other row of the set is subtracted from it, by a pivot of its own. */
    @Override
    public WorkingInverse swapped(int place, List<Integer> weights) {
        if (!swapsByPivots) {
            return with(List.of(new SwapFactor(place, weights)));
        }
        Stream<Factor> others = IntStream.range(0, size)
                .filter(k -> k != place && weights.get(k) != 0)
                .mapToObj(k -> new PivotFactor(
                        k, SparseVector.of(Map.of(k, Rational.ONE, place, Rational.of(weights.get(k))))));
        return with(Stream.concat(
                        Stream.of(new PivotFactor(
                                place, SparseVector.of(Map.of(place, Rational.of(weights.get(place)))))),
                        others)
                .toList());
    }

    @Override
    public List<List<Rational>> rows() {
        return rows.get();
    }

    @Override
    public long storedNumbers() {
        return factors.stream()
                .mapToLong(factor -> factor instanceof PivotFactor pivot
                        ? pivot.column().entries().size()
                        : factor instanceof SwapFactor swap
                                ? swap.row().stream().filter(sign -> sign != 0).count()
                                : 0)
                .sum();
    }

    private ProductInverse with(List<? extends Factor> more) {
        return new ProductInverse(
                size, Stream.<Factor>concat(factors.stream(), more.stream()).toList(), swapsByPivots);
    }
}
