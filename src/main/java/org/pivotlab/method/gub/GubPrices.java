package org.pivotlab.method.gub;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Divisors;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.PivotRules;

/**
 * π for the coupling rows, μ for the sets by Eq. (5), and Δⱼ = πAʲ + μ for each column; a negative Δ improves. In
 * Phase II π is the first row of B⁻¹. In Phase I each artificial costs 1. All are held as multiples of one
 * denominator, so that pricing a column in whole numbers looks for no common factors.
 */
final class GubPrices {
    private final Rational unit;
    private final List<Rational> pi;
    private final List<Rational> mu = new ArrayList<>();
    private final Rational[] deltas;

    GubPrices(WorkingBasis basis, boolean isPhaseOne) {
        GubForm form = basis.form();
        List<Rational> exact = basis.inverse()
                .combination(basis.columns().stream()
                        .map(column -> isPhaseOne ? phaseOneWeight(basis, column) : column == 0 ? 1 : 0)
                        .toList());
        BigInteger common = exact.stream().map(Rational::denominator).reduce(BigInteger.ONE, Divisors::lcm);
        unit = Rational.of(common, BigInteger.ONE);
        pi = exact.stream().map(unit::times).toList();
        for (int key : basis.keys()) {
            Rational cost = isPhaseOne && form.isArtificial(key) ? unit : Rational.ZERO;
            Rational ofKey = priced(form.column(key)).plus(cost);
            mu.add(form.column(key).sign() > 0 ? ofKey.negate() : ofKey);
        }
        deltas = new Rational[form.firstArtificial];
        basis.columns().stream().filter(j -> j < deltas.length).forEach(j -> deltas[j] = Rational.ZERO);
        for (int j = 0; j < deltas.length; j++) {
            GubForm.Column column = form.column(j);
            if (deltas[j] != null || basis.isKey(j)) {
                deltas[j] = Rational.ZERO;
            } else if (column.set() == GubForm.NO_SET) {
                deltas[j] = priced(column);
            } else {
                deltas[j] = column.sign() > 0
                        ? priced(column).plus(mu.get(column.set()))
                        : priced(column).minus(mu.get(column.set()));
            }
        }
    }

    private Rational priced(GubForm.Column column) {
        return column.coupling().dot(pi);
    }

    /** The cost of a column of B, which is a difference too. */
    private static int phaseOneWeight(WorkingBasis basis, int column) {
        boolean keyIsArtificial =
                basis.setOf(column) != GubForm.NO_SET && basis.form().isArtificial(basis.keyOf(column));
        return (basis.form().isArtificial(column) ? -1 : 0)
                + (keyIsArtificial ? basis.turn(column).signum() : 0);
    }

    List<Rational> pi() {
        return pi.stream().map(price -> price.dividedBy(unit)).toList();
    }

    List<Rational> mu() {
        return IntStream.range(0, mu.size()).mapToObj(this::mu).toList();
    }

    Rational mu(int set) {
        return mu.get(set).dividedBy(unit);
    }

    Rational delta(int column) {
        return deltas[column].dividedBy(unit);
    }

    /** The columns with a negative Δ, the rule's choice first. */
    List<Integer> improving(boolean byBland) {
        List<Integer> columns = IntStream.range(0, deltas.length)
                .filter(j -> deltas[j].signum() < 0)
                .boxed()
                .toList();
        return PivotRules.bestFirst(columns, PivotRules.entering(byBland, j -> deltas[j].negate()));
    }
}
