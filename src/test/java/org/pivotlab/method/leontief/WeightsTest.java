package org.pivotlab.method.leontief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.math.WorkCount;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.Runs;

/** The weights are found, or shown not to exist, with little work, all of which is counted. */
class WeightsTest {
    private static BlockWork work(Problem problem) {
        return ((LeontiefStep) Runs.start("leontief", problem, "reduce=false")).progress.work();
    }

    private static long operations(Block block) {
        return WorkCount.uncounted(() -> {
            Weights.of(block);
            return WorkCount.now().operations();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max -2x1 - 3x2\nr1: 4/5 x1 - x2 = 1\nr2: -4/5 x1 + x2 <= 11",
                "max -x1 - 100x2 - x3 - 200x4\nr1: x1 + x2 - x3 - 0.8x4 = 0.5\nr2: -x1 - 0.8x2 + x3 + x4 = 0.5"
            })
    void aSingularBasisEndsTheSearchAtOnce(String problem) {
        BlockWork work = work(Fixtures.problem(problem));

        assertThat(work.weights()).isEmpty();
        assertThat(operations(work.block())).isBetween(4 * work.block().nonzeros(), 150L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.499", "0.4999999"})
    void aBasisThatIsOnlyJustProductiveGetsWeightsWithoutThousandsOfPasses(String input) {
        BlockWork work = work(Fixtures.problem("max x + y\nr1: x - " + input + "y = 1\nr2: -2x + y = 1"));

        assertThat(work.weights()).isPresent();
        assertThat(operations(work.block())).isBetween(200 * 4L, 1200L);
    }

    @Property(tries = 400, seed = "111")
    void thereAreWeightsExactlyIfEveryBasisIsProductive(@ForAll long seed, @ForAll boolean wild) {
        BlockWork work = work(wild ? RandomEconomies.wild(seed) : RandomEconomies.productive(seed));
        List<List<Integer>> bases = work.block().bases(1000);

        assertThat(work.weights().isPresent())
                .isEqualTo(bases.stream()
                        .allMatch(
                                basis -> work.basis(basis).prices(work.known()).isPresent()));
        assertThat(operations(work.block()))
                .isLessThanOrEqualTo(300 * work.block().nonzeros());
    }
}
