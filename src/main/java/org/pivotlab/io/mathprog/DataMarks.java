package org.pivotlab.io.mathprog;

import java.util.List;
import java.util.regex.Pattern;
import org.pivotlab.io.InputException;

/** The comment lines that show where each data file starts, in the text of a model that has been joined with its data. */
public final class DataMarks {
    static final String ADVICE =
            "Data follows the line “data;”, lies in X.dat beside X.mod, or is chosen by File → Data for the model or --data.";
    public static final String MARK = "# Data from ";
    private static final Pattern MARKED = Pattern.compile("(?m)^" + MARK + "(.+)$");

    private DataMarks() {}

    public static boolean anyIn(String text) {
        return MARKED.matcher(text).find();
    }

    static boolean isJoined(String text, String file) {
        String name = file.replaceFirst(".*[/\\\\]", "");
        return MARKED.matcher(text).results().anyMatch(mark -> mark.group(1).equalsIgnoreCase(name));
    }

    /** A fault of a joined text, at its place in the file that it came from. */
    public static InputException inOwnFile(InputException fault, String text) {
        List<String> before = text.lines().limit(Math.max(0, fault.line() - 1)).toList();
        for (int line = before.size(); line > 0; line--) {
            if (before.get(line - 1).startsWith(MARK)) {
                String file = before.get(line - 1).substring(MARK.length());
                return new InputException(
                        "In " + file + ": " + fault.reason(), fault.line() - line, fault.column(), fault.length());
            }
        }
        return fault;
    }
}
