package org.pivotlab.method.revised;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Settings;
import org.pivotlab.method.simplex.SimplexMethod;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/**
 * The claim of Markowitz's postscript (1955): with twice the periods, an iteration on the elimination form takes about twice
 * the work, and one that takes no advantage of zeros four times.
 *
 * @param sparse the operations of an average iteration of the revised simplex method, reinversions included
 * @param dense the entries of the tableau, each of which a pivot that ignores zeros works on; a size, not a count from a run
 */
@Internal
public record PeriodsExperiment(int periods, double sparse, double dense) {
    private static final int GOODS = 3;

    public static PeriodsExperiment of(int periods) {
        Problem problem = plan(periods);
        Map<String, Long> counts =
                Settings.of(new RevisedMethod()).start(problem).last().counts();
        double entries = Settings.of(new SimplexMethod())
                .start(problem)
                .counts()
                .getOrDefault("storedNumbers", 0L)
                .doubleValue();
        return new PeriodsExperiment(
                periods,
                counts.getOrDefault("operations", 0L).doubleValue() / counts.getOrDefault("pivots", 1L),
                entries);
    }

    /** In each period some goods are made on one machine, and are sold up to a demand or kept for the next. */
    private static Problem plan(int periods) {
        Random random = new Random(1);
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            Map<Integer, Rational> hours = new HashMap<>();
            for (int good = 0; good < GOODS; good++) {
                String suffix = good + "_" + period;
                int made = variables.size();
                variables.add(new Problem.Variable(
                        "make" + suffix, Rational.of(-1 - random.nextInt(4)), Interval.NON_NEGATIVE));
                variables.add(new Problem.Variable(
                        "sell" + suffix,
                        Rational.of(5 + random.nextInt(8)),
                        Interval.between(Rational.ZERO, Rational.of(2 + random.nextInt(8)))));
                variables.add(new Problem.Variable("keep" + suffix, Rational.of(-1, 2), Interval.NON_NEGATIVE));
                Map<Integer, Rational> balance =
                        new HashMap<>(Map.of(made, Rational.of(-1), made + 1, Rational.ONE, made + 2, Rational.ONE));
                if (period > 0) {
                    balance.put(made + 2 - 3 * GOODS, Rational.of(-1));
                }
                rows.add(new Problem.Row("stock" + suffix, SparseVector.of(balance), Interval.atMost(Rational.ZERO)));
                hours.put(made, Rational.of(1 + good));
            }
            rows.add(new Problem.Row(
                    "hours" + period, SparseVector.of(hours), Interval.atMost(Rational.of(15 + random.nextInt(20)))));
        }
        return new Problem(Sense.MAXIMIZE, "z", Rational.ZERO, variables, rows);
    }
}
