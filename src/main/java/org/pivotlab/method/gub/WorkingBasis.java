package org.pivotlab.method.gub;

import static org.pivotlab.math.RowOperations.less;
import static org.pivotlab.math.RowOperations.replaced;
import static org.pivotlab.method.gub.WorkingInverse.added;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;

/**
 * All that the method keeps of a basis of M + L columns: a key for each set, and the inverse of the M × M working basis
 * B, whose columns are the other basic columns less their keys. Section IV's signs are carried by {@link #turn}.
 *
 * @param columns the column in each place of B; x₀ stays in the first
 * @param values d̄ = B⁻¹(b − Σ keys), the values of the columns of B
 */
record WorkingBasis(
        GubForm form, List<Integer> keys, List<Integer> columns, WorkingInverse inverse, List<Rational> values) {

    /** The basis with these keys and other columns, if they are one. */
    static Optional<WorkingBasis> of(GubForm form, List<Integer> keys, List<Integer> columns) {
        WorkingBasis outline = new WorkingBasis(form, keys, columns, new WorkingInverse.Explicit(List.of()), List.of());
        List<SparseVector> differences =
                columns.stream().map(outline::difference).toList();
        return DenseMatrix.of(
                        form.size(), form.size(), (i, k) -> differences.get(k).get(i))
                .inverse()
                .map(inverse -> new WorkingBasis(
                        form,
                        keys,
                        columns,
                        new WorkingInverse.Explicit(IntStream.range(0, form.size())
                                .mapToObj(inverse::row)
                                .toList()),
                        inverse.times(reducedRhs(form, keys))));
    }

    /** The same basis, inverted again into the product form. */
    WorkingBasis inProductForm(boolean swapsByPivots) {
        return new WorkingBasis(
                form,
                keys,
                columns,
                ProductInverse.of(columns.stream().map(this::difference).toList(), swapsByPivots),
                values);
    }

    /** d = b − Σ keys, Eq. (3). */
    static List<Rational> reducedRhs(GubForm form, List<Integer> keys) {
        List<Rational> rest = new ArrayList<>(form.rhs);
        for (int key : keys) {
            form.column(key)
                    .coupling()
                    .entries()
                    .forEach(entry -> rest.set(
                            entry.index(),
                            added(rest.get(entry.index()), -form.column(key).sign(), entry.value())));
        }
        return rest;
    }

    int setOf(int column) {
        return form.column(column).set();
    }

    int keyOf(int column) {
        return keys.get(setOf(column));
    }

    boolean isKey(int column) {
        return setOf(column) != GubForm.NO_SET && keyOf(column) == column;
    }

    boolean isBasic(int column) {
        return isKey(column) || columns.contains(column);
    }

    /** The multiple of its key that is taken from a column: 1, or −1 if their signs differ, or 0 outside the sets. */
    Rational turn(int column) {
        return setOf(column) == GubForm.NO_SET
                ? Rational.ZERO
                : Rational.of((long) form.column(column).sign()
                        * form.column(keyOf(column)).sign());
    }

    /** −turn × an amount, which takes no multiplication: what a column's key gives up for it. */
    private Rational againstKey(int column, Rational amount) {
        return added(Rational.ZERO, -turn(column).signum(), amount);
    }

    /** Dʲ = Aʲ − Aᵏ, Eq. (3). */
    SparseVector difference(int column) {
        Map<Integer, Rational> entries = new HashMap<>();
        form.column(column).coupling().entries().forEach(entry -> entries.put(entry.index(), entry.value()));
        if (setOf(column) != GubForm.NO_SET) {
            form.column(keyOf(column))
                    .coupling()
                    .entries()
                    .forEach(entry -> entries.merge(entry.index(), againstKey(column, entry.value()), Rational::plus));
        }
        return SparseVector.of(entries);
    }

    /** Theorem 2: there are at most M − 1, since each has a column in B, and so has x₀, which is in no set. */
    long essentialSets() {
        return columns().stream()
                .map(this::setOf)
                .filter(set -> set != GubForm.NO_SET)
                .distinct()
                .count();
    }

    /** The places in B of a set's columns. A set that has any is essential. */
    List<Integer> placesOf(int set) {
        return IntStream.range(0, columns.size())
                .filter(place -> setOf(columns.get(place)) == set)
                .boxed()
                .toList();
    }

    /** D̄ = B⁻¹Dˢ. */
    List<Rational> solve(int column) {
        return inverse.times(difference(column));
    }

    /** Eq. (7): a column in terms of the full basis, by basic column. Keys that are not listed have 0. */
    SortedMap<Integer, Rational> representation(int column, List<Rational> solved) {
        SortedMap<Integer, Rational> entries = spread(solved);
        if (setOf(column) != GubForm.NO_SET) {
            entries.merge(keyOf(column), turn(column), Rational::plus);
        }
        return entries;
    }

    /** Eq. (9): the value of every basic column. */
    SortedMap<Integer, Rational> allValues() {
        SortedMap<Integer, Rational> all = spread(values);
        keys.forEach(key -> all.merge(key, Rational.of(form.column(key).sign()), Rational::plus));
        return all;
    }

    /** Eq. (9) for one basic column. */
    Rational value(int column) {
        if (!isKey(column)) {
            return values.get(columns.indexOf(column));
        }
        return placesOf(setOf(column)).stream()
                .map(place -> againstKey(columns.get(place), values.get(place)))
                .reduce(Rational.of(form.column(column).sign()), Rational::plus);
    }

    /** Each unit of a column of B is a unit of that column, and one less of its key. */
    private SortedMap<Integer, Rational> spread(List<Rational> amounts) {
        SortedMap<Integer, Rational> entries = new TreeMap<>();
        for (int place = 0; place < columns.size(); place++) {
            int column = columns.get(place);
            entries.put(column, amounts.get(place));
            if (setOf(column) != GubForm.NO_SET) {
                entries.merge(keyOf(column), againstKey(column, amounts.get(place)), Rational::plus);
            }
        }
        return entries;
    }

    /** Case (a): the entering column replaces the key of an inessential set. B stays, and d̄ := d̄ − D̄, Eq. (11). */
    WorkingBasis withNewKey(int entering, List<Rational> solved) {
        return new WorkingBasis(
                form,
                replaced(keys, setOf(entering), entering),
                columns,
                inverse,
                IntStream.range(0, values.size())
                        .mapToObj(place -> values.get(place).minus(solved.get(place)))
                        .toList());
    }

    /** Case (b): an ordinary pivot on B⁻¹ and d̄. */
    WorkingBasis pivoted(int place, int entering, List<Rational> solved) {
        Rational step = values.get(place).dividedBy(solved.get(place));
        WorkingBasis next = new WorkingBasis(
                form,
                keys,
                replaced(columns, place, entering),
                inverse.pivoted(place, solved),
                replaced(less(values, step, solved), place, step));
        return next.inverse instanceof ProductInverse product && product.needsReinversion()
                ? next.inProductForm(product.swapsByPivots())
                : next;
    }

    /** Case (c): the column in a place of B becomes its set's key, and the old key takes the place. B⁻¹ := T⁻¹B⁻¹. */
    WorkingBasis withKeyFrom(int place) {
        int newKey = columns.get(place);
        int oldKey = keyOf(newKey);
        List<Integer> row = columns.stream()
                .map(column -> setOf(column) == setOf(newKey) ? -turn(column).signum() : 0)
                .toList();
        return new WorkingBasis(
                form,
                replaced(keys, setOf(newKey), newKey),
                replaced(columns, place, oldKey),
                inverse.swapped(place, row),
                replaced(values, place, value(oldKey)));
    }

    /** An entry of T, Eq. (12), for making the column in a place the key. */
    Rational transformation(int place, int row, int column) {
        if (row != place) {
            return row == column ? Rational.ONE : Rational.ZERO;
        } else if (setOf(columns.get(column)) != setOf(columns.get(place))) {
            return Rational.ZERO;
        }
        return turn(columns.get(place))
                .times(column == place ? Rational.ONE : turn(columns.get(column)))
                .negate();
    }

    Rational artificialSum() {
        return Stream.concat(columns.stream(), keys.stream())
                .filter(form::isArtificial)
                .map(this::value)
                .reduce(Rational.ZERO, Rational::plus);
    }
}
