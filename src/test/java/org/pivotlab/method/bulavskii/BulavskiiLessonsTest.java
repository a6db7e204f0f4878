package org.pivotlab.method.bulavskii;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.testing.LessonRuns.numbers;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.IterationRuns;
import org.pivotlab.testing.LessonRuns;

/** Each number and comparison in the notes of Bulavskii's lessons is true of the lesson's run. */
class BulavskiiLessonsTest {
    private static double dot(List<Double> vector, double first, double second) {
        return vector.get(0) * first + vector.get(1) * second;
    }

    @Test
    void theDietOvershootsWhileItsPricesCloseIn() throws InputException {
        LessonRuns diet = LessonRuns.of("bulavskii-diet");
        List<Step> sweeps = IterationRuns.ofKind("sweep", diet.start());

        assertThat(numbers(sweeps.get(0), "h")).containsOnly(0.0);
        assertThat(numbers(sweeps.get(0), "v")).allMatch(price -> price > 0);
        // Buying h1 takes σh1(1, 1) from v, which must land on v1 + v2 = 2.
        assertThat(dot(numbers(sweeps.get(0), "v"), 1, 1)
                        - numbers(sweeps.get(1), "h").get(0))
                .isEqualTo(2);
        assertThat(numbers(sweeps.get(2), "h").get(0)).isGreaterThan(3);
        assertThat(sweeps.subList(0, 12))
                .map(step -> numbers(step, "v"))
                .map(v -> Math.hypot(v.get(0) - 0.5, v.get(1) - 4.5))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(numbers(diet.at("settled", 1), "h")).containsExactly(3.0, 1.0);
        assertThat(numbers(diet.at("settled", 1), "v")).containsExactly(0.5, 4.5);
        assertThat(diet.start().last().explanation().formulas())
                .map(formula -> formula.plain().replace("3/2", "1.5").replace("1/2", "0.5"))
                .containsExactly("h = (3, 1)", "v = (1.5, 0.5)");
    }

    @Test
    void theImpossibleDietMeetsNeitherRowWhileItsPricesMarch() throws InputException {
        List<Step> sweeps = IterationRuns.ofKind(
                "sweep", LessonRuns.of("bulavskii-infeasible").start());

        for (int sweep : List.of(4, 15)) {
            List<Double> h = numbers(sweeps.get(sweep - 1), "h");
            assertThat(dot(h, 1, 2)).isLessThan(8);
            assertThat(dot(h, 1, 1)).isGreaterThan(3);
        }
        for (int k = 0; k < 2; k++) {
            assertThat(move(sweeps, 4, "v", k)).isPositive();
            assertThat(move(sweeps, 15, "h", k)).isCloseTo(0, within(0.1));
            assertThat(move(sweeps, 15, "v", k)).isPositive().isCloseTo(move(sweeps, 16, "v", k), within(0.001));
        }
    }

    private static double move(List<Step> sweeps, int sweep, String name, int place) {
        return numbers(sweeps.get(sweep - 1), name).get(place)
                - numbers(sweeps.get(sweep - 2), name).get(place);
    }

    @Test
    void summingTheRowsEndsTheCrawl() throws InputException {
        LessonRuns slow = LessonRuns.of("bulavskii-slow");
        List<Problem.Row> rows = Fixtures.problem(slow.lesson().problem()).rows();
        long summedAt = slow.at("sum-rows", 1).counts().getOrDefault("sweeps", 0L);

        for (int j = 0; j < 3; j++) {
            assertThat(rows.get(0)
                            .coefficients()
                            .get(j)
                            .plus(rows.get(1).coefficients().get(j)))
                    .isEqualTo(Rational.of(1, 1000));
        }
        assertThat(summedAt).isGreaterThan(1000);
        slow.says("only {} more sweeps", slow.sweeps() - summedAt);
        slow.says("took {} sweeps", slow.sweeps());
        slow.says("it takes {}", slow.sweeps("sum-rows=false"));
    }

    @Test
    void eachHalvingBringsTheDietNearerAndCheaper() throws InputException {
        LessonRuns large = LessonRuns.of("sigma-too-large");
        List<List<Double>> answers = IterationRuns.ofKind("settled", large.start()).stream()
                .map(step -> numbers(step, "h"))
                .toList();

        assertThat(dot(answers.get(0), 1, 3)).isEqualTo(6);
        assertThat(dot(answers.get(0), 1, 1)).isGreaterThan(4);
        assertThat(numbers(large.at("settled", 2), "sigma")).containsExactly(1.0);
        assertThat(dot(answers.get(1), 2, 3)).isStrictlyBetween(9.0, dot(answers.get(0), 2, 3));
        assertThat(answers.get(1).get(0)).isStrictlyBetween(3.0, answers.get(0).get(0));
        assertThat(numbers(large.at("settled", 1, "sigma=1/1000"), "h")).isEqualTo(answers.get(2));
        assertThat(large.sweeps("sigma=1/1000")).isGreaterThan(5 * large.sweeps("sigma=1/2"));
    }
}
