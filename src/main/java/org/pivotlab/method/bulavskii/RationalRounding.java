package org.pivotlab.method.bulavskii;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.Tolerances;

/**
 * Turns a floating vector z ≥ 0 into an exact one nearby. Its zeros stay zero and the active conditions are solved as
 * equations; what they leave open keeps its value. At a degenerate point more conditions are tight than look active,
 * so one that the solution breaks is made active too.
 */
final class RationalRounding {
    /** The most unknowns that are solved for exactly. */
    static final int MOST_UNKNOWNS = 250;

    private static final long MOST_WORK = 30_000_000;

    /** entries·z ≥ least. */
    record Condition(SparseVector entries, Rational least) {
        /** entries·z ≤ most. */
        static Condition atMost(SparseVector entries, Rational most) {
            List<SparseVector.Entry> negated = entries.entries().stream()
                    .map(entry ->
                            new SparseVector.Entry(entry.index(), entry.value().negate()))
                    .toList();
            return new Condition(new SparseVector(negated), most.negate());
        }

        Rational shortfall(List<Rational> z) {
            return least.minus(entries.dot(z));
        }
    }

    private RationalRounding() {}

    /** An exact z ≥ 0 that meets every condition, and the active ones with equality. */
    static Optional<List<Rational>> near(
            List<? extends Scalar> guess, List<Condition> conditions, List<Integer> active) {
        return solved(guess, conditions, active, Tolerances.SIMPLE_FRACTION);
    }

    /** The same, keeping less of the guess: its noise is 0, and what the conditions leave open is a very simple fraction. */
    static Optional<List<Rational>> plainlyNear(
            List<? extends Scalar> guess, List<Condition> conditions, List<Integer> active) {
        double size = Math.max(1, Iterates.size(guess));
        return Tolerances.NOISE.stream()
                .map(share -> guess.stream()
                        .<Scalar>map(value -> value.toDouble() > share * size ? value : Rational.ZERO)
                        .toList())
                .distinct()
                .flatMap(withoutNoise -> solved(withoutNoise, conditions, active, Tolerances.PLAIN_FRACTION).stream())
                .findFirst();
    }

    private static Optional<List<Rational>> solved(
            List<? extends Scalar> guess, List<Condition> conditions, List<Integer> active, double share) {
        List<Integer> unknowns = new ArrayList<>(BulavskiiSweep.positive(guess));
        // The first unknowns are the ones solved for, and large ones can best absorb a correction.
        unknowns.sort(Comparator.comparingDouble(k -> -guess.get(k).toDouble()));
        List<Rational> start = new ArrayList<>(Collections.nCopies(guess.size(), Rational.ZERO));
        unknowns.forEach(k -> start.set(k, simplified(guess.get(k), share)));
        List<Condition> equations =
                new ArrayList<>(active.stream().map(conditions::get).toList());
        for (long work = 0; work < MOST_WORK && unknowns.size() <= MOST_UNKNOWNS; ) {
            work += 1 + (long) unknowns.size() * unknowns.size() * equations.size();
            Optional<List<Rational>> solved = solve(equations, unknowns, start);
            if (solved.isEmpty()) {
                break;
            }
            List<Rational> z = solved.get();
            Optional<Integer> negative =
                    unknowns.stream().filter(k -> z.get(k).signum() < 0).min(Comparator.comparing(z::get));
            if (negative.isPresent()) {
                unknowns.remove(negative.get());
                start.set(negative.get(), Rational.ZERO);
                continue;
            }
            Optional<Condition> broken = conditions.stream()
                    .filter(condition -> condition.shortfall(z).signum() > 0)
                    .max(Comparator.comparing(condition -> condition.shortfall(z)));
            if (broken.isEmpty()) {
                return solved;
            }
            equations.add(broken.get());
        }
        return Optional.empty();
    }

    private static Optional<List<Rational>> solve(
            List<Condition> equations, List<Integer> unknowns, List<Rational> start) {
        DenseMatrix matrix = DenseMatrix.of(
                equations.size(),
                unknowns.size(),
                (i, k) -> equations.get(i).entries().get(unknowns.get(k)));
        return matrix.anySolution(equations.stream()
                        .map(equation -> equation.shortfall(start))
                        .toList())
                .map(correction -> {
                    List<Rational> z = new ArrayList<>(start);
                    for (int k = 0; k < unknowns.size(); k++) {
                        z.set(unknowns.get(k), start.get(unknowns.get(k)).plus(correction.get(k)));
                    }
                    return z;
                });
    }

    /** The first convergent of a positive number's continued fraction that is close to it. */
    private static Rational simplified(Scalar number, double share) {
        Rational exact = number.toRational();
        BigInteger[] rest = {exact.numerator(), exact.denominator()};
        BigInteger[] older = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] newer = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
            BigInteger[] next = {
                division[0].multiply(newer[0]).add(older[0]),
                division[0].multiply(newer[1]).add(older[1])
            };
            Rational convergent = Rational.of(next[0], next[1]);
            if (convergent.minus(exact).abs().toDouble() <= share * number.toDouble()) {
                return convergent;
            }
            rest = new BigInteger[] {rest[1], division[1]};
            older = newer;
            newer = next;
        }
    }
}
