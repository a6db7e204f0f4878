package org.pivotlab.export;

import java.text.Bidi;
import java.util.regex.Pattern;
import org.pivotlab.annotation.Internal;

/** The direction of text in which Arabic or Hebrew meets English and mathematics. */
@Internal
public final class TextDirection {
    private static final String LETTERS = "\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC";
    private static final Pattern WORD = Pattern.compile("[" + LETTERS + "][" + LETTERS + "\\u200C\\u200D_0-9]*+");
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";

    private TextDirection() {}

    /** Whether its first letter is written from right to left, which decides for a whole paragraph. */
    public static boolean startsFromRight(String text) {
        return hasRightToLeft(text) && !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    public static boolean hasRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /**
     * For a line of the method's own, whose only right-to-left words are names. Each name is closed off, since it would
     * otherwise draw the signs and numbers after it into its direction, and turn "x ≤ 4" into "4 ≥ x".
     */
    public static String withNamesApart(String line) {
        return hasRightToLeft(line)
                ? LEFT_TO_RIGHT_MARK + WORD.matcher(line).replaceAll("$0" + LEFT_TO_RIGHT_MARK)
                : line;
    }
}
