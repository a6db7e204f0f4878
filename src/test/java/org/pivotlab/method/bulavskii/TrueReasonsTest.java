package org.pivotlab.method.bulavskii;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.method.Step;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.Settled;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

/** What a run says when problem II's answer is checked. The simplex method knows the truth. */
class TrueReasonsTest {
    @ParameterizedTest
    @ValueSource(strings = {"hold=true", "hold=false"})
    void anOptimalAnswerIsProvedThoughItsPricesLieOnOtherRows(String hold) {
        Problem problem = Fixtures.problem("max 7x - 3y\nr1: 2x - y <= 10\nr2: 9x - 2y = 11\nbounds\n-4 <= y <= 3");
        Step first = Runs.start("bulavskii", problem, "sigma=1/2", hold);

        assertThat(Runs.answer(first)).isEqualTo("43/3");
        assertThat(IterationRuns.ofKind("halve", first)).isEmpty();
        assertThat(first.last().explanation().plain()).contains("where problem II has none");
    }

    @Property(tries = 300, seed = "91")
    void aSettledAnswerIsFollowedByTheProofExactlyIfItIsOptimal(@ForAll long seed, @ForAll boolean holds) {
        Problem problem = RandomProblems.general(seed);
        if (Runs.verdict(Runs.start("simplex", problem)) instanceof Verdict.Optimal optimum) {
            List<Step> answers = IterationRuns.ofKind(
                    "settled", Runs.start("bulavskii", problem, "sigma=4", "sweeps=3000", "hold=" + holds));
            for (Step step : answers) {
                Settled answer = (Settled) ((BulavskiiStep) step).state;
                Step next = step.next();
                assertThat(next.explanation().plain()).doesNotContain("nbounded");
                if (answer.exact().isPresent()) {
                    assertThat(next.kind().equals("optimal"))
                            .isEqualTo(answer.progress()
                                    .form()
                                    .objective(answer.h())
                                    .equals(optimum.objective()));
                }
            }
        }
    }

    @Property(tries = 150, seed = "92")
    void sigmaIsNotBlamedForAnAnswerThatIsNotConfirmed(@ForAll long seed) {
        Step first = Runs.start("bulavskii", RandomProblems.general(seed), "tolerance=1/2", "sweeps=300");
        for (Step step : IterationRuns.ofKind("settled", first)) {
            if (((Settled) ((BulavskiiStep) step).state).exact().isEmpty()) {
                assertThat(step.next().title() + step.next().explanation().plain())
                        .doesNotContain("was too large");
            }
        }
    }
}
