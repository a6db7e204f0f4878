package org.pivotlab.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.elimination.Elimination;
import org.pivotlab.method.elimination.EliminationForm;
import org.pivotlab.method.sparse.MarkowitzSearch;
import org.pivotlab.method.sparse.PackedVectors;
import org.pivotlab.method.sparse.SparseLu;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

/** One rule for every method: each product and quotient of two non-zero numbers is an operation. */
class CountsTest {
    private static long counted(Runnable work) {
        return WorkCount.uncounted(() -> {
            work.run();
            return WorkCount.now().operations();
        });
    }

    private static long operations(Step step) {
        return step.counts().get("operations");
    }

    @Test
    void theArithmeticCountsProductsAndQuotientsAndNothingElse() {
        Rational two = Rational.of(2);
        List<Scalar> results = new ArrayList<>();

        assertThat(counted(() ->
                        results.add(two.times(two).dividedBy(two).plus(two).minus(two))))
                .isEqualTo(2);
        assertThat(counted(() -> results.add(two.times(Rational.ZERO).times(new Real(3)))))
                .isZero();
        assertThat(counted(() -> results.add(new Real(1.5).times(two)))).isOne();
        assertThat(counted(() ->
                        results.add(SparseVector.of(Fixtures.numbers("1 2 3 0")).dot(Fixtures.numbers("4 0 6 7")))))
                .isEqualTo(2);
        assertThat(results).hasSize(4);
    }

    @Property(tries = 60, seed = "5")
    void markowitzsCountOfASolveIsThatOfTheArithmetic(@ForAll long seed) {
        Step last = Runs.start("simplex", RandomProblems.general(seed)).last();
        Elimination done = Elimination.byMarkowitz(last.basis().orElseThrow());
        if (done.isComplete()) {
            List<Rational> b = IntStream.range(0, done.size())
                    .mapToObj(i -> Rational.of(i % 3))
                    .toList();
            EliminationForm form = new EliminationForm(done);

            assertThat(counted(() -> form.solve(b))).isEqualTo(form.solve(b).multiplications());
            assertThat(counted(() -> form.solveTransposed(b)))
                    .isEqualTo(form.solveTransposed(b).multiplications());
        }
    }

    @Test
    void theSparseKernelCountsWhatMarkowitzDoes() {
        List<SparseVector> full = List.of(
                SparseVector.of(Fixtures.numbers("4 1 2")),
                SparseVector.of(Fixtures.numbers("1 5 3")),
                SparseVector.of(Fixtures.numbers("2 1 7")));
        SparseLu lu = new SparseLu(3, MarkowitzSearch.complete(0.1));

        // Σρ(σ − 1), since it divides by the pivot only when it solves; then one operation for each number stored.
        assertThat(counted(() -> lu.factor(PackedVectors.of(full), new int[] {0, 1, 2})))
                .isEqualTo(3 * 2 + 2);
        assertThat(counted(() -> lu.solve(new double[] {1, 2, 4}, new double[3])))
                .isEqualTo(9);
    }

    @Test
    void aSweepCostsOneOperationForEachEntryOfItsColumns() {
        List<Step> sweeps =
                Runs.steps(Runs.start("leontief", Fixtures.sample("leontief-paper.lp"), "eliminate=false")).stream()
                        .filter(step -> step.kind().equals("sweep"))
                        .toList();

        assertThat(operations(sweeps.get(2)) - operations(sweeps.get(1)))
                .as("a refinement")
                .isEqualTo(4);
        assertThat(operations(sweeps.get(60)) - operations(sweeps.get(59)))
                .as("a floating selection")
                .isEqualTo(8);
    }

    @Test
    void theSizeOfAStepChangesNoCount() {
        Problem economy = Fixtures.sample("leontief-paper.lp");
        Problem diet = Fixtures.sample("diet.lp");

        assertThat(Runs.start("leontief", economy, "by=component").last().counts())
                .isEqualTo(Runs.start("leontief", economy).last().counts());
        assertThat(Runs.start("bulavskii", diet, "by=column").last().counts())
                .isEqualTo(Runs.start("bulavskii", diet).last().counts());
    }

    @Test
    void exactSolvesAreCounted() {
        List<Step> steps = Runs.steps(Runs.start("leontief", Fixtures.sample("leontief-paper.lp")));
        Step last = steps.get(steps.size() - 1);
        Step before = steps.get(steps.size() - 2);

        assertThat(last.counts().get("exactSolves")).isEqualTo(before.counts().get("exactSolves") + 1);
        assertThat(operations(last)).isGreaterThan(operations(before));
        assertThat(Runs.start("bulavskii", Fixtures.sample("diet.lp"))
                        .last()
                        .counts()
                        .get("exactSolves"))
                .isPositive();
    }

    @Property(tries = 25, seed = "6")
    void countsNeverFallAndLookingAtAStepAddsNothing(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        for (String method :
                List.of("simplex", "dual-simplex", "revised", "gub", "dantzig-wolfe", "nested", "sparse")) {
            List<Step> steps = Runs.steps(Runs.start(method, problem)).stream()
                    .filter(step -> !(step instanceof Halt))
                    .toList();
            if (!steps.isEmpty() && steps.get(steps.size() - 1).outcome().isPresent()) {
                assertThat(steps.stream().map(CountsTest::operations).toList())
                        .as(method)
                        .isSorted();
                steps.forEach(Runs::holdsContract);
                assertThat(steps.get(0).last().counts())
                        .isEqualTo(steps.get(steps.size() - 1).counts());
            }
        }
    }
}
