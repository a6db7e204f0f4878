package org.pivotlab.method.leontief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Arithmetic;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.Runs;

/** Under a triangular B, a selection is the maximum over all bases, which is found here by solving for every one. */
class EquationSixTest {
    private static final List<String> SPLITS = List.of("gauss-seidel", "jacobi", "neumann", "totten");

    private static Step start(long seed, String... options) {
        return Runs.start("leontief", RandomEconomies.productive(seed), options);
    }

    /** R⁻¹(Sv + c), as v + R⁻¹B⁻¹(c − A′v) under Theorem 3, and with B for B⁻¹ under Theorem 5. */
    private static List<Double> iterate(BlockWork work, List<Integer> basis, List<Rational> v) {
        DenseMatrix b = matrix(work.splitting().multiplierMatrix());
        List<Rational> profits = work.basis(basis).columns().stream()
                .map(column -> column.profitAt(v))
                .toList();
        List<Rational> mixed = work.plan().options().multipliesByB()
                ? b.times(profits)
                : b.solve(profits).orElseThrow();
        List<Rational> step =
                matrix(work.splitting().matrices(basis).r()).solve(mixed).orElseThrow();
        return IntStream.range(0, v.size())
                .mapToObj(i -> v.get(i).plus(step.get(i)).toDouble())
                .toList();
    }

    private static DenseMatrix matrix(List<List<Scalar>> rows) {
        return DenseMatrix.of(
                rows.size(), rows.size(), (i, k) -> rows.get(i).get(k).toRational());
    }

    @Property(tries = 500, seed = "112")
    void eachPriceIsTheMaximumOverAllBases(@ForAll long seed, @ForAll boolean fifth) {
        Random random = new Random(seed);
        Step first = start(
                seed,
                "premultiply=triangular",
                "reduce=false",
                "theorem=" + (fifth ? 5 : 3),
                "split=" + SPLITS.get((int) Math.floorMod(seed, 4L)),
                "companion=" + SPLITS.get(random.nextInt(3)));
        if (first instanceof LeontiefStep step) {
            BlockWork work = step.progress.work();
            List<Rational> v = work.rows().stream()
                    .map(row -> Rational.of(random.nextInt(40) - 10))
                    .toList();
            List<List<Double>> all = work.block().bases(10_000).stream()
                    .map(basis -> iterate(work, basis, v))
                    .toList();
            List<Scalar> swept = LeontiefAlgorithm.sweep(work.splitting(), List.copyOf(v), column -> true, Set.of())
                    .after();
            for (int row : work.rows()) {
                double most =
                        all.stream().mapToDouble(each -> each.get(row)).max().orElseThrow();
                assertThat(swept.get(row).toDouble()).isCloseTo(most, within(1e-8));
            }
        }
    }

    @Property(tries = 150, seed = "113")
    void theRaceKeepsTheOrderOfTheoremFour(@ForAll long seed) {
        SplitRace race = ((LeontiefStep) start(seed, "premultiply=triangular", "delta=0.1")).plan.race();
        for (int lane = 1; lane < 3; lane++) {
            List<List<Scalar>> ahead = race.lanes().get(lane).iterates();
            List<List<Scalar>> behind = race.lanes().get(lane + 1).iterates();
            for (int sweep = 0; sweep < Math.min(ahead.size(), behind.size()); sweep++) {
                assertThat(Iterates.difference(ahead.get(sweep), behind.get(sweep)))
                        .allMatch(lead -> lead.toDouble() > -1e-9);
            }
        }
    }

    @Test
    void aPriceFromAnotherBasisIsNamedAndItsWorkingIsTrue() {
        int named = 0;
        for (long seed = 0; seed < 40; seed++) {
            String split = "split=" + SPLITS.get((int) (seed % 4));
            Step first = start(seed, "premultiply=triangular", "by=component", split, "companion=jacobi");
            IterationRuns.holdContract(first);
            for (Step step : IterationRuns.ofKind("component", first)) {
                named += step.explanation().plain().contains("Eq. (6)") ? 1 : 0;
                step.explanation().formulas().forEach(EquationSixTest::isTrue);
            }
        }
        assertThat(named).isPositive();
    }

    private static void isTrue(Phrase formula) {
        List<Rational> sides = Arithmetic.sides(formula.plain());
        for (Rational side : sides) {
            double size = 1 + sides.get(0).abs().toDouble();
            assertThat(side.toDouble())
                    .as(formula.plain())
                    .isCloseTo(sides.get(0).toDouble(), within(1e-5 * size));
        }
    }

    @Test
    void aBlockWithTooManyBasesSaysThatItsChoiceIsNotTheMaximum() {
        int size = 13;
        String objective =
                IntStream.range(0, size).mapToObj(i -> "x" + i + " + 2y" + i).collect(Collectors.joining(" + "));
        String rows = IntStream.range(0, size)
                .mapToObj(i ->
                        "4x%d + 5y%d - x%d - 2y%d = 1".formatted(i, i, (i + size - 1) % size, (i + size - 1) % size))
                .collect(Collectors.joining("\n"));
        Problem ring = Fixtures.problem("max " + objective + "\n" + rows);
        Step first = Runs.start("leontief", ring, "premultiply=triangular");

        assertThat(IterationRuns.ofKind("split", first).get(0).explanation().plain())
                .contains("Not Eq. (6)");
        assertThat(Runs.answer(first)).isEqualTo(Runs.answer(Runs.start("simplex", ring)));
    }
}
