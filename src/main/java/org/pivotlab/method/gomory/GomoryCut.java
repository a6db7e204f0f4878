package org.pivotlab.method.gomory;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.gomory.ColumnTableau.Line;
import org.pivotlab.method.gomory.TableauRow.Combination;
import org.pivotlab.problem.IntegerProof;

/**
 * The cut from a source row q + Σ aₖtₖ = b, where q is whole at whole points and b has the fractional part f > 0.
 *
 * <p>Write aₖ = nₖ + rₖ, with nₖ whole, and 0 unless tₖ is whole. Then D = q + Σ nₖtₖ − ⌊b⌋ = f − Σ rₖtₖ is whole. If D ≤ 0
 * then Σ rₖtₖ ≥ f, and if D ≥ 1 then Σ −rₖtₖ f/(1 − f) ≥ f. With gₖ the larger of the two coefficients, Σ gₖtₖ ≥ f holds in
 * both cases. The fractional cut (Gomory, 1958) takes nₖ = ⌊aₖ⌋, so that gₖ = rₖ. The mixed-integer cut (Gomory, 1960)
 * rounds aₖ up where its fractional part is above f.
 *
 * @param sign −1 if the source is the negative of its line
 * @param rests the rₖ
 */
record GomoryCut(
        Line line, int sign, List<TableauRow> columns, boolean isMixed, List<Rational> rests, List<Rational> weights) {
    static GomoryCut from(ColumnTableau tableau, int row, int sign, boolean prefersMixed) {
        Line line = tableau.line(row);
        List<TableauRow> columns = tableau.nonBasic();
        boolean isMixed = prefersMixed
                || tableau.places()
                        .anyMatch(
                                k -> !columns.get(k).isWhole() && !line.entry(k).isZero());
        Rational f = WholeNumbers.fractionalPart(signed(line.value(), sign));
        List<Rational> rests = tableau.places()
                .mapToObj(k -> {
                    Rational entry = signed(line.entry(k), sign);
                    Rational part = WholeNumbers.fractionalPart(entry);
                    if (!columns.get(k).isWhole()) {
                        return entry;
                    }
                    return isMixed && part.isGreaterThan(f) ? part.minus(Rational.ONE) : part;
                })
                .toList();
        Rational odds = odds(f);
        List<Rational> weights = rests.stream()
                .map(rest -> rest.signum() >= 0 ? rest : rest.times(odds).negate())
                .toList();
        return new GomoryCut(line, sign, columns, isMixed, rests, weights);
    }

    /** The argument needs tₖ ≥ 0 wherever rₖ is not 0. A free variable stays non-basic only if the region holds a whole line. */
    static boolean canComeFrom(ColumnTableau tableau, int row) {
        Line line = tableau.line(row);
        return line.quantity().isWhole()
                && !line.value().isWhole()
                && tableau.places()
                        .allMatch(k -> tableau.nonBasic(k).isRestricted()
                                || line.entry(k).isZero()
                                || (tableau.nonBasic(k).isWhole()
                                        && line.entry(k).isWhole()));
    }

    Rational entry(int column) {
        return signed(line.entry(column), sign);
    }

    Rational value() {
        return signed(line.value(), sign);
    }

    Rational fraction() {
        return WholeNumbers.fractionalPart(value());
    }

    List<Rational> wholeParts() {
        return IntStream.range(0, rests.size())
                .mapToObj(k -> entry(k).minus(rests.get(k)))
                .toList();
    }

    /** The line of the slack Σ gₖtₖ − f, as the row with this index. The slack of a fractional cut is −D, which is whole. */
    Line slack(String name, int index) {
        Combination sum = Combination.of(weights, columns);
        TableauRow slack = new TableauRow(
                name,
                TableauRow.Role.CUT,
                sum.coefficients(),
                sum.constant().minus(fraction()),
                !isMixed,
                true,
                Map.of(index, Rational.ONE));
        return new Line(
                slack,
                weights.stream().map(Rational::negate).toList(),
                fraction().negate());
    }

    /** The two cases, as the checker wants them. Each adds (gₖ − its own coefficient) × "tₖ ≥ 0". */
    IntegerProof.Cut certificate(TableauRow slack) {
        Combination whole = Combination.of(wholeParts(), columns).plus(Rational.of(sign), line.quantity());
        return new IntegerProof.Cut(
                TableauRow.times(Rational.of(-1), slack.coefficients()),
                slack.constant(),
                whole.coefficients(),
                WholeNumbers.floor(value()).minus(whole.constant()),
                given(Rational.ONE),
                given(odds(fraction()).negate()));
    }

    private IntegerProof.Case given(Rational onSplit) {
        List<Rational> spare = RowOperations.less(weights, onSplit, rests);
        return new IntegerProof.Case(
                onSplit, Combination.of(spare, columns).leaf().multipliers());
    }

    static Rational odds(Rational f) {
        return f.dividedBy(Rational.ONE.minus(f));
    }

    private static Rational signed(Rational value, int sign) {
        return sign < 0 ? value.negate() : value;
    }
}
