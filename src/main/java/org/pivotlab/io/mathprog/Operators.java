package org.pivotlab.io.mathprog;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** What the operators compute, the iterated ones included. */
final class Operators {
    static final List<String> RELATIONS = List.of("<", "<=", "=", "==", ">=", ">", "<>", "!=");

    private Operators() {}

    /** The terms of a sum, each after the sign {@code +}, {@code -} or {@code less}. The first has {@code +}. */
    static Operand sum(List<String> signs, List<Expression> terms) {
        LinearForm total = new LinearForm();
        for (int k = 0; k < terms.size(); k++) {
            total.add(
                    signs.get(k).equals("+") ? Rational.ONE : Rational.ONE.negate(),
                    terms.get(k).linear());
            if (signs.get(k).equals("less")) {
                if (!total.isConstant()) {
                    throw Uncomputable.notLinear("“less” on " + total.firstVariable());
                }
                total = total.constant().signum() < 0 ? new LinearForm() : total;
            }
        }
        return Operand.of(total);
    }

    static Operand binary(String operator, Expression left, Expression right) {
        return switch (operator) {
            case "*" -> Operand.of(left.linear().times(right.linear()));
            case "/" -> Operand.of(left.linear().dividedBy(right.linear()));
            case "div", "mod" -> Element.of(divide(operator, left, right));
            case "^", "**" ->
                Element.of(ModelArithmetic.power(
                        left.numberFor("A power of"), right.numberFor("A power with the exponent")));
            case "&" -> concatenation(left.element().text() + right.element().text());
            case "and", "&&" -> Element.of(left.truth() && right.truth());
            case "or", "||" -> Element.of(left.truth() || right.truth());
            case "in" -> Element.of(isMember(left, right));
            case "within" -> Element.of(isSubset(left, right));
            case "cross" -> TupleSet.CrossProduct.of(left.set(), Math.abs(left.dimension()), right.set());
            case "union", "inter", "diff", "symdiff" -> combine(operator, left.set(), right.set(), left.budget());
            default -> Element.of(holds(operator, comparand(left), comparand(right)));
        };
    }

    static boolean holds(String relation, Element left, Element right) {
        int order = Element.compare(left, right);
        return switch (relation) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">=" -> order >= 0;
            case ">" -> order > 0;
            case "<>", "!=" -> order != 0;
            default -> order == 0;
        };
    }

    static Operand iterated(String operator, Indexing domain, Expression integrand) {
        return switch (operator) {
            case "sum" -> {
                LinearForm total = new LinearForm();
                domain.forEach(() -> total.add(integrand.linear(), integrand.budget()));
                yield Operand.of(total);
            }
            case "forall" -> Element.of(!domain.exists(() -> !integrand.truth()));
            case "exists" -> Element.of(domain.exists(integrand::truth));
            case "setof" -> {
                TupleSet.ListedSet members = new TupleSet.ListedSet(integrand.budget());
                domain.forEach(() -> members.add(integrand.tuple()));
                yield members;
            }
            case "union" -> {
                TupleSet.ListedSet members = new TupleSet.ListedSet(integrand.budget());
                domain.forEach(() -> addAll(members, integrand.set(), member -> true, integrand.budget()));
                yield members;
            }
            default -> folded(operator, domain, integrand);
        };
    }

    /** {@code prod}, {@code min}, {@code max} and AMPL's {@code inter}. */
    private static Operand folded(String operator, Indexing domain, Expression integrand) {
        Operand[] result = {operator.equals("prod") ? Element.of(Rational.ONE) : Tuple.EMPTY};
        domain.forEach(() -> result[0] = fold(operator, result[0], integrand));
        if (result[0].equals(Tuple.EMPTY)) {
            throw new Uncomputable("“" + operator + "” over an empty set has no value.");
        }
        return result[0];
    }

    private static Operand fold(String operator, Operand soFar, Expression integrand) {
        if (operator.equals("inter")) {
            return soFar instanceof TupleSet set
                    ? combine(operator, set, integrand.set(), integrand.budget())
                    : integrand.set();
        }
        Scalar next = integrand.numberFor("“" + operator + "” over");
        if (!(soFar instanceof Element before)) {
            return Element.of(next);
        }
        return switch (operator) {
            case "prod" ->
                Operand.of(LinearForm.of(ModelArithmetic.product(before.number(), next))
                        .paidFor(integrand.budget()));
            case "min" -> next.isLessThan(before.number()) ? Element.of(next) : before;
            default -> next.isGreaterThan(before.number()) ? Element.of(next) : before;
        };
    }

    private static Scalar divide(String operator, Expression left, Expression right) {
        Scalar dividend = left.numberFor("“" + operator + "” on");
        Scalar divisor = right.numberFor("Division by");
        if (operator.equals("div")) {
            return ModelArithmetic.rounded(ModelArithmetic.quotient(dividend, divisor), 0, RoundingMode.DOWN);
        }
        return divisor.isZero() ? dividend : ModelArithmetic.remainder(dividend, divisor);
    }

    private static Element concatenation(String joined) {
        if (joined.length() > MathProgScanner.MOST_CHARACTERS) {
            throw new Uncomputable("This is past the limit of " + MathProgScanner.MOST_CHARACTERS + " characters.");
        }
        return Element.of(joined);
    }

    private static Element comparand(Expression side) {
        Operand value = side.value();
        if (value instanceof Operand.Affine affine) {
            throw Uncomputable.notLinear("A condition on " + affine.form().firstVariable());
        }
        return value instanceof Element element ? element : side.element();
    }

    private static boolean isMember(Expression member, Expression set) {
        Tuple tuple = member.tuple();
        if (set.dimension() > 0 && tuple.size() != set.dimension()) {
            throw new Uncomputable(tuple.spelled() + " cannot be in a set of dimension " + set.dimension() + ".");
        }
        return set.set().contains(tuple);
    }

    private static boolean isSubset(Expression left, Expression right) {
        TupleSet part = left.set();
        TupleSet whole = right.set();
        left.budget().spend(part.size());
        for (long k = 0; k < part.size(); k++) {
            if (!whole.contains(part.get(k))) {
                return false;
            }
        }
        return true;
    }

    private static TupleSet combine(String operator, TupleSet left, TupleSet right, Budget budget) {
        TupleSet.ListedSet result = new TupleSet.ListedSet(budget);
        boolean isUnion = operator.equals("union");
        addAll(result, left, member -> isUnion || right.contains(member) == operator.equals("inter"), budget);
        if (isUnion || operator.equals("symdiff")) {
            addAll(result, right, member -> !left.contains(member), budget);
        }
        return result;
    }

    private static void addAll(TupleSet.ListedSet result, TupleSet source, Predicate<Tuple> wanted, Budget budget) {
        budget.spend(source.size());
        for (long k = 0; k < source.size(); k++) {
            Tuple member = source.get(k);
            if (wanted.test(member)) {
                result.add(member);
            }
        }
    }
}
