package org.pivotlab.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** Seeded integer programmes in a small box, and their answers by enumeration. */
public final class RandomIntegerProblems {
    public enum Kind {
        PURE,
        BINARY,
        MIXED,
        /** With equations and narrow ranges, so that many have no whole point. */
        TIGHT
    }

    private static final int REACH = 4;

    private RandomIntegerProblems() {}

    /** The box is given by bounds for some variables, and by rows for others, which are then free or bounded on one side. */
    public static Problem of(Kind kind, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int size = kind == Kind.BINARY ? 3 + random.nextInt(5) : 2 + random.nextInt(3);
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            Interval box = kind == Kind.BINARY
                    ? Interval.between(Rational.ZERO, Rational.ONE)
                    : Interval.between(
                            Rational.of(random.nextInt(3) > 0 ? 0 : -random.nextInt(2 * REACH), 2),
                            Rational.of(3 + random.nextInt(2 * REACH - 2), 2));
            Interval bounds = kind == Kind.BINARY
                    ? box
                    : List.of(
                                    box,
                                    box,
                                    box,
                                    Interval.FREE,
                                    new Interval(box.lower(), Optional.empty()),
                                    new Interval(Optional.empty(), box.upper()))
                            .get(random.nextInt(6));
            if (!bounds.equals(box)) {
                rows.add(new Problem.Row("box" + j, SparseVector.of(Map.of(j, Rational.ONE)), box));
            }
            variables.add(new Problem.Variable(
                    "x" + (j + 1),
                    number(random),
                    bounds,
                    kind != Kind.MIXED || j == 0 || (j > 1 && random.nextBoolean())));
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            Rational limit = number(random).plus(Rational.of(random.nextInt(6)));
            Interval limits = kind == Kind.TIGHT && i == 1
                    ? Interval.between(limit, limit.plus(Rational.of(random.nextInt(2), 2)))
                    : random.nextInt(4) > 0 ? Interval.atMost(limit) : Interval.atLeast(limit.minus(Rational.of(5)));
            rows.add(new Problem.Row(
                    "r" + i,
                    SparseVector.of(
                            Stream.generate(() -> number(random)).limit(size).toList()),
                    limits));
        }
        return new Problem(
                random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE,
                "z",
                Rational.of(random.nextInt(3), 2),
                variables,
                rows);
    }

    private static Rational number(Random random) {
        return Rational.of(random.nextInt(14) - 5, random.nextInt(6) == 0 ? 2 + random.nextInt(2) : 1);
    }

    /** The optimum or "infeasible". The continuous variables, if any, are left to the simplex method. */
    public static String enumerated(Problem problem) {
        Sense sense = problem.sense();
        return values(problem, problem.variables())
                .max(Comparator.comparing(sense::gain))
                .map(Rational::toString)
                .orElse("infeasible");
    }

    private static Stream<Rational> values(Problem problem, List<Problem.Variable> variables) {
        OptionalInt next = IntStream.range(0, variables.size())
                .filter(j -> variables.get(j).isInteger())
                .findFirst();
        if (next.isPresent()) {
            Problem.Variable old = variables.get(next.getAsInt());
            return IntStream.rangeClosed(-REACH, REACH)
                    .mapToObj(Rational::of)
                    .filter(old.bounds()::contains)
                    .flatMap(value -> values(
                            problem,
                            RowOperations.replaced(
                                    variables,
                                    next.getAsInt(),
                                    new Problem.Variable(old.name(), old.cost(), Interval.exactly(value)))));
        } else if (variables.stream().allMatch(variable -> variable.bounds().isPoint())) {
            List<Rational> point = variables.stream()
                    .map(variable -> variable.bounds().lower().orElseThrow())
                    .toList();
            return Stream.of(point)
                    .filter(at -> problem.rows().stream()
                            .allMatch(row ->
                                    row.limits().contains(row.coefficients().dot(at))))
                    .map(problem::objectiveAt);
        }
        Problem fixed = new Problem(problem.sense(), "z", problem.constant(), variables, problem.rows());
        return Runs.verdict(Runs.start("simplex", fixed)) instanceof Verdict.Optimal optimal
                ? Stream.of(optimal.objective())
                : Stream.empty();
    }
}
