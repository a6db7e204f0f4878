package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** A {@code var} statement. As in GLPK, only the members that some row or objective refers to enter the problem. */
final class ModelVariable extends ModelObject {
    /** A member that has been referred to. A bound that is not stated is ±{@link Element#INFINITY}. */
    record Elemental(String name, Scalar lower, Scalar upper) {}

    private final Consumer<Elemental> onReference;
    private final Map<Tuple, Operand> known = new HashMap<>();
    private final List<Map.Entry<long[], Elemental>> referred = new ArrayList<>();
    private @Nullable Expression lower;
    private @Nullable Expression upper;
    private @Nullable Expression definition;
    private boolean isInteger;
    private boolean isBinary;

    ModelVariable(Lexeme declared, Indexing domain, Budget budget, Consumer<Elemental> onReference) {
        super(declared, domain, budget);
        this.onReference = onReference;
    }

    void makeInteger(boolean binary) {
        isInteger = true;
        isBinary |= binary;
    }

    boolean isInteger() {
        return isInteger;
    }

    /** Takes the attribute {@code >=}, {@code <=} or {@code =}. */
    void bound(Lexeme relation, Expression expression) {
        boolean isLower = relation.is(">=");
        boolean isUpper = relation.is("<=");
        if (definition != null || (lower != null && !isUpper) || (upper != null && !isLower)) {
            throw relation.fault(
                    definition != null
                            ? name() + " already has a fixed value."
                            : name() + " already has such a bound.");
        } else if (isLower) {
            lower = expression;
        } else if (isUpper) {
            upper = expression;
        } else {
            definition = expression;
        }
    }

    /** The members referred to so far, in the order of the domain. */
    List<Elemental> elementals() {
        return referred.stream()
                .sorted(Comparator.comparing(Map.Entry::getKey, Arrays::compare))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The suffix {@code .lb} or {@code .ub}. */
    Element boundOf(Tuple subscripts, boolean isUpper) {
        return workOut(subscripts, positions -> Element.of(isUpper ? upper() : lower()));
    }

    @Override
    Operand member(Tuple subscripts) {
        Operand found = known.get(subscripts);
        if (found == null) {
            found = workOut(subscripts, positions -> defined().orElseGet(() -> created(subscripts, positions)));
            known.put(subscripts, found);
        }
        return found;
    }

    /** In AMPL, a variable that equals an expression in other variables stands for that expression. */
    private Optional<Operand> defined() {
        if (definition == null || !(definition.value() instanceof Operand.Affine affine)) {
            return Optional.empty();
        } else if (isInteger) {
            throw definition.place().fault("A variable that is defined by others cannot be declared integer.");
        }
        budget.hold(affine.form().weight());
        return Optional.of(affine);
    }

    private Operand created(Tuple subscripts, long[] positions) {
        Elemental elemental = new Elemental(subscripts.subscripting(name()), lower(), upper());
        onReference.accept(elemental);
        budget.hold(extraWeight(elemental.lower()) + extraWeight(elemental.upper()));
        referred.add(Map.entry(positions, elemental));
        return new Operand.Affine(LinearForm.ofVariable(elemental.name()));
    }

    /** Infinity is long, but all share it. */
    private static long extraWeight(Scalar bound) {
        return bound.abs().equals(Element.INFINITY) ? 0 : Budget.weightOf(bound) - 1;
    }

    private Scalar lower() {
        Scalar stated = stated(lower, Element.MINUS_INFINITY);
        return isBinary && stated.signum() < 0 ? Rational.ZERO : stated;
    }

    private Scalar upper() {
        Scalar stated = stated(upper, Element.INFINITY);
        return isBinary && stated.isGreaterThan(Rational.ONE) ? Rational.ONE : stated;
    }

    private Scalar stated(@Nullable Expression bound, Scalar otherwise) {
        Expression expression = definition != null ? definition : bound;
        return expression == null ? otherwise : expression.number();
    }
}
