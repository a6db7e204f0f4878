package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.Tolerances;

/**
 * The exact objects that a sweep points to. Each is returned only if it meets all of its conditions.
 *
 * <p>Settled sweeps give an optimum: h on the columns in use with the priced rows tight, and prices on those rows at
 * the true costs. A drift of v gives y ≥ 0 near it, with yA ≤ 0 and y·p > 0. A move of h when σ is halved gives d ≥ 0
 * near it, with Ad ≥ 0 and c·d < 0.
 */
final class ExactFinish {
    /** Problem II has a dense matrix and twice the unknowns, so it is solved exactly only when small. */
    private static final int MOST_PERTURBED_UNKNOWNS = 60;

    private static final int LONGEST_PLAIN_BITS = 8;

    /** Levels with their prices. */
    record Pair(List<Rational> h, List<Rational> v) {
        List<Rational> both() {
            return Stream.concat(h.stream(), v.stream()).toList();
        }
    }

    private final Inequalities form;
    private final Rational sigma;
    private final BulavskiiSweep sweep;

    private final boolean isPlain;

    ExactFinish(ProblemTwo perturbed, BulavskiiSweep sweep) {
        this(perturbed.form(), perturbed.sigma(), sweep, false);
    }

    private ExactFinish(Inequalities form, Rational sigma, BulavskiiSweep sweep, boolean isPlain) {
        this.form = form;
        this.sigma = sigma;
        this.sweep = sweep;
        this.isPlain = isPlain;
    }

    /**
     * What a search finds. Where its conditions leave a value open, rounding noise would be kept as a long fraction, so then
     * it is made again without the noise.
     */
    <T> Optional<T> withoutNoise(Function<ExactFinish, Optional<T>> search, Function<T, List<Rational>> numbers) {
        Predicate<T> isReadable = found -> numbers.apply(found).stream()
                .allMatch(number -> number.denominator().bitLength() <= LONGEST_PLAIN_BITS);
        ToIntFunction<T> length = found -> numbers.apply(found).stream()
                .mapToInt(number -> number.denominator().bitLength())
                .sum();
        return search.apply(this)
                .map(found -> isReadable.test(found)
                        ? found
                        : search.apply(new ExactFinish(form, sigma, sweep, true))
                                .filter(plain -> length.applyAsInt(plain) < length.applyAsInt(found))
                                .orElse(found));
    }

    private Optional<List<Rational>> near(
            List<? extends Scalar> guess, List<RationalRounding.Condition> conditions, List<Integer> active) {
        return isPlain
                ? RationalRounding.plainlyNear(guess, conditions, active)
                : RationalRounding.near(guess, conditions, active);
    }

    /** A feasible h on the active columns, at which the active rows are tight. */
    Optional<List<Rational>> point() {
        return near(sweep.h(), rows(Inequalities.Row::demand), sweep.activeRows());
    }

    /** That point with prices of the active rows that prove it optimal. */
    Optional<Pair> optimum() {
        return point().flatMap(h -> near(sweep.after(), columns(form.costs()::get), BulavskiiSweep.positive(h))
                .map(v -> new Pair(h, v)));
    }

    /** A feasible h with prices that prove it optimal, if any do. Unlike {@link #optimum}, this misses none. */
    Optional<Pair> priced(List<Rational> h) {
        return TightPrices.of(form, h).map(v -> new Pair(h, v));
    }

    boolean canSolveProblemTwo() {
        return sweep.activeColumns().size() + sweep.activeRows().size() <= MOST_PERTURBED_UNKNOWNS;
    }

    /** Problem II's answer, which meets the paper's conditions (3). The unknowns are h and then v. */
    Optional<Pair> problemTwo() {
        if (!canSolveProblemTwo()) {
            return Optional.empty();
        }
        List<RationalRounding.Condition> conditions = new ArrayList<>(rows(Inequalities.Row::demand));
        List<Integer> active = new ArrayList<>(sweep.activeRows());
        List<Integer> used = sweep.activeColumns();
        for (int j = 0; j < form.width(); j++) {
            Map<Integer, Rational> entries = new HashMap<>();
            for (int nu : used) {
                entries.put(nu, sigma.times(form.triangular(j, nu)).negate());
            }
            form.columns().get(j).entries().forEach(entry -> entries.put(form.width() + entry.index(), entry.value()));
            // A zero column is held at 0 whatever it costs.
            Rational cost = form.columns().get(j).entries().isEmpty()
                    ? Rational.ZERO
                    : form.costs().get(j);
            conditions.add(RationalRounding.Condition.atMost(SparseVector.of(entries), cost));
        }
        used.forEach(j -> active.add(form.height() + j));
        return near(Stream.concat(sweep.h().stream(), sweep.after().stream()).toList(), conditions, active)
                .map(z -> new Pair(z.subList(0, form.width()), z.subList(form.width(), z.size())));
    }

    /** Multipliers y ≥ 0 with yA ≤ 0 and y·p > 0, from the direction in which v drifts. */
    Optional<List<Rational>> farkas() {
        SparseVector demands = SparseVector.of(
                form.rows().stream().map(Inequalities.Row::demand).toList());
        return direction(
                sweep.drift(),
                columns(j -> Rational.ZERO),
                sweep.activeColumns(),
                y -> demands.dot(y).signum() > 0);
    }

    /** A direction d ≥ 0 with Ad ≥ 0 and c·d < 0, from the way h has grown since an earlier σ. */
    Optional<List<Rational>> ray(List<Scalar> earlier) {
        List<Scalar> growth = Iterates.difference(sweep.h(), earlier);
        return direction(
                growth,
                rows(row -> Rational.ZERO),
                sweep.activeRows(),
                d -> form.cost(d).signum() < 0);
    }

    /** The direction of a column that no row holds and that lowers the cost. */
    Optional<List<Rational>> freeRay() {
        return form.zeroColumns().stream()
                .filter(j -> form.costs().get(j).signum() < 0)
                .findFirst()
                .map(j -> SparseVector.of(Map.of(j, Rational.ONE)).toDense(form.width()));
    }

    /** What is active now need not be active in the limit, so a second try assumes nothing. */
    private Optional<List<Rational>> direction(
            List<Scalar> movement,
            List<RationalRounding.Condition> conditions,
            List<Integer> active,
            Predicate<List<Rational>> proves) {
        return Tolerances.FADING.stream()
                .map(share -> withoutSmallParts(movement, share))
                .distinct()
                .flatMap(guess ->
                        Stream.of(active, List.<Integer>of()).flatMap(tight -> near(guess, conditions, tight).stream()))
                .filter(proves)
                .findFirst();
    }

    /** The movement scaled to size 1, with 0 for each component below a share of that. */
    private static List<Real> withoutSmallParts(List<Scalar> movement, double share) {
        double size = Iterates.size(movement);
        return movement.stream()
                .map(component -> new Real(component.toDouble() > share * size ? component.toDouble() / size : 0))
                .toList();
    }

    private List<RationalRounding.Condition> rows(Function<Inequalities.Row, Rational> least) {
        return form.rows().stream()
                .map(row -> new RationalRounding.Condition(row.entries(), least.apply(row)))
                .toList();
    }

    private List<RationalRounding.Condition> columns(IntFunction<Rational> most) {
        return form.allColumns().stream()
                .map(j -> RationalRounding.Condition.atMost(form.columns().get(j), most.apply(j)))
                .toList();
    }
}
