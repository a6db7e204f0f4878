package org.pivotlab.io.mathprog;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Scalar;

/**
 * A parsed expression: a rule for its value at the present values of the dummy indices.
 *
 * @param dimension of a set's members; 0 for anything that is not a set
 * @param components of a tuple; 1 for anything that is not a tuple
 */
record Expression(Span place, int dimension, int components, Budget budget, Supplier<Operand> rule) {
    /** The dimension of {@code {}}, which goes with any set. */
    static final int ANY_DIMENSION = -1;

    static Tuple tupleOf(List<Expression> components) {
        Element[] elements = new Element[components.size()];
        for (int k = 0; k < elements.length; k++) {
            elements[k] = components.get(k).element();
        }
        return new Tuple(List.of(elements));
    }

    boolean isSet() {
        return dimension != 0;
    }

    /** This expression, if it is a set. */
    Expression asSet() {
        if (!isSet()) {
            throw place.fault("A set is needed here.");
        }
        return this;
    }

    /** The dimension of two sets that must have the same. */
    int dimensionWith(Expression other) {
        if (dimension != other.dimension && dimension != ANY_DIMENSION && other.dimension != ANY_DIMENSION) {
            throw other.place.fault(
                    isSet() && other.isSet()
                            ? "This set has the dimension " + other.dimension + ", and the one before it " + dimension
                                    + "."
                            : "A set does not go with a single value.");
        }
        return Math.max(dimension, other.dimension);
    }

    Expression ruledBy(Supplier<Operand> otherRule) {
        return new Expression(place, dimension, components, budget, otherRule);
    }

    Operand value() {
        return evaluate(Function.identity());
    }

    Element element() {
        return evaluate(Expression::toElement);
    }

    Scalar number() {
        return evaluate(value -> toElement(value).number());
    }

    /** The value of an operand that may hold no variable. The operation is named as in "sqrt of". */
    Scalar numberFor(String operation) {
        return evaluate(value -> {
            if (value instanceof Operand.Affine affine) {
                throw Uncomputable.notLinear(operation + " " + affine.form().firstVariable());
            }
            return toElement(value).number();
        });
    }

    boolean truth() {
        return !numberFor("A condition on").isZero();
    }

    Tuple tuple() {
        return evaluate(value -> value instanceof Tuple tuple ? tuple : Tuple.of(toElement(value)));
    }

    TupleSet set() {
        if (value() instanceof TupleSet set) {
            return set;
        }
        throw place.fault("A set is needed here.");
    }

    LinearForm linear() {
        return evaluate(value -> value instanceof Operand.Affine affine
                ? affine.form().paidFor(budget)
                : LinearForm.of(toElement(value).number()));
    }

    private <T> T evaluate(Function<Operand, T> conversion) {
        try {
            Operand value = rule.get();
            budget.spendOnNumbers(
                    1, value instanceof Element.Numeric numeric ? ModelArithmetic.bits(numeric.number()) : 0);
            return conversion.apply(value);
        } catch (Uncomputable failure) {
            throw place.fault(failure);
        }
    }

    private static Element toElement(Operand value) {
        if (value instanceof Element element) {
            return element;
        } else if (value instanceof Operand.Affine affine) {
            throw new Uncomputable("The variable " + affine.form().firstVariable()
                    + " stands where a known value is needed, which is not linear.");
        }
        throw new Uncomputable(
                value instanceof Tuple
                        ? "A number or a symbol is needed here, not a tuple."
                        : "A number or a symbol is needed here, not a set.");
    }
}
