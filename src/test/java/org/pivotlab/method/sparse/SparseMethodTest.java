package org.pivotlab.method.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Subject;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.LargeProblems;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class SparseMethodTest {
    @Property(tries = 600, seed = "20")
    void itAgreesWithTheTableau(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        String expected = Runs.answer(Runs.start("simplex", problem));
        assertThat(Runs.answer(Runs.start("sparse", problem, "algorithm=dual"))).isEqualTo(expected);
        assertThat(Runs.answer(Runs.start("sparse", problem, "algorithm=primal")))
                .isEqualTo(expected);
    }

    @Test
    void oneDualIterationFlipsEveryBoundThatItPasses() {
        Step last = Runs.start(
                        "sparse",
                        Fixtures.problem(
                                "min a + 2b + 3c + 4d + 5e\nneed: a + b + c + d + e >= 7/2\n0 <= a, b, c, d, e <= 1"))
                .last();
        assertThat(Runs.answer(last)).isEqualTo("8");
        assertThat(last.counts()).containsEntry("pivots", 1L).containsEntry("exactPivots", 0L);
    }

    @Property(tries = 60, seed = "23")
    void theDualMethodsWeightsAreTheSquaredLengthsOfTheInversesRows(@ForAll long seed) {
        ScaledProblem model = new ScaledProblem(LargeProblems.covering(seed, 12, 20));
        FloatingBasis basis = new FloatingBasis(model, new Vertex(model));
        new FloatingDual(basis).advance(6);
        assertThat(basis.vertex.iterations).isPositive();
        for (int place = 0; place < model.rows; place++) {
            basis.solveRow(place, 1);
            assertThat(basis.vertex.rowWeights[place])
                    .isCloseTo(
                            Arrays.stream(basis.prices)
                                    .map(entry -> entry * entry)
                                    .sum(),
                            withinPercentage(1e-6));
        }
    }

    @Property(tries = 4, seed = "24")
    void aRunOfSeveralStepsOnTwoCoresHasOneAnswerAndOneCount(@ForAll long seed) {
        Problem problem = LargeProblems.covering(seed, 400, 600);
        Step last = Runs.start("sparse", problem).last();
        assertThat(last.kind()).isEqualTo("optimal");
        assertThat(last.counts().get("pivots")).isGreaterThan(200);
        assertThat(Runs.answer(last)).isEqualTo(Runs.answer(Runs.start("sparse", problem, "algorithm=primal")));
        assertThat(Runs.start("sparse", problem).last().counts()).isEqualTo(last.counts());
    }

    @Property(tries = 300, seed = "21")
    void exactPivotsAloneReachTheSameAnswer(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        ScaledProblem model = new ScaledProblem(problem);
        Vertex vertex = new Vertex(model);
        Optional<Verdict> verdict = Optional.empty();
        for (int pivots = 0; verdict.isEmpty(); pivots++) {
            verdict = ExactSimplex.decide(model, new ExactSolves(model), vertex, pivots, false);
        }
        assertThat(Outcome.checked(problem, verdict.get()).status())
                .isEqualTo(Runs.start("simplex", problem).last().kind());
    }

    @Property(tries = 40, seed = "22")
    void everyStepHoldsTheContract(@ForAll long seed) {
        Runs.steps(Runs.start("sparse", RandomProblems.general(seed))).forEach(Runs::holdsContract);
    }

    @Test
    void aGainTooSmallForFloatingPointIsFoundByAnExactPivot() {
        Step last = Runs.start("sparse", Fixtures.problem("max x + 1.000000000000000000001y\nx + y <= 1"))
                .last();
        assertThat(Runs.answer(last))
                .isEqualTo(Rational.parse("1.000000000000000000001").toString());
        assertThat(last.counts()).containsEntry("exactPivots", 1L);
    }

    @Test
    void smallerNetlibProblemsAreCertifiedByDefault() {
        for (Map<String, String> row : Fixtures.rows(Fixtures.corpus("expected.tsv"))) {
            if (row.get("path").startsWith("netlib")
                    && Integer.parseInt(row.get("rows")) * Integer.parseInt(row.get("cols")) < 60_000) {
                Subject problem = Fixtures.read(Fixtures.corpus(row.get("path")));
                String answer = Runs.answer(
                        Settings.of(Methods.defaultFor(problem, Set.of())).start(problem));
                assertThat(Fixtures.agrees(answer, row))
                        .as("%s gives %s", row.get("path"), answer)
                        .isTrue();
            }
        }
    }

    /** The count is that of release 0.1.0. */
    @Test
    void workSavedInFormatOneKeepsItsPath() {
        Settings settings = Settings.of(new SparseMethod())
                .with("algorithm", new SparseMethod().optionsOfFormatOne().get("algorithm"));
        assertThat(settings.start(LargeProblems.covering(1, 400, 600)).last().counts())
                .containsEntry("pivots", 657L);
    }
}
