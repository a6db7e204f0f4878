package org.pivotlab.method.leontief;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.math.Rational;

/**
 * Settles exactly what sweeps cannot: whether goods can be made at all, and whether a loop of activities gives unlimited
 * profit. Profitable columns of a pool replace those of a productive basis, whose prices rise each time.
 *
 * @param ray a profitable column that would make the basis unproductive, and so can be run at any level beside it
 */
record ExactExchanges(LeontiefBasis basis, List<Rational> prices, Optional<Activity> ray) {
    /** The pool's activities make rows of the basis, and the known prices are those of all other rows. */
    static ExactExchanges among(List<Activity> pool, LeontiefBasis start, List<Rational> known) {
        return from(start, start.prices(known).orElseThrow(), pool, known);
    }

    /** The same, from a basis whose prices have been found already. */
    static ExactExchanges from(
            LeontiefBasis start, List<Rational> startPrices, List<Activity> pool, List<Rational> known) {
        LeontiefBasis basis = start;
        List<Rational> prices = startPrices;
        while (true) {
            List<Activity> better = mostProfitable(pool, prices);
            if (better.isEmpty()) {
                return new ExactExchanges(basis, prices, Optional.empty());
            }
            LeontiefBasis next = basis.with(better);
            Optional<List<Rational>> raised = next.prices(known);
            if (raised.isEmpty()) {
                next = basis.with(better.subList(0, 1));
                raised = next.prices(known);
            }
            if (raised.isEmpty()) {
                return new ExactExchanges(basis, prices, Optional.of(better.get(0)));
            }
            basis = next;
            prices = raised.get();
        }
    }

    /** For each row that has a profitable activity, the one with the most profit for a unit of output. */
    private static List<Activity> mostProfitable(List<Activity> pool, List<Rational> prices) {
        Map<Integer, Activity> best = new TreeMap<>();
        Map<Integer, Rational> most = new HashMap<>();
        for (Activity activity : pool) {
            Rational profit = activity.profitAt(prices).dividedBy(activity.output());
            if (profit.isGreaterThan(most.getOrDefault(activity.row(), Rational.ZERO))) {
                best.put(activity.row(), activity);
                most.put(activity.row(), profit);
            }
        }
        return List.copyOf(best.values());
    }
}
