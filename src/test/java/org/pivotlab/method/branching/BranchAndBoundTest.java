package org.pivotlab.method.branching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.TreeState;
import org.pivotlab.problem.Gap;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomIntegerProblems;
import org.pivotlab.testing.RandomIntegerProblems.Kind;
import org.pivotlab.testing.Runs;

class BranchAndBoundTest {
    private static final Problem FIRST = Fixtures.problem("max 5x + 3y\nx + y <= 4\n6x + 3y <= 20\nx, y integer");

    private static Step start(Problem problem, String... options) {
        return Runs.start("branch-and-bound", problem, options);
    }

    /** Jeroslow's problem, whose tree doubles with every two variables. */
    private static Problem evenSum(int size) {
        List<String> names =
                IntStream.rangeClosed(1, size).mapToObj(j -> "x" + j).toList();
        return Fixtures.problem("min y\n2" + String.join(" + 2", names) + " + y = " + size + "\n"
                + String.join(", ", names) + ", y binary");
    }

    @Test
    void aSolvedNodeStoresOnlyTheMultipliersThatAreNotZero() {
        Step end = start(Fixtures.problem("max x\na: x <= 2\nb: x <= 5\nc: x <= 7\nx integer"))
                .last();
        // Three rows and the costs, by four columns and the values; then the node's value, its bound and row a's price.
        assertThat(end.counts()).containsEntry("storedNumbers", 4L * 5 + 3);
    }

    @Property(tries = 400, seed = "23")
    void everyRuleAgreesWithEnumeration(
            @ForAll Kind kind,
            @ForAll long seed,
            @ForAll SearchRules.NodeOrder order,
            @ForAll SearchRules.VariableRule rule,
            @ForAll boolean rounds) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        String expected = RandomIntegerProblems.enumerated(problem);
        for (String arithmetic : List.of("exact", "sparse")) {
            Step first = start(
                    problem,
                    "order=" + Option.spelling(order),
                    "variable=" + Option.spelling(rule),
                    "round=" + rounds,
                    "arithmetic=" + arithmetic);
            assertThat(Runs.answer(first)).as(arithmetic).isEqualTo(expected);
        }
    }

    @Property(tries = 80, seed = "24")
    void anyChoicesOfAStudentEndAtTheSameAnswer(@ForAll Kind kind, @ForAll long seed) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        Random random = new Random(seed);
        Step step = start(problem, "arithmetic=" + (random.nextBoolean() ? "exact" : "sparse"));
        for (Runs.holdsContract(step); step.outcome().isEmpty(); Runs.holdsContract(step)) {
            step = step.play(step.moves().get(random.nextInt(step.moves().size())))
                    .orElseThrow();
        }
        assertThat(Runs.answer(step)).isEqualTo(RandomIntegerProblems.enumerated(problem));
    }

    @Property(tries = 120, seed = "25")
    void aNodeOpensAtItsParentsOptimumAndEndsAtItsOwn(@ForAll Kind kind, @ForAll long seed, @ForAll boolean isSparse) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        TreeState tree = (TreeState)
                start(problem, "arithmetic=" + (isSparse ? "sparse" : "exact")).last();
        for (Subproblem node : tree.nodes().stream()
                .skip(1)
                .filter(node -> node.finding().isPresent())
                .toList()) {
            Problem narrowed = Branch.asRows(problem, node.branches()).relaxed();
            Step run = Runs.start("dual-simplex", narrowed, "basis=" + String.join(",", node.firstBasisIn(narrowed)));
            assertThat(run.objective().orElseThrow())
                    .isEqualTo(node.parent()
                            .orElseThrow()
                            .finding()
                            .orElseThrow()
                            .value()
                            .orElseThrow());
            assertThat(Runs.answer(run))
                    .isEqualTo(node.finding()
                            .orElseThrow()
                            .value()
                            .map(Rational::toString)
                            .orElse("infeasible"));
        }
    }

    @Test
    void theThreeOrdersTakeTheNodesAsTheirNamesSay() {
        Problem knapsack = Fixtures.problem("max 12a + 10b + 7c + 4d\n4a + 4b + 3c + 2d <= 9\na, b, c, d binary");
        Function<String, List<Integer>> depths = order -> Runs.steps(start(knapsack, "order=" + order)).stream()
                .filter(step -> step.kind().equals("solve"))
                .map(step -> ((TreeState) step).focus().orElseThrow().depth())
                .toList();
        assertThat(depths.apply("breadth-first")).isSorted();
        assertThat(depths.apply("depth-first")).startsWith(0, 1, 2, 2, 3);
        assertThat(depths.apply("best-bound")).startsWith(0, 1, 2, 2, 1);
    }

    @Test
    void aWrongDecisionIsRefusedWithItsReason() {
        Step root = start(Fixtures.problem("max x + 5y + w\nx + 10y <= 20\nx <= 2\n2w <= 1\nx, y integer"))
                .next();
        Function<Move, String> reason =
                move -> ((Reply.Refused) root.play(move)).reason().plain();
        assertThat(reason.apply(Move.of("split", "x"))).contains("x = 2 is whole already");
        assertThat(reason.apply(Move.of("split", "w"))).contains("need not be whole");
        assertThat(reason.apply(Move.of("close", "whole"))).contains("y = 9/5 is not whole");
        assertThat(((Reply.Refused) root.next().play(Move.of("stop"))).reason().plain())
                .contains("still open");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max x + y; 2x - 3y = 1; x, y integer | unbounded",
                "max x + y; 2x - 2y = 1; x, y integer | infeasible",
                "max w; 1 <= 4x <= 3; x integer | infeasible",
                "max w + x; 2x <= 3; x integer | unbounded",
                "min x + y; 3x - 5y = 1; x, y integer | 3",
                "max x - y; 2x - 2y <= 1; x, y integer | 0",
                "min x; 7x - 11y = 3; x >= 20; y free; x, y integer | 24",
                "max x; 1/4 <= x <= 3/4; x integer | infeasible",
                "max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 19 | 37"
            })
    void anOpenOrOddRegionGetsAVerdictByBothMethods(String text, String answer) {
        Problem problem = Fixtures.problem(text);
        for (Step first : List.of(
                start(problem),
                start(problem, "order=depth-first", "arithmetic=sparse"),
                Runs.start("gomory", problem))) {
            assertThat(Runs.answer(first)).isEqualTo(answer);
            Runs.steps(first).stream().limit(12).forEach(Runs::holdsContract);
            Runs.holdsContract(first.last());
        }
    }

    @Test
    void anUnboundedRelaxationIsNotYetAVerdict() {
        Step second =
                start(Fixtures.problem("max x + y; 2x - 2y = 1; x, y integer")).next();
        assertThat(second.kind()).isEqualTo("ray");
        assertThat(second.outcome()).isEmpty();
    }

    @Test
    void aTreeWithNoEndStopsAndSaysSo() {
        Step last = start(Fixtures.problem("min x; x - 2y = 0; x - 2w = 1; x, y, w integer"))
                .last();
        assertThat(((Outcome.Stopped) last.outcome().orElseThrow()).message())
                .contains("need not end", "No whole point has been found");
    }

    @Test
    void atALimitTheBestPointAndTheGapAreProved() {
        Step last = start(FIRST, "nodes=2").last();
        Gap gap = ((Outcome.Stopped) last.outcome().orElseThrow()).gap().orElseThrow();
        assertThat(gap.best()).contains(Fixtures.numbers("2 2"));
        assertThat(gap.bound()).contains(Rational.of(17));
        assertThat(last.explanation().plain()).contains("the gap is 1");
        Runs.holdsContract(last);
    }

    @Test
    void aTreeOfThousandsOfNodesTakesFewStepsAndIsCertified() {
        List<Step> steps = Runs.steps(start(evenSum(13)));
        Step last = steps.get(steps.size() - 1);
        assertThat(Runs.answer(last)).isEqualTo("1");
        assertThat(last.counts().get("nodes")).isGreaterThan(3000);
        assertThat(steps).hasSizeLessThan(400);

        Step late = steps.get(steps.size() - 10);
        Subproblem open = ((TreeState) late)
                .nodes().stream()
                        .filter(node -> node.fate() == Subproblem.Fate.OPEN)
                        .findFirst()
                        .orElseThrow();
        assertThat(late.play(Move.of("node", String.valueOf(open.number())))
                        .orElseThrow()
                        .title())
                .isEqualTo("Node " + open.number() + " · solve");
    }

    @Test
    void aValueThatFloatingPointTakesForWholeIsNot() {
        Problem problem = Fixtures.problem(
                "max 3x - y + w\nx - 1000000000y <= 0\nx <= 2\n1000000001w <= 1000000000\nx, y, w integer");
        assertThat(Runs.answer(start(problem, "arithmetic=sparse"))).isEqualTo("5");
    }
}
