package org.pivotlab.method.revised;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.Tolerances;

/**
 * When to reinvert in a run whose length Ī is unknown, and may be any number from the shortest to the longest.
 * A reinversion is paid for only if an iteration follows it.
 *
 * @param after the iterations after which to reinvert, in order
 * @param odds how likely each length is, from the shortest on, on any scale; none if all are equally likely
 */
public record Schedule(Costs costs, int shortest, int longest, List<Integer> after, List<Long> odds) {
    public static final int LONGEST = 2000;

    public Schedule(Costs costs, int shortest, int longest, List<Integer> after) {
        this(costs, shortest, longest, after, List.of());
    }

    public static Schedule best(Costs costs, int shortest, int longest) {
        return best(costs, shortest, longest, List.of());
    }

    /**
     * Markowitz's dynamic programme. With a(i, j) the expected time spent between an inversion after iteration i and the
     * next after j, the least expected time from i on is E(i) = min over j of a(i, j) + E(j).
     */
    static Schedule best(Costs costs, int shortest, int longest, List<Long> odds) {
        long[] reaching = reaching(shortest, longest, odds);
        double alpha = costs.alpha().toDouble();
        double beta = costs.beta().toDouble();
        double gamma = costs.gamma().toDouble();
        double[] toGo = new double[longest + 1];
        int[] next = new int[longest + 1];
        for (int i = longest - 1; i >= 0; i--) {
            double stretch = alpha * reaching[i + 1];
            for (int j = i + 1; j <= longest; j++) {
                stretch += (beta + gamma * (2 * (j - i) - 1)) * reaching[j];
                if (j == i + 1 || stretch + toGo[j] < toGo[i] * (1 - Tolerances.TIED_TIMES)) {
                    toGo[i] = stretch + toGo[j];
                    next[i] = j;
                }
            }
        }
        List<Integer> after = IntStream.iterate(next[0], i -> i < longest, i -> next[i])
                .boxed()
                .toList();
        return new Schedule(costs, shortest, longest, after, odds);
    }

    /** The same run with no reinversion at all. */
    public Schedule never() {
        return new Schedule(costs, shortest, longest, List.of(), odds);
    }

    /** The time taken if the run turns out to have this length. */
    public Rational timeFor(int length) {
        Rational time = Rational.ZERO;
        int start = 0;
        for (int end : after) {
            if (end < length) {
                time = time.plus(costs.time(end - start));
                start = end;
            }
        }
        return time.plus(costs.time(length - start));
    }

    public Rational expectedTime() {
        List<Integer> starts = starts();
        return IntStream.range(0, starts.size()).mapToObj(this::expectedTimeOf).reduce(Rational.ZERO, Rational::plus);
    }

    /** The iteration after which each stretch starts, from 0. */
    List<Integer> starts() {
        return Stream.concat(Stream.of(0), after.stream()).toList();
    }

    int endOf(int stretch) {
        return stretch < after.size() ? after.get(stretch) : longest;
    }

    /** The chance that an iteration follows this one. */
    Rational chanceOfPassing(int iteration) {
        long[] reaching = reaching(shortest, longest, odds);
        return Rational.of(reaching[iteration + 1], reaching[0]);
    }

    /** a(i, j) for one stretch. */
    Rational expectedTimeOf(int stretch) {
        int start = stretch == 0 ? 0 : after.get(stretch - 1);
        long[] reaching = reaching(shortest, longest, odds);
        long iterations = 0;
        long squares = 0;
        for (int j = start + 1; j <= endOf(stretch); j++) {
            iterations += reaching[j];
            squares += (2L * (j - start) - 1) * reaching[j];
        }
        long lengths = reaching[0];
        return costs.alpha()
                .times(chanceOfPassing(start))
                .plus(costs.beta().times(Rational.of(iterations, lengths)))
                .plus(costs.gamma().times(Rational.of(squares, lengths)));
    }

    /** For each iteration, the odds of all the lengths that include it. */
    private static long[] reaching(int shortest, int longest, List<Long> odds) {
        long[] reaching = new long[longest + 2];
        for (int length = longest; length >= 0; length--) {
            reaching[length] =
                    reaching[length + 1] + (length < shortest ? 0 : odds.isEmpty() ? 1 : odds.get(length - shortest));
        }
        return reaching;
    }
}
