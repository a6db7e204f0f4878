package org.pivotlab.method.shared.integer;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** Integer programmes with small numbers, for exercises. */
public final class IntegerProblems {
    private IntegerProblems() {}

    public static Problem inThePlane(Random random) {
        return packing(random, List.of("x", "y"), 2, Interval.NON_NEGATIVE, 2);
    }

    public static Problem mixed(Random random) {
        return packing(random, List.of("x", "y", "w"), 2, Interval.NON_NEGATIVE, 2);
    }

    public static Problem knapsack(Random random) {
        return packing(random, List.of("x1", "x2", "x3", "x4"), 4, Interval.between(Rational.ZERO, Rational.ONE), 1);
    }

    /** Positive profits and uses, with the first few variables integer. */
    private static Problem packing(Random random, List<String> names, int integers, Interval bounds, int rowCount) {
        List<Problem.Variable> variables = IntStream.range(0, names.size())
                .mapToObj(j ->
                        new Problem.Variable(names.get(j), Rational.of(1 + random.nextInt(9)), bounds, j < integers))
                .toList();
        List<Problem.Row> rows = IntStream.rangeClosed(1, rowCount)
                .mapToObj(i -> new Problem.Row(
                        "c" + i,
                        SparseVector.of(names.stream()
                                .map(name -> Rational.of(1 + random.nextInt(7)))
                                .toList()),
                        Interval.atMost(Rational.of(7 + random.nextInt(18)))))
                .toList();
        return new Problem(Sense.MAXIMIZE, "z", Rational.ZERO, variables, rows);
    }
}
