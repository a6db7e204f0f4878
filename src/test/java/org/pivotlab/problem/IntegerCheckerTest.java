package org.pivotlab.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.IntegerProof.Case;
import org.pivotlab.problem.IntegerProof.Cut;
import org.pivotlab.problem.IntegerProof.Exclusion;
import org.pivotlab.problem.IntegerProof.Fork;
import org.pivotlab.problem.IntegerProof.Leaf;
import org.pivotlab.problem.IntegerProof.Piece;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomIntegerProblems;
import org.pivotlab.testing.Runs;

/** The sound proofs here were worked out by hand, and each is then spoiled in one place. */
class IntegerCheckerTest {
    private static final String ROWS = "max 5x + 3y\nx + y <= 4\n6x + 3y <= 20\n";
    private static final Problem PROBLEM = Fixtures.problem(ROWS + "x, y integer");
    private static final Verdict BEST = optimum("16", "2 2");
    private static final Verdict NONE = new Verdict.Infeasible(List.of());

    private static final List<Piece> TREE =
            List.of(fork(0, "2"), leaf("1", "3 0"), fork(1, "0"), leaf("6", "0 5"), leaf("0", "0 1"));
    /** 2x + y ≤ 6, from a third of the second row. */
    private static final Cut CUT = cut("2 1", "6", "2 1", "6");

    private static final Leaf AFTER_CUT = leaf("1", "1 0 2");

    private static Verdict optimum(String objective, String point) {
        return new Verdict.Optimal(Rational.parse(objective), Fixtures.numbers(point), List.of());
    }

    private static SparseVector vector(String numbers) {
        return SparseVector.of(Fixtures.numbers(numbers));
    }

    private static Fork fork(int variable, String floor) {
        return new Fork(variable, Rational.parse(floor));
    }

    private static Leaf leaf(String weight, String multipliers) {
        return new Leaf(Rational.parse(weight), vector(multipliers));
    }

    private static Cut cut(String coefficients, String limit, String split, String floor) {
        return new Cut(
                vector(coefficients),
                Rational.parse(limit),
                vector(split),
                Rational.parse(floor),
                new Case(Rational.ONE, vector("0")),
                new Case(Rational.of(-2), vector("0 1")));
    }

    private static String fault(Problem problem, Verdict verdict, List<Piece> tree, IntegerProof.Derivation... cuts) {
        return IntegerChecker.fault(problem, verdict, new IntegerProof(List.of(cuts), tree))
                .orElse("none");
    }

    @Test
    void aSoundTreeAndASoundCutAreAccepted() {
        assertThat(fault(PROBLEM, BEST, TREE)).isEqualTo("none");
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), CUT)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource({
        "52/3, 8/3 4/3, not whole",
        "18, 3 1, row c2 is violated",
        "17, 2 2, stated objective",
        "15, 3 0, may hold a better",
        "17, 4 -1, outside its bounds",
        "16, 2, wrong number"
    })
    void aWrongPointIsRefused(String objective, String point, String cause) {
        assertThat(fault(PROBLEM, optimum(objective, point), TREE)).contains(cause);
    }

    @Test
    void theLeavesMustCoverEveryWholePoint() {
        assertThat(fault(PROBLEM, BEST, List.of())).contains("do not cover");
        assertThat(fault(PROBLEM, BEST, TREE.subList(0, 4))).contains("do not cover");
        assertThat(fault(
                        PROBLEM,
                        BEST,
                        Stream.concat(TREE.stream(), Stream.of(AFTER_CUT)).toList()))
                .contains("too many");
        assertThat(fault(PROBLEM, BEST, RowOperations.replaced(TREE, 0, fork(0, "3/2"))))
                .contains("loses whole points");
        assertThat(fault(Fixtures.problem(ROWS + "x integer"), BEST, TREE)).contains("loses whole points");
    }

    @Test
    void eachLeafNeedsItsOwnBoundOrFarkasVector() {
        for (Leaf spoiled : List.of(leaf("1", "2 0"), leaf("1", "4 0"), leaf("1", "-3 0"), leaf("1", "3 0 1"))) {
            assertThat(fault(PROBLEM, BEST, RowOperations.replaced(TREE, 1, spoiled)))
                    .contains("may hold a better");
        }
        for (Leaf spoiled : List.of(leaf("0", "1 0"), leaf("0", "0 0"), leaf("-1", "0 1"))) {
            assertThat(fault(PROBLEM, BEST, RowOperations.replaced(TREE, 4, spoiled)))
                    .contains("can be satisfied");
        }
        assertThat(fault(PROBLEM, NONE, TREE)).contains("may hold a better");
    }

    @Test
    void aBoundIsRoundedOnlyIfTheObjectiveIsWhole() {
        String text = "max x + y\n2x + 2y <= 3\n";
        List<Piece> tree = List.of(leaf("2", "1"));
        assertThat(fault(Fixtures.problem(text + "x, y integer"), optimum("1", "1 0"), tree))
                .isEqualTo("none");
        assertThat(fault(Fixtures.problem(text + "x integer"), optimum("1", "1 0"), tree))
                .contains("may hold a better");
    }

    @Test
    void aCutMustFollowInBothCasesOfAWholeSplit() {
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), cut("2 1", "5", "2 1", "6")))
                .contains("cut 1 does not follow");
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), cut("2 1", "5", "2 1", "5")))
                .contains("cut 1 does not follow");
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), cut("2 1", "6", "2 1", "11/2")))
                .contains("need not be whole");
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), cut("2 1", "6", "2 1/2", "6")))
                .contains("need not be whole");
        assertThat(fault(Fixtures.problem(ROWS + "x integer"), BEST, List.of(AFTER_CUT), CUT))
                .contains("need not be whole");
    }

    @Test
    void aCutCannotBeItsOwnReason() {
        Case itself = new Case(Rational.ZERO, vector("0 0 1"));
        Cut circular = new Cut(vector("2 1"), Rational.of(6), vector("1 0"), Rational.ZERO, itself, itself);
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), circular)).contains("does not follow");
    }

    @Test
    void anExclusionMayLoseOnlyPointsThatAreNoBetter() {
        Exclusion sound = new Exclusion(vector("2 1"), Rational.of(6), leaf("0", "0 1 -3"));
        Exclusion greedy = new Exclusion(vector("2 1"), Rational.of(5), leaf("0", "0 1 -3"));
        assertThat(fault(PROBLEM, BEST, List.of(AFTER_CUT), sound)).isEqualTo("none");
        assertThat(fault(PROBLEM, optimum("14", "1 3"), List.of(AFTER_CUT), greedy))
                .contains("can be satisfied");
    }

    @Test
    void aRayMustStartAtAWholePointAndLeadToOthers() {
        Problem open = Fixtures.problem("max x + y\n2x - 3y = 1\nx, y integer");
        BiFunction<String, String, String> check = (point, ray) ->
                fault(open, new Verdict.Unbounded(Fixtures.numbers(point), Fixtures.numbers(ray)), List.of());
        assertThat(check.apply("2 1", "3 2")).isEqualTo("none");
        assertThat(check.apply("1/2 0", "3 2")).contains("not whole");
        assertThat(check.apply("2 1", "3/2 1")).contains("leaves the whole points");
        assertThat(check.apply("2 1", "1 1")).contains("leaves row");
    }

    @Test
    void aGapIsCheckedAtBothEnds() {
        IntegerProof root = new IntegerProof(List.of(), List.of(leaf("3", "3 2")));
        BiFunction<String, Integer, Optional<String>> check = (point, bound) -> IntegerChecker.fault(
                new Gap(PROBLEM, Optional.of(Fixtures.numbers(point)), Optional.of(Rational.of(bound))), root);
        assertThat(check.apply("3 0", 17)).isEmpty();
        assertThat(check.apply("3 0", 16)).isPresent();
        assertThat(check.apply("3 1", 17)).isPresent();
    }

    /** Whatever is offered as a proof, a point that is not the best must not pass. */
    @Property(tries = 150, seed = "5")
    void noMethodsProofPassesOffASecondBestPoint(@ForAll long seed) {
        Problem problem = RandomIntegerProblems.of(RandomIntegerProblems.Kind.PURE, seed);
        Problem opposite = problem.withCosts(problem.variables().stream()
                .map(variable -> variable.cost().negate())
                .toList());
        for (String method : List.of("branch-and-bound", "gomory")) {
            Outcome.Proved proved = (Outcome.Proved)
                    Runs.start(method, problem).last().outcome().orElseThrow();
            if (proved.verdict() instanceof Verdict.Optimal best) {
                IntegerProof proof = proved.integerProof().orElseThrow();
                List<Rational> worst = ((Verdict.Optimal) Runs.verdict(Runs.start(method, opposite))).primal();
                Verdict claim = new Verdict.Optimal(problem.objectiveAt(worst), worst, List.of());
                assertThat(IntegerChecker.fault(problem, claim, proof).isEmpty())
                        .isEqualTo(problem.objectiveAt(worst).equals(best.objective()));
                assertThat(IntegerChecker.fault(problem, NONE, proof)).isPresent();
            }
        }
    }
}
