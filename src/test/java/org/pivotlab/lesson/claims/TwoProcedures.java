package org.pivotlab.lesson.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.lesson.Job;

/** Both nested procedures on one production plan like that of the lesson eight-periods. */
record TwoProcedures(Trial passes, Trial optimize) {
    private static final int PLANS = 40;
    private static final int PERIODS = 8;

    static List<TwoProcedures> onRandomPlans() {
        Random random = new Random(1);
        return IntStream.range(0, PLANS).mapToObj(any -> on(plan(random))).toList();
    }

    /** In how many of the plans the passes have the higher count. */
    static long above(List<TwoProcedures> plans, String count) {
        return plans.stream().filter(plan -> plan.ratio(count) > 1).count();
    }

    /** "1.1 to 2.0 times as many, 1.5 in the median". */
    static String spread(List<TwoProcedures> plans, String count) {
        double[] ratios =
                plans.stream().mapToDouble(plan -> plan.ratio(count)).sorted().toArray();
        double median = (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
        return String.format(
                Locale.ROOT,
                "%.1f to %.1f times as many, %.1f in the median",
                ratios[0],
                ratios[ratios.length - 1],
                median);
    }

    /** A count of the passes, as a multiple of the other procedure's. */
    double ratio(String count) {
        return (double) passes.stat(count) / optimize.stat(count);
    }

    private static TwoProcedures on(String plan) {
        Trial plain = new Trial(Job.ofText("", plan));
        Trial passes = plain.by("nested", "procedure=passes");
        Trial optimize = plain.by("nested", "procedure=optimize");
        assertThat(passes.best()).isEqualTo(optimize.best()).isEqualTo(plain.best());
        return new TwoProcedures(passes, optimize);
    }

    /** Costs and demands come from the lesson's own ranges, and overtime can meet any demand. */
    private static String plan(Random random) {
        StringBuilder costs = new StringBuilder("min");
        StringBuilder rows = new StringBuilder();
        for (int t = 1; t <= PERIODS; t++) {
            String stockIn = t == 1 ? "" : "s" + (t - 1) + " + ";
            String stockOut = t == PERIODS ? "" : " - s" + t;
            costs.append(" + " + (4 + random.nextInt(5)) + "r" + t + " + " + (9 + random.nextInt(5)) + "o" + t)
                    .append(t == PERIODS ? "" : " + s" + t);
            rows.append(String.format(
                    Locale.ROOT,
                    "\np%1$d: %2$sr%1$d + o%1$d%3$s = %4$d\n0 <= r%1$d <= 7\n0 <= o%1$d <= 4\n# stage %1$d: p%1$d",
                    t,
                    stockIn,
                    stockOut,
                    3 + random.nextInt(9)));
        }
        return costs.append(rows).toString();
    }
}
