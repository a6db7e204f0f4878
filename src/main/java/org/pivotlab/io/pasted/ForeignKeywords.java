package org.pivotlab.io.pasted;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;

/** Puts the keywords of Spanish, Portuguese, French, German and Italian into English. */
public final class ForeignKeywords {
    /** What follows "max" or "min" in these languages. */
    public static final String SENSE_ENDING =
            "imi[sz]ar|imiza|imice|imi[sz]er|imisez|imieren?|izzare|imizzare|imizza|imizing";

    private static final String LEAD = "(?<=^|;)[\\h•▪◦]*+";
    private static final Pattern SENSE = words(
            "(?:(m[aá]x|mass(?=imizza))|m[ií]n)(?:" + SENSE_ENDING
                    + ")\\b|\\b(?:(máx)|mín)\\b\\.?|\\b(?:(max)|min)\\.(?=\\s)",
            "");
    private static final Pattern SUBJECT_TO = words(
            "(?:suje[i]?t[oa]s?\\h++[aà]s?|soggett[oa]\\h++ai?|sous|unter|con|com|avec|mit|sotto)"
                    + "(?:\\h++(?:las|as|les|den|der|i|siguientes|seguintes))*+"
                    + "\\h++(?:restricciones|restrições|contraintes?|nebenbedingung(?:en)?|bedingungen|vincoli)\\b"
                    + "|\\b(?:suje[i]?t[oae]?s?\\h++[aà]|soggett[oa]\\h++a|ta(?:l|is|les)\\h++que|tel(?:le)?s?\\h++que|tale\\h++che|so\\h?dass)\\b"
                    + "|\\b(?:s\\.\\h?[acdqv]|u\\.\\h?d\\.\\h?[nb](?:\\.?b)?|n\\.b)\\b(?:\\.|(?!\\h*+[+*/<>=≤≥]))|\\bs/[ac]\\b"
                    + "|" + LEAD
                    + "(?:restricciones|restrições|contraintes|nebenbedingungen|restriktionen|vincoli)\\b(?!\\h*+[-+*/<>=≤≥])",
            "\\h*+:?");

    /** These could be variables. They are keywords at the start of a line, if they occur nowhere else. */
    private static final String SHORT_WORDS = "sa|sc|nb|udn|sous|con|com|avec|mit|donde|onde|où|wobei|dove";

    private static final Pattern SHORT_SUBJECT_TO =
            Pattern.compile("(?imU)" + LEAD + "(" + SHORT_WORDS + ")\\b(?:\\.|\\h*+:\\h*+$|(?!\\h*+[+*/,:)<>=≤≥]))");
    private static final Pattern NON_NEGATIVITY = Pattern.compile("(?imU)" + LEAD
            + "(?:non-?\\h?negativity(?:\\h++(?:constraints?|restrictions?|conditions?))?|no\\h++negatividad|não[- ]negatividade"
            + "|non[- ]négativité|nichtnegativität\\w*+|non\\h++negatività)\\h*+(?::|$)");
    private static final Pattern END = Pattern.compile("(?im)^\\h*+(?:fin|fim|ende|fine)\\h*+$");
    private static final Pattern AND =
            Pattern.compile("(?iU)(?<=\\w)\\h++(?:et|und)\\h++(?=\\w)|(?<=[=≥]\\h?0)\\h++[ye]\\h++(?=\\p{L})");

    private record Restriction(Pattern words, String english) {
        /** The words count only at the end of a statement, after a variable or after "≥ 0". */
        Restriction(String words, String english) {
            this(
                    Pattern.compile(
                            "(?imU)(?=\\h++\\p{L})(?:(?<=\\p{L}[\\w₀-₉]{0,20})|(?<=\\b0)|(?<=,))\\h++(?:(?:es|son|é|são|est|sont|ist|sind|è|sono)\\h++)?(?:"
                                    + words + ")(?=\\h*+(?:[,;.]|$))"),
                    " " + english);
        }
    }

    private static final List<Restriction> RESTRICTIONS = List.of(
            new Restriction(
                    "(?:li[bv]res?|irrestric?t[ao]s?|no\\h++restringidas?|liber[aeoi]|frei|beliebig|unbeschränkt|quelconques?)"
                            + "(?:\\h++(?:de|en|em|in|di)\\h++s[ie][gn]\\w++)?|s(?:in|em)\\h++restri\\w++\\h++de\\h++si\\w++|s\\.r\\.s",
                    "free"),
            new Restriction("enter[ao]s?|inteir[ao]s?|entiers?|entières?|ganzzahlig|inter[aeio]", "integer"),
            new Restriction("bin[aá]ri[aeo]s?|binaires?|binär", "binary"),
            new Restriction("n(?:o|ão|on)[- ]n[eé]gati[fv]\\w*+|nicht\\h?negativ", "nonnegative"));

    private ForeignKeywords() {}

    /** Whether a variable of this name might be taken for a keyword. */
    public static boolean reserves(String name) {
        return name.matches("(?iU)" + SHORT_WORDS)
                || SENSE.matcher(name).find()
                || SUBJECT_TO.matcher(name).find();
    }

    static void translate(EditedText text, Consumer<Doubt> doubts) throws InputException {
        text.replace(SENSE, word -> word.group().matches("(?iU)m[aá].*") ? "max " : "min ");
        text.replace(SUBJECT_TO, words -> isOperand(text, words) ? words.group() : ";");
        Map<String, Long> counts = CopiedAlgebra.words(text.text())
                .collect(Collectors.groupingBy(word -> word.toLowerCase(Locale.ROOT), Collectors.counting()));
        text.replace(
                SHORT_SUBJECT_TO,
                word -> counts.getOrDefault(word.group(1).toLowerCase(Locale.ROOT), 0L) > 1
                        ? word.group()
                        : shortKeyword(word, text, doubts));
        text.replace(NON_NEGATIVITY, "");
        text.replace(END, "end");
        text.replace(AND, " and ");
        for (Restriction restriction : RESTRICTIONS) {
            text.replace(
                    restriction.words(), words -> isInObjective(text, words) ? words.group() : restriction.english());
        }
    }

    /** A name such as s.a is a variable after a sign or a coefficient. */
    private static boolean isOperand(EditedText text, MatchResult words) {
        return !words.group().strip().contains(" ")
                && text.lineBefore(words).matches(".*(?:[-+*=]|(?<![\\p{L}\\w])[0-9]++)\\h*");
    }

    private static boolean isInObjective(EditedText text, MatchResult words) {
        String line = text.lineBefore(words);
        return CopiedAlgebra.isObjective(line.substring(line.lastIndexOf(';') + 1));
    }

    private static String shortKeyword(MatchResult word, EditedText text, Consumer<Doubt> doubts) {
        if (word.group().endsWith(word.group(1)) && text.lineAfter(word).matches("\\h*+[-−].*")) {
            doubts.accept(Doubt.guess(
                    text.placeOf(word).line(), "“" + word.group(1) + "” is read as “subject to”, not as a variable"));
        }
        return ";";
    }

    private static Pattern words(String alternatives, String after) {
        return Pattern.compile("(?imU)(?<![\\w.])(?:" + alternatives + ")" + after);
    }
}
