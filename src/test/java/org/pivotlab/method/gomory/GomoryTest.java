package org.pivotlab.method.gomory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Gap;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomIntegerProblems;
import org.pivotlab.testing.RandomIntegerProblems.Kind;
import org.pivotlab.testing.Runs;

class GomoryTest {
    /** Cook, Kannan and Schrijver's pyramid: no number of split cuts brings its top down to 0. */
    private static final Problem PYRAMID =
            Fixtures.problem("max w\nx - w >= 0\ny - w >= 0\nx + y + w <= 2\nx, y integer");

    private static Step start(Problem problem, String... options) {
        return Runs.start("gomory", problem, options);
    }

    private static List<String> derivation(Step source) {
        Table table = source.next().next().next().tables().get(0);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.cell(row, 1).content().plain())
                .toList();
    }

    @Property(tries = 500, seed = "58")
    void everyRuleAgreesWithEnumeration(
            @ForAll Kind kind, @ForAll long seed, @ForAll GomoryProgress.SourceRule rule, @ForAll boolean isMixed) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        Step first = start(problem, "source=" + Option.spelling(rule), "cut=" + (isMixed ? "mixed" : "fractional"));
        assertThat(Runs.answer(first)).isEqualTo(RandomIntegerProblems.enumerated(problem));
    }

    @Property(tries = 80, seed = "59")
    void anyChoicesOfAStudentEndAtTheSameAnswer(@ForAll Kind kind, @ForAll long seed) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        Random random = new Random(seed);
        Step step = start(problem);
        for (Runs.holdsContract(step); step.outcome().isEmpty(); Runs.holdsContract(step)) {
            step = step.play(step.moves().get(random.nextInt(step.moves().size())))
                    .orElseThrow();
        }
        assertThat(Runs.answer(step)).isEqualTo(RandomIntegerProblems.enumerated(problem));
    }

    @Test
    void denseMixedProblemsEndAlthoughSomeStall() {
        long stalled = 0;
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = denseAndMixed(new Random(seed * 0x9E3779B97F4A7C15L));
            List<Step> steps = Runs.steps(start(problem));
            assertThat(Runs.answer(steps.get(steps.size() - 1)))
                    .isEqualTo(Runs.answer(Runs.start("branch-and-bound", problem)));
            stalled += Feature.count(steps, "level");
        }
        assertThat(stalled).isGreaterThan(3);
    }

    private static Problem denseAndMixed(Random random) {
        Supplier<Rational> number = () -> Rational.of(random.nextInt(22) - 5);
        List<Problem.Variable> variables = IntStream.range(0, 6)
                .mapToObj(j -> new Problem.Variable(
                        "x" + j, number.get(), Interval.between(Rational.ZERO, Rational.of(8)), j < 4))
                .toList();
        List<Problem.Row> rows = IntStream.range(0, 4)
                .mapToObj(i -> new Problem.Row(
                        "r" + i,
                        SparseVector.of(Stream.generate(number).limit(6).toList()),
                        Interval.atMost(Rational.of(10 + random.nextInt(60)))))
                .toList();
        return new Problem(Sense.MAXIMIZE, "z", Rational.ZERO, variables, rows);
    }

    @Test
    void aProblemThatNoSplitCutsFinishEndsOnceTheObjectiveIsARow() {
        List<Step> steps = Runs.steps(start(PYRAMID));
        steps.forEach(Runs::holdsContract);
        assertThat(steps).extracting(Step::kind).contains("mixed-cut", "level");
        assertThat(Runs.answer(steps.get(steps.size() - 1))).isEqualTo("0");
    }

    @Test
    void theFractionalCutIsDerivedLineByLine() {
        Step relaxation = start(Fixtures.problem("max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nx, y integer"))
                .next();
        Step source = relaxation.play(Move.of("source", "x")).orElseThrow();
        assertThat(derivation(source))
                .containsExactly(
                        "x − (5/4)s₁ + (1/4)s₂ = 15/4",
                        "x − 2s₁ − 3 = 3/4 − (3/4)s₁ − (1/4)s₂",
                        "(3/4)s₁ + (1/4)s₂ ≥ 3/4",
                        "3x + 2y ≤ 15");
        assertThat(Runs.answer(source)).isEqualTo("40");
    }

    /** x + y ≤ 5/2 with only x integer. The corner (5/2, 0) goes, and the new edge joins (2, 0) to (2, 1/2). */
    @Test
    void aRowWithAContinuousVariableGivesTheMixedCut() {
        Step source = start(Fixtures.problem("max 2x + y\nx + y <= 5/2\nx integer"))
                .next()
                .next();
        assertThat(source.next().next().kind()).isEqualTo("mixed-cut");
        assertThat(derivation(source)).endsWith("y + s₁ ≥ 1/2", "x ≤ 2");
    }

    @Test
    void aRowWithFractionsIsScaledSoThatItsSlackIsWhole() {
        Step first = start(Fixtures.problem("max x + y\nhalf: x/2 + y/3 <= 5/4\nx, y integer"));
        Table table = first.tables().get(0);
        assertThat(table.cell(1, 0).content().plain()).isEqualTo("12 × half");
        assertThat(table.cell(1, 1).content().plain()).isEqualTo("s₁ = 15 − 6x − 4y");
        assertThat(Runs.steps(first)).extracting(Step::kind).contains("cut").doesNotContain("mixed-cut");
    }

    @Test
    void atALimitTheBoundIsProved() {
        Step last = start(PYRAMID, "cuts=1").last();
        Gap gap = ((Outcome.Stopped) last.outcome().orElseThrow()).gap().orElseThrow();
        assertThat(gap.bound().orElseThrow()).isStrictlyBetween(Rational.ZERO, Rational.of(2, 3));
        Runs.holdsContract(last);
    }

    @Test
    void cutsSettleAnOpenRegionOnWhichATreeNeverEnds() {
        assertThat(Runs.answer(start(Fixtures.problem("min x; x - 2y = 0; x - 2w = 1; x, y, w integer"))))
                .isEqualTo("infeasible");
    }

    @Test
    void everyTableauOfATransportationProblemHasOnlyZerosAndOnes() throws InputException {
        Job.Prepared run = Job.ofLesson(Catalogue.lesson("whole-by-itself")).prepare();
        GomoryStep relaxed = (GomoryStep) run.start().next();
        assertThat(relaxed.tableau.lines().stream().skip(1).flatMap(line -> line.entries().stream()))
                .isSubsetOf(Fixtures.numbers("-1 0 1"));
        assertThat(relaxed.last().counts()).containsEntry("cuts", 0L);

        String spoiled = Catalogue.lesson("whole-by-itself").problem() + "2 a3 + 3 b2 <= 21";
        assertThat(start(Fixtures.problem(spoiled)).last().counts().get("cuts")).isPositive();
    }
}
