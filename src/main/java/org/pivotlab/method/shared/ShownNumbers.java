package org.pivotlab.method.shared;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Phrase;

/** Numbers as the methods put them before a reader. */
public final class ShownNumbers {
    private static final int SHORT_BITS = 40;
    private static final MathContext SHOWN = new MathContext(8);

    private ShownNumbers() {}

    /** A number with no digit lost, but 8.2 and not 41/5. */
    public static Scalar exact(Scalar number) {
        if (number instanceof Rational exact && !exact.isWhole() && isShort(exact)) {
            boolean terminates = Rational.of(exact.toDecimal(SHOWN)).equals(exact);
            return terminates && Math.abs(exact.toDouble()) >= 1e-4 ? new Real(exact.toDouble()) : exact;
        }
        return number;
    }

    /** "(3, 41/5)"; of a long vector, the first few components. */
    public static Phrase tuple(List<? extends Scalar> vector) {
        int most = 6;
        List<? extends Scalar> first = vector.stream().limit(most).toList();
        return vector.size() <= most
                ? Phrase.tuple(first)
                : Phrase.of("({} and {} more)", Phrase.join(", ", first), vector.size() - most);
    }

    /** A floating number cut to the digits that matter. */
    public static Scalar rounded(double number, int digits) {
        return new Real(
                Double.isFinite(number) ? new BigDecimal(number, new MathContext(digits)).doubleValue() : number);
    }

    /** Whether a student's number is this value, to the three digits that hand calculation keeps. */
    public static boolean agrees(Rational answer, Scalar value) {
        return Math.abs(answer.toDouble() - value.toDouble())
                <= Tolerances.HAND_CALCULATION * Math.abs(value.toDouble()) + Tolerances.HAND_ZERO;
    }

    /** Whether it is an exact fraction of few digits. */
    public static boolean isShort(Scalar number) {
        return number instanceof Rational exact
                && exact.numerator().bitLength() + exact.denominator().bitLength() <= SHORT_BITS;
    }
}
