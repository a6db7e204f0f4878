package org.pivotlab.io.mathprog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;

/** AMPL's functions on the order of a set. Every set here has one: the order in which its members were given. */
final class OrderedSets {
    static final Set<String> FUNCTIONS =
            Set.of("first", "last", "member", "ord", "ord0", "next", "prev", "nextw", "prevw");

    private OrderedSets() {}

    /**
     * The function with this name.
     *
     * @param index the first argument, if that is a dummy, whose set may then be left out
     * @param isCircular whether the set is
     */
    static BuiltIns.BuiltIn function(String name, Optional<Dummy> index, boolean isCircular) {
        int least = index.isPresent() ? 1 : 2;
        return switch (name) {
            case "first" ->
                new BuiltIns.BuiltIn(1, 1, call -> at(call.arguments().get(0).set(), 0));
            case "last" ->
                new BuiltIns.BuiltIn(1, 1, call -> last(call.arguments().get(0).set()));
            case "member" ->
                new BuiltIns.BuiltIn(2, 2, call -> at(setOf(call, index), ModelArithmetic.whole(call.number(0)) - 1L));
            case "ord", "ord0" ->
                new BuiltIns.BuiltIn(least, 2, call -> Element.of(Rational.of(position(call, setOf(call, index)) + 1)));
            default ->
                new BuiltIns.BuiltIn(
                        least, 3, call -> neighbour(call, setOf(call, index), isCircular || name.endsWith("w")));
        };
    }

    private static TupleSet setOf(BuiltIns.Call call, Optional<Dummy> index) {
        List<Expression> arguments = call.arguments();
        return arguments.size() > 1
                ? arguments.get(1).set()
                : index.orElseThrow().set();
    }

    private static long position(BuiltIns.Call call, TupleSet set) {
        Tuple member = call.arguments().get(0).tuple();
        long position = set.positionOf(member);
        if (position < 0 && !call.name().equals("ord0")) {
            throw new Uncomputable(member.spelled() + " is not in the set that " + call.name() + " is asked about.");
        }
        return position;
    }

    private static Element neighbour(BuiltIns.Call call, TupleSet set, boolean wraps) {
        long steps = call.wholeOr(2, 1);
        long position = position(call, set) + (call.name().startsWith("next") ? steps : -steps);
        return at(set, wraps ? Math.floorMod(position, set.size()) : position);
    }

    private static Element last(TupleSet set) {
        return at(set, set.size() - 1);
    }

    private static Element at(TupleSet set, long position) {
        if (position < 0 || position >= set.size()) {
            throw new Uncomputable(
                    "There is no member number " + (position + 1) + " in this set of " + set.size() + ".");
        } else if (set.get(position).size() > 1) {
            throw new Uncomputable("Only a set of dimension 1 has an order.");
        }
        return set.get(position).get(0);
    }
}
