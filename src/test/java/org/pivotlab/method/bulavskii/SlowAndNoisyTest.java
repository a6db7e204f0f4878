package org.pivotlab.method.bulavskii;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class SlowAndNoisyTest {
    @Property(tries = 300, seed = "41")
    void theProofOfASmallWholeProblemHoldsNoRoundingNoise(@ForAll long seed) {
        Verdict verdict = Runs.verdict(Runs.start("bulavskii", RandomProblems.general(seed)));
        List<Rational> numbers = new ArrayList<>();
        if (verdict instanceof Verdict.Optimal optimal) {
            numbers.addAll(optimal.primal());
            numbers.addAll(optimal.dual());
        } else if (verdict instanceof Verdict.Unbounded unbounded) {
            numbers.addAll(unbounded.primal());
            numbers.addAll(unbounded.ray());
        } else {
            numbers.addAll(((Verdict.Infeasible) verdict).farkas());
        }

        assertThat(numbers).allMatch(number -> number.denominator().bitLength() < 24);
    }

    @Test
    void summedRowsEndARunThatWouldCrawl() throws InputException {
        Job.Prepared run = Job.ofLesson(Catalogue.lesson("bulavskii-slow")).prepare();
        List<Step> steps = Runs.steps(run.start());

        assertThat(steps).anyMatch(step -> step.kind().equals("sum-rows"));
        assertThat(Runs.answer(steps.get(steps.size() - 1)))
                .isEqualTo(Runs.answer(Runs.start("simplex", run.subject())));
        assertThat(run.settings()
                        .with("sum-rows", "false")
                        .with("sweeps", String.valueOf(5 * steps.size()))
                        .start(run.subject())
                        .last()
                        .kind())
                .isEqualTo("limit");
    }

    @Test
    void anAnswerThatPricesNoRowSaysSo() throws InputException {
        Step step = Job.ofLesson(Catalogue.lesson("bulavskii-slow")).prepare().start();
        while (!step.kind().equals("settled")) {
            step = step.next();
        }

        assertThat(step.explanation().plain()).contains("uses the columns h₁ and h₃ and puts a price on no row");
        assertThat(step.next().explanation().plain()).contains("h_σ is feasible, but not optimal");
    }

    @Test
    void theoremOnesBoundForTheDiet() {
        SizeBound bound =
                SizeBound.of(Inequalities.of(Fixtures.sample("diet.lp"))).orElseThrow();

        // B = [2 0; 4 10], and BᵀB has the trace 120 and the determinant 400.
        assertThat(bound.norm()).isCloseTo(Math.sqrt(60 + Math.sqrt(3200)), Offset.offset(1e-9));
        assertThat(bound.gamma()).isEqualTo(1);
    }
}
