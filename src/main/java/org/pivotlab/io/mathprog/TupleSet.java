package org.pivotlab.io.mathprog;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;

/** An elemental set, whose members have an order. Ranges and products are never listed, so they take no memory. */
sealed interface TupleSet extends Operand {
    long size();

    Tuple get(long position);

    /** The position of a member, from 0, or −1 if it is none. */
    long positionOf(Tuple tuple);

    default boolean contains(Tuple tuple) {
        return positionOf(tuple) >= 0;
    }

    /** This set, counted against the budget as one that stays in memory. */
    default TupleSet kept() {
        return this;
    }

    private static long counted(BigInteger size) {
        if (size.bitLength() >= Long.SIZE - 1) {
            throw new Uncomputable("This set is past the limit of 10^18 members.");
        }
        return Math.max(0, size.longValue());
    }

    /** The arithmetic set {@code from .. to by step}. */
    record Progression(Rational from, Rational step, long size) implements TupleSet {
        static Progression of(Rational from, Rational to, Rational step) {
            if (step.isZero()) {
                throw new Uncomputable("The step of a range cannot be 0.");
            }
            Rational steps = ModelArithmetic.rounded(to.minus(from).dividedBy(step), 0, RoundingMode.FLOOR);
            return new Progression(
                    from, step, counted(steps.plus(Rational.ONE).numerator().max(BigInteger.ZERO)));
        }

        @Override
        public Tuple get(long position) {
            return Tuple.of(Element.of(from.plus(step.times(Rational.of(position)))));
        }

        @Override
        public long positionOf(Tuple tuple) {
            if (tuple.size() != 1 || !(tuple.get(0) instanceof Element.Numeric member)) {
                return -1;
            }
            Rational distance = ModelArithmetic.decimal(member.number()).minus(from);
            Rational steps = step.equals(Rational.ONE) ? distance : distance.dividedBy(step);
            boolean isMember = steps.isWhole() && steps.signum() >= 0 && steps.isLessThan(Rational.of(size));
            return isMember ? steps.numerator().longValue() : -1;
        }
    }

    /** {@code left cross right}, in which the left set's members have so many components. */
    record CrossProduct(TupleSet left, int leftDimension, TupleSet right, long size) implements TupleSet {
        static CrossProduct of(TupleSet left, int leftDimension, TupleSet right) {
            BigInteger size = BigInteger.valueOf(left.size()).multiply(BigInteger.valueOf(right.size()));
            return new CrossProduct(left, leftDimension, right, counted(size));
        }

        @Override
        public TupleSet kept() {
            left.kept();
            right.kept();
            return this;
        }

        @Override
        public Tuple get(long position) {
            return left.get(position / right.size()).followedBy(right.get(position % right.size()));
        }

        @Override
        public long positionOf(Tuple tuple) {
            if (tuple.size() <= leftDimension) {
                return -1;
            }
            long first = left.positionOf(tuple.part(0, leftDimension));
            long second = right.positionOf(tuple.part(leftDimension, tuple.size()));
            return first < 0 || second < 0 ? -1 : first * right.size() + second;
        }
    }

    /** A set whose members are kept. It is added to only while it is being made. */
    final class ListedSet implements TupleSet {
        /** A set of at most this weight is passing, and counts against the budget only if it is kept. */
        private static final int SMALL = 5_000;

        private final Budget budget;
        private final List<Tuple> members = new ArrayList<>();
        private final Map<Tuple, Integer> positions = new HashMap<>();
        private final Map<List<Integer>, Map<Tuple, List<Tuple>>> slices = new HashMap<>();
        private long weight;
        private long accounted;

        ListedSet(Budget budget) {
            this.budget = budget;
        }

        /** Returns whether the member is new. */
        boolean add(Tuple member) {
            if (positions.putIfAbsent(member, members.size()) != null) {
                return false;
            }
            members.add(member);
            weight += member.weight();
            if (weight > SMALL) {
                kept();
            }
            return true;
        }

        @Override
        public TupleSet kept() {
            budget.hold(weight - accounted);
            accounted = weight;
            return this;
        }

        /** The members that have these values at these components. They are sorted out once, for all values. */
        List<Tuple> slice(List<Integer> components, Tuple values) {
            return slices.computeIfAbsent(components, this::sortedBy).getOrDefault(values, List.of());
        }

        private Map<Tuple, List<Tuple>> sortedBy(List<Integer> components) {
            budget.spend(members.size());
            Map<Tuple, List<Tuple>> sorted = new HashMap<>();
            for (Tuple member : members) {
                Tuple key = new Tuple(components.stream().map(member::get).toList());
                sorted.computeIfAbsent(key, any -> new ArrayList<>(2)).add(member);
            }
            budget.hold(accounted > 0 ? sorted.size() : 0);
            return sorted;
        }

        @Override
        public long size() {
            return members.size();
        }

        @Override
        public Tuple get(long position) {
            return members.get((int) position);
        }

        @Override
        public long positionOf(Tuple tuple) {
            return positions.getOrDefault(tuple, -1);
        }
    }
}
