package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;

/** The σ₀ of Theorem 2: up to it, problem II's answer is the programme's. */
final class Threshold {
    private static final int MOST_TRIES = 20;
    private static final Rational JUST_ABOVE = Rational.of(65, 64);

    private Threshold() {}

    /**
     * How far an optimal h stays problem II's answer, or nothing if it does so for every σ. The prices on the line
     * through the programme's, at 0, and problem II's, at σ, serve until one turns negative or a column turns
     * profitable. Other prices may serve for longer if the optimum is degenerate.
     */
    static Optional<Rational> reach(
            Inequalities form, Rational sigma, ExactFinish.Pair problemTwo, List<Rational> prices) {
        List<Rational> slope = form.allRows().stream()
                .map(i -> problemTwo.v().get(i).minus(prices.get(i)).dividedBy(sigma))
                .toList();
        List<Rational> limits = new ArrayList<>();
        form.allRows().forEach(i -> zeroOf(prices.get(i), slope.get(i)).ifPresent(limits::add));
        for (int j : form.allColumns()) {
            Rational pull = BulavskiiSweep.positive(problemTwo.h()).stream()
                    .map(nu -> form.triangular(j, nu).times(problemTwo.h().get(nu)))
                    .reduce(Rational.ZERO, Rational::plus);
            SparseVector column = form.columns().get(j);
            zeroOf(form.costs().get(j).minus(column.dot(prices)), pull.minus(column.dot(slope)))
                    .ifPresent(limits::add);
        }
        return limits.stream().min(Comparator.naturalOrder());
    }

    /** The reach from a σ whose answer is optimal, taken further while the answer just above it is optimal too. */
    static Optional<Rational> of(
            ProblemTwo perturbed, SweepPreview settling, ExactFinish.Pair optimum, double tolerance) {
        Inequalities form = perturbed.form();
        Optional<Rational> reach =
                reach(form, perturbed.sigma(), settling.exact().orElseThrow(), optimum.v());
        for (int tries = 0; tries < MOST_TRIES && reach.isPresent(); tries++) {
            Rational above = reach.get().times(JUST_ABOVE);
            Optional<ExactFinish.Pair> answer = SweepPreview.of(new ProblemTwo(form, above), settling.v(), tolerance)
                    .exact();
            if (answer.filter(pair -> form.cost(pair.h()).equals(form.cost(optimum.h())))
                    .isEmpty()) {
                break;
            }
            reach = reach(form, above, answer.get(), optimum.v());
        }
        return reach;
    }

    private static Optional<Rational> zeroOf(Rational value, Rational slope) {
        return slope.signum() < 0 ? Optional.of(value.dividedBy(slope.negate())) : Optional.empty();
    }
}
