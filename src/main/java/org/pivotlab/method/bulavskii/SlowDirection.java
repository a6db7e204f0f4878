package org.pivotlab.method.bulavskii;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.FreshNames;

/**
 * A direction y in which the prices change slowly, because the rows weighted by y nearly cancel. No unit for a single row can correct
 * that. Their sum is itself a row that every feasible point meets, and in a unit of its own its price moves at once.
 *
 * @param form with that row, and with its opposite if it is an equation
 * @param prices the same prices as before, for those rows
 */
record SlowDirection(Inequalities form, List<Scalar> prices) {
    private static final int DECIMALS = 7;

    /** Rows that cancel less than this are not the cause. */
    private static final int WORTHWHILE = 8;

    static Optional<SlowDirection> of(Inequalities form, BulavskiiSweep sweep) {
        List<Scalar> drift = sweep.drift();
        List<Integer> inequalities = form.allRows().stream()
                .filter(i -> !form.isEquation(form.rows().get(i)))
                .toList();
        double size = Math.copySign(
                Iterates.size(drift),
                inequalities.stream().mapToDouble(i -> drift.get(i).toDouble()).sum());
        if (size == 0) {
            return Optional.empty();
        }
        List<Rational> y = new ArrayList<>(drift.stream()
                .map(move ->
                        Rational.of(new BigDecimal(move.toDouble() / size).setScale(DECIMALS, RoundingMode.HALF_EVEN)))
                .toList());
        inequalities.forEach(i -> y.set(i, y.get(i).max(Rational.ZERO)));
        FreshNames names =
                new FreshNames(form.rows().stream().map(Inequalities.Row::name).toList());
        Inequalities.Row sum = form.sum(names.take("sum"), y);
        double left = sweep.activeColumns().stream()
                .mapToDouble(j -> Math.abs(sum.entries().get(j).toDouble())
                        / SizeBound.length(form.columns().get(j).toDense(form.height())))
                .max()
                .orElse(0);
        if (left == 0 || left * WORTHWHILE > 1) {
            return Optional.empty();
        }
        Rational unit = Scales.powerOfTwo(1 / left);
        double shift = form.isEquation(sum)
                ? 0
                : inequalities.stream()
                        .filter(i -> y.get(i).signum() > 0)
                        .mapToDouble(
                                i -> sweep.after().get(i).toDouble() / y.get(i).toDouble())
                        .min()
                        .orElse(0);
        List<Inequalities.Row> rows = new ArrayList<>(List.of(sum.times(unit)));
        List<Scalar> prices = new ArrayList<>(form.allRows().stream()
                .map(i -> new Real(Math.max(
                        0, sweep.after().get(i).toDouble() - shift * y.get(i).toDouble())))
                .toList());
        prices.add(new Real(shift / unit.toDouble()));
        if (form.isEquation(sum)) {
            rows.add(form.sum(names.take("sum"), y).times(unit.negate()));
            prices.add(new Real(0));
        }
        return Optional.of(new SlowDirection(form.with(rows), prices));
    }
}
