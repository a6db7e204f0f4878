package org.pivotlab.method.simplex;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.PivotRules;

/** How the entering variable and a tied leaving row are chosen. Ties that remain go to the lowest index. */
enum PivotRule {
    DANTZIG("Dantzig's rule"),
    BLAND("Bland's rule"),
    LEXICOGRAPHIC("the lexicographic rule"),
    GREATEST_IMPROVEMENT("the greatest-improvement rule"),
    STEEPEST_EDGE("the steepest-edge rule");

    private final String title;

    PivotRule(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Orders improving columns, best first. */
    Comparator<Integer> entering(Tableau tableau) {
        return switch (this) {
            case DANTZIG, BLAND, LEXICOGRAPHIC -> PivotRules.entering(this == BLAND, tableau::gain);
            case GREATEST_IMPROVEMENT ->
                Comparator.comparing(
                        (Integer j) -> improvement(tableau, j).orElse(null),
                        Comparator.nullsFirst(Comparator.<BigM>reverseOrder()));
            case STEEPEST_EDGE ->
                Comparator.comparing((Integer j) -> squaredSlope(tableau, j)).reversed();
        };
    }

    /**
     * Orders the rows that tie in the ratio test, best first.
     *
     * @param reference columns that were once the basis, whose entries break the ties of the lexicographic rule
     */
    Comparator<Integer> leaving(Tableau tableau, int column, List<Integer> reference) {
        return switch (this) {
            case LEXICOGRAPHIC ->
                (a, b) -> reference.stream()
                        .mapToInt(j -> scaled(tableau, a, j, column).compareTo(scaled(tableau, b, j, column)))
                        .filter(order -> order != 0)
                        .findFirst()
                        .orElse(0);
            case DANTZIG, BLAND, GREATEST_IMPROVEMENT, STEEPEST_EDGE ->
                PivotRules.leaving(this == BLAND, tableau.basis());
        };
    }

    /** The gain of a whole pivot on this column, or nothing if it has no end. */
    static Optional<BigM> improvement(Tableau tableau, int column) {
        return tableau.blockingRows(column).stream()
                .findFirst()
                .map(row -> tableau.gain(column).times(tableau.ratio(row, column)));
    }

    /** 1 + Σ entry²: the squared length of the edge per unit of this variable. */
    static Rational squaredLength(Tableau tableau, int column) {
        return tableau.rows()
                .mapToObj(i -> tableau.entry(i, column))
                .map(entry -> entry.times(entry))
                .reduce(Rational.ONE, Rational::plus);
    }

    /** Squaring each part with its sign orders columns as gain / length does, with no square root. */
    private static BigM squaredSlope(Tableau tableau, int column) {
        BigM gain = tableau.gain(column);
        BigM squared = new BigM(
                gain.multiple().times(gain.multiple().abs()),
                gain.plain().times(gain.plain().abs()));
        return squared.times(Rational.ONE.dividedBy(squaredLength(tableau, column)));
    }

    static Rational scaled(Tableau tableau, int row, int column, int pivotColumn) {
        return tableau.entry(row, column).dividedBy(tableau.entry(row, pivotColumn));
    }
}
