package org.pivotlab.method.elimination;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.NamedMatrix;

/**
 * Applies the rule that the user chose: Markowitz's, which is in {@link EliminationAlgorithm}, or one to compare it with.
 * Each takes the first entry with the least score among those that pass the test.
 *
 * @param optimum present for {@link EliminationRule#OPTIMAL}
 */
record PivotChooser(EliminationRule rule, Rational threshold, Optional<BestAgenda> optimum) {
    static PivotChooser of(EliminationRule rule, Rational threshold, NamedMatrix matrix) {
        return new PivotChooser(
                rule,
                threshold,
                rule == EliminationRule.OPTIMAL ? Optional.of(new BestAgenda(matrix)) : Optional.empty());
    }

    /** Nothing if no entry is left that can be a pivot. */
    Optional<Spot> choose(Remainder remainder) {
        return switch (rule) {
            case MARKOWITZ, HAND -> EliminationAlgorithm.markowitzPivot(remainder, threshold);
            case MIN_FILL -> leastFill(remainder);
            case DIAGONAL, PARTIAL, OPTIMAL -> ties(remainder).stream().findFirst();
        };
    }

    /** Every entry that the rule allows, its own choice first. */
    List<Spot> ties(Remainder remainder) {
        return switch (rule) {
            case MARKOWITZ ->
                least(acceptable(remainder, remainder.entries()), spot -> EliminationAlgorithm.merit(remainder, spot));
            case MIN_FILL ->
                least(
                        acceptable(remainder, remainder.entries()),
                        spot -> remainder.fillOf(spot).size());
            case OPTIMAL -> least(acceptable(remainder, remainder.entries()), spot -> bestCostFrom(remainder, spot));
            case DIAGONAL -> diagonal(remainder);
            case PARTIAL ->
                firstColumn(remainder).stream()
                        .filter(spot -> EliminationAlgorithm.passes(remainder, spot, Rational.ONE))
                        .toList();
            case HAND ->
                acceptable(remainder, remainder.entries()).stream()
                        .sorted(Comparator.comparingLong(spot -> EliminationAlgorithm.merit(remainder, spot)))
                        .toList();
        };
    }

    int bestCostFrom(Remainder remainder, Spot spot) {
        return optimum.orElseThrow().costFrom(remainder, spot);
    }

    /** The entries of the first column that has any. */
    static List<Spot> firstColumn(Remainder remainder) {
        for (int column = remainder.eliminatedColumns.nextClearBit(0); column < remainder.size; column++) {
            if (remainder.sigma(column) > 0) {
                int found = column;
                return Arrays.stream(remainder.rowsIn(found))
                        .mapToObj(row -> new Spot(row, found))
                        .toList();
            }
        }
        return List.of();
    }

    /** The next diagonal entry; where that fails the test, any entry of its column that passes. */
    private List<Spot> diagonal(Remainder remainder) {
        List<Spot> passing = acceptable(remainder, firstColumn(remainder));
        return passing.stream()
                .filter(spot -> spot.row() == spot.column())
                .findFirst()
                .map(List::of)
                .orElse(passing);
    }

    /** Counts fill-in only until a candidate has lost, since most lose early. */
    private Optional<Spot> leastFill(Remainder remainder) {
        BitSet[] rows = new BitSet[remainder.size];
        int[][] columns = new int[remainder.size][];
        for (int line = 0; line < remainder.size; line++) {
            rows[line] = new BitSet();
            Arrays.stream(remainder.columnsIn(line)).forEach(rows[line]::set);
            columns[line] = remainder.rowsIn(line);
        }
        Spot best = null;
        long least = Long.MAX_VALUE;
        for (int row = 0; row < remainder.size && least > 0; row++) {
            int[] missing = new int[remainder.size];
            Arrays.fill(missing, -1);
            for (int column : remainder.columnsIn(row)) {
                long fill = 0;
                for (int k = 0; k < columns[column].length && fill < least; k++) {
                    int other = columns[column][k];
                    if (missing[other] < 0) {
                        BitSet absent = (BitSet) rows[row].clone();
                        absent.andNot(rows[other]);
                        missing[other] = absent.cardinality();
                    }
                    fill += missing[other];
                }
                if (fill < least && EliminationAlgorithm.passes(remainder, new Spot(row, column), threshold)) {
                    best = new Spot(row, column);
                    least = fill;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private List<Spot> acceptable(Remainder remainder, List<Spot> spots) {
        return spots.stream()
                .filter(spot -> EliminationAlgorithm.passes(remainder, spot, threshold))
                .toList();
    }

    private static List<Spot> least(List<Spot> spots, ToLongFunction<Spot> score) {
        long least = spots.stream().mapToLong(score).min().orElse(0);
        return spots.stream().filter(spot -> score.applyAsLong(spot) == least).toList();
    }
}
