package org.pivotlab.method.gomory;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.gomory.ColumnTableau.Line;
import org.pivotlab.method.gomory.FirstOptimum.Rank;
import org.pivotlab.method.gomory.TableauRow.Combination;
import org.pivotlab.problem.IntegerProof;

/**
 * Cuts for a run whose objective has become the row "z beats the incumbent". The integer variables then lead the
 * lexicographic order, and Gomory's argument for ending needs nothing of z.
 *
 * <p>The source is the first fractional variable's row, plus whole multiples of the rows before it that leave no entry
 * negative: π·x + Σ aₖtₖ = b gives π·x ≤ ⌊b⌋. At a whole point the source is z's row, and π·x + z ≤ π·x̄ + z̄ gives
 * π·x ≤ π·x̄ − 1 at every better one. Both cuts have whole coefficients, so the fractions stay short.
 */
final class LevelCuts {
    record Made(Line slack, IntegerProof.Exclusion certificate) {}

    private LevelCuts() {}

    /** The place in the order of the source row, unless a fractional variable has no place in it. */
    static OptionalInt source(GomoryProgress progress) {
        List<Rank> ranks = progress.ranks();
        return IntStream.range(0, ranks.size())
                .filter(k -> ranks.get(k).row() == 0
                        || !progress.tableau().line(ranks.get(k).row()).value().isWhole())
                .limit(1)
                .filter(k -> ranks.get(k).row() != 0 || progress.isWhole())
                .findFirst();
    }

    static Made cut(GomoryProgress progress) {
        ColumnTableau tableau = progress.tableau();
        List<Rank> ranks = progress.ranks().subList(0, source(progress).orElseThrow() + 1);
        Rank source = ranks.get(ranks.size() - 1);
        boolean isAtWholePoint = source.row() == 0;

        Combination split = new Combination();
        List<Rational> sum = signed(tableau, source);
        if (!isAtWholePoint) {
            split.plus(Rational.of(source.sign()), tableau.line(source.row()).quantity());
        }
        for (int k = ranks.size() - 2; k >= 0; k--) {
            Rank rank = ranks.get(k);
            Rational multiple = leastMultiple(tableau, ranks.subList(0, k), signed(tableau, rank), sum);
            sum = RowOperations.less(sum, multiple.negate(), signed(tableau, rank));
            split.plus(
                    rank.sign() > 0 ? multiple : multiple.negate(),
                    tableau.line(rank.row()).quantity());
        }

        Rational value = split.coefficients().dot(tableau.point());
        Rational limit = WholeNumbers.ceiling(value).minus(Rational.ONE);
        Rational onObjective = isAtWholePoint ? Rational.ONE : Rational.ZERO;
        TableauRow slack = new TableauRow(
                progress.nextCutName(),
                TableauRow.Role.CUT,
                TableauRow.times(Rational.of(-1), split.coefficients()),
                limit,
                true,
                true,
                Map.of(progress.nextCutRow(), Rational.ONE));
        List<Rational> entries = RowOperations.less(
                        sum, onObjective, tableau.line(0).entries())
                .stream()
                .map(Rational::negate)
                .toList();
        IntegerProof.Leaf beyond = Combination.of(sum, tableau.nonBasic())
                .plus(onObjective, tableau.line(0).quantity())
                .plus(Rational.of(-1), slack)
                .leaf();
        return new Made(
                new Line(slack, entries, limit.minus(value)),
                new IntegerProof.Exclusion(split.coefficients(), limit, beyond));
    }

    /** The tableau with the row "z is at least its present value", in place of any earlier one. */
    static ColumnTableau levelled(ColumnTableau tableau) {
        Line objective = tableau.line(0);
        TableauRow z = objective.quantity();
        TableauRow excess = new TableauRow(
                z.name() + " − best",
                TableauRow.Role.LEVEL,
                z.coefficients(),
                z.constant().minus(objective.value()),
                false,
                true,
                z.multiple());
        OptionalInt earlier = tableau.rows()
                .filter(i -> tableau.line(i).quantity().role() == TableauRow.Role.LEVEL)
                .findFirst();
        return (earlier.isPresent() ? tableau.without(earlier.getAsInt()) : tableau)
                .with(new Line(excess, objective.entries(), Rational.ZERO));
    }

    /** A row corrects the columns in which it has the first non-zero of the order, which is positive. */
    private static Rational leastMultiple(
            ColumnTableau tableau, List<Rank> before, List<Rational> row, List<Rational> sum) {
        return tableau.places()
                .filter(k -> row.get(k).signum() > 0
                        && before.stream()
                                .allMatch(rank ->
                                        tableau.line(rank.row()).entry(k).isZero()))
                .mapToObj(k ->
                        WholeNumbers.ceiling(sum.get(k).dividedBy(row.get(k)).negate()))
                .reduce(Rational.ZERO, Rational::max);
    }

    private static List<Rational> signed(ColumnTableau tableau, Rank rank) {
        List<Rational> entries = tableau.line(rank.row()).entries();
        return rank.sign() > 0
                ? entries
                : entries.stream().map(Rational::negate).toList();
    }
}
