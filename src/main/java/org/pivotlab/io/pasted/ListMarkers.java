package org.pivotlab.io.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;

/** Takes bullets and numbering off the constraints. A dash may also be a minus sign, so either reading is a doubt. */
final class ListMarkers {
    private static final String DASH = "[-–—‐]";
    private static final Pattern BULLET = Pattern.compile("(?m)^\\h*+(?:[●○■□‣➢➤►✓⁃\\uF0B7]|[*·](?=\\h[^\\n]*(?:"
            + CopiedAlgebra.RELATION + "|∈|free|integer|binary|negative|" + CopiedAlgebra.SENSE + ")))");
    private static final Pattern NUMBERING =
            Pattern.compile("(?m)^\\h*+(?:([0-9]{1,3})\\.[-)]|([a-zA-Z]|[ivxIVX]{2,4})\\.)(?=\\h++[^\\n]*"
                    + CopiedAlgebra.RELATION + ")");
    private static final Pattern COUNTED =
            Pattern.compile("(?m)^\\h*+([0-9]{1,3})(?:\\h*+" + DASH + "\\h++|\\h++(?=[0-9]))");
    private static final Pattern DASHED = Pattern.compile("(?m)^\\h*+" + DASH + "\\h++");

    /** What cannot follow a minus sign: another sign, a label, a list of variables, a declaration, max or min. */
    private static final Pattern ONLY_AFTER_BULLET = Pattern.compile("(?m)" + DASHED
            + "(?:[-−]|\\p{L}[\\w ]*+[:,]|\\w++\\h++(?:free|integer|binary)\\b|" + CopiedAlgebra.SENSE + ")");

    private static final Pattern SIGN_CONDITION = Pattern.compile(
            "[\\h;]*+(?:" + DASH + "\\h++)?\\p{L}[\\w₀-₉,…. ]*+(?:[<>]=?|[≤≥])\\h*+0(?![0-9.]?[0-9]).*");

    /** A negative limit, or a blank after a coefficient, shows a writer who sets minus signs apart. */
    private static final Pattern LIKE_A_MINUS = Pattern.compile(
            CopiedAlgebra.RELATION + "\\h*+[-−]|^\\h*+-\\h[0-9.]++\\h\\p{L}.*[-+]\\h(?:[0-9.]++\\h)?\\p{L}.*-");

    private ListMarkers() {}

    static void drop(EditedText text, Consumer<Doubt> doubts) throws InputException {
        text.replace(BULLET, " ");
        text.replace(NUMBERING, marker -> Objects.requireNonNullElse(marker.group(1), marker.group(2)) + ")");
        List<String> rows = rows(text.text());
        if (rows.size() > 1 && IntStream.range(0, rows.size()).allMatch(i -> isNumbered(rows.get(i), i + 1))) {
            replace(text, COUNTED, doubts, "the numbers that start these lines are read as numbering");
            return;
        }
        boolean areAllDashed = !rows.isEmpty()
                && rows.stream().allMatch(row -> DASHED.matcher(row).lookingAt());
        if (ONLY_AFTER_BULLET.matcher(text.text()).find()
                || (areAllDashed
                        && rows.stream().noneMatch(LIKE_A_MINUS.asPredicate())
                        && DASHED.matcher(text.text()).results().count() > 1)) {
            replace(text, DASHED, doubts, "the dashes that start these lines are read as bullets, not as minus signs");
        } else if (areAllDashed) {
            Matcher first = DASHED.matcher(text.text());
            if (first.find()) {
                doubts.accept(Doubt.at(
                        text.placeOf(first).line(), "the dash is read as a minus sign; if it is a bullet, delete it"));
            }
        }
    }

    /** The lines that start a constraint other than a sign condition. */
    private static List<String> rows(String text) {
        List<String> rows = new ArrayList<>();
        boolean isOpen = false;
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            boolean isObjective = CopiedAlgebra.isObjective(line);
            boolean hasRelation = CopiedAlgebra.hasRelation(line);
            if (!isOpen
                    && hasRelation
                    && !isObjective
                    && !SIGN_CONDITION.matcher(line).matches()) {
                rows.add(line);
            }
            isOpen = !hasRelation && !isObjective && line.matches(".*(?:[-+]|:.*\\w).*");
        }
        return rows;
    }

    private static boolean isNumbered(String row, int number) {
        Matcher marker = COUNTED.matcher(row);
        return marker.lookingAt() && Integer.parseInt(marker.group(1)) == number;
    }

    /** A marker starts a statement, so one on a line that only continues the objective stays. */
    private static void replace(EditedText text, Pattern markers, Consumer<Doubt> doubts, String message)
            throws InputException {
        List<Integer> lines = new ArrayList<>();
        text.replace(markers, marker -> {
            String rest = text.lineAfter(marker);
            if (!CopiedAlgebra.hasRelation(rest)
                    && !ONLY_AFTER_BULLET.matcher(marker.group() + rest).lookingAt()) {
                return marker.group();
            }
            lines.add(text.placeOf(marker).line());
            return " ";
        });
        lines.stream().findFirst().ifPresent(line -> doubts.accept(Doubt.guess(line, message)));
    }
}
