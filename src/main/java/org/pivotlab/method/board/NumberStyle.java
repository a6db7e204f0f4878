package org.pivotlab.method.board;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** How numbers are shown. The style never changes what is computed. */
public enum NumberStyle {
    /** Fractions, however long. */
    EXACT,
    /** Fractions while they are short enough to read, and rounded decimals marked ≈ beyond that. */
    FRACTIONS,
    DECIMALS;

    private static final int READABLE_BITS = 34;
    private static final int WHOLE_BITS = 44;
    private static final int FLOATING_DIGITS = 8;
    private static final int DECIMAL_PLACES = 4;

    public boolean showsAsFraction(Scalar number) {
        return number instanceof Rational exact && !exact.isWhole() && keepsExact(exact);
    }

    public String format(Scalar number) {
        return format(number, 0);
    }

    /** What is rounded keeps this many significant digits, and all its whole ones; 0 asks for the usual number. */
    @Internal
    public String format(Scalar number, int digits) {
        String text;
        if (number instanceof Rational exact) {
            text = keepsExact(exact) ? exact.toString() : rounded(exact, digits);
        } else if (Double.isFinite(number.toDouble())) {
            text = decimal(new BigDecimal(
                    number.toDouble(), new MathContext(digits == 0 ? FLOATING_DIGITS : withWhole(digits, number))));
        } else {
            text = Double.isNaN(number.toDouble()) ? "undefined" : number.signum() < 0 ? "-∞" : "∞";
        }
        return text.replace('-', '−');
    }

    private boolean keepsExact(Rational number) {
        boolean readable = number.numerator().bitLength() + number.denominator().bitLength()
                <= (number.isWhole() ? WHOLE_BITS : READABLE_BITS);
        return this == EXACT || (readable && (this == FRACTIONS || number.isWhole()));
    }

    private static int withWhole(int digits, Scalar number) {
        return (int) Math.max(digits, Math.min(FLOATING_DIGITS, Math.log10(Math.abs(number.toDouble())) + 1));
    }

    private String rounded(Rational number, int asked) {
        BigDecimal precise = number.toDecimal(MathContext.DECIMAL64);
        int wholeDigits = precise.precision() - precise.scale();
        int digits = asked > 0 ? withWhole(asked, number) : Math.min(Math.max(wholeDigits, 0) + DECIMAL_PLACES, 10);
        BigDecimal shown = number.toDecimal(new MathContext(digits, RoundingMode.HALF_UP));
        boolean unexpected = this == FRACTIONS && !Rational.of(shown).equals(number);
        return (unexpected ? "≈" : "") + decimal(shown);
    }

    private static String decimal(BigDecimal number) {
        BigDecimal trimmed = number.stripTrailingZeros();
        int exponent = trimmed.precision() - trimmed.scale() - 1;
        if (exponent >= -4 && exponent < 12) {
            return trimmed.toPlainString();
        }
        BigDecimal mantissa = trimmed.movePointLeft(exponent)
                .round(new MathContext(DECIMAL_PLACES))
                .stripTrailingZeros();
        return mantissa.toPlainString() + "×10" + PlainText.raised(String.valueOf(exponent));
    }
}
