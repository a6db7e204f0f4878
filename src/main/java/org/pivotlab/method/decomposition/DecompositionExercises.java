package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** What exercises in decomposition can be asked to show. Each has two parts of two variables. */
final class DecompositionExercises {
    static final List<Feature> ANGULAR = List.of(
            feature("three-rounds", false, steps -> rounds(steps) == 3 && !hasRay(steps) && !hasPhaseOne(steps)),
            feature("ray", false, steps -> rounds(steps) <= 4 && hasRay(steps)),
            feature("phase-one", false, steps -> rounds(steps) <= 4 && hasPhaseOne(steps) && !hasRay(steps)));

    static final List<Feature> STAGED = List.of(
            feature("two-rounds", true, steps -> rounds(steps) == 2 && !hasRay(steps) && !hasPhaseOne(steps)),
            feature("ray", true, steps -> rounds(steps) <= 3 && hasRay(steps)));

    private DecompositionExercises() {}

    private static Feature feature(String id, boolean isStaged, Predicate<List<Step>> shows) {
        String task = isStaged
                ? "Solve by decomposition, with rows b1 and b2 as the master stage."
                : "Solve by decomposition, with the row “shared” in the master.";
        return new Feature(
                id,
                task,
                random -> new Feature.Draft(draw(random, isStaged), Map.of("blocks", "A: a1, a2; B: b1, b2")),
                steps -> steps.get(steps.size() - 1).kind().equals("optimal") && shows.test(steps));
    }

    private static Problem draw(Random random, boolean isStaged) {
        List<Problem.Variable> variables = Stream.of("x1", "x2", "y1", "y2")
                .map(name -> new Problem.Variable(name, Rational.of(1 + random.nextInt(5)), Interval.NON_NEGATIVE))
                .toList();
        List<Problem.Row> rows = new ArrayList<>();
        List<String> rowNames = List.of("a1", "a2", "b1", "b2");
        for (int row = 0; row < rowNames.size(); row++) {
            int first = row < 2 ? 0 : 2;
            Map<Integer, Rational> entries = new HashMap<>();
            entries.put(row, Rational.ONE);
            entries.put(first + 1 - row % 2, Rational.of(random.nextInt(4) - 1));
            if (isStaged && first > 0) {
                entries.put(random.nextInt(2), Rational.of(1 + random.nextInt(2)));
            }
            rows.add(new Problem.Row(
                    rowNames.get(row),
                    SparseVector.of(entries),
                    Interval.atMost(Rational.of(2 + random.nextInt(isStaged && first > 0 ? 10 : 5)))));
        }
        if (!isStaged) {
            SparseVector uses = SparseVector.of(Stream.generate(() -> Rational.of(1 + random.nextInt(3)))
                    .limit(4)
                    .toList());
            Rational limit = Rational.of(8 + random.nextInt(20));
            rows.add(new Problem.Row(
                    "shared", uses, random.nextBoolean() ? Interval.atMost(limit) : Interval.exactly(limit)));
        }
        return new Problem(Sense.MAXIMIZE, "z", Rational.ZERO, variables, rows);
    }

    private static long rounds(List<Step> steps) {
        return Feature.count(steps, "master");
    }

    private static boolean hasRay(List<Step> steps) {
        return steps.get(steps.size() - 1).counts().getOrDefault("rays", 0L) > 0;
    }

    private static boolean hasPhaseOne(List<Step> steps) {
        return steps.stream()
                .anyMatch(step -> step instanceof DecompositionStep told
                        && told.state instanceof DecompositionAlgorithm.Mixed
                        && told.master.orElseThrow().isPhaseOne());
    }
}
