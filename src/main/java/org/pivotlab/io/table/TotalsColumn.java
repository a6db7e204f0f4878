package org.pivotlab.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;

/**
 * Tells whether the last column before a sheet's relations holds each row's total, as in a model laid out for a
 * spreadsheet's solver, or the coefficients of one more variable.
 *
 * @param objective the objective's row, whose cell in the column may be empty
 * @param rows each constraint, with the column's cell apart
 * @param trials the rows of numbers that have no relation, any of which may be the variables' values
 */
record TotalsColumn(String heading, Row objective, List<Row> rows, List<List<Rational>> trials) {
    private static final Pattern HEADING = Pattern.compile(
            "(?iU)lhs|l\\.h\\.s\\.?|(?:.*\\h)?(?:tota(?:l|ls|le|ux)|used|usage|achieved)(?:\\h.*)?"
                    + "|sum(?:product|me|a)?|so(?:ma|mme|mma)|left(?:[- ]hand)?(?: side)?|actual|consumed|usad[oa]s?|utilizad[oa]s?|utilisée?s?|verbraucht?|gesamt");

    private static final int MOST_ELIMINATED = 40;

    enum Finding {
        TOTALS,
        /** A variable, as far as can be told. */
        UNSURE,
        VARIABLE
    }

    /** @param coefficients those of the columns before */
    record Row(List<Rational> coefficients, Optional<Rational> cell, Interval limits) {
        boolean isTotalAt(List<Rational> values) {
            Rational total = SparseVector.of(coefficients).dot(values);
            return cell.filter(shown -> isNear(shown, total)).isPresent();
        }

        boolean isTight() {
            return cell.filter(shown -> Stream.of(limits.lower(), limits.upper())
                            .flatMap(Optional::stream)
                            .anyMatch(limit -> isNear(shown, limit)))
                    .isPresent();
        }

        boolean holds() {
            return isTight() || cell.filter(limits::contains).isPresent();
        }
    }

    Finding finding() {
        if (HEADING.matcher(heading).matches()) {
            return Finding.TOTALS;
        } else if (rows.isEmpty() || rows.stream().anyMatch(row -> row.cell().isEmpty())) {
            return Finding.VARIABLE;
        } else if (trials.stream().anyMatch(this::isTotalAt)) {
            return Finding.TOTALS;
        }
        boolean isSolved = rows.stream().allMatch(Row::holds) && rows.stream().anyMatch(Row::isTight);
        if (objective.cell().isPresent()) {
            return !isSolved
                    ? Finding.VARIABLE
                    : isCombination() ? Finding.TOTALS : tightRows() > 1 ? Finding.UNSURE : Finding.VARIABLE;
        }
        int size = rows.get(0).coefficients().size();
        boolean isUnsolved =
                Stream.of(Rational.ZERO, Rational.ONE).anyMatch(value -> isTotalAt(Collections.nCopies(size, value)));
        boolean isSlack =
                rows.stream().allMatch(row -> !row.cell().orElseThrow().abs().isGreaterThan(Rational.ONE));
        return isUnsolved || (isSolved && !isSlack) ? Finding.TOTALS : isSlack ? Finding.VARIABLE : Finding.UNSURE;
    }

    /** Rows whose limit is 0 or 1 tell nothing, since coefficients often are too. */
    private long tightRows() {
        return rows.stream()
                .filter(row -> row.isTight() && row.cell().orElseThrow().abs().isGreaterThan(Rational.ONE))
                .count();
    }

    /** Whether some non-negative values give every cell of the column, with an equation to spare. */
    private boolean isCombination() {
        List<Row> all = Stream.concat(rows.stream(), Stream.of(objective)).toList();
        int size = objective.coefficients().size();
        return size < all.size()
                && all.size() <= MOST_ELIMINATED
                && tightRows() > 0
                && DenseMatrix.of(
                                all.size(),
                                size,
                                (i, j) -> all.get(i).coefficients().get(j))
                        .anySolution(all.stream()
                                .map(row -> row.cell().orElseThrow())
                                .toList())
                        .filter(values -> values.stream().allMatch(value -> value.signum() >= 0))
                        .isPresent();
    }

    boolean isTotalAt(List<Rational> values) {
        return rows.stream().allMatch(row -> row.isTotalAt(values));
    }

    /** A sheet shows its totals rounded. */
    private static boolean isNear(Rational shown, Rational exact) {
        return !shown.minus(exact).abs().times(Rational.of(500)).isGreaterThan(exact.abs());
    }
}
