package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.PivotRules;
import org.pivotlab.method.shared.RatioTest;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/**
 * The revised simplex method with bounds, which goes on from its basis when the costs change or columns are added. The
 * problem is Ax − r = 0, with each row's value r within its limits. Column i is row i's r, and column m + j is xⱼ.
 *
 * @param atUpper the columns outside the basis that rest on their upper bound
 * @param degeneratePivots the pivots since the point last moved. After many, Bland's rule takes over, so that none recurs
 */
record ResumedSimplex(
        Problem problem,
        List<SparseVector> columns,
        List<Integer> basic,
        Set<Integer> atUpper,
        List<List<Rational>> inverse,
        List<Rational> values,
        int degeneratePivots) {
    /**
     * A change of basis that is about to be made.
     *
     * @param rates how fast each basic value falls as the entering one moves
     * @param test by place in the basis, with the entering column's own other bound after the last
     */
    record Exchange(ResumedSimplex from, int entering, int direction, List<Rational> rates, RatioTest test) {
        boolean isUnlimited() {
            return test.ratios().isEmpty();
        }

        int place() {
            return Collections.min(
                    test.tied(), Comparator.comparing(place -> place < rates.size() ? from.basic.get(place) : -1));
        }
    }

    record End(ResumedSimplex basis, Verdict verdict) {}

    static ResumedSimplex start(Problem problem) {
        int rows = problem.rows().size();
        List<Integer> basic = IntStream.range(0, rows).boxed().toList();
        List<List<Rational>> inverse = basic.stream()
                .map(i -> Part.spread(List.of(Rational.of(-1)), List.of(i), rows))
                .toList();
        List<Rational> resting = problem.variables().stream()
                .map(variable -> resting(variable.bounds(), false))
                .toList();
        return new ResumedSimplex(
                problem,
                columnsOf(problem),
                basic,
                Set.of(),
                inverse,
                problem.rows().stream()
                        .map(row -> row.coefficients().dot(resting))
                        .toList(),
                0);
    }

    /** The same basis on a changed problem. New variables rest at 0. A basic one that is gone was a gap, at 0, and its row's r takes its place. */
    ResumedSimplex on(Problem changed) {
        Map<String, Integer> indexes = new HashMap<>();
        changed.variables().forEach(variable -> indexes.put(variable.name(), size() + indexes.size()));
        IntFunction<Integer> renumbered = j -> j < size() ? j : indexes.getOrDefault(name(j), -1);
        List<Integer> newBasic =
                new ArrayList<>(basic.stream().map(renumbered::apply).toList());
        List<List<Rational>> newInverse = new ArrayList<>(inverse);
        List<Rational> newValues = new ArrayList<>(values);
        for (int place = newBasic.indexOf(-1); place >= 0; place = newBasic.indexOf(-1)) {
            SparseVector.Entry gap = columns.get(basic.get(place)).entries().get(0);
            newBasic.set(place, gap.index());
            newValues.set(place, value(gap.index()));
            if (gap.value().signum() > 0) {
                newInverse.set(
                        place, inverse.get(place).stream().map(Rational::negate).toList());
            }
        }
        return new ResumedSimplex(
                changed,
                columnsOf(changed),
                newBasic,
                atUpper.stream().map(renumbered::apply).collect(Collectors.toSet()),
                newInverse,
                newValues,
                degeneratePivots);
    }

    /** The basis at which no column improves, or from which one does so without limit, and the verdict there. */
    End solved(boolean stopsWhenFeasible) {
        if (problem.variables().stream().anyMatch(variable -> variable.bounds().isEmpty())) {
            return new End(this, new Verdict.Infeasible(Collections.nCopies(size(), Rational.ZERO)));
        }
        ResumedSimplex here = this;
        while (true) {
            Failures.stopIfCancelled();
            List<Rational> prices = here.prices();
            Optional<Exchange> exchange =
                    stopsWhenFeasible && here.isFeasible() ? Optional.empty() : here.best(prices, j -> true);
            if (exchange.isEmpty() || exchange.get().isUnlimited()) {
                return new End(here, exchange.isEmpty() ? here.atRest(prices) : here.ray(exchange.get()));
            }
            here = here.after(exchange.get());
        }
    }

    boolean followsBland() {
        return degeneratePivots > size();
    }

    /** y = gB⁻¹, where g is the gain of each basic column, or while some are out of bounds, ±1 for those. */
    List<Rational> prices() {
        boolean isFeasible = isFeasible();
        List<Rational> prices = Collections.nCopies(size(), Rational.ZERO);
        for (int place = 0; place < size(); place++) {
            prices = RowOperations.less(
                    prices,
                    isFeasible ? gain(basic.get(place)).negate() : Rational.of(violation(place)),
                    inverse.get(place));
        }
        return prices;
    }

    /** The exchange for the best of some columns, if any of them improves. */
    Optional<Exchange> best(List<Rational> prices, IntPredicate mayEnter) {
        boolean isFeasible = isFeasible();
        Set<Integer> inBasis = Set.copyOf(basic);
        SortedMap<Integer, Rational> improving = new TreeMap<>();
        for (int j = 0; j < columns.size(); j++) {
            if (mayEnter.test(j) && !inBasis.contains(j) && !bounds(j).isPoint()) {
                Rational reduced = (isFeasible ? gain(j) : Rational.ZERO)
                        .minus(columns.get(j).dot(prices));
                if (!reduced.isZero() && !bounds(j).endTowards(reduced.signum()).equals(Optional.of(value(j)))) {
                    improving.put(j, reduced);
                }
            }
        }
        Function<Integer, Rational> reduced = j -> improving.getOrDefault(j, Rational.ZERO);
        return improving.keySet().stream()
                .min(PivotRules.entering(followsBland(), reduced.andThen(Rational::abs)))
                .map(j -> exchange(j, reduced.apply(j).signum()));
    }

    ResumedSimplex after(Exchange exchange) {
        int place = exchange.place();
        Rational theta = exchange.test().theta();
        List<Rational> moved = RowOperations.less(values, theta, exchange.rates());
        Rational entered = value(exchange.entering()).plus(signed(theta, exchange.direction()));
        int leaving = place < size() ? basic.get(place) : exchange.entering();
        Set<Integer> upper = new HashSet<>(atUpper);
        upper.remove(exchange.entering());
        if (bounds(leaving).upper().equals(Optional.of(place < size() ? moved.get(place) : entered))) {
            upper.add(leaving);
        }
        if (place == size()) {
            return new ResumedSimplex(problem, columns, basic, upper, inverse, moved, 0);
        }
        List<Rational> column = exchange.rates().stream()
                .map(rate -> signed(rate, exchange.direction()))
                .toList();
        return new ResumedSimplex(
                problem,
                columns,
                RowOperations.replaced(basic, place, exchange.entering()),
                upper,
                RowOperations.pivoted(inverse, column, place),
                RowOperations.replaced(moved, place, entered),
                theta.isZero() ? degeneratePivots + 1 : 0);
    }

    /** The point and the prices as they stand, which prove an optimum if no column improves. */
    Verdict atRest(List<Rational> prices) {
        List<Rational> point = point();
        return isFeasible()
                ? new Verdict.Optimal(
                        problem.objectiveAt(point),
                        point,
                        prices.stream().map(problem.sense()::gain).toList())
                : new Verdict.Infeasible(prices);
    }

    Verdict ray(Exchange exchange) {
        List<Rational> ray =
                Part.spread(exchange.rates().stream().map(Rational::negate).toList(), basic, columns.size());
        ray.set(exchange.entering(), Rational.of(exchange.direction()));
        return new Verdict.Unbounded(point(), ray.subList(size(), ray.size()));
    }

    int size() {
        return basic.size();
    }

    /** Of a row or of a variable. */
    String name(int column) {
        return column < size()
                ? problem.rows().get(column).name()
                : problem.variables().get(column - size()).name();
    }

    /** A value that is out of bounds limits the step where it comes within them. */
    private Exchange exchange(int entering, int direction) {
        List<Rational> rates = inverse.stream()
                .map(row -> signed(columns.get(entering).dot(row), direction))
                .toList();
        SortedMap<Integer, Rational> ratios = new TreeMap<>();
        for (int place = 0; place < size(); place++) {
            int heading = -rates.get(place).signum();
            Optional<Rational> end =
                    bounds(basic.get(place)).endTowards(violation(place) == 0 ? heading : violation(place));
            if (heading != 0 && heading != violation(place) && end.isPresent()) {
                ratios.put(place, values.get(place).minus(end.get()).dividedBy(rates.get(place)));
            }
        }
        bounds(entering)
                .endTowards(direction)
                .ifPresent(end -> ratios.put(size(), end.minus(value(entering)).abs()));
        return new Exchange(this, entering, direction, rates, new RatioTest(ratios));
    }

    private boolean isFeasible() {
        return IntStream.range(0, size()).allMatch(place -> violation(place) == 0);
    }

    /** +1 above the upper bound, and −1 below the lower. */
    private int violation(int place) {
        Interval bounds = bounds(basic.get(place));
        return bounds.contains(values.get(place))
                ? 0
                : bounds.upper().filter(values.get(place)::isGreaterThan).isPresent() ? 1 : -1;
    }

    private List<Rational> point() {
        List<Rational> all = new ArrayList<>(
                IntStream.range(0, columns.size()).mapToObj(this::value).toList());
        IntStream.range(0, size()).forEach(place -> all.set(basic.get(place), values.get(place)));
        return List.copyOf(all.subList(size(), all.size()));
    }

    private Interval bounds(int column) {
        return column < size()
                ? problem.rows().get(column).limits()
                : problem.variables().get(column - size()).bounds();
    }

    private Rational gain(int column) {
        return column < size()
                ? Rational.ZERO
                : problem.sense().gain(problem.variables().get(column - size()).cost());
    }

    /** Of a column outside the basis. */
    private Rational value(int column) {
        return resting(bounds(column), atUpper.contains(column));
    }

    private static Rational resting(Interval bounds, boolean isAtUpper) {
        return (isAtUpper ? bounds.upper() : bounds.lower().or(bounds::upper)).orElse(Rational.ZERO);
    }

    private static Rational signed(Rational number, int sign) {
        return sign < 0 ? number.negate() : number;
    }

    private static List<SparseVector> columnsOf(Problem problem) {
        Stream<SparseVector> own =
                IntStream.range(0, problem.rows().size()).mapToObj(i -> SparseVector.of(Map.of(i, Rational.of(-1))));
        return Stream.concat(own, problem.columns().stream()).toList();
    }
}
