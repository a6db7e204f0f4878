package org.pivotlab.method.gomory;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.problem.IntegerProof;

/**
 * Every quantity in terms of the non-basic ones: q + Σ aₖtₖ = b. A non-basic quantity has a line too, which says q − q = 0.
 * Lines keep their places through a pivot, so that columns can be compared from the top down. Immutable.
 *
 * @param columns the line of each non-basic quantity
 */
record ColumnTableau(List<Line> lines, List<Integer> columns) {
    record Line(TableauRow quantity, List<Rational> entries, Rational value) {
        Rational entry(int column) {
            return entries.get(column);
        }
    }

    /** With the user's variables non-basic, which come straight after the objective. */
    static ColumnTableau of(WholeForm form) {
        int size = form.problem().variables().size();
        return new ColumnTableau(
                form.quantities().stream()
                        .map(quantity -> new Line(
                                quantity,
                                quantity.coefficients().toDense(size).stream()
                                        .map(Rational::negate)
                                        .toList(),
                                quantity.constant()))
                        .toList(),
                IntStream.rangeClosed(1, size).boxed().toList());
    }

    /** The line's quantity takes the column's place. */
    ColumnTableau pivot(int row, int column) {
        Line leaving = lines.get(row);
        List<Line> changed = lines.stream()
                .map(line -> {
                    if (line.entry(column).isZero()) {
                        return line;
                    }
                    Rational ratio = line.entry(column).dividedBy(leaving.entry(column));
                    List<Rational> entries = RowOperations.less(line.entries, ratio, leaving.entries);
                    return new Line(
                            line.quantity,
                            RowOperations.replaced(entries, column, ratio.negate()),
                            line.value.minus(ratio.times(leaving.value)));
                })
                .toList();
        return new ColumnTableau(changed, RowOperations.replaced(columns, column, row));
    }

    ColumnTableau with(Line added) {
        return new ColumnTableau(Stream.concat(lines.stream(), Stream.of(added)).toList(), columns);
    }

    /** Without the line of a basic quantity. */
    ColumnTableau without(int row) {
        return new ColumnTableau(
                rows().filter(i -> i != row).mapToObj(lines::get).toList(),
                columns.stream().map(i -> i > row ? i - 1 : i).toList());
    }

    Line line(int row) {
        return lines.get(row);
    }

    TableauRow nonBasic(int column) {
        return lines.get(columns.get(column)).quantity;
    }

    List<TableauRow> nonBasic() {
        return places().mapToObj(this::nonBasic).toList();
    }

    IntStream rows() {
        return IntStream.range(0, lines.size());
    }

    IntStream basicRows() {
        return rows().filter(i -> !columns.contains(i));
    }

    IntStream negativeRows() {
        return rows().filter(
                        i -> line(i).quantity.isRestricted() && line(i).value.signum() < 0);
    }

    IntStream places() {
        return IntStream.range(0, columns.size());
    }

    /** The values of the user's variables. */
    List<Rational> point() {
        return places().mapToObj(j -> line(j + 1).value).toList();
    }

    /** A line with no negative entry limits its quantity to its value: a bound on the objective, or a Farkas vector. */
    IntegerProof.Leaf limitOn(int row) {
        return TableauRow.Combination.of(line(row).entries, nonBasic())
                .plus(Rational.ONE, line(row).quantity)
                .leaf();
    }
}
