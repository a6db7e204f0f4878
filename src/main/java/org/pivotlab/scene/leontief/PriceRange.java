package org.pivotlab.scene.leontief;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.leontief.PriceFacts;

/** The prices that an axis spans. It holds the start and the end of the run, so it stays the same on the way. */
record PriceRange(double low, double high) {
    static PriceRange of(PriceFacts facts, List<Scalar> now, IntPredicate isShown) {
        List<List<Scalar>> known = Stream.concat(Stream.of(facts.path().get(0).prices()), facts.limit().stream())
                .toList();
        PriceRange range = around(known.stream(), isShown);
        PriceRange reached =
                around(Stream.concat(Stream.of(now), facts.path().stream().map(PriceFacts.Visit::prices)), isShown);
        double low = 1.15 * range.low;
        double high = 1.15 * range.high;
        PriceRange whole = new PriceRange(
                reached.low < low ? -doubled(-reached.low) : low, reached.high > high ? doubled(reached.high) : high);
        return whole.high > whole.low ? whole : new PriceRange(0, 1);
    }

    private static PriceRange around(Stream<List<Scalar>> vectors, IntPredicate isShown) {
        DoubleSummaryStatistics all = vectors.flatMapToDouble(prices -> IntStream.range(0, prices.size())
                        .filter(isShown)
                        .mapToDouble(good -> prices.get(good).toDouble()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new PriceRange(Math.min(0, all.getMin()), Math.max(0, all.getMax()));
    }

    /** The next power of 2, so that an axis which has to grow seldom does. */
    private static double doubled(double size) {
        return Math.scalb(2.0, Math.getExponent(size));
    }

    /** From 0 at its low end to 1 at its high end. */
    double share(double price) {
        return Double.isNaN(price) ? 0 : Math.max(0, Math.min(1, (price - low) / (high - low)));
    }

    /** A few round values. */
    List<Double> ticks() {
        double unit = Math.pow(10, Math.floor(Math.log10((high - low) / 4)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * unit)
                .filter(each -> (high - low) / each <= 4.5)
                .findFirst()
                .orElse(high - low);
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(k -> k * step)
                .toList();
    }
}
