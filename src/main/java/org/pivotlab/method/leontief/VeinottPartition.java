package org.pivotlab.method.leontief;

import java.util.Collections;
import java.util.List;
import org.pivotlab.math.Rational;

/**
 * Veinott's partition. A row is trivial if no x ≥ 0 with Ax ≥ 0 makes a positive amount of it. Let every good be
 * importable, and find the least import t that a unit of each needs: the trivial rows are those with t > 0, which
 * tA ≤ 0 proves, and the basis that needs no import proves that the others can be made.
 *
 * @param basis productive, with imports in the trivial rows
 * @param kept the activities of the Leontief part: each makes a good that is not trivial, from such goods alone
 */
record VeinottPartition(Economy economy, List<Rational> imports, LeontiefBasis basis, List<Activity> kept) {
    static VeinottPartition of(Economy economy) {
        List<Activity> makers = economy.makers();
        List<Activity> costless = makers.stream()
                .map(maker -> new Activity(maker.index(), maker.row(), Rational.ZERO, maker.entries()))
                .toList();
        ExactExchanges least = ExactExchanges.among(
                costless,
                importing(economy.rows(), Rational.of(-1)),
                Collections.nCopies(economy.size(), Rational.ZERO));
        List<Rational> imports = least.prices().stream().map(Rational::negate).toList();
        List<Activity> withoutImports = least.basis().columns().stream()
                .filter(column -> imports.get(column.row()).isZero())
                .map(column -> economy.activities().get(column.index()))
                .toList();
        List<Activity> kept =
                makers.stream().filter(maker -> !touchesTrivial(maker, imports)).toList();
        return new VeinottPartition(
                economy, imports, importing(economy.rows(), Rational.ZERO).with(withoutImports), kept);
    }

    private static LeontiefBasis importing(List<Integer> rows, Rational gain) {
        return new LeontiefBasis(
                rows.stream().map(row -> Activity.importing(row, gain)).toList());
    }

    private static boolean touchesTrivial(Activity activity, List<Rational> imports) {
        return activity.entries().entries().stream()
                .anyMatch(entry -> !imports.get(entry.index()).isZero());
    }

    boolean isTrivial(int row) {
        return !imports.get(row).isZero();
    }

    boolean isRemoved(Activity activity) {
        return touchesTrivial(activity, imports);
    }

    List<Integer> trivialRows() {
        return economy.rows().stream().filter(this::isTrivial).toList();
    }

    List<Integer> keptRows() {
        return economy.rows().stream().filter(row -> !isTrivial(row)).toList();
    }

    /** Trivial rows that are asked for a positive amount. Any one makes the problem infeasible. */
    List<Integer> unmet() {
        return trivialRows().stream()
                .filter(row -> !economy.demand(row).isZero())
                .toList();
    }

    /** The columns that make nothing and use no trivial good. No sweep selects them, so they are priced at the end. */
    List<Activity> disposals() {
        return economy.activities().stream()
                .filter(activity -> activity.row() == Activity.NONE && !isRemoved(activity))
                .toList();
    }

    /** Prices the trivial rows, where only a loop that loses nothing on the way can run, and it may be profitable. */
    ExactExchanges priceLoops(List<Rational> keptPrices) {
        List<Activity> lossless = economy.activities().stream()
                .filter(activity ->
                        isRemoved(activity) && activity.entries().dot(imports).isZero())
                .toList();
        return ExactExchanges.among(lossless, basis.on(trivialRows()), keptPrices);
    }

    /** Moves the prices along −t, which keeps b·v, until no column that loses trivial goods is profitable. */
    List<Rational> withoutProfit(List<Rational> prices) {
        Rational distance = economy.activities().stream()
                .filter(activity -> activity.entries().dot(imports).signum() < 0)
                .map(activity -> activity.profitAt(prices)
                        .dividedBy(activity.entries().dot(imports).negate()))
                .reduce(Rational.ZERO, Rational::max);
        return economy.rows().stream()
                .map(row -> prices.get(row).minus(distance.times(imports.get(row))))
                .toList();
    }
}
