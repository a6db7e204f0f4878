package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.iteration.Iterates;

/**
 * Problem II for one σ, in the form in which {@link BulavskiiAlgorithm#sweep} works on it.
 *
 * <p>It asks for a feasible h that is cheapest at the costs c + σBh. By Theorem 2 that h is unique, and its true cost
 * does not fall as σ rises. The distance from v to its prices never grows. σ sets how far the prices travel, but not
 * the rate at which they settle.
 */
final class ProblemTwo {
    /** A column with its numbers all exact or all floating. The divisor is σ|a|². */
    record Column(List<Integer> rows, List<Scalar> entries, Scalar cost, Scalar divisor) {
        /** (v, a). */
        Scalar worth(List<Scalar> v) {
            Scalar sum = Rational.ZERO;
            for (int k = 0; k < rows.size(); k++) {
                Scalar product = entries.get(k).times(v.get(rows.get(k)));
                sum = k == 0 ? product : sum.plus(product);
            }
            return sum;
        }

        /** v ← v − amount × a. */
        void spend(Scalar amount, List<Scalar> v) {
            for (int k = 0; k < rows.size(); k++) {
                int row = rows.get(k);
                v.set(row, v.get(row).minus(amount.times(entries.get(k))));
            }
        }
    }

    /** The push is σp. */
    record Data(Scalar sigma, List<Column> columns, List<Scalar> push) {}

    private final Inequalities form;
    private final Rational sigma;
    private final Data exact;
    private final Data floating;
    /** σ max(1, |p|): what the move of each price is measured against. */
    private final double[] priceScales;

    ProblemTwo(Inequalities form, Rational sigma) {
        this.form = form;
        this.sigma = sigma;
        exact = data(number -> number);
        floating = data(Iterates::floating);
        priceScales = form.rows().stream()
                .mapToDouble(
                        row -> row.demand().abs().max(Rational.ONE).times(sigma).toDouble())
                .toArray();
    }

    /** Exact for exact prices, and floating for floating ones. */
    Data dataFor(List<Scalar> v) {
        return Iterates.areExact(v) ? exact : floating;
    }

    /** The prices that a column of a sweep sees: those after all the columns before it. */
    List<Scalar> pricesAt(BulavskiiSweep sweep, int column) {
        Data data = dataFor(sweep.before());
        List<Scalar> v = new ArrayList<>(sweep.before());
        for (int j = 0; j < column; j++) {
            data.columns.get(j).spend(data.sigma.times(sweep.h().get(j)), v);
        }
        return v;
    }

    /** (v, aⱼ). */
    Scalar worth(int column, List<Scalar> v) {
        return exact.columns.get(column).worth(v);
    }

    /**
     * How far the rows are from rest. A price moves by σ(p − a·h) unless 0 stops it, so this is the worst shortfall, or
     * surplus of a priced row, relative to its right-hand side.
     */
    double residual(BulavskiiSweep sweep) {
        double worst = 0;
        for (int i = 0; i < priceScales.length; i++) {
            worst = Math.max(
                    worst,
                    Math.abs(sweep.after().get(i).minus(sweep.before().get(i)).toDouble()) / priceScales[i]);
        }
        return worst;
    }

    /** The largest change of h, relative to its size. */
    static double change(List<Scalar> h, List<Scalar> previous) {
        return Iterates.size(Iterates.difference(h, previous)) / Math.max(1, Iterates.size(h));
    }

    Inequalities form() {
        return form;
    }

    Rational sigma() {
        return sigma;
    }

    private Data data(Function<Rational, Scalar> kind) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < form.width(); j++) {
            List<SparseVector.Entry> entries = form.columns().get(j).entries();
            columns.add(new Column(
                    entries.stream().map(SparseVector.Entry::index).toList(),
                    entries.stream().map(SparseVector.Entry::value).map(kind).toList(),
                    kind.apply(form.costs().get(j)),
                    kind.apply(sigma.times(form.triangular(j, j)))));
        }
        List<Scalar> push = form.rows().stream()
                .map(row -> kind.apply(sigma.times(row.demand())))
                .toList();
        return new Data(kind.apply(sigma), columns, push);
    }
}
