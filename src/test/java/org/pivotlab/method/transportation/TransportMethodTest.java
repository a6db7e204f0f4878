package org.pivotlab.method.transportation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Runs;

class TransportMethodTest {
    private static final String TABLE =
            ",A,B,C,D,Supply\nP,19,30,50,10,7\nQ,70,30,40,60,9\nR,40,8,70,20,18\nDemand,5,8,7,14,";
    private static final List<String> STARTS = List.of("north-west", "least-cost", "vogel");

    private static Step start(String text, String... options) throws InputException {
        return Runs.start("transportation", Formats.read(text).subject(), options);
    }

    /** Small amounts make ties and zeros common. Rows come in any order, with any sign and relation. */
    private static Problem random(long seed) {
        Random random = new Random(seed);
        int sources = 1 + random.nextInt(4);
        int lines = sources + 1 + random.nextInt(4);
        int style = random.nextInt(5);
        List<Map<Integer, Rational>> members = Stream.<Map<Integer, Rational>>generate(HashMap::new)
                .limit(lines)
                .toList();
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        int[] amounts = new int[lines];
        for (int i = 0; i < sources; i++) {
            for (int j = sources; j < lines; j++) {
                int index = variables.size();
                int amount = random.nextInt(3);
                amounts[i] += amount;
                amounts[j] += amount;
                int kind = random.nextInt(16);
                if (kind > 1 || index == 0) {
                    members.get(i).put(index, Rational.ONE);
                    members.get(j).put(index, Rational.ONE);
                    variables.add(new Problem.Variable(
                            "x" + index,
                            Rational.of(random.nextInt(8) - 2L),
                            kind == 2 ? Interval.exactly(Rational.ZERO) : Interval.NON_NEGATIVE));
                }
                if (kind == 3) {
                    rows.add(new Problem.Row(
                            "shut" + index,
                            SparseVector.of(Map.of(index, Rational.ONE)),
                            Interval.atMost(Rational.ZERO)));
                }
            }
        }
        for (int line = 0; line < lines; line++) {
            Rational scale = Rational.of(random.nextInt(5) == 0 ? -2 : 1);
            Rational limit = scale.times(Rational.of(amounts[line] + (seed % 2 == 0 ? 0L : random.nextInt(3))));
            int usual = line < sources ? 1 : -1;
            int side = scale.signum()
                    * List.of(0, usual, Math.max(usual, 0), 1, random.nextInt(3) - 1)
                            .get(style);
            members.get(line).replaceAll((j, one) -> scale);
            rows.add(new Problem.Row(
                    "r" + line,
                    SparseVector.of(members.get(line)),
                    side == 0 ? Interval.exactly(limit) : side > 0 ? Interval.atMost(limit) : Interval.atLeast(limit)));
        }
        Collections.shuffle(rows, random);
        return new Problem(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, "z", Rational.ONE, variables, rows);
    }

    @Test
    void randomProblemsEndCertifiedAndAgreeWithTheSimplexMethod() {
        Set<String> answers = new HashSet<>();
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = random(seed);
            Step last = Runs.start("transportation", problem, "start=" + STARTS.get(seed % 3))
                    .last();
            assertThat(last.outcome().orElseThrow()).as(Formats.write(problem)).isInstanceOf(Outcome.Proved.class);
            assertThat(Runs.answer(last)).isEqualTo(Runs.answer(Runs.start("simplex", problem)));
            answers.add(last.kind());
        }
        assertThat(answers).containsExactlyInAnyOrder("optimal", "infeasible", "unbounded");
    }

    @Property(tries = 40, seed = "24")
    void anyLegalMovesKeepTheContractAndEndCertified(@ForAll long seed) {
        Random random = new Random(seed);
        Step step = Runs.start("transportation", random(seed), "start=" + STARTS.get(random.nextInt(3)));
        while (step.outcome().isEmpty()) {
            Runs.holdsContract(step);
            step = step.play(step.moves().get(random.nextInt(step.moves().size())))
                    .orElseThrow();
        }
        Runs.holdsContract(step);
        assertThat(step.outcome().orElseThrow()).isInstanceOf(Outcome.Proved.class);
    }

    @ParameterizedTest
    @CsvSource({"north-west, 1015", "least-cost, 814", "vogel, 779"})
    void theFirstPlansCostWhatTheyDoByHand(String rule, long cost) throws InputException {
        List<Step> steps = Runs.steps(start(TABLE, "start=" + rule));
        assertThat(Feature.count(steps, "fill")).isEqualTo(6);
        assertThat(steps.stream().flatMap(step -> step.objective().stream()))
                .startsWith(Rational.of(cost))
                .endsWith(Rational.of(743));
    }

    @Test
    void aReducedCostOfZeroLeadsToAnotherOptimum() throws InputException {
        List<Step> steps = Runs.steps(start("A B supply\nP 1 2 20\nQ 3 4 30\ndemand 25 25"));
        Step priced = steps.get(steps.size() - 2);
        assertThat(priced.explanation().plain()).contains("Alternative optima");
        Verdict.Optimal first = (Verdict.Optimal) Runs.verdict(priced);
        Verdict.Optimal second = (Verdict.Optimal)
                Runs.verdict(priced.play(Move.of("enter", "P", "B")).orElseThrow());
        assertThat(second.objective()).isEqualTo(first.objective());
        assertThat(second.primal()).isNotEqualTo(first.primal());
    }

    @Property(tries = 20, seed = "24")
    void anAssignmentNeverMeetsABasisTwice(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        String costs = Stream.generate(
                        () -> random.ints(7, 1, 9).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
                .limit(7)
                .collect(Collectors.joining("\n"));
        List<Step> steps = Runs.steps(start("assignment\n" + costs));
        assertThat(steps.stream()
                        .filter(step -> step.kind().equals("price"))
                        .map(step -> ((TransportAlgorithm.Planned) ((TransportStep) step).state)
                                .plan()
                                .amounts
                                .keySet()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(steps.get(steps.size() - 1).kind()).isEqualTo("optimal");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            min a + b; p: a + 2b <= 4; q: a + b >= 1 ⇒ Row p has the coefficients 1 and 2
            min a + b + c; p: a + b = 1; q: b + c = 1; r: a + c = 1 ⇒ both a supply and a demand
            min a + b; p: a + b <= 4; q: a + b >= 1 ⇒ Rows p and q share both a and b
            min a + b; p: a + b <= 4; q: a = 1 ⇒ b is in row p only
            """)
    void outsideTheClassTheRowAtFaultIsNamed(String text, String cause) throws InputException {
        Step step = start(text);
        assertThat(step.kind()).isEqualTo("not-applicable");
        assertThat(step.explanation().plain()).contains(cause);
    }
}
