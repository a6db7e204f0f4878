package org.pivotlab.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.Document;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.DecimalMarks;
import org.pivotlab.io.parsing.LineIndex;
import org.pivotlab.io.parsing.ProblemDraft;
import org.pivotlab.io.parsing.ReadingMode;
import org.pivotlab.io.parsing.Token;
import org.pivotlab.io.pasted.CopiedAlgebra;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Sense;

/**
 * Reads a table of transport costs: a row for each source with its supply last, and a last row of demands. A
 * table under the word "assignment" needs neither, since each is 1.
 */
public final class RouteTableReader {
    static final String FORMAT = "Transportation table";

    private static final String AMOUNTS =
            "suppl(?:y|ies)|demands?|oferta|demanda|procura|offres?|demandes?|angebot|nachfrage|bedarf|offerta|domanda|capacit(?:y|ies)|availab\\w++|require\\w++|disponib\\w++";
    private static final Pattern MARGIN = Pattern.compile("(?iuU)(?:.*\\W)?(?:" + AMOUNTS + ")(?:\\W.*)?");
    private static final Pattern DEMAND =
            Pattern.compile("(?iu).*(?:demand|procura|nachfrage|bedarf|domanda|require).*");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?i).*\\bassign(?:ment)?\\b.*");
    private static final Pattern MAXIMIZE = Pattern.compile("(?i).*\\b(?:max|maximi[sz]e|maximum|profits?)\\b.*");
    private static final Pattern FORBIDDEN = Pattern.compile("(?i)-?(?:m|inf|infinity|∞)|x|×|—|-+|");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\\h|]+");
    private static final int MOST_LENGTH = 2_000_000;

    private final char separator;
    private final List<List<Token>> rows;
    private final StringBuilder title = new StringBuilder();
    private final ProblemDraft draft = new ProblemDraft();

    private RouteTableReader(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.matches("#.*|```.*"))
                .toList();
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        boolean hasCommas = last.contains(",") && !last.matches("[^,]*\\d\\h+\\d.*");
        separator = last.contains("\t") ? '\t' : last.contains(";") ? ';' : hasCommas ? ',' : ' ';
        rows = new ArrayList<>(separator == ' ' ? words(text) : SheetCells.cells(text, separator, ReadingMode.LITERAL));
        rows.removeIf(row -> row.get(0).text().startsWith("```"));
        while (!rows.isEmpty() && isTitle(rows.get(0))) {
            rows.remove(0).forEach(cell -> title.append(cell.text()).append(' '));
        }
        while (rows.size() > 1 && rows.stream().allMatch(row -> SheetCells.isEmpty(row.get(0)) && row.size() > 1)) {
            rows.replaceAll(row -> row.subList(1, row.size()));
        }
    }

    /** Whether the text has no relation, and names its margins or calls itself an assignment. */
    public static boolean recognises(String text) {
        if (text.length() > MOST_LENGTH
                || text.stripLeading().startsWith("%")
                || CopiedAlgebra.hasRelation(text.replaceAll("(?m)^(?:#.*|sep=)", ""))) {
            return false;
        }
        RouteTableReader reader = new RouteTableReader(text);
        List<List<Token>> rows = reader.rows;
        return rows.size() > 2
                && rows.subList(1, rows.size()).stream()
                                .filter(RouteTableReader::hasNumber)
                                .count()
                        > 1
                && (reader.isAssignment()
                        || MARGIN.matcher(rows.get(rows.size() - 1).get(0).text())
                                .matches());
    }

    public static Document read(String text) throws InputException {
        return new RouteTableReader(text).read();
    }

    private static List<List<Token>> words(String text) {
        LineIndex places = new LineIndex(text);
        Map<Integer, List<Token>> lines = new TreeMap<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            Token cell = SheetCells.typed(places, word.group(1) == null ? word.group() : word.group(1), word.start());
            lines.computeIfAbsent(cell.line(), line -> new ArrayList<>()).add(cell);
        }
        return lines.values().stream()
                .filter(row -> !row.get(0).text().startsWith("#")
                        && !row.stream().allMatch(cell -> cell.text().matches("[-+:]{3,}")))
                .toList();
    }

    /** A line above the table: one cell, or words that begin by saying what is wanted. */
    private boolean isTitle(List<Token> row) {
        List<Token> filled =
                row.stream().filter(cell -> !SheetCells.isEmpty(cell)).toList();
        return filled.size() <= 1
                || (separator == ' '
                        && filled.stream()
                                .allMatch(
                                        cell -> cell.word()
                                                .matches(
                                                        "(max|min)(imi[sz]e)?:?|total|the|costs?|profits?|assign(ment)?|transport(ation)?|problem")));
    }

    private static boolean hasNumber(List<Token> row) {
        return row.stream().anyMatch(cell -> cell.is(Token.Type.NUMBER));
    }

    private String heading() {
        return title + rows.get(0).get(0).text();
    }

    private boolean isAssignment() {
        return ASSIGNMENT.matcher(heading()).matches()
                && !MARGIN.matcher(rows.get(rows.size() - 1).get(0).text()).matches();
    }

    private Document read() throws InputException {
        if (rows.size() < 2) {
            throw new InputException(
                    "A transportation table needs a row for each source, and a last row of demands.", 1, 1, 1);
        }
        int margin = isAssignment() ? 0 : 1;
        List<Token> top = trimmed(rows.get(0), 0);
        boolean hasHeader = !hasNumber(top)
                || SheetCells.isEmpty(top.get(0))
                || MARGIN.matcher(top.get(top.size() - 1).text()).matches()
                || ASSIGNMENT.matcher(top.get(0).text()).matches();
        List<List<Token>> body = rows.subList(hasHeader ? 1 : 0, rows.size() - margin);
        if (body.isEmpty()) {
            throw top.get(0).error("The table has no source: it needs a row of costs above the demands.");
        }
        int labels = body.stream()
                                .anyMatch(row -> row.get(0).is(Token.Type.NAME)
                                        && !FORBIDDEN.matcher(row.get(0).text()).matches())
                        || rows.get(rows.size() - 1).get(0).is(Token.Type.NAME)
                ? 1
                : 0;
        int length = body.stream().mapToInt(row -> trimmed(row, 0).size()).max().orElseThrow();
        int width = length - labels - margin;
        if (width < 1) {
            throw body.get(0).get(0).error("A source's row needs a cost for each destination, and then its supply.");
        }
        List<List<Token>> cells = new ArrayList<>();
        for (List<Token> row : body) {
            if (row.size() < length) {
                throw row.get(0)
                        .error("This row has " + row.size() + " cells, and another has " + length
                                + ". Write - for a forbidden route.");
            }
            cells.add(row.subList(labels, length));
        }
        FreshNames taken = new FreshNames(List.of());
        List<String> sources = names(
                body.stream()
                        .limit((long) labels * body.size())
                        .map(row -> row.get(0))
                        .toList(),
                body.size(),
                "S",
                taken);
        List<String> destinations =
                names(hasHeader ? destinationNames(top, width, labels) : List.of(), width, "D", taken);
        return build(sources, destinations, cells, margin == 0 ? List.of() : demands(labels, width));
    }

    private static List<Token> trimmed(List<Token> row, int from) {
        int end = row.size();
        while (end > from + 1
                && SheetCells.isEmpty(row.get(end - 1))
                && row.get(end - 1).length() == 0) {
            end--;
        }
        return row.subList(from, end);
    }

    private List<Token> destinationNames(List<Token> top, int width, int labels) throws InputException {
        boolean namesMargin = !isAssignment()
                && (MARGIN.matcher(top.get(top.size() - 1).text()).matches()
                        || top.get(top.size() - 1).word().equals("total"));
        int end = top.size() - (namesMargin ? 1 : 0);
        if (end < width
                || end > width + (namesMargin || isAssignment() ? 1 : 0)
                || (separator != ' ' && end != width + labels)) {
            throw top.get(0)
                    .error(
                            "The rows have " + width + " costs and a supply, but the headings do not name " + width
                                    + " destinations. Each row must end with its supply, and a name with a space needs quotes.");
        }
        return top.subList(end - width, end);
    }

    private List<Token> demands(int labels, int width) throws InputException {
        List<Token> row = rows.get(rows.size() - 1);
        List<Token> demands = trimmed(row, Math.min(labels, row.size() - 1));
        if (demands.size() < width || demands.size() > width + 1) {
            throw row.get(0).error("The last row needs " + width + " demands, one for each destination.");
        }
        return demands;
    }

    private static List<String> names(List<Token> given, int count, String letter, FreshNames taken) {
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    Token cell = k < given.size() ? given.get(k) : null;
                    boolean isNumber = cell != null && cell.is(Token.Type.NUMBER);
                    return taken.take(
                            cell == null || SheetCells.isEmpty(cell)
                                    ? letter + (k + 1)
                                    : (isNumber ? letter : "") + cell.text().replaceFirst("(?<=.):$", ""));
                })
                .toList();
    }

    private Document build(
            List<String> sources, List<String> destinations, List<List<Token>> cells, List<Token> lastRow)
            throws InputException {
        DecimalMarks marks = new DecimalMarks(
                Stream.concat(cells.stream().flatMap(List::stream), lastRow.stream())
                        .filter(cell -> cell.is(Token.Type.NUMBER))
                        .toList(),
                separator == ';');
        int width = destinations.size();
        List<Rational> supplies = new ArrayList<>();
        List<Rational> demands = new ArrayList<>();
        List<Map<String, Rational>> lines = Stream.<Map<String, Rational>>generate(LinkedHashMap::new)
                .limit((long) sources.size() + width)
                .toList();
        Map<String, Rational> costs = new LinkedHashMap<>();
        FreshNames variables = new FreshNames(List.of());
        for (int i = 0; i < sources.size(); i++) {
            for (int j = 0; j < width; j++) {
                Optional<Rational> cost = cost(cells.get(i).get(j), marks);
                if (cost.isPresent()) {
                    String name = variables.take(sources.get(i) + "_" + destinations.get(j));
                    costs.put(name, cost.get());
                    lines.get(i).put(name, Rational.ONE);
                    lines.get(sources.size() + j).put(name, Rational.ONE);
                }
            }
            supplies.add(lastRow.isEmpty() ? Rational.ONE : amount(cells.get(i).get(width), marks));
        }
        for (int j = 0; j < width; j++) {
            demands.add(lastRow.isEmpty() ? Rational.ONE : amount(lastRow.get(j), marks));
        }
        if (lastRow.size() > width && lastRow.get(width).is(Token.Type.NUMBER)) {
            checkTotal(lastRow.get(width), marks, sum(supplies), sum(demands));
        }
        if (costs.isEmpty()) {
            throw cells.get(0).get(0).error("Every route is forbidden.");
        }
        boolean maximizes =
                MAXIMIZE.matcher(heading()).matches() && !heading().matches("(?i).*\\bmin(imi[sz]e|imum)?\\b.*");
        draft.objective(
                maximizes ? Sense.MAXIMIZE : Sense.MINIMIZE, maximizes ? "profit" : "cost", costs, Rational.ZERO);
        Rational excess = sum(supplies).minus(sum(demands));
        addRows(sources, lines, supplies, excess.signum() > 0);
        addRows(destinations, lines.subList(sources.size(), lines.size()), demands, excess.signum() < 0);
        boolean isTurned = !lastRow.isEmpty()
                && MARGIN.matcher(rows.get(rows.size() - 1).get(0).text()).matches()
                && !DEMAND.matcher(rows.get(rows.size() - 1).get(0).text()).matches();
        if (!lastRow.isEmpty() && excess.signum() == (isTurned ? 1 : -1)) {
            draft.doubt(Doubt.at(
                    lastRow.get(0).line(),
                    "demand exceeds supply by " + excess.abs()
                            + ", so all the supply is shipped and each demand is read as “at most”"));
        }
        return draft.finish(FORMAT);
    }

    private Optional<Rational> cost(Token cell, DecimalMarks marks) throws InputException {
        if (cell.is(Token.Type.NUMBER)) {
            return Optional.of(marks.normalized(cell).number());
        } else if (!FORBIDDEN.matcher(cell.text()).matches()) {
            throw cell.error("“" + cell.text() + "” is not a cost. Write a number, or - for a forbidden route.");
        } else if (cell.length() == 0) {
            draft.doubt(Doubt.at(
                    cell.line(),
                    "an empty cell is read as a forbidden route. Write 0 if it is free, or - if it is forbidden"));
        }
        return Optional.empty();
    }

    private static Rational amount(Token cell, DecimalMarks marks) throws InputException {
        if (!cell.is(Token.Type.NUMBER) || marks.normalized(cell).number().signum() < 0) {
            throw cell.error("A supply or a demand must be a number that is not negative.");
        }
        return marks.normalized(cell).number();
    }

    /** Any other number in the corner may be one more demand, in a table whose supplies are missing. */
    private static void checkTotal(Token corner, DecimalMarks marks, Rational supply, Rational demand)
            throws InputException {
        if (!List.of(Rational.ZERO, supply, demand)
                .contains(marks.normalized(corner).number())) {
            throw corner.error("This number lies under the supplies, but is neither their total, " + supply
                    + ", nor that of the demands, " + demand + ". Each source's row must end with its supply.");
        }
    }

    private static Rational sum(List<Rational> amounts) {
        return amounts.stream().reduce(Rational.ZERO, Rational::plus);
    }

    private void addRows(
            List<String> names, List<Map<String, Rational>> terms, List<Rational> amounts, boolean hasSpare) {
        for (int k = 0; k < names.size(); k++) {
            draft.namedRow(
                    names.get(k),
                    terms.get(k),
                    hasSpare ? Interval.atMost(amounts.get(k)) : Interval.exactly(amounts.get(k)));
        }
    }
}
