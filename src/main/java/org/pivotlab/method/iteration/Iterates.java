package org.pivotlab.method.iteration;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Halt;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.shared.ShownNumbers;
import org.pivotlab.method.shared.Tolerances;

/** Vectors of an iteration, which are exact while their fractions are short and floating from then on. */
public final class Iterates {
    /** The size beyond which an iterate counts as diverging. */
    public static final double RUNAWAY = 1e120;

    private static final BigInteger SIMPLE_DENOMINATOR = BigInteger.valueOf(12);

    private Iterates() {}

    public static boolean areExact(List<? extends Scalar> vector) {
        return vector.stream().allMatch(Rational.class::isInstance);
    }

    /** The vector itself if all of it is short and exact, and otherwise in floating point. */
    public static List<Scalar> kept(List<? extends Scalar> vector) {
        return vector.stream().allMatch(ShownNumbers::isShort) ? List.copyOf(vector) : floating(vector);
    }

    public static List<Scalar> floating(List<? extends Scalar> vector) {
        return vector.stream().map(Iterates::floating).toList();
    }

    public static Scalar floating(Scalar number) {
        return number instanceof Real ? number : new Real(number.toDouble());
    }

    /** Whether this number of the problem is of a size that floating point can iterate with. */
    public static boolean isInRange(Rational datum) {
        return Tolerances.isInRange(datum);
    }

    /** The refusal of a problem with a number that is not {@link #isInRange}. */
    public static Halt outOfRange(Symbol place) {
        return Halt.limit(Explanation.of(
                        "The sweeps run in floating point, and {} has a number outside the sizes 10⁻⁴⁰ to 10⁴⁰.", place)
                .then("Change its unit."));
    }

    /** The largest size of a component, which is not a number if any of them is not. */
    public static double size(List<? extends Scalar> vector) {
        return vector.stream().mapToDouble(x -> Math.abs(x.toDouble())).max().orElse(0);
    }

    public static List<Scalar> difference(List<? extends Scalar> to, List<? extends Scalar> from) {
        return IntStream.range(0, to.size())
                .mapToObj(i -> to.get(i).minus(from.get(i)))
                .toList();
    }

    /** A number as it is best compared with others: a decimal, unless it is a very simple fraction. */
    public static Scalar shown(Scalar number) {
        boolean simple = number instanceof Rational exact && exact.denominator().compareTo(SIMPLE_DENOMINATOR) <= 0;
        return simple ? exact(number) : floating(number);
    }

    /** A number with no digit lost, but 8.2 and not 41/5. */
    public static Scalar exact(Scalar number) {
        return ShownNumbers.exact(number);
    }

    /** A number written briefly: a simple fraction, or else five digits. */
    public static Scalar brief(Scalar number) {
        return shown(number) instanceof Rational ? number : rounded(number.toDouble(), 5);
    }

    /** "(3, 8.2)"; of a long vector, the first few components. */
    public static Phrase tuple(List<? extends Scalar> vector) {
        return exactTuple(vector.stream().map(Iterates::shown).toList());
    }

    /** The same with fractions left as they are, for a result. */
    public static Phrase exactTuple(List<? extends Scalar> vector) {
        return ShownNumbers.tuple(vector);
    }

    /** A floating number cut to the digits that matter. */
    public static Scalar rounded(double number, int digits) {
        return ShownNumbers.rounded(number, digits);
    }

    /** The component of a vector that belongs to a name: v₂ if the name is the second and ends in 2, else v by name. */
    public static Phrase component(String letter, Symbol name, int index) {
        return Phrase.sub(Symbol.notation(letter), isNumbered(name, index) ? index + 1 : name);
    }

    /** The same as the name of a variable, for an axis. */
    public static String axisName(String letter, Symbol name, int index) {
        return isNumbered(name, index) ? letter + (index + 1) : "price of " + name.name();
    }

    /** Whether a student's number is this value, to the three digits that hand calculation keeps. */
    public static boolean agrees(Rational answer, Scalar value) {
        return ShownNumbers.agrees(answer, value);
    }

    private static boolean isNumbered(Symbol name, int index) {
        return name.name().matches("[A-Za-z]" + (index + 1));
    }
}
