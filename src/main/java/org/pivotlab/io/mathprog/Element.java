package org.pivotlab.io.mathprog;

import java.util.regex.Pattern;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** A number or a symbol: what sets are made of, and what a parameter holds. */
sealed interface Element extends Operand {
    Element TRUE = new Numeric(Rational.ONE);
    Element FALSE = new Numeric(Rational.ZERO);

    /** As in GLPK, a number larger than any other in a model, so that it takes part in arithmetic. */
    Rational INFINITY = Rational.parse("1e308");

    Rational MINUS_INFINITY = INFINITY.negate();

    static Element of(Scalar number) {
        return new Numeric(number);
    }

    static Element of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    static Element of(String symbol) {
        return new Symbolic(symbol);
    }

    static Rational parse(String number) {
        try {
            return Rational.parse(number);
        } catch (NumberFormatException tooLong) {
            throw new Uncomputable(String.valueOf(tooLong.getMessage()));
        }
    }

    /** Numbers come before symbols. */
    static int compare(Element a, Element b) {
        if (a instanceof Numeric && b instanceof Numeric) {
            return ModelArithmetic.compare(a.number(), b.number());
        }
        return a instanceof Numeric ? -1 : b instanceof Numeric ? 1 : a.text().compareTo(b.text());
    }

    Scalar number();

    String text();

    /** As a subscript in a name. No two elements are spelled alike. */
    String spelled();

    long weight();

    record Numeric(Scalar number) implements Element {
        @Override
        public String text() {
            return ModelArithmetic.shown(number);
        }

        @Override
        public String spelled() {
            Rational exact = ModelArithmetic.decimal(number);
            boolean isShortDecimal = !exact.isWhole()
                    && ModelArithmetic.bits(exact) < Long.SIZE
                    && parse(text()).equals(exact);
            return isShortDecimal ? text() : exact.toString();
        }

        @Override
        public long weight() {
            return Budget.weightOf(number);
        }
    }

    record Symbolic(String text) implements Element {
        private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|^\\s|\\s$|[,;:\\[\\]']|^-?[0-9]+/[0-9]+$");

        @Override
        public Scalar number() {
            if (!MathProgScanner.isNumber(text)) {
                throw new Uncomputable("A number is needed here, not the symbol “" + text + "”.");
            }
            return parse(text);
        }

        @Override
        public String spelled() {
            boolean isPlain = !MathProgScanner.isNumber(text)
                    && !NEEDS_QUOTES.matcher(text).find();
            return isPlain ? text : "'" + text.replace("'", "''") + "'";
        }

        @Override
        public long weight() {
            return 1L + text.length() / 64;
        }
    }
}
