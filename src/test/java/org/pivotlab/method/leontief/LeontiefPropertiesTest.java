package org.pivotlab.method.leontief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Step;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class LeontiefPropertiesTest {
    private static final List<String> SPLITS = List.of("gauss-seidel", "jacobi", "neumann", "totten");

    private static String simplex(Problem problem) {
        return Runs.answer(Runs.start("simplex", problem));
    }

    private static String[] anyOptions(Random random) {
        return Stream.of(
                        "split=gauss-seidel jacobi neumann totten",
                        "companion=gauss-seidel jacobi neumann",
                        "premultiply=scalar diagonal triangular",
                        "similarity=true false",
                        "reduce=true false",
                        "eliminate=true false",
                        "refine=none 0 1 5",
                        "delta=0.00001 0.01 100",
                        "start=0 -7 30",
                        "by=sweep component")
                .map(option -> option.split("[= ]", -1))
                .map(words -> words[0] + "=" + words[1 + random.nextInt(words.length - 1)])
                .toArray(String[]::new);
    }

    @Property(tries = 500, seed = "1")
    void everySplitAgreesWithTheSimplexMethod(@ForAll long seed) {
        for (Problem problem : List.of(RandomEconomies.productive(seed), RandomEconomies.wild(seed))) {
            String expected = simplex(problem);
            SPLITS.forEach(split -> assertThat(Runs.answer(Runs.start("leontief", problem, "split=" + split)))
                    .isEqualTo(expected));
        }
    }

    @Property(tries = 1500, seed = "2")
    void noChoiceOfOptionsChangesTheAnswer(@ForAll long seed, @ForAll boolean wild) {
        Problem problem = wild ? RandomEconomies.wild(seed) : RandomEconomies.productive(seed);
        assertThat(Runs.answer(Runs.start("leontief", problem, anyOptions(new Random(~seed)))))
                .isEqualTo(simplex(problem));
    }

    @Property(tries = 1500, seed = "3")
    void anyProblemIsEitherSolvedOrRefusedForAColumn(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        Step first = Runs.start("leontief", problem);
        if (first instanceof Halt) {
            assertThat(first.explanation().plain()).matches("Column \\S+ is positive in rows .*");
        } else {
            assertThat(Runs.answer(first)).isEqualTo(simplex(problem));
        }
    }

    @Property(tries = 300, seed = "4")
    void rowsMultipliedByMinusOneAreStillRecognised(@ForAll long seed) {
        Problem problem = RandomEconomies.productive(seed);
        Random random = new Random(~seed);
        List<Problem.Row> rows = problem.rows().stream()
                .map(row -> random.nextBoolean() ? row : negated(row, problem))
                .toList();
        Problem turned = new Problem(problem.sense(), "z", Rational.ZERO, problem.variables(), rows);
        assertThat(Runs.answer(Runs.start("leontief", turned))).isEqualTo(simplex(problem));
    }

    private static Problem.Row negated(Problem.Row row, Problem problem) {
        List<Rational> entries = row.coefficients().toDense(problem.variables().size());
        return new Problem.Row(
                row.name(),
                SparseVector.of(entries.stream().map(Rational::negate).toList()),
                Interval.exactly(row.limits().lower().orElseThrow().negate()));
    }

    @Property(tries = 200, seed = "5")
    void fromARisingStartTheSplitsKeepTheOrderOfTheorem4(@ForAll long seed) {
        Problem problem = RandomEconomies.productive(seed);
        List<List<List<Scalar>>> runs = Stream.of("totten", "gauss-seidel", "jacobi", "neumann")
                .map(split -> Runs.start(
                        "leontief", problem, "split=" + split, "refine=none", "eliminate=false", "reduce=false"))
                .map(first -> Runs.steps(first).stream()
                        .filter(step -> step.kind().equals("sweep"))
                        .map(step -> step.quantities().getOrDefault("v", List.of()))
                        .toList())
                .toList();
        for (int k = 1; k < runs.size(); k++) {
            for (int sweep = 0;
                    sweep < Math.min(runs.get(k - 1).size(), runs.get(k).size());
                    sweep++) {
                assertThat(Iterates.difference(
                                runs.get(k - 1).get(sweep), runs.get(k).get(sweep)))
                        .allMatch(lead -> lead.toDouble() > -1e-9);
            }
        }
    }

    @Property(tries = 400, seed = "6")
    void theBoundsHoldAndNoOptimalColumnIsStruckOut(@ForAll long seed) {
        Problem problem = RandomEconomies.productive(seed);
        List<Problem.Row> positive = problem.rows().stream()
                .map(row -> new Problem.Row(row.name(), row.coefficients(), Interval.exactly(Rational.ONE)))
                .toList();
        Problem demanding = new Problem(problem.sense(), "z", Rational.ZERO, problem.variables(), positive);
        List<Rational> best = ((Verdict.Optimal) Runs.verdict(Runs.start("simplex", demanding))).dual();
        Random random = new Random(~seed);
        Step first = Runs.start(
                "leontief", demanding, "split=" + SPLITS.get(random.nextInt(4)), "start=" + (random.nextInt(100) - 50));
        for (Step step : Runs.steps(first)) {
            LeontiefProgress progress = ((LeontiefStep) step).progress;
            for (int row = 0; row < best.size(); row++) {
                assertThat(best.get(row).toDouble())
                        .isBetween(
                                progress.bounds().lower(row), progress.bounds().upper(row));
            }
            progress.struck()
                    .keySet()
                    .forEach(column -> assertThat(
                                    demanding.columns().get(column).dot(best))
                            .isGreaterThan(demanding.variables().get(column).cost()));
        }
    }

    @Property(tries = 300, seed = "7")
    void aSweepIsTheMatricesThatAreShown(@ForAll long seed) {
        Step step = Runs.start("leontief", RandomEconomies.productive(seed), anyOptions(new Random(~seed)));
        while (!step.kind().equals("split")) {
            step = step.next();
        }
        LeontiefProgress progress = ((LeontiefStep) step).progress;
        Splitting splitting = progress.work().splitting();
        List<Integer> basis = LeontiefAlgorithm.nextSweep(progress, Set.of()).basis();
        List<List<Scalar>> shown = splitting.matrices(basis).iteration();
        List<Integer> rows = progress.work().rows();
        List<Scalar> zero = Collections.nCopies(progress.plan().economy().size(), Rational.ZERO);
        for (int k = 0; k < rows.size(); k++) {
            List<Scalar> unit = new ArrayList<>(zero);
            unit.set(rows.get(k), Rational.ONE);
            List<Scalar> response = Iterates.difference(
                    LeontiefAlgorithm.sweep(splitting, unit, basis::contains, Set.of())
                            .after(),
                    LeontiefAlgorithm.sweep(splitting, zero, basis::contains, Set.of())
                            .after());
            for (int i = 0; i < rows.size(); i++) {
                assertThat(shown.get(i).get(k).toDouble())
                        .isNotNegative()
                        .isCloseTo(response.get(rows.get(i)).toDouble(), Offset.offset(1e-9));
            }
        }
        assertThat(splitting.matrices(basis).radius()).isLessThan(1);
    }

    @Property(tries = 120, seed = "8")
    void everyStepHoldsTheContract(@ForAll long seed, @ForAll boolean wild) {
        Problem problem = wild ? RandomEconomies.wild(seed) : RandomEconomies.productive(seed);
        IterationRuns.holdContract(Runs.start("leontief", problem, anyOptions(new Random(~seed))));
    }

    @Test
    void theRandomProblemsCoverEveryVerdictAndEveryDetour() {
        Set<String> kinds = LongStream.range(0, 300)
                .mapToObj(seed -> Runs.steps(Runs.start("leontief", RandomEconomies.wild(seed))))
                .flatMap(List::stream)
                .map(Step::kind)
                .collect(Collectors.toSet());
        assertThat(kinds).contains("optimal", "infeasible", "unbounded", "partition", "eliminate", "restart");
    }

    @Property(tries = 10, seed = "9")
    void exercisesShowWhatTheyAreAskedFor(@ForAll long seed) {
        assertThat(IterationRuns.exercise("leontief", "elimination", seed))
                .extracting(Step::kind)
                .contains("eliminate");
        assertThat(IterationRuns.exercise("leontief", "reducible", seed))
                .extracting(Step::kind)
                .contains("partition");
        assertThat(IterationRuns.exercise("leontief", "basis-change", seed))
                .anyMatch(step -> step.explanation().plain().contains("The basis changes"));
    }
}
