package org.pivotlab.method.leontief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.testing.LessonRuns.numbers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Step;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.LessonRuns;
import org.pivotlab.testing.Runs;

/** Each number and comparison in the notes of the Leontief lessons is true of the lesson's run. */
class LeontiefLessonsTest {
    private static final String NO_BOUNDS = "eliminate=false";

    /** How far the lower bound of the last row stands above its price. */
    private static double lead(Step sweep) {
        return ((LeontiefStep) sweep).progress.bounds().lower(1)
                - numbers(sweep, "v").get(1);
    }

    @Test
    void theOwnSplitSettlesLaterAndEliminatesSooner() throws InputException {
        LessonRuns own = LessonRuns.of("leontief-own-split");
        long plain = own.sweeps("theorem=3", "b=", NO_BOUNDS);

        own.says("need {} sweeps to settle, and under plain Gauss-Seidel {}", own.sweeps(NO_BOUNDS), plain);
        own.says("settle in {} sweeps", own.sweeps("theorem=3", NO_BOUNDS));
        own.says("after {} sweeps, and plain Gauss-Seidel after {}", own.sweeps(), own.sweeps("theorem=3", "b="));
        assertThat(plain).isStrictlyBetween(own.sweeps("theorem=3", NO_BOUNDS), own.sweeps(NO_BOUNDS));
        assertThat(lead(own.at("sweep", 6))).isGreaterThan(1);
        assertThat(lead(own.at("sweep", 6, "theorem=3", "b="))).isCloseTo(0, within(1e-6));
        assertThat(own.start("theorem=3", "b=1 0; -0.9 1")).isInstanceOf(Halt.class);
    }

    @Test
    void jacobiEndsFirstByItsBoundsThoughItsPricesAreBehind() throws InputException {
        LessonRuns race = LessonRuns.of("split-race");
        List<Step> seidel = IterationRuns.ofKind("sweep", race.start(NO_BOUNDS));
        List<Step> jacobi = IterationRuns.ofKind("sweep", race.start("split=jacobi", NO_BOUNDS));

        race.says("after {} sweeps, and under Jacobi after {}", race.sweeps(), race.sweeps("split=jacobi"));
        race.says("Gauss-Seidel needs {} sweeps and Jacobi {}", seidel.size(), jacobi.size());
        for (int stair = 1; stair <= 10; stair++) {
            List<Double> ahead = numbers(seidel.get(stair - 1), "v");
            assertThat(numbers(jacobi.get(2 * stair - 2), "v").get(0)).isCloseTo(ahead.get(0), within(1e-9));
            assertThat(numbers(jacobi.get(2 * stair - 1), "v").get(1)).isCloseTo(ahead.get(1), within(1e-9));
            assertThat(lead(seidel.get(stair - 1))).isCloseTo(0, within(1e-6));
        }
        assertThat(lead(jacobi.get(3))).isGreaterThan(1);
    }

    @Test
    void eachErrorFallsByItsSpectralRadius() throws InputException {
        for (SplitRace.Lane lane :
                ((LeontiefStep) LessonRuns.of("split-race").start()).plan.race().lanes()) {
            double early = 37 - lane.iterates().get(20).get(1).toDouble();
            double late = 37 - lane.iterates().get(40).get(1).toDouble();
            assertThat(Math.pow(late / early, 1.0 / 20)).isCloseTo(lane.radius(), within(1e-3));
        }
    }

    @Test
    void thePapersRunNeedsSixtyFourSweepsWithoutElimination() throws InputException {
        LessonRuns paper = LessonRuns.of("leontief-paper");

        paper.says("until sweep {}", paper.sweeps(NO_BOUNDS));
    }

    @Test
    void thePitOvertakesStripMiningAndTheDemandsChangeNothing() throws InputException {
        LessonRuns economy = LessonRuns.of("input-output");
        String other = economy.lesson().problem().replace("= 20", "= 900").replace("= 50", "= 1");

        assertThat(numbers(economy.at("sweep", 1), "candidates")).startsWith(3.0, 2.0, 7.0);
        assertThat(numbers(economy.at("sweep", 2), "J")).startsWith(2.0);
        assertThat(numbers(economy.at("sweep", 3), "J")).startsWith(1.0);
        assertThat(economy.startEdited(other).last().quantities())
                .isEqualTo(economy.start().last().quantities());
        assertThat(Runs.answer(economy.startEdited(other))).isNotEqualTo(Runs.answer(economy.start()));
    }

    @Test
    void eachMonthIsOneBlockWithTheOffersOfItsNote() throws InputException {
        LessonRuns inventory = LessonRuns.of("inventory");
        List<Double> february = numbers(inventory.at("sweep", 2), "candidates");
        List<Double> march = numbers(inventory.at("sweep", 3), "candidates");

        assertThat(inventory.at("partition", 1).lineValues().plain()).isEqualTo("4 blocks");
        inventory.says("February costs {}.", february.get(0).longValue());
        inventory.says("come to {}.", february.get(1).longValue());
        inventory.says("would cost {},", march.get(1).longValue());
        assertThat(march.get(0)).isLessThan(march.get(1));
    }

    @Test
    void theStaircaseClimbsEvenlyUntilTheLoopOnlyBreaksEven() throws InputException {
        LessonRuns loop = LessonRuns.of("leontief-divergence");

        assertThat(numbers(loop.at("sweep", 2), "v")).containsExactly(3.0, 2.0);
        assertThat(numbers(loop.at("sweep", 3), "v")).containsExactly(4.0, 3.0);
        assertThat(Runs.answer(loop.start())).isEqualTo("unbounded");
        assertThat(loop.startEdited(loop.lesson().problem().replace("max 2x1", "max x1"))
                        .last()
                        .kind())
                .isEqualTo("optimal");
    }

    @Test
    void theSingularBasisLowersBothPricesByTwoUntilTheDearColumnWins() throws InputException {
        List<Step> sweeps =
                IterationRuns.ofKind("sweep", LessonRuns.of("leontief-singular").start());
        List<Step> singular = sweeps.stream()
                .takeWhile(step -> numbers(step, "J").equals(List.of(1.0, 3.0)))
                .toList();

        assertThat(singular).hasSizeGreaterThan(4);
        for (int k = 0; k < singular.size(); k++) {
            assertThat(numbers(singular.get(k), "v")).containsExactly(-1.0 - 2 * k, -2.0 - 2 * k);
        }
        assertThat(numbers(sweeps.get(singular.size()), "J")).containsExactly(2.0, 3.0);
    }

    @Test
    void theMachinesSweepsAreValueIteration() throws InputException {
        LessonRuns machine = LessonRuns.of("markov-decision");
        Splitting splitting =
                ((LeontiefStep) machine.at("split", 1)).progress.work().splitting();

        for (List<Integer> policy : splitting.block().bases(4)) {
            SplitMatrices split = splitting.matrices(policy);
            assertThat(split.radius()).isCloseTo(0.9, within(1e-9));
            assertThat(split.s())
                    .allSatisfy(row -> assertThat(
                                    row.stream().mapToDouble(Scalar::toDouble).sum())
                            .isCloseTo(0.9, within(1e-12)));
        }
        assertThat(splitting.block().bases(4)).hasSize(4);
        assertThat(numbers(machine.at("sweep", 1), "v")).containsExactly(10.0, 7.0, 2.0);
        assertThat(numbers(machine.at("sweep", 2), "v").get(0))
                .isCloseTo(10 + 0.9 * (0.7 * 10 + 0.3 * 7), within(1e-9));
        assertThat(numbers(machine.at("eliminate", 1), "v").get(0))
                .isLessThan(numbers(machine.start().last(), "v").get(0) / 2);
    }
}
