package org.pivotlab.tutor;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;

/** Reads lines such as "s1 = 4 - 2/3 x + y". */
final class DictionaryReader {
    private static final Pattern EQUATION = Pattern.compile("(-?\\p{L}[\\p{L}0-9']*)=([^=,;:]+)");
    private static final Pattern TERM = Pattern.compile(
            "([+-]?)(\\([^()]*\\)|[0-9./]*(?:M(?![a-z]{2}))?)\\*?(\\p{L}[\\p{L}0-9']*)?(?:/([1-9][0-9]{0,9}))?");

    private DictionaryReader() {}

    private static String squeezed(WorkLine line) {
        return line.text().replaceAll("[\\s&·]", "");
    }

    static boolean isEquation(WorkLine line) {
        return EQUATION.matcher(squeezed(line)).matches() && !line.text().matches(".*\\p{L}{2} +\\p{L}.*");
    }

    /** An answer such as "x = 2" is an equation too, but has no variable on its right. */
    static boolean areDictionary(List<WorkLine> lines) {
        return lines.size() > 1
                && lines.stream().anyMatch(line -> squeezed(line).matches(".*=.*\\p{L}.*"));
    }

    static WrittenTableau read(List<WorkLine> lines, Set<String> known, String objectiveName) throws InputException {
        Map<String, Map<String, WrittenNumber>> rows = new LinkedHashMap<>();
        Map<String, Map<String, WrittenNumber>> objectives = new LinkedHashMap<>();
        for (WorkLine line : lines) {
            String[] sides = squeezed(line).split("=", -1);
            boolean isObjective =
                    TableauReader.isObjective(sides[0], objectiveName) && !known.contains(StudentColumns.key(sides[0]));
            if ((isObjective ? objectives : rows).put(sides[0], terms(line, sides[1])) != null) {
                throw line.fault(
                        sides[0],
                        "There is a second line for " + sides[0] + ". Leave a blank line between dictionaries.");
            }
        }
        Set<String> columns = new LinkedHashSet<>();
        Stream.concat(rows.values().stream(), objectives.values().stream())
                .forEach(row -> columns.addAll(row.keySet()));
        columns.addAll(rows.keySet());
        columns.remove(WrittenTableau.VALUE);
        columns.add(WrittenTableau.VALUE);
        rows.forEach((basic, row) -> row.putIfAbsent(basic, new WrittenNumber(BigMNumber.ONE, 0)));
        WrittenTableau dictionary =
                new WrittenTableau(lines.get(0).number(), List.copyOf(columns), rows, objectives, true);
        dictionary
                .lines()
                .forEach(row ->
                        columns.forEach(column -> row.putIfAbsent(column, new WrittenNumber(BigMNumber.ZERO, 0))));
        return dictionary;
    }

    private static Map<String, WrittenNumber> terms(WorkLine line, String sum) throws InputException {
        Map<String, WrittenNumber> row = new LinkedHashMap<>();
        Matcher term = TERM.matcher(sum);
        for (int at = 0; at < sum.length(); at = term.end()) {
            String rest = sum.substring(at);
            boolean isTerm = term.region(at, sum.length()).lookingAt()
                    && (at == 0 || !term.group(1).isEmpty());
            Optional<WrittenNumber> size = isTerm
                    ? WrittenNumber.read(term.group(2).isEmpty() && term.group(3) != null ? "1" : term.group(2))
                    : Optional.empty();
            WrittenNumber number = size.orElseThrow(
                    () -> line.fault(rest, "“" + rest + "” cannot be read. Write terms like - 2/3 x."));
            BigMNumber coefficient =
                    number.value().over(Rational.parse(term.group(1) + Objects.requireNonNullElse(term.group(4), "1")));
            row.merge(
                    Objects.requireNonNullElse(term.group(3), WrittenTableau.VALUE),
                    new WrittenNumber(coefficient.times(term.group(3) == null ? 1 : -1), number.places()),
                    (old, added) ->
                            new WrittenNumber(old.value().plus(added.value()), Math.max(old.places(), added.places())));
        }
        return row;
    }
}
