package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/**
 * Decides whether a feasible h is optimal. By the paper's conditions (3) at σ = 0, it is exactly when some v ≥ 0, on the
 * rows that h meets exactly, has (v, aⱼ) ≤ cⱼ, with equality for the columns in use.
 *
 * <p>At a degenerate h those prices may lie on other rows than problem II's do, and so cannot be rounded from them. They
 * are found as any solution of these inequalities. This never moves h.
 */
final class TightPrices {
    private TightPrices() {}

    /** The prices that prove a feasible h optimal, or nothing if it is not. */
    static Optional<List<Rational>> of(Inequalities form, List<Rational> h) {
        Problem conditions = new Problem(
                Sense.MINIMIZE,
                "z",
                Rational.ZERO,
                form.allRows().stream().map(i -> price(form, i, h)).toList(),
                form.allColumns().stream().map(j -> profit(form, j, h)).toList());
        Step last = WorkCount.uncounted(
                () -> Settings.of(new SparseMethod()).start(conditions).last());
        WorkCount.add(last.counts().getOrDefault("operations", 0L));
        WorkCount.solveExactly(last.counts().getOrDefault("storedNumbers", 0L));
        return last.outcome().orElseThrow() instanceof Outcome.Proved proved
                        && proved.verdict() instanceof Verdict.Optimal solved
                ? Optional.of(solved.primal())
                : Optional.empty();
    }

    private static Problem.Variable price(Inequalities form, int i, List<Rational> h) {
        Inequalities.Row row = form.rows().get(i);
        boolean isTight = row.entries().dot(h).equals(row.demand());
        return new Problem.Variable(
                "v" + i, Rational.ZERO, isTight ? Interval.NON_NEGATIVE : Interval.exactly(Rational.ZERO));
    }

    private static Problem.Row profit(Inequalities form, int j, List<Rational> h) {
        Rational cost = form.costs().get(j);
        return new Problem.Row(
                "h" + j, form.columns().get(j), h.get(j).isZero() ? Interval.atMost(cost) : Interval.exactly(cost));
    }
}
