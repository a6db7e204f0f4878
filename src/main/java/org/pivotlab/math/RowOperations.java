package org.pivotlab.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.annotation.Internal;

/** Gauss-Jordan elimination on rows of fractions. Nothing is changed in place, and a row that stays the same is shared. */
@Internal
public final class RowOperations {
    private RowOperations() {}

    /** The rows after the operations that turn this column into the unit column of the pivot's row. */
    public static List<List<Rational>> pivoted(List<List<Rational>> rows, List<Rational> column, int pivotRow) {
        Rational pivot = column.get(pivotRow);
        List<Rational> scaled = rows.get(pivotRow).stream()
                .map(entry -> entry.isZero() ? entry : entry.dividedBy(pivot))
                .toList();
        Optional<WholeRow> whole = WholeRow.of(scaled);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> i == pivotRow
                        ? scaled
                        : whole.filter(any -> !column.get(i).isZero())
                                .flatMap(row -> WholeRow.of(rows.get(i))
                                        .<List<Rational>>map(own -> own.less(column.get(i), row)))
                                .orElseGet(() -> less(rows.get(i), column.get(i), scaled)))
                .toList();
    }

    /** from − multiple × row. */
    public static List<Rational> less(List<Rational> from, Rational multiple, List<Rational> row) {
        if (multiple.isZero()) {
            return from;
        }
        return IntStream.range(0, from.size())
                .mapToObj(k -> row.get(k).isZero() ? from.get(k) : from.get(k).minus(multiple.times(row.get(k))))
                .toList();
    }

    public static <T> List<T> replaced(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return List.copyOf(copy);
    }
}
