package org.pivotlab.io.parsing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pivotlab.math.Rational;

/** A linear expression being read. A variable that was written keeps its place even if its coefficient is zero. */
public final class LinearExpression {
    private final Map<String, Rational> terms = new LinkedHashMap<>();
    private Rational constant = Rational.ZERO;

    public LinearExpression add(String variable, Rational coefficient) {
        terms.merge(variable, coefficient, Rational::plus);
        return this;
    }

    public LinearExpression add(Rational value) {
        constant = constant.plus(value);
        return this;
    }

    LinearExpression add(LinearExpression other, Rational factor) {
        other.terms.forEach((variable, coefficient) -> add(variable, coefficient.times(factor)));
        return add(other.constant.times(factor));
    }

    public Map<String, Rational> terms() {
        return terms;
    }

    public Rational constant() {
        return constant;
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }
}
