package org.pivotlab.method.gub;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class GubTest {
    /** Sets of any scale, sign and relation, in shuffled order, under coupling rows of any kind. */
    private static Problem withSets(long seed) {
        Random random = new Random(seed);
        int size = 4 + random.nextInt(8);
        List<Problem.Variable> variables = IntStream.rangeClosed(1, size)
                .mapToObj(j -> new Problem.Variable("x" + j, Rational.of(random.nextInt(9) - 3), Interval.NON_NEGATIVE))
                .toList();
        List<Problem.Row> rows = new ArrayList<>();
        for (int j = random.nextInt(2); j < size; ) {
            Map<Integer, Rational> members = new HashMap<>();
            for (int count = 1 + random.nextInt(4); count > 0 && j < size; count--) {
                members.put(
                        j++, Rational.of(random.nextInt(4) == 0 && !members.isEmpty() ? -1 : 1 + random.nextInt(2)));
            }
            Rational total = Rational.of(1 + random.nextInt(2));
            rows.add(new Problem.Row(
                    "set" + j,
                    SparseVector.of(members),
                    random.nextInt(3) == 0 ? Interval.atMost(total) : Interval.exactly(total)));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            SparseVector coefficients = SparseVector.of(Stream.generate(() -> Rational.of(random.nextInt(5) - 1))
                    .limit(size)
                    .toList());
            Rational rhs = Rational.of(random.nextInt(8));
            rows.add(new Problem.Row(
                    "m" + i, coefficients, random.nextInt(4) == 0 ? Interval.exactly(rhs) : Interval.atMost(rhs)));
        }
        Collections.shuffle(rows, random);
        return new Problem(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE, "z", Rational.ZERO, variables, rows);
    }

    @Property(tries = 800, seed = "16")
    void anyChoicesEndAtTheSimplexMethodsAnswer(@ForAll long seed, @ForAll boolean structured) {
        Problem problem = structured ? withSets(seed) : RandomProblems.general(seed);
        Step step = Runs.start("gub", problem);
        if (step instanceof Halt) {
            assertThat(step.explanation().plain()).containsAnyOf("no rows", "No row can serve");
            return;
        }
        Random random = new Random(seed);
        for (int count = 0; count < 40 && step.outcome().isEmpty(); count++) {
            step = step.play(step.moves().get(random.nextInt(step.moves().size())))
                    .orElseThrow();
        }
        assertThat(Runs.answer(step)).isEqualTo(Runs.answer(Runs.start("simplex", problem)));
        assertThat(Runs.answer(Runs.start("gub", problem, "sets=none"))).isEqualTo(Runs.answer(step));
    }

    @Property(tries = 250, seed = "17")
    void pricesAndValuesAreAlwaysThoseOfTheFullBasis(@ForAll long seed) {
        for (Step step : Runs.steps(Runs.start("gub", withSets(seed)))) {
            GubStep here = (GubStep) step;
            GubForm form = here.form;
            List<Integer> basic = List.copyOf(here.basis.allValues().keySet());
            DenseMatrix full = DenseMatrix.of(basic.size(), basic.size(), (i, k) -> entry(form, i, basic.get(k)));
            List<Rational> rhs = Stream.concat(
                            form.rhs.stream(), Collections.nCopies(form.sets(), Rational.ONE).stream())
                    .toList();
            assertThat(full.solve(rhs))
                    .contains(List.copyOf(here.basis.allValues().values()));
            if (here.state instanceof GubAlgorithm.Priced) {
                List<Rational> costs = basic.stream()
                        .map(j -> Rational.of(
                                here.progress.isPhaseOne() ? (form.isArtificial(j) ? -1 : 0) : (j == 0 ? 1 : 0)))
                        .toList();
                List<Scalar> prices = Stream.concat(
                                step.quantities().get("π").stream(), step.quantities().get("μ").stream())
                        .toList();
                assertThat(prices).isEqualTo(full.transpose().solve(costs).orElseThrow());
            } else if (here.state instanceof GubAlgorithm.Leaving leaving) {
                List<Rational> column = IntStream.range(0, basic.size())
                        .mapToObj(i -> entry(form, i, leaving.edge().entering()))
                        .toList();
                assertThat(step.quantities().get("Āˢ"))
                        .isEqualTo(full.solve(column).orElseThrow());
                assertThat(leaving.edge().solved())
                        .isEqualTo(here.basis.solve(leaving.edge().entering()));
            }
        }
    }

    private static Rational entry(GubForm form, int row, int index) {
        GubForm.Column column = form.column(index);
        return row < form.size()
                ? column.coupling().get(row)
                : Rational.of(column.set() == row - form.size() ? column.sign() : 0);
    }

    @Property(tries = 150, seed = "20")
    void byTheoremTwoFewerThanMSetsHaveTwoBasicVariables(@ForAll long seed) {
        for (Step step : Runs.steps(Runs.start("gub", withSets(seed)))) {
            GubStep here = (GubStep) step;
            long crowded = IntStream.range(0, here.form.sets())
                    .filter(set -> here.form.members(set).stream()
                                    .filter(j -> here.basis.allValues().containsKey(j))
                                    .count()
                            > 1)
                    .count();
            assertThat(crowded).isLessThan(here.form.size());
            if (step.kind().equals("basis")) {
                assertThat(step.explanation().plain())
                        .contains("M − 1 = " + (here.form.size() - 1) + " ", "this basis has " + crowded + ".");
            }
        }
    }

    @Property(tries = 60, seed = "18")
    void everyStepHoldsTheContract(@ForAll long seed) {
        Runs.steps(Runs.start("gub", withSets(seed))).forEach(Runs::holdsContract);
    }

    @Test
    void theRandomProblemsReachEveryCaseAndVerdictAndANegativeKey() {
        List<Step> steps = LongStream.range(0, 400)
                .mapToObj(seed -> Runs.steps(Runs.start("gub", withSets(seed))))
                .flatMap(List::stream)
                .toList();
        assertThat(steps)
                .map(Step::kind)
                .contains("key-replaced", "key-swap", "pivot", "phase-two", "optimal", "infeasible", "unbounded");
        assertThat(steps).anyMatch(step -> step.explanation().plain().contains("A negative key"));
    }

    /** The matrices and prices are compared with the paper's by the lesson itself. */
    @Test
    void thePapersRunHasItsEnteringColumnsCasesAndLastInverse() throws InputException {
        List<Step> steps = new ArrayList<>();
        Step last = Job.ofLesson(Catalogue.lesson("gub-paper")).prepare().run((step, cue) -> steps.add(step));

        assertThat(steps.stream()
                        .filter(step -> ((GubStep) step).state instanceof GubAlgorithm.Entering)
                        .map(step -> step.explanation().plain().substring(0, 21)))
                .containsExactly("x₇ enters with Δ = −3", "x₉ enters with Δ = −1");
        assertThat(steps.stream()
                        .filter(step -> ((GubStep) step).state instanceof GubAlgorithm.Priced)
                        .map(step -> step.quantities().get("x₀").get(0)))
                .containsExactlyElementsOf(Fixtures.numbers("3 6 6"));
        assertThat(steps.get(3).moves()).containsExactly(Move.of("leave", "x1"), Move.of("leave", "x6"));
        assertThat(last.quantities().get("B⁻¹")).isEqualTo(Fixtures.numbers("9/20 11/20 7/20 -1/20 1/20 -3/20 0 0 1"));
        assertThat(last.counts()).containsEntry("workingBasisSize", 3L).containsEntry("keySwaps", 2L);
    }

    @Test
    void thePapersProblemIsSolvedFromItsFileWithTheSameFiveSets() {
        Step first = Runs.start("gub", Fixtures.sample("gub-paper.lp"));
        assertThat(((GubState) first).setNames()).containsExactly("s1", "s2", "s3", "s4", "s5");
        assertThat(Runs.answer(first)).isEqualTo("6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sets=s1, m3 | right-hand side 0",
                "sets=m1 | being optimized",
                "sets=nine | no row nine",
                "basis=x1, x2 | needs M + L = 8",
                "basis=x1, x2, x3, x4, x5, x6, x9 | not feasible"
            })
    void aChoiceThatCannotWorkIsExplained(String option, String cause) {
        assertThat(Runs.start("gub", Fixtures.sample("gub-paper.lp"), option)
                        .explanation()
                        .plain())
                .contains(cause);
    }

    @Test
    void overlappingSetsAreRefusedByTheirSharedVariable() {
        Problem problem = Fixtures.problem("max x + y\na: x + y <= 1\nb: y <= 1");
        assertThat(Runs.start("gub", problem, "sets=a, b").explanation().plain())
                .contains("y is in both");
    }

    @Test
    void theGeneratorHasThePapersSize() {
        Problem problem = GubProblems.ofThePapersSize(1);
        assertThat(problem.variables()).hasSize(2813);
        assertThat(Runs.start("gub", problem).counts())
                .containsEntry("workingBasisSize", 39L)
                .containsEntry("sets", 780L);
    }

    @Property(tries = 200, seed = "19")
    void theProductFormTakesTheSameStepsWithTheSameInverse(@ForAll long seed, @ForAll boolean byPivots) {
        List<Step> explicit = Runs.steps(Runs.start("gub", withSets(seed)));
        List<Step> product =
                Runs.steps(Runs.start("gub", withSets(seed), byPivots ? "inverse=pivots" : "inverse=product"));

        assertThat(product.stream().map(Step::quantities).toList())
                .isEqualTo(explicit.stream().map(Step::quantities).toList());
        product.forEach(Runs::holdsContract);
        assertThat(((ProductInverse) ((GubStep) product.get(product.size() - 1)).basis.inverse()).factors())
                .noneMatch(factor -> byPivots && factor instanceof ProductInverse.SwapFactor);
    }

    @Test
    void aLongProductIsInvertedAfresh() {
        Problem problem = GubProblems.allocation(1, 4, 60, 240);

        assertThat(Runs.steps(Runs.start("gub", problem, "inverse=pivots")))
                .allMatch(step -> ((ProductInverse) ((GubStep) step).basis.inverse())
                                .factors()
                                .size()
                        < 40);
        assertThat(Runs.answer(Runs.start("gub", problem, "inverse=pivots")))
                .isEqualTo(Runs.answer(Runs.start("gub", problem)));
    }

    @Test
    void inOneLessonThePointMovesAtAKeySwapAndIsGivenInTheUsersUnits() throws InputException {
        List<Step> steps = Runs.steps(
                Job.ofLesson(Catalogue.lesson("gub-moving-swap")).prepare().start());
        int swap = steps.stream().map(Step::kind).toList().indexOf("key-swap");

        assertThat(steps.get(swap).quantities().get("θ")).containsExactly(Rational.of(4, 5));
        assertThat(steps.get(swap - 2).explanation().plain()).contains("beans = 80");
        assertThat(steps.get(swap + 3).objective()).contains(Rational.of(560));
    }
}
