package org.pivotlab.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.LineIndex;
import org.pivotlab.io.parsing.ReadingMode;
import org.pivotlab.io.parsing.Token;
import org.pivotlab.io.pasted.ForeignKeywords;

/**
 * The cells of a CSV or TSV text, or of a range pasted from a spreadsheet, each typed by its content. An empty cell is
 * a {@link Token.Type#MARK}.
 *
 * @param objective the row that says max or min
 */
public record SheetCells(List<List<Token>> rows, int objective, boolean hasSemicolons) {
    static final Pattern SENSE = Pattern.compile(
            "(?iU)\\b(m[aá]x|m[ií]n|mass(?=imizza))(?:imi[sz]e|imum|" + ForeignKeywords.SENSE_ENDING + ")?\\b");

    private static final int MOST_LENGTH = 1 << 20;
    private static final int MOST_CANDIDATES = 100;
    private static final Pattern OBJECTIVE_LABEL = Pattern.compile("[^=+,;\\t]{3,80}");
    private static final Pattern RELATION = Pattern.compile("'?(?:< ?=|> ?=|=<|=>|==|[<>=≤≥≦≧⩽⩾])");
    private static final Pattern RELATION_CELL =
            Pattern.compile("[,;\\t] ?[-0-9.]*+[,;\\t] ?" + RELATION + " ?[,;\\t]");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9][0-9.,]*+|[.,][0-9]++)(?:[eE][-+]?[0-9]++|/[0-9]++)?%?");
    private static final Pattern GROUPED_BY_SPACE =
            Pattern.compile("[-+]?[0-9]{1,3}(?:[\\h'’][0-9]{3})++(?:[.,][0-9]+)?");

    /** The sheet, if under some separator a row has max or min in a cell of its own and numbers in the others. */
    public static Optional<SheetCells> find(String text, ReadingMode mode) {
        List<String> candidates = text.length() > MOST_LENGTH
                ? List.of()
                : text.lines()
                        .filter(SENSE.asPredicate())
                        .limit(MOST_CANDIDATES)
                        .toList();
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            boolean mayBe = candidates.stream()
                    .filter(line -> line.indexOf(separator) >= 0)
                    .anyMatch(line -> cells(line, separator, mode).stream().anyMatch(SheetCells::isObjective));
            List<List<Token>> rows = mayBe ? cells(text, separator, mode) : List.of();
            OptionalInt objective = IntStream.range(0, rows.size())
                    .filter(i -> isObjective(rows.get(i)))
                    .reduce((best, i) -> likeness(rows.get(i)) > likeness(rows.get(best)) ? i : best);
            if (objective.isPresent() && rows.size() > 1) {
                return Optional.of(new SheetCells(rows, objective.getAsInt(), separator == ';'));
            }
        }
        return Optional.empty();
    }

    /** Refuses a text that is laid out in cells but has no max or min, which would otherwise be read as algebra. */
    public static void checkForMissingObjective(String text) throws InputException {
        if (text.length() <= MOST_LENGTH
                && !SENSE.matcher(text).find()
                && RELATION_CELL.matcher(text).find()) {
            throw noObjective();
        }
    }

    static InputException noObjective() {
        return new InputException(
                "This table has no objective. One row needs max or min in its first cell, and the costs beside it.",
                1,
                1,
                1);
    }

    public boolean hasRelations() {
        return rows.stream().flatMap(List::stream).anyMatch(cell -> cell.is(Token.Type.RELATION));
    }

    static boolean isEmpty(Token cell) {
        return cell.text().isEmpty();
    }

    /** The cell at a place, which is empty past the end of its row. */
    Token at(int row, int column) {
        List<Token> cells = rows.get(row);
        Token last = cells.get(cells.size() - 1);
        return column >= 0 && column < cells.size()
                ? cells.get(column)
                : new Token(Token.Type.MARK, "", last.line(), last.column() + last.length(), 1);
    }

    static boolean saysSense(Token cell) {
        return OBJECTIVE_LABEL.matcher(cell.text()).matches()
                && SENSE.matcher(cell.text()).find()
                && !cell.text().matches(".*[\\h:][0-9].*");
    }

    /** A title or an equation may say "max" too. The objective has no relation, and more numbers than a title. */
    private static long likeness(List<Token> row) {
        return row.stream().anyMatch(cell -> cell.is(Token.Type.RELATION))
                ? 0
                : row.stream().filter(cell -> cell.is(Token.Type.NUMBER)).count();
    }

    private static boolean isObjective(List<Token> row) {
        long numbers = row.stream().filter(cell -> cell.is(Token.Type.NUMBER)).count();
        boolean isAlgebra = row.stream()
                .anyMatch(cell -> cell.text().matches("[+−].{0,2}|.*\\p{L}.*[=+].*") && !cell.is(Token.Type.NUMBER));
        return numbers > 0
                && !isAlgebra
                && row.stream().anyMatch(SheetCells::saysSense)
                && row.stream().noneMatch(cell -> cell.is(Token.Type.RELATION) && !cell.is("="));
    }

    static List<List<Token>> cells(String text, char separator, ReadingMode mode) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        LineIndex places = new LineIndex(text);
        List<List<Token>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<Token> row = new ArrayList<>();
                int at = (int) record.getCharacterPosition();
                for (String value : record) {
                    int start = at;
                    while (start < text.length() && " \"".indexOf(text.charAt(start)) >= 0) {
                        start++;
                    }
                    row.add(typed(places, value, start));
                    int next = text.indexOf(
                            separator,
                            Math.min(text.length(), start + value.strip().length()));
                    at = next < 0 ? text.length() : next + 1;
                }
                if (!row.stream().allMatch(SheetCells::isEmpty) && !isRemark(row, mode)) {
                    rows.add(row);
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException notASheet) {
            return List.of();
        }
    }

    /** A row that starts with # is a comment, unless it has a relation or the # heads a column. */
    private static boolean isRemark(List<Token> row, ReadingMode mode) {
        boolean isInTable = row.stream().anyMatch(cell -> cell.is(Token.Type.RELATION))
                || (row.get(0).is("#")
                        && row.stream().filter(cell -> cell.is(Token.Type.NAME)).count() > 2);
        return row.get(0).text().matches("(?is)sep=.?")
                || (row.get(0).text().startsWith("#") && (mode == ReadingMode.LITERAL || !isInTable));
    }

    static Token typed(LineIndex places, String value, int index) {
        String text =
                value.replaceAll("\\p{Cf}", "").replaceAll("[\\s\\h]+", " ").strip();
        String number = text.codePoints()
                .map(letter ->
                        Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter == '．' ? '.' : letter)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .replaceAll("[−–－]", "-")
                .replaceAll("\\h?\\p{Sc}\\h?|^'|\\h(?=%)", "")
                .replaceFirst("^\\((.*)\\)$", "-$1");
        number = GROUPED_BY_SPACE.matcher(number).matches() ? number.replaceAll("[\\h'’]", "") : number;
        if (text.isEmpty() || number.equals("-")) {
            return places.token(Token.Type.MARK, "", index, value.length());
        } else if (RELATION.matcher(text).matches()) {
            return places.token(Token.Type.RELATION, Token.relation(text), index, value.length());
        }
        boolean isNumber = NUMBER.matcher(number).matches();
        return places.token(
                isNumber ? Token.Type.NUMBER : Token.Type.NAME, isNumber ? number : text, index, value.length());
    }
}
