package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.io.InputException;

/**
 * A student's page: tableaux or dictionaries, and what is said after the last.
 *
 * @param verdict "optimal", "unbounded", "infeasible" or nothing
 * @param answer the values that are read off, by name
 */
record WrittenWork(List<WrittenTableau> tableaux, String verdict, Map<String, WrittenNumber> answer) {
    private static final Pattern VALUE = Pattern.compile(
            "(\\p{L}[\\p{L}0-9]*)\\^?\\*?\\s*=\\s*(-?[0-9]+(?:[./][0-9]+)?)(?![0-9/]|[.][0-9]|\\s*[-+=*])");
    private static final Pattern VERDICT =
            Pattern.compile("(?i)(?<!not |not yet |non-?)\\b(optimal|optimum|unbounded|infeasible)\\b");

    static WrittenWork read(String text, Set<String> known, String objectiveName) throws InputException {
        List<WorkLine> lines = WorkLine.of(text).stream()
                .filter(line -> !line.text().matches("(?i)[\\s&|,;]*[cz]j(?!\\s*-\\s*[cz])\\b.*"))
                .toList();
        List<WrittenTableau> tableaux = new ArrayList<>();
        Optional<TableauReader> reader = Optional.empty();
        int afterLast = 0;
        for (int at = 0; at < lines.size(); ) {
            List<WorkLine> rest = lines.subList(at, lines.size());
            List<WorkLine> equations =
                    rest.stream().takeWhile(DictionaryReader::isEquation).toList();
            List<WorkLine> rows = rest.stream().takeWhile(WrittenWork::isRow).toList();
            if (DictionaryReader.areDictionary(equations)) {
                tableaux.add(DictionaryReader.read(equations, known, objectiveName));
                at += equations.size();
                afterLast = at;
            } else if (!rows.isEmpty()) {
                if (at > 0 && isHeading(lines.get(at - 1))) {
                    reader = Optional.of(new TableauReader(lines.get(at - 1), known, objectiveName));
                }
                tableaux.add(reader.orElseThrow(() -> rows.get(0)
                                .fault("", "Name the columns in a line above this one, as in: basis x y s1 s2 rhs"))
                        .read(rows));
                at += rows.size();
                afterLast = at;
            } else {
                at++;
            }
        }
        if (tableaux.isEmpty()) {
            throw new InputException(
                    "No tableau or dictionary was found. Start with the headings, as in: basis x y s1 s2 rhs", 1, 1, 1);
        }
        return ending(
                tableaux,
                lines.subList(afterLast, lines.size()).stream()
                        .map(WorkLine::text)
                        .collect(Collectors.joining("\n")));
    }

    private static WrittenWork ending(List<WrittenTableau> tableaux, String words) {
        int places = tableaux.stream()
                .flatMap(WrittenTableau::lines)
                .flatMap(row -> row.values().stream())
                .mapToInt(WrittenNumber::places)
                .max()
                .orElse(0);
        tableaux.stream()
                .flatMap(WrittenTableau::lines)
                .forEach(row -> row.replaceAll((column, number) -> number.withUsualPlaces(places)));
        Map<String, WrittenNumber> answer = new LinkedHashMap<>();
        VALUE.matcher(words)
                .results()
                .forEach(found -> WrittenNumber.read(found.group(2))
                        .ifPresent(value -> answer.put(found.group(1), value.withUsualPlaces(places))));
        String verdict = VERDICT.matcher(words)
                .results()
                .map(found -> found.group(1).toLowerCase(Locale.ROOT).replace("optimum", "optimal"))
                .max(Comparator.comparing(word -> !word.equals("optimal")))
                .orElse("");
        return new WrittenWork(tableaux, verdict, answer);
    }

    private static long numbersIn(WorkLine line) {
        return line.cells().stream()
                .filter(cell -> WrittenNumber.read(cell).isPresent())
                .count();
    }

    private static boolean isRow(WorkLine line) {
        long numbers = numbersIn(line);
        List<String> cells = line.cells();
        return numbers >= 2
                && 2 * numbers >= cells.size()
                && cells.stream().limit(3).noneMatch(cell -> cell.matches(".*=.*|(?i)ratios?:?"));
    }

    private static boolean isHeading(WorkLine line) {
        return numbersIn(line) == 0
                && line.cells().size() >= 2
                && !line.text().matches("(?i).*\\b(enter\\w*|leav\\w*|pivot\\w*|tableau|phase)\\b.*");
    }
}
