package org.pivotlab.tutor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.Rational;

/**
 * A number as a student wrote it.
 *
 * @param places the decimal places to which it may have been rounded, or 0 if it is exact
 */
record WrittenNumber(BigMNumber value, int places) {
    private static final String NUMBER = "(?:[0-9]{1,30}(?:[.][0-9]{1,30})?|[.][0-9]{1,30})(?:/0*[1-9][0-9]{0,30})?";
    private static final Pattern TERM =
            Pattern.compile("([+-]?)(?:(" + NUMBER + ")?\\*?(M)(?:/([1-9][0-9]{0,9}))?|(" + NUMBER + "))");
    private static final Pattern DECIMALS = Pattern.compile("[.]([0-9]+)");
    private static final Pattern OVER = Pattern.compile("([+-]?)\\((.+)\\)/([1-9][0-9]{0,9})");

    /** Reads 7/2, 3.5, 3,5, 2M-3 or (M+1)/3. A star or brackets, which mark a pivot, are ignored. */
    static Optional<WrittenNumber> read(String written) {
        Matcher over = OVER.matcher(written);
        if (over.matches()) {
            Rational divisor = Rational.parse(over.group(1) + over.group(3));
            return read(over.group(2)).map(top -> new WrittenNumber(top.value.over(divisor), top.places));
        }
        String text = written.replaceAll("[()\\[\\]]|^\\*+|\\*+$", "").replace(',', '.');
        BigMNumber sum = BigMNumber.ZERO;
        Matcher term = TERM.matcher(text);
        for (int at = 0; at == 0 || at < text.length(); at = term.end()) {
            if (!term.region(at, text.length()).lookingAt()
                    || (at > 0 && term.group(1).isEmpty())) {
                return Optional.empty();
            }
            BigMNumber size = term.group(3) == null
                    ? BigMNumber.of(quotient(term.group(5)))
                    : BigMNumber.M.times(quotient(term.group(2))).over(quotient(term.group(4)));
            sum = term.group(1).equals("-") ? sum.minus(size) : sum.plus(size);
        }
        return Optional.of(new WrittenNumber(sum, placesIn(text)));
    }

    private static Rational quotient(@Nullable String text) {
        return text == null
                ? Rational.ONE
                : Stream.of(text.split("/", -1))
                        .map(Rational::parse)
                        .reduce(Rational::dividedBy)
                        .orElseThrow();
    }

    private static int placesIn(String text) {
        return DECIMALS.matcher(text)
                .results()
                .mapToInt(found -> found.group(1).length())
                .max()
                .orElse(0);
    }

    WrittenNumber times(int sign) {
        return new WrittenNumber(value.times(sign), places);
    }

    /** In work that is rounded, a whole number has only lost its zeros. */
    WrittenNumber withUsualPlaces(int usualPlaces) {
        return places == 0 && value.plain().isWhole() ? new WrittenNumber(value, usualPlaces) : this;
    }

    /** For when the digits that the student carried beside a wrong, rounded figure cannot be known. */
    WrittenNumber loosened() {
        return new WrittenNumber(value, places == 0 ? 0 : Math.max(1, places - 2));
    }

    /** Whether it is this value, rounded or, from two places on, cut off. */
    boolean shows(BigMNumber expected) {
        BigMNumber gap = value.minus(expected);
        Rational size = gap.plain().abs().max(gap.bigM().abs());
        Rational unit = Rational.of(BigDecimal.ONE.movePointLeft(places));
        return size.isZero()
                || (places == 1 && !size.plus(size).isGreaterThan(unit))
                || (places > 1 && size.isLessThan(unit));
    }

    @Override
    public String toString() {
        return places == 0 || !value.bigM().isZero()
                ? value.toString()
                : value.plain()
                        .toDecimal(MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
