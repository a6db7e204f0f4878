package org.pivotlab.method.shared;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;

/**
 * θ = min { value / rate : rate > 0 }: how far an entering variable can rise before a basic one falls to zero.
 *
 * @param ratios for the places that limit it
 */
public record RatioTest(SortedMap<Integer, Rational> ratios) {
    /** A place that is held must stay at 0, so it limits whichever way it would move. */
    public static RatioTest of(
            IntStream places, IntFunction<Rational> value, IntFunction<Rational> rate, IntPredicate isHeld) {
        SortedMap<Integer, Rational> ratios = new TreeMap<>();
        places.forEach(place -> {
            Rational fall = rate.apply(place);
            if (fall.signum() > 0 || (fall.signum() < 0 && isHeld.test(place))) {
                ratios.put(place, value.apply(place).dividedBy(fall));
            }
        });
        return new RatioTest(ratios);
    }

    public List<Integer> limiting() {
        return List.copyOf(ratios.keySet());
    }

    public boolean limits(int place) {
        return ratios.containsKey(place);
    }

    public Rational ratio(int place) {
        return Objects.requireNonNull(ratios.get(place));
    }

    /** The least ratio, of a test that has any. */
    public Rational theta() {
        return Collections.min(ratios.values());
    }

    /** The places that tie for the least ratio, in order. There are none if nothing limits. */
    public List<Integer> tied() {
        Rational least = ratios.isEmpty() ? Rational.ZERO : theta();
        return ratios.keySet().stream()
                .filter(place -> ratio(place).equals(least))
                .toList();
    }
}
