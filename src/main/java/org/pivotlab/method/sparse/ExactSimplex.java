package org.pivotlab.method.sparse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Verdict;

/** One iteration of the same method with no rounding and no tolerance. It gives a verdict, or a better basis. */
final class ExactSimplex {
    /** After this many exact pivots the choice is Bland's, which cannot cycle. */
    private static final int PIVOTS_BEFORE_BLAND = 200;

    private static final int FEWEST_ROWS_ON_TWO_CORES = 200;

    private final ScaledProblem model;
    private final ExactSolves solves;
    private final Vertex vertex;
    private final Factors factors;
    private final BitSet basic = new BitSet();
    private final Fractions values;
    /** For each place: +1 above its upper bound, −1 below its lower, and otherwise 0. */
    private final int[] violations;

    private ExactSimplex(ScaledProblem model, ExactSolves solves, Vertex vertex, Factors factors) {
        this.model = model;
        this.solves = solves;
        this.vertex = vertex;
        this.factors = factors;
        Arrays.stream(vertex.basis).forEach(basic::set);
        Fractions resting = Fractions.of(IntStream.range(0, model.size)
                .mapToObj(j -> basic.get(j) ? Rational.ZERO : resting(j))
                .toList());
        BigInteger[] rhs = solves.zeros();
        IntStream.range(0, model.size).forEach(j -> solves.add(rhs, j, resting.numerators[j].negate()));
        values = solves.solve(vertex.basis, factors, false, new Fractions(rhs, resting.denominator));
        violations = IntStream.range(0, model.rows)
                .map(i -> isBeyond(i, 1) ? 1 : isBeyond(i, -1) ? -1 : 0)
                .toArray();
    }

    /**
     * The verdict, or nothing after a pivot has been made on the vertex.
     *
     * @param seemsFeasible whether the true costs' prices are likely to be needed, and may be solved for beside the values
     */
    static Optional<Verdict> decide(
            ScaledProblem model, ExactSolves solves, Vertex vertex, int pivotsSoFar, boolean seemsFeasible) {
        Factors factors = Factors.of(model, vertex.basis);
        int[] basis = vertex.basis.clone();
        if (!seemsFeasible || model.rows < FEWEST_ROWS_ON_TWO_CORES) {
            return new ExactSimplex(model, solves, vertex, factors)
                    .decide(pivotsSoFar, () -> solves.prices(basis, factors, solves.costs));
        }
        try (SecondCore<Fractions> beside =
                new SecondCore<>(() -> solves.prices(basis, Factors.of(model, basis), solves.costs))) {
            ExactSimplex simplex = new ExactSimplex(model, solves, vertex, factors);
            Fractions truePrices = beside.result();
            return simplex.decide(pivotsSoFar, () -> truePrices);
        }
    }

    private Optional<Verdict> decide(int pivotsSoFar, Supplier<Fractions> truePrices) {
        boolean isFeasible = Arrays.stream(violations).allMatch(sign -> sign == 0);
        Fractions costs = isFeasible ? solves.costs : charges();
        Fractions prices = isFeasible ? truePrices.get() : solves.prices(vertex.basis, factors, costs);
        BigInteger costFactor = prices.denominator.divide(costs.denominator).multiply(solves.entries.denominator);
        int entering = -1;
        BigInteger best = BigInteger.ZERO;
        for (int j = basic.nextClearBit(0);
                j < model.size && (entering < 0 || pivotsSoFar < PIVOTS_BEFORE_BLAND);
                j = basic.nextClearBit(j + 1)) {
            BigInteger reduced = model.bounds(j).isPoint()
                    ? BigInteger.ZERO
                    : costs.numerators[j].multiply(costFactor).subtract(solves.dot(prices.numerators, j));
            if (vertex.side(j) != -reduced.signum() && reduced.abs().compareTo(best.abs()) > 0) {
                entering = j;
                best = reduced;
            }
        }
        return entering < 0 ? Optional.of(verdict(prices, isFeasible)) : move(entering, -best.signum());
    }

    /** The costs of Phase I. */
    private Fractions charges() {
        List<Rational> charges = new ArrayList<>(Collections.nCopies(model.size, Rational.ZERO));
        IntStream.range(0, model.rows).forEach(i -> charges.set(vertex.basis[i], Rational.of(violations[i])));
        return Fractions.of(charges);
    }

    private Verdict verdict(Fractions prices, boolean isFeasible) {
        Stream<Rational> falls = IntStream.range(0, model.rows)
                .mapToObj(
                        i -> prices.get(i, -model.power[model.structurals + i]).negate());
        if (!isFeasible) {
            return new Verdict.Infeasible(falls.toList());
        }
        List<Rational> point = point();
        return new Verdict.Optimal(
                model.problem.objectiveAt(point),
                point,
                falls.map(model.problem.sense()::gain).toList());
    }

    private Optional<Verdict> move(int entering, int direction) {
        BigInteger[] rhs = solves.zeros();
        solves.add(rhs, entering, BigInteger.valueOf(-direction));
        Fractions rates = solves.solve(vertex.basis, factors, false, new Fractions(rhs, BigInteger.ONE));
        Optional<Block> first = bound(entering, direction)
                .map(end -> end.minus(resting(entering)).abs())
                .map(span -> new Block(
                        -1,
                        direction,
                        entering,
                        span.numerator().multiply(values.denominator),
                        span.denominator().multiply(rates.denominator)));
        for (int i = 0; i < model.rows; i++) {
            Optional<Block> block = block(i, rates.numerators[i]);
            if (block.isPresent() && (first.isEmpty() || block.get().isBefore(first.get()))) {
                first = block;
            }
        }
        if (first.isEmpty()) {
            return Optional.of(new Verdict.Unbounded(point(), ray(entering, direction, rates)));
        }
        vertex.atUpper.set(first.get().variable(), first.get().side() > 0);
        if (first.get().place() >= 0) {
            vertex.basis[first.get().place()] = entering;
        }
        vertex.iterations++;
        return Optional.empty();
    }

    /** A variable that meets a bound after a step proportional to gap ÷ rate. The place −1 is the entering one's. */
    private record Block(int place, int side, int variable, BigInteger gap, BigInteger rate) {
        boolean isBefore(Block other) {
            int order = gap.multiply(other.rate).compareTo(other.gap.multiply(rate));
            return order < 0 || (order == 0 && variable < other.variable);
        }
    }

    /** A variable out of bounds blocks where it comes back in, and not at all if it is moving further out. */
    private Optional<Block> block(int place, BigInteger rate) {
        if (rate.signum() == 0 || rate.signum() == violations[place]) {
            return Optional.empty();
        }
        int side = violations[place] == 0 ? rate.signum() : violations[place];
        return bound(vertex.basis[place], side).map(end -> {
            BigInteger gap = end.numerator()
                    .multiply(values.denominator)
                    .subtract(values.numerators[place].multiply(end.denominator()));
            return new Block(
                    place, side, vertex.basis[place], gap.abs(), rate.abs().multiply(end.denominator()));
        });
    }

    private List<Rational> point() {
        return byVariable(values, j -> Fractions.shifted(resting(j), model.power[j]));
    }

    private List<Rational> ray(int entering, int direction, Fractions rates) {
        return byVariable(
                rates, j -> j == entering ? Fractions.shifted(Rational.of(direction), model.power[j]) : Rational.ZERO);
    }

    private List<Rational> byVariable(Fractions ofBasic, IntFunction<Rational> ofOthers) {
        Rational[] all =
                IntStream.range(0, model.structurals).mapToObj(ofOthers).toArray(Rational[]::new);
        for (int i = 0; i < model.rows; i++) {
            if (vertex.basis[i] < model.structurals) {
                all[vertex.basis[i]] = ofBasic.get(i, model.power[vertex.basis[i]]);
            }
        }
        return List.of(all);
    }

    private boolean isBeyond(int place, int side) {
        return bound(vertex.basis[place], side)
                .filter(end -> side * values.compare(place, end) > 0)
                .isPresent();
    }

    private Rational resting(int variable) {
        return vertex.side(variable) == 0
                ? Rational.ZERO
                : bound(variable, vertex.side(variable)).orElseThrow();
    }

    private Optional<Rational> bound(int variable, int side) {
        return model.bounds(variable).endTowards(side).map(end -> Fractions.shifted(end, -model.power[variable]));
    }
}
