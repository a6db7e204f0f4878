package org.pivotlab.tutor;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;

/** A line of hand work, with LaTeX, rules and typography taken out. */
record WorkLine(int number, String source, String text) {
    private static final String DRESS =
            "\\\\(?:text|textbf|mathrm|mathbf|mathit|boxed|fbox|underline|bar|hat)\\s*\\{([^{}]*)}";

    /** A line that only rules the page is left out. The end of a LaTeX array counts as a blank line. */
    static List<WorkLine> of(String work) {
        List<WorkLine> lines = new ArrayList<>();
        int number = 0;
        for (String source : work.lines().toList()) {
            number++;
            for (String part : source.split("\\\\\\\\(?:\\[[^\\]]*])?|(?=\\\\end\\b)", -1)) {
                String text = plain(part);
                if (source.isBlank() || part.startsWith("\\end") || source.matches("[,;\\s]+")) {
                    lines.add(new WorkLine(number, source, ""));
                } else if (!text.matches("[-=+_|:\\s─-╿]*|\\s*[#%].*")) {
                    lines.add(new WorkLine(number, source, text));
                }
            }
        }
        return lines;
    }

    private static String plain(String written) {
        return Normalizer.normalize(written.replaceAll("(?<=[0-9])(?=[¼-¾⅐-⅞])", "?"), Normalizer.Form.NFKC)
                .replaceAll("[−–—]", "-")
                .replace('⁄', '/')
                .replaceAll("\\\\(?:begin|end)\\{[^}]*}(?:\\{[^}]*})?|\\\\cline\\{[^}]*}", " ")
                .replaceAll("_\\{(\\w+)}", "$1")
                .replaceAll(DRESS, "$1")
                .replaceAll("\\\\[dt]?frac\\s*([0-9])([0-9])", "$1/$2")
                .replaceAll("\\\\[dt]?frac\\s*\\{([^{}]+[+-][^{}]*)}\\s*\\{([^{}]*)}", "($1)/$2")
                .replaceAll("\\\\[dt]?frac\\s*\\{([^{}]*)}\\s*\\{([^{}]*)}", "$1/$2")
                .replaceAll("\\\\(zeta|theta)", "$1")
                .replaceAll("\\\\[a-zA-Z]+|\\\\.|[$←→↑↓\"]", " ")
                .replaceAll("[{}]|(?<=\\p{L})_(?=[\\p{L}0-9])", "");
    }

    boolean isBlank() {
        return text.isBlank();
    }

    /** The cells that are not empty. */
    List<String> cells() {
        boolean isCsv = text.chars().filter(letter -> letter == ',').count() > 1
                && !text.matches(".*[^,\\s] +[^,\\s+-].*|.*[\t;&].*");
        Stream<String> cells = text.matches(".*[&;].*") || isCsv
                ? Stream.of(text.split(isCsv ? "," : "[&;]", -1)).map(cell -> cell.replaceAll("\\s", ""))
                : Stream.of(text.replaceAll("(?i)basic var\\w*", "basis")
                        .replaceAll("(?i)right.hand side", "rhs")
                        .replaceAll("(?<=[0-9M]) ([+-]) (?=[0-9./]*M)|(?<=M) ([+-]) (?=[0-9])|(?<=j) (-) ", "$1$2$3")
                        .split("[\\s|│]+", -1));
        return cells.filter(cell -> !cell.isEmpty()).toList();
    }

    InputException fault(String cell, String cause) {
        return new InputException(cause, number, Math.max(0, source.indexOf(cell)) + 1, cell.length());
    }
}
