package org.pivotlab.io.solvers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.io.parsing.Intervals;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * A problem restated in what every solver's LP and MPS readers agree on: short plain names, decimals, one limit to a row, no constant, and whole bounds on integer variables. The notes say what had to change.
 */
public final class PortableProblem {
    private static final String KEYWORDS =
            "m(?:ax|in)(?:imi[sz]e|imum)?|subject|such|to|that|s\\.?t\\.?|bounds?|free|inf(?:inity)?|nan"
                    + "|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semis?|sos[12]?|lazy|user|end|e(?:[0-9].*)?"
                    + "|name|rows|columns|rhs|ranges|endata|objsense|marker";
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:" + KEYWORDS + ")$)[A-Za-z][A-Za-z0-9_.]{0,89}");

    /** Solvers compute in doubles, and cbc reads no long field. */
    private static final MathContext DIGITS = new MathContext(17);

    private static final int LONGEST_PLAIN = 20;

    /** Solvers drop smaller coefficients, or take greater ones for errors. */
    private static final Rational LEAST = Rational.parse("1e-9");

    private static final Rational GREATEST = Rational.parse("1e15");

    public final Set<String> notes = new LinkedHashSet<>();
    public final Problem problem;

    private final List<Problem.Row> rows = new ArrayList<>();
    private final FreshSpellings rowNames = new FreshSpellings("r");

    public PortableProblem(Problem original) {
        FreshSpellings variableNames = new FreshSpellings("x");
        List<Problem.Variable> variables = new ArrayList<>();
        String objective = rowNames.of(original.objectiveName());
        original.rows().forEach(row -> addRow(row.name(), row.coefficients(), row.limits()));
        for (Problem.Variable variable : original.variables()) {
            Interval bounds = variable.bounds();
            if (bounds.isEmpty()
                    || !Stream.of(bounds.lower(), bounds.upper())
                            .flatMap(Optional::stream)
                            .allMatch(end -> isShort(end) && (end.isWhole() || !variable.isInteger()))) {
                addRow(variable.name() + "_bound", SparseVector.of(Map.of(variables.size(), Rational.ONE)), bounds);
                bounds = Interval.FREE;
            }
            variables.add(new Problem.Variable(
                    variableNames.of(variable.name()), rounded(variable.cost()), bounds, variable.isInteger()));
        }
        if (!original.constant().isZero()) {
            notes.add("The objective's constant is the cost of a variable fixed at 1.");
            variables.add(new Problem.Variable(
                    variableNames.of("constant"), rounded(original.constant()), Interval.exactly(Rational.ONE)));
        }
        if (rows.isEmpty()) {
            addRow("none", SparseVector.of(List.of()), Interval.atLeast(Rational.ZERO));
        }
        problem = new Problem(original.sense(), objective, Rational.ZERO, variables, rows);
    }

    public static String number(Rational value) {
        BigDecimal decimal = value.toDecimal(DIGITS).stripTrailingZeros();
        String plain = decimal.toPlainString();
        return plain.length() <= LONGEST_PLAIN ? plain : decimal.toString().toLowerCase(Locale.ROOT);
    }

    private static boolean isShort(Rational value) {
        return Rational.of(value.toDecimal(DIGITS)).equals(value);
    }

    private Rational rounded(Rational value) {
        if (!isShort(value)) {
            notes.add("Numbers that need more than " + DIGITS.getPrecision() + " digits are rounded.");
        }
        if (!Intervals.isFinite(value)) {
            notes.add("Solvers take a number of 1e30 or more to be infinite.");
        }
        return Rational.of(value.toDecimal(DIGITS));
    }

    private void addRow(String name, SparseVector coefficients, Interval limits) {
        for (int side : limits.isPoint() ? List.of(0) : List.of(-1, 1)) {
            limits.endTowards(side).ifPresent(limit -> {
                Rational scale = scale(
                        coefficients.entries().stream()
                                .map(SparseVector.Entry::value)
                                .toList(),
                        limit);
                if (!scale.equals(Rational.ONE)) {
                    notes.add("Rows with fractions, or with very small or large numbers, are multiplied out.");
                }
                List<SparseVector.Entry> scaled = coefficients.entries().stream()
                        .map(entry -> new SparseVector.Entry(
                                entry.index(), rounded(entry.value().times(scale))))
                        .toList();
                Rational rhs = rounded(limit.times(scale));
                Interval oneLimit =
                        side == 0 ? Interval.exactly(rhs) : side > 0 ? Interval.atMost(rhs) : Interval.atLeast(rhs);
                rows.add(new Problem.Row(rowNames.of(name), new SparseVector(scaled), oneLimit));
            });
        }
    }

    /** The factor that makes a row's numbers short decimals, if one does, and brings them to usual sizes. */
    private static Rational scale(List<Rational> coefficients, Rational limit) {
        List<Rational> numbers =
                Stream.concat(Stream.of(limit), coefficients.stream()).toList();
        Rational clearing = Rational.ONE;
        for (Rational number : numbers) {
            if (!isShort(number.times(clearing)) && clearing.isLessThan(GREATEST)) {
                clearing = clearing.times(Rational.of(number.times(clearing).denominator(), BigInteger.ONE));
            }
        }
        Rational factor =
                numbers.stream().map(clearing::times).allMatch(PortableProblem::isShort) ? clearing : Rational.ONE;
        Stream<Rational> hugeLimit =
                Stream.of(limit).filter(any -> limit.abs().times(factor).isGreaterThan(GREATEST));
        List<Rational> sizes = Stream.concat(coefficients.stream(), hugeLimit)
                .map(factor::times)
                .map(Rational::abs)
                .sorted()
                .toList();
        if (sizes.stream().allMatch(Interval.between(LEAST, GREATEST)::contains)) {
            return factor;
        }
        int middle = (exponent(sizes.get(0)) + exponent(sizes.get(sizes.size() - 1))) / 2;
        return factor.times(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(-middle)));
    }

    private static int exponent(Rational size) {
        BigDecimal decimal = size.toDecimal(DIGITS);
        return decimal.precision() - decimal.scale() - 1;
    }

    /** Hands out each name once, in plain letters. */
    private final class FreshSpellings {
        private final String letter;
        private final Set<String> taken = new HashSet<>();

        FreshSpellings(String letter) {
            this.letter = letter;
        }

        String of(String name) {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9_.]", "_");
            String stem =
                    PLAIN.matcher(plain).matches() ? plain : letter + plain.substring(0, Math.min(plain.length(), 80));
            String spelling = stem;
            for (int copy = 2; !taken.add(spelling); copy++) {
                spelling = stem + "_" + copy;
            }
            if (!stem.equals(name)) {
                notes.add("Names that the format does not allow are respelled.");
            }
            return spelling;
        }
    }
}
