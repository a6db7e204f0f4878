package org.pivotlab.testing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;

/** Works out printed arithmetic, as a reader with a pencil would. Big-M's M is a number that nothing else is made of. */
public final class Arithmetic {
    private static final Rational M = Rational.of(1_000_003);
    private static final Pattern TOKEN = Pattern.compile("[0-9]+(?:[./][0-9]+)?|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();

    private Arithmetic(String text) {
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
    }

    /** Nothing if the text holds anything but numbers and operations. */
    public static Optional<Rational> of(String text) {
        return text.matches("[0-9M./+−×÷() ]*[0-9M)]") ? Optional.of(new Arithmetic(text).sum()) : Optional.empty();
    }

    /** The values of the sides of "words: a = b = c" that are arithmetic. */
    public static List<Rational> sides(String equation) {
        return Stream.of(equation.substring(equation.lastIndexOf(':') + 1).split(" = ", -1))
                .flatMap(side -> of(side.strip()).stream())
                .toList();
    }

    private Rational sum() {
        Rational sum = product();
        while (isNext("+") || isNext("−")) {
            sum = sum.plus(product());
        }
        return sum;
    }

    private Rational product() {
        Rational product = factor();
        while (true) {
            if (takes("÷") || takes("/")) {
                product = product.dividedBy(factor());
            } else if (takes("×") || isNext("M") || isNext("(")) {
                product = product.times(factor());
            } else {
                return product;
            }
        }
    }

    private Rational factor() {
        if (takes("−")) {
            return factor().negate();
        } else if (takes("+")) {
            return factor();
        } else if (takes("(")) {
            Rational inner = sum();
            tokens.remove();
            return inner;
        }
        return takes("M") ? M : Rational.parse(tokens.remove());
    }

    private boolean isNext(String token) {
        return token.equals(tokens.peek());
    }

    private boolean takes(String token) {
        boolean isThere = isNext(token);
        if (isThere) {
            tokens.remove();
        }
        return isThere;
    }
}
