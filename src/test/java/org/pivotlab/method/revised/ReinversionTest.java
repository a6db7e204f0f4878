package org.pivotlab.method.revised;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Settings;
import org.pivotlab.problem.NamedMatrix;
import org.pivotlab.testing.Fixtures;

class ReinversionTest {
    private static final Costs COSTS = new Costs(Rational.of(36), Rational.of(2), Rational.of(1, 4));

    @Test
    void sixtyIterationsAreBestDoneWithFiveInversionsTwelveApart() {
        assertThat(COSTS.bestInterval()).contains(Rational.of(12));
        assertThat(COSTS.bestInversions(60)).isEqualTo(5);
        assertThat(Stream.of(4, 5, 6).map(n -> COSTS.total(60, n))).isEqualTo(Fixtures.numbers("489 480 486"));
        assertThat(COSTS.leastTotal(60)).isEqualTo(Rational.of(480));
    }

    @Test
    void aQuarterOfAlphaWithHalfOfBetaHalvesTheTime() {
        Costs better = new Costs(Rational.of(9), Rational.ONE, Rational.of(1, 4));
        assertThat(better.total(60, better.bestInversions(60))).isEqualTo(Rational.of(240));
    }

    @Test
    void anUnknownLengthStretchesTheLastIntervals() {
        Schedule schedule = Schedule.best(COSTS, 30, 90);
        assertThat(schedule.after()).containsExactly(12, 24, 36, 48, 60, 73);
        assertThat(schedule.expectedTime()).isEqualTo(Rational.of(29827, 61));
    }

    @Property(tries = 40, seed = "1")
    void noScheduleBeatsTheDynamicProgramme(@ForAll long seed) {
        Random random = new Random(seed);
        Costs costs = new Costs(
                Rational.of(random.nextInt(12)), Rational.of(random.nextInt(3)), Rational.of(random.nextInt(5), 2));
        int longest = 1 + random.nextInt(9);
        int shortest = 1 + random.nextInt(longest);
        Rational least = IntStream.range(0, 1 << (longest - 1))
                .mapToObj(mask -> IntStream.range(1, longest)
                        .filter(i -> (mask >> (i - 1) & 1) == 1)
                        .boxed()
                        .toList())
                .map(after -> mean(new Schedule(costs, shortest, longest, after)))
                .reduce(Rational::min)
                .orElseThrow();
        assertThat(Schedule.best(costs, shortest, longest).expectedTime()).isEqualTo(least);
    }

    @Test
    void theFitRecoversCostsThatFollowTheModel() {
        ProductForm inverse = ProductForm.invert(
                new NamedMatrix(List.of("r"), List.of("x"), List.of(SparseVector.of(List.of(Rational.ONE)))));
        Ledger ledger = Ledger.start(inverse);
        assertThat(ledger.fitted()).isEmpty();
        for (int age = 0; age < 5; age++) {
            inverse = inverse.with(Eta.of(List.of(Rational.ONE), 0, 0, 0));
            ledger = ledger.spending(new Ledger.Work(6L * age, 10)).endingIteration(inverse);
        }
        Costs fitted = ledger.fitted().orElseThrow();
        assertThat(fitted).isEqualTo(new Costs(Rational.ONE, Rational.of(7), Rational.of(3)));
        assertThat(fitted.time(5))
                .isEqualTo(Rational.of(ledger.entries().stream()
                        .mapToLong(entry -> entry.work().total())
                        .sum()));
    }

    private static Rational mean(Schedule schedule) {
        return IntStream.rangeClosed(schedule.shortest(), schedule.longest())
                .mapToObj(schedule::timeFor)
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(Rational.of(schedule.longest() - schedule.shortest() + 1L));
    }

    @Property(tries = 60, seed = "61")
    void theScheduleIsTheBestOfAllForAnyOdds(@ForAll long seed) {
        Random random = new Random(seed);
        Costs costs = new Costs(Rational.of(random.nextInt(9)), Rational.ONE, Rational.of(1 + random.nextInt(4), 2));
        List<Long> odds =
                List.of(1L, (long) random.nextInt(5), 0L, (long) random.nextInt(9), 0L, 1L + random.nextInt(3));
        Function<Schedule, Rational> mean = schedule -> IntStream.range(0, 6)
                .mapToObj(k -> schedule.timeFor(3 + k)
                        .times(Rational.of(
                                odds.get(k), odds.stream().mapToLong(n -> n).sum())))
                .reduce(Rational.ZERO, Rational::plus);
        Schedule best = Schedule.best(costs, 3, 8, odds);

        assertThat(best.expectedTime())
                .isEqualTo(mean.apply(best))
                .isEqualTo(IntStream.range(0, 128)
                        .mapToObj(set -> mean.apply(new Schedule(
                                costs,
                                3,
                                8,
                                IntStream.rangeClosed(1, 7)
                                        .filter(i -> (set >> (i - 1) & 1) == 1)
                                        .boxed()
                                        .toList(),
                                odds)))
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
    }

    @Test
    void oddsAreReadAsLengthsAndRanges() {
        Settings settings =
                Settings.of(new RevisedMethod()).with("costs", "36,2,1/4").with("lengths", "2: 0.5, 4..5: 1/4");

        assertThat(RevisedOptions.study(settings).orElseThrow().odds()).containsExactly(2L, 0L, 1L, 1L);
    }

    @Test
    void twiceThePeriodsTakeTwiceTheWorkOnTheFormAndFourTimesWithoutIt() {
        PeriodsExperiment half = PeriodsExperiment.of(12);
        PeriodsExperiment whole = PeriodsExperiment.of(24);

        assertThat(whole.sparse() / half.sparse()).isBetween(1.5, 2.5);
        assertThat(whole.dense() / half.dense()).isBetween(3.8, 4.1);
    }
}
