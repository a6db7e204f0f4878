package org.pivotlab.method.bulavskii;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Question;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.Runs;

/** The diet, recomputed by hand, and the problems that have no optimum. */
class BulavskiiExamplesTest {
    private static final String UNBOUNDED = "max x + y\na: x - y <= 1\nb: y - 2x <= 2";
    private static final String INFEASIBLE = "min x + y\na: x + 2y >= 8\nb: x + y <= 3";

    private static Step diet(String... options) {
        return Runs.start("bulavskii", Fixtures.sample("diet.lp"), options);
    }

    private static Step start(String problem, String... options) {
        return Runs.start("bulavskii", Fixtures.problem(problem), options);
    }

    private static void has(Step step, String quantity, String values) {
        assertThat(IterationRuns.quantity(step, quantity)).isEqualTo(Fixtures.numbers(values));
    }

    private static String status(Step start) {
        return Runs.last(start).outcome().orElseThrow().status();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0 0, 2 3",
        "2, 3 2/5, 23/10 39/10",
        "3, 21/5 13/25, 97/50 201/50",
        "4, 99/25 77/125, 413/250 1029/250"
    })
    void theFirstSweepsAreExactAtEitherPace(int sweep, String h, String v) {
        for (String pace : List.of("by=sweep", "by=column")) {
            Step step = IterationRuns.ofKind("sweep", diet("sigma=0.5", pace)).get(sweep - 1);
            has(step, "h", h);
            has(step, "v", v);
            assertThat(step.iterates().get("h"))
                    .containsEntry("h2", Fixtures.numbers(h).get(1));
            assertThat(step.iterates().get("v"))
                    .containsEntry("energy", Fixtures.numbers(v).get(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1/100, 3 1", "1/2, 3 1", "3/4, 3 1", "1, 51/16 15/16", "2, 111/32 27/32"})
    void problemTwoHasItsOwnAnswerAndTheProgrammeKeepsItsOptimum(String sigma, String h) {
        has(IterationRuns.ofKind("settled", diet("sigma=" + sigma)).get(0), "h", h);
        assertThat(Runs.verdict(diet("sigma=" + sigma)))
                .isEqualTo(new Verdict.Optimal(Rational.of(9), Fixtures.numbers("3 1"), Fixtures.numbers("3/2 1/2")));
    }

    @ParameterizedTest
    @CsvSource({"1/8, 5/4 3/2", "1/2, 1/2 9/2", "3/4, 0 13/2"})
    void problemTwosPricesAreNotTheProgrammes(String sigma, String v) {
        has(IterationRuns.ofKind("settled", diet("sigma=" + sigma)).get(0), "v", v);
    }

    @Test
    void theThresholdIsThreeQuarters() {
        assertThat(IterationRuns.ofKind("halve", diet("sigma=3/4"))).isEmpty();
        assertThat(IterationRuns.ofKind("halve", diet("sigma=0.751"))).hasSize(1);
        assertThat(Runs.last(diet("sigma=1/2")).explanation().plain()).contains("every σ up to 3/4");
        List<Figure.Plot> plots = ((BulavskiiBoards) diet()).study().figures(Rational.ONE);
        assertThat(plots.get(0).landmarks()).contains(new Figure.Landmark("σ₀", 0.75, true));
        List<Figure.Point> sweeps = plots.get(2).curves().get(0).points();
        assertThat(sweeps.get(0).y())
                .isGreaterThan(sweeps.get(sweeps.size() - 1).y());
    }

    @Test
    void levelsRestAtZeroForFourteenSweepsWhileThePricesClimb() {
        assertThat(IterationRuns.ofKind("sweep", diet("sigma=0.01")).stream()
                        .takeWhile(step -> IterationRuns.quantity(step, "h").equals(Fixtures.numbers("0 0"))))
                .hasSize(14);
    }

    @Test
    void theTriangularMatrixHoldsTheProductsOfTheColumns() {
        Table b = ((BulavskiiBoards) diet()).triangularMatrix();
        assertThat(Stream.of(b.cell(1, 1), b.cell(1, 2), b.cell(2, 1), b.cell(2, 2))
                        .map(cell -> cell.content().plain()))
                .containsExactly("2", "0", "4", "10");
    }

    @Test
    void aSigmaThatIsHeldTooLargeGivesNoVerdict() {
        assertThat(status(diet("sigma=2", "hold=true"))).isEqualTo("limit");
        assertThat(Runs.last(diet("sigma=2", "hold=true")).explanation().plain())
                .contains("σ = 2 was too large");
        assertThat(status(diet("sigma=1/2", "hold=true"))).isEqualTo("optimal");
    }

    @Test
    void signsBecomeVerdictsOnlyWithAProof() {
        assertThat(Runs.answer(start(INFEASIBLE))).isEqualTo("infeasible");
        assertThat(status(start(INFEASIBLE, "sweeps=3"))).isEqualTo("limit");
        assertThat(Runs.answer(start(UNBOUNDED))).isEqualTo("unbounded");
        assertThat(status(start(UNBOUNDED, "hold=true"))).isEqualTo("limit");
    }

    @Test
    void tooSmallASigmaIsNotMistakenForInfeasibility() {
        Step last = Runs.last(diet("sigma=1e-9", "sweeps=500"));
        assertThat(status(last)).isEqualTo("limit");
        assertThat(last.explanation().plain()).contains("too small a σ");
    }

    @ParameterizedTest
    @CsvSource({"1, 3x >= 6, 2", "-1, 3x >= 6, unbounded", "-1, 3x <= -6, infeasible"})
    void aZeroColumnIsPricedAtTheEnd(int cost, String row, String answer) {
        assertThat(Runs.answer(start("min x + " + cost + "y\nr: " + row))).isEqualTo(answer);
    }

    @Test
    void theConversionIsSpelledOut() {
        Step first = start("max x + y\na: x + y <= 4\nb: x - y = 1\ny free");
        assertThat(first.explanation().plain())
                .contains(
                        "costs negated", "multiplied by −1: a", "two opposite inequalities, its .min and its .max: b");
        assertThat(first.explanation().formulas().get(0).plain()).isEqualTo("y = y⁺ − y⁻");
        assertThat(Runs.answer(first)).isEqualTo("4");
    }

    @ParameterizedTest
    @CsvSource({"0.4, ''", "1.6, as the sweep began", "0.2, leaves out σ", "4, leaves out |a|²", "0, so it is bought"})
    void aWrongLevelGetsItsOwnReason(String answer, String reason) {
        Step third =
                IterationRuns.ofKind("column", diet("sigma=1/2", "by=column")).get(2);
        Optional<String> objection = ((Question.Compute) third.question().orElseThrow())
                .objection()
                .apply(Rational.parse(answer))
                .map(Phrase::plain);
        assertThat(objection.isEmpty()).isEqualTo(reason.isEmpty());
        assertThat(objection.orElse("")).contains(reason);
    }

    @Test
    void rowsOfVeryDifferentSizesGetNewUnitsUnlessSigmaIsHeld() {
        String problem = "min 2x + 3y\na: 1000x + 1000y >= 4000\nb: x + 3y >= 6";
        assertThat(IterationRuns.ofKind("rescale", start(problem))).hasSize(1).allSatisfy(Runs::holdsContract);
        assertThat(Runs.verdict(start(problem)))
                .isEqualTo(
                        new Verdict.Optimal(Rational.of(9), Fixtures.numbers("3 1"), Fixtures.numbers("3/2000 1/2")));
        assertThat(IterationRuns.ofKind("rescale", start(problem, "hold=true", "sweeps=3000")))
                .isEmpty();
    }

    @Test
    void aRayIsFoundThoughItsComponentsDifferAMillionfold() {
        assertThat(status(start("max 0.006z - 5000x\nmix: 5000000x - 2z = 0"))).isEqualTo("unbounded");
    }
}
