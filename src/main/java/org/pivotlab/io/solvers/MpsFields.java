package org.pivotlab.io.solvers;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.Token;

/** The two ways to cut an MPS line into fields. */
enum MpsFields {
    /** Fields are separated by blanks. */
    FREE,
    /** Fields start in columns 2, 5, 15, 25, 40 and 50, so a name may hold spaces or be left blank. */
    FIXED;

    private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
    private static final int[] ENDS = {3, 12, 22, 36, 47, 61};

    /** The fields of a data line. A blank second field is kept in fixed format, where it repeats the name above. */
    List<Token> of(String line, int number) throws InputException {
        if (this == FREE) {
            return words(line, number);
        }
        List<Token> fields = new ArrayList<>();
        for (int i = 0; i < STARTS.length; i++) {
            String text = slice(line, STARTS[i], ENDS[i]).strip();
            if (!slice(line, i == 0 ? 0 : ENDS[i - 1], STARTS[i]).isBlank()) {
                throw new InputException("This entry is not in the columns of fixed MPS.", number, STARTS[i], 1);
            } else if ((i == 2 || i == 4) && text.startsWith("$")) {
                return fields;
            } else if (!text.isEmpty() || i == 1) {
                fields.add(new Token(Token.Type.NAME, text, number, line.indexOf(text, STARTS[i]) + 1, text.length()));
            }
        }
        if (!slice(line, ENDS[5], ENDS[5] + 1).isBlank()) {
            throw new InputException("This number runs past column 61 of fixed MPS.", number, ENDS[5] + 1, 1);
        }
        return fields;
    }

    /** A lone $ after the second word begins a comment. */
    private static List<Token> words(String line, int number) {
        List<Token> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= line.length(); end++) {
            if (end == line.length() || isBlank(line.charAt(end))) {
                if (end == start + 1 && line.charAt(start) == '$' && words.size() > 1) {
                    break;
                } else if (end > start) {
                    words.add(new Token(Token.Type.NAME, line.substring(start, end), number, start + 1, end - start));
                }
                start = end + 1;
            }
        }
        return words;
    }

    private static boolean isBlank(char character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private static String slice(String line, int start, int end) {
        return line.substring(Math.min(start, line.length()), Math.min(end, line.length()));
    }
}
