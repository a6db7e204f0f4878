package org.pivotlab.io.detection;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Problem;

/** Finds the line on which a text speaks of a variable or a row, in any format. Where it cannot, the line is 0. */
final class NameLocator {
    private static final Pattern COMMENT = Pattern.compile("^\\h*+(?:[#!%]|//|/\\*|\\\\[^a-z]).*|\\h(?:[#!]|//).*");
    private static final Pattern RELATION = Pattern.compile("[<>=≤≥≦≧⩽⩾]|\\\\[lg]e|(?i:\\b(?:free|sub|slb)\\b)");
    private static final Pattern SUM = Pattern.compile("[\\p{L}\\p{N}\\])}]\\h*+[-+−]");
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)\\W*+(?:max|min)(?:imi[sz]e)?\\b");

    private final List<String> lines;

    NameLocator(String text) {
        lines = text.lines()
                .map(line -> Normalizer.normalize(COMMENT.matcher(line).replaceFirst(""), Normalizer.Form.NFKC))
                .toList();
    }

    int lineOf(String name) {
        return matching(whole(name).asPredicate()).findFirst().orElse(0);
    }

    /** The last line that limits this variable alone. */
    int lineOfBound(String name) {
        return matching(whole(name)
                        .asPredicate()
                        .and(NameLocator::constrains)
                        .and(SUM.asPredicate().negate()))
                .max()
                .orElse(lineOf(name));
    }

    /** The line with the row's name, or else the last that has its variables and its limit. */
    int lineOf(Problem problem, Problem.Row row) {
        Predicate<String> isLabelled = Pattern.compile(
                        "^[\\h\\[\"]*+" + Pattern.quote(row.name()) + "\"?\\h*+[:)\\],;\\t]")
                .asPredicate();
        Predicate<String> hasItsParts = NameLocator::constrains;
        for (SparseVector.Entry entry :
                row.coefficients().entries().stream().limit(20).toList()) {
            hasItsParts = hasItsParts.and(
                    whole(problem.variables().get(entry.index()).name()).asPredicate());
        }
        String limit = AlgebraWriter.number(row.limits()
                .upper()
                .or(row.limits()::lower)
                .orElse(Rational.ZERO)
                .abs());
        Predicate<String> hasItsLimit =
                Pattern.compile("[-<>=≤≥\\h]" + Pattern.quote(limit) + "\\W*$").asPredicate();
        return Stream.of(isLabelled, hasItsParts.and(hasItsLimit), hasItsParts)
                .mapToInt(test -> matching(test).max().orElse(0))
                .filter(line -> line > 0)
                .findFirst()
                .orElse(0);
    }

    /** A fault that underlines the first mention of a name. */
    InputException fault(String name, String message) {
        int line = Math.max(1, matching(text -> text.contains(name)).findFirst().orElse(1));
        return new InputException(message, line, Math.max(0, lines.get(line - 1).indexOf(name)) + 1, name.length());
    }

    private IntStream matching(Predicate<String> test) {
        return IntStream.rangeClosed(1, lines.size()).filter(line -> test.test(lines.get(line - 1)));
    }

    private static boolean constrains(String line) {
        return RELATION.matcher(line).find() && !OBJECTIVE.matcher(line).lookingAt();
    }

    private static Pattern whole(String name) {
        return Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])");
    }
}
