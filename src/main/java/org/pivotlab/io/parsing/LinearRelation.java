package org.pivotlab.io.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Interval;

/**
 * "3x + 2y ≤ 18" or "1 ≤ x + y ≤ 8", with the variables gathered on the left and the constants on the right.
 *
 * @param statesLower whether it speaks of a lower limit at all, if only of −∞
 */
public record LinearRelation(Map<String, Rational> terms, Interval limits, boolean statesLower, boolean statesUpper) {

    public static LinearRelation parse(List<Token> tokens, Set<String> names) throws InputException {
        List<Token> relations =
                tokens.stream().filter(token -> token.is(Token.Type.RELATION)).toList();
        if (relations.isEmpty()) {
            ExpressionParser.parse(tokens, names);
            throw tokens.get(tokens.size() - 1).error("The relation is missing: a constraint needs <=, >= or =.");
        } else if (relations.size() > 2) {
            throw relations.get(2).error("A constraint can have two relations at most. Put each on a line of its own.");
        }
        List<List<Token>> sides = sides(tokens, relations);
        return relations.size() == 1
                ? single(sides.get(0), relations.get(0), sides.get(1), names)
                : chain(sides, relations, names);
    }

    /** The variable, if the left side is just that. */
    public Optional<String> soleVariable() {
        return terms.size() == 1 && terms.containsValue(Rational.ONE)
                ? terms.keySet().stream().findFirst()
                : Optional.empty();
    }

    private static List<List<Token>> sides(List<Token> tokens, List<Token> relations) throws InputException {
        List<List<Token>> sides = new ArrayList<>();
        int start = 0;
        for (Token relation : relations) {
            int end = tokens.indexOf(relation);
            if (end == start) {
                throw relation.error("Something must stand on the left of this relation.");
            } else if (end == tokens.size() - 1) {
                throw relation.error("The right-hand side is missing.");
            }
            sides.add(tokens.subList(start, end));
            start = end + 1;
        }
        sides.add(tokens.subList(start, tokens.size()));
        return sides;
    }

    private static LinearRelation single(List<Token> left, Token relation, List<Token> right, Set<String> names)
            throws InputException {
        if (!hasVariable(left) && hasVariable(right)) {
            return single(
                    right, relation.withText(relation.is("=") ? "=" : relation.is("<=") ? ">=" : "<="), left, names);
        }
        LinearExpression body = ExpressionParser.parse(left, names);
        Optional<Rational> limit = Optional.empty();
        if (!isInfinite(right)) {
            limit = Optional.of(body.add(ExpressionParser.parse(right, names), Rational.of(-1))
                    .constant()
                    .negate());
        } else if (!relation.is(right.get(0).is("-") ? ">=" : "<=")) {
            throw right.get(right.size() - 1).error("No number can meet this infinite limit.");
        }
        if (body.isConstant()) {
            throw left.get(0).error("This constraint has no variable.");
        }
        boolean lower = !relation.is("<=");
        boolean upper = !relation.is(">=");
        return new LinearRelation(
                body.terms(), new Interval(limit.filter(any -> lower), limit.filter(any -> upper)), lower, upper);
    }

    private static LinearRelation chain(List<List<Token>> sides, List<Token> relations, Set<String> names)
            throws InputException {
        Token second = relations.get(1);
        if (hasVariable(sides.get(0)) || hasVariable(sides.get(2))) {
            throw second.error(
                    "With two relations, only the middle part may have variables. Put each constraint on a line of its own.");
        } else if (second.is("=") || !relations.get(0).is(second.text())) {
            throw second.error("The two relations must both be <= or both be >=.");
        }
        LinearRelation first = single(sides.get(0), relations.get(0), sides.get(1), names);
        Interval other = single(sides.get(1), second, sides.get(2), names).limits;
        return new LinearRelation(
                first.terms,
                new Interval(
                        first.limits.lower().or(other::lower),
                        first.limits.upper().or(other::upper)),
                true,
                true);
    }

    private static boolean hasVariable(List<Token> side) {
        return side.stream().anyMatch(token -> token.is(Token.Type.NAME) && !token.isInfinity());
    }

    private static boolean isInfinite(List<Token> side) {
        return side.get(side.size() - 1).isInfinity()
                && (side.size() == 1 || (side.size() == 2 && side.get(0).is(Token.Type.SIGN)));
    }
}
