package org.pivotlab.method.revised;

import static org.pivotlab.method.Feature.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** Problems in three variables and three rows, with small whole numbers. */
final class RevisedExercises {
    private static final int SIZE = 3;
    private static final int LARGEST_DENOMINATOR = 6;

    static final List<Feature> FEATURES = List.of(
            new Feature(
                    "eta-file",
                    "Solve by the revised simplex method, keeping the inverse as a file of etas.",
                    random -> draft(random, false, "never"),
                    steps -> isTidy(steps) && count(steps, "update") >= 2 && count(steps, "update") <= 3),
            new Feature(
                    "reinversion",
                    "Solve by the revised simplex method, and reinvert by Markowitz's rule after every second iteration.",
                    random -> draft(random, false, "2"),
                    steps -> isTidy(steps) && count(steps, "update") == 3),
            new Feature(
                    "phase-one",
                    "Solve by the revised simplex method in two phases, keeping one file of etas throughout.",
                    random -> draft(random, true, "never"),
                    steps -> isTidy(steps) && count(steps, "phase-two") == 1 && count(steps, "update") <= 3));

    private RevisedExercises() {}

    private static Feature.Draft draft(Random random, boolean withDemand, String reinvert) {
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        for (int k = 1; k <= SIZE; k++) {
            variables.add(new Problem.Variable("x" + k, Rational.of(1 + random.nextInt(6)), Interval.NON_NEGATIVE));
            SparseVector coefficients = SparseVector.of(
                    random.ints(SIZE, 0, 3).mapToObj(Rational::of).toList());
            Interval limits = withDemand && k == SIZE
                    ? Interval.atLeast(Rational.of(1 + random.nextInt(4)))
                    : Interval.atMost(Rational.of(4 + random.nextInt(9)));
            rows.add(new Problem.Row("r" + k, coefficients, limits));
        }
        return new Feature.Draft(
                new Problem(Sense.MAXIMIZE, "z", Rational.ZERO, variables, rows), Map.of("reinvert", reinvert));
    }

    /** Optimal, with no empty row and no awkward fraction on the way. */
    private static boolean isTidy(List<Step> steps) {
        boolean rowsUsed = steps.get(0).journey().stream()
                .flatMap(journey -> journey.problem().rows().stream())
                .noneMatch(row -> row.coefficients().entries().isEmpty());
        return rowsUsed
                && count(steps, "optimal") == 1
                && steps.stream()
                        .flatMap(step -> step.quantities().values().stream())
                        .flatMap(List::stream)
                        .allMatch(number -> number.toRational().denominator().intValue() <= LARGEST_DENOMINATOR);
    }
}
