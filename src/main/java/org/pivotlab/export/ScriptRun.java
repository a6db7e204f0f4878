package org.pivotlab.export;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlab.annotation.Internal;

/** A stretch of text in one script, which a font must shape as a whole. Spaces, digits and signs are {@code COMMON}. */
@Internal
public record ScriptRun(String text, UnicodeScript script) {
    private static final Pattern LETTER_WITH_ITS_MARKS = Pattern.compile("\\X");
    private static final int ARABIC_STRETCH = 0x0640;

    public static List<ScriptRun> in(String text) {
        List<ScriptRun> runs = new ArrayList<>();
        for (String letter : letters(text)) {
            UnicodeScript script = scriptOf(letter.codePointAt(0));
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).script == script) {
                runs.set(last, new ScriptRun(runs.get(last).text + letter, script));
            } else {
                runs.add(new ScriptRun(letter, script));
            }
        }
        return runs;
    }

    /** Unicode calls the wide punctuation of Chinese and Japanese common, but it belongs in their fonts. */
    static UnicodeScript scriptOf(int point) {
        UnicodeScript script = UnicodeScript.of(point);
        boolean isWide = (point >= 0x3000 && point <= 0x30FF) || (point >= 0xFF00 && point <= 0xFFEF);
        if (isWide && script == UnicodeScript.COMMON) {
            return UnicodeScript.HAN;
        }
        return point == ARABIC_STRETCH ? UnicodeScript.ARABIC : script;
    }

    /** Each letter together with its accents and vowel signs. */
    public static List<String> letters(String text) {
        return LETTER_WITH_ITS_MARKS
                .matcher(text)
                .results()
                .map(letter -> letter.group())
                .toList();
    }

    /** Marks of direction, joiners and the like, which have no shape of their own. */
    public static boolean isInvisible(int point) {
        return Character.getType(point) == Character.FORMAT || (point >= 0xFE00 && point <= 0xFE0F);
    }
}
