package org.pivotlab.io.pasted;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.io.InputException;

/** Spells out the short ways in which books restrict variables: "xⱼ ≥ 0, j = 1, …, 4", "≥ 0 and integer", "∈ {0, 1}". */
final class SignConditions {
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}_]*+(?:\\{[\\w,]++})?";
    private static final String LIST = NAME + "(?:\\h*+,[\\h,….]*+" + NAME + "){0,99}+";
    private static final String ENDING = "(?=\\h*+(?:[,;.]|$))";
    private static final String FOR_ALL =
            "(?:(?:for|para|pour|für|per)(?:\\h++(?:all|each|every|tod[oa]s?|tout|alle|ogni))?\\h++|∀\\h*+)";

    private static final Pattern INDEXED = Pattern.compile(
            "(?m)(?<![\\p{L}\\p{N}_])(\\p{L}{1,20}?_?)([ijk])\\b([^\\n,;(∀]{1,40}?(?:\\{0,\\h?1}|∈\\h*+0,\\h?1)?)[\\h,(]++"
                    + FOR_ALL + "?\\2\\h*+[=∈]\\h*+\\{?([0-9][0-9,.…\\h]*+[mn]?)}?\\)?\\h*+\\.?\\h*+$");
    private static final Pattern EVERY_INDEX =
            Pattern.compile("(?m)[\\h,]{0,9}+\\(?" + FOR_ALL + "[ijk](?:\\h*+,\\h*+[ijk])?\\)?[\\h.]*+$");
    private static final Pattern IN_SET = Pattern.compile(
            "(?m)∈\\h*+(?:\\{?\\h*+0\\h*+[,;]\\h*+1\\h*+}?|([RℝZℤNℕ])\\h*+((?:[_^]\\h*+(?:\\+|≥\\h*+0|0)|[+₊⁺])?)\\h*+(?:\\^\\h*+[0-9n])?)"
                    + ENDING);
    private static final Pattern ZERO_OR_ONE = Pattern.compile("(?im)=\\h*+0\\h++(?:or|o|ou|oder)\\h++1" + ENDING);
    private static final Pattern ALSO_WHOLE = Pattern.compile("(?im)(?<![\\p{L}\\p{N}_])(" + LIST
            + ")(\\h*+(?:>=|≥)\\h*+0)(?:\\h*+,\\h*+|\\h++)(?:and\\h++)?(?:are\\h++)?(integers?|integral|binary)"
            + ENDING);

    private SignConditions() {}

    static void spellOut(EditedText text) throws InputException {
        text.replace(INDEXED, SignConditions::listed);
        text.replace(EVERY_INDEX, "");
        text.replace(ZERO_OR_ONE, " binary");
        text.replace(IN_SET, SignConditions::inWords);
        text.replace(
                ALSO_WHOLE,
                both -> both.group(1) + both.group(2) + "; " + both.group(1) + " "
                        + both.group(3).replace("integral", "integer"));
    }

    /** With an open end, as in "j = 1, …, n", xj stands for every numbered x. */
    private static String listed(MatchResult condition) {
        String stem = condition.group(1);
        String indexes = condition.group(4).strip().replaceAll("\\.{2,}", "…").replaceAll("\\.$", "");
        if (indexes.matches(".*[mn]")) {
            return stem + condition.group(2) + condition.group(3);
        }
        return Pattern.compile("[0-9]++|…")
                        .matcher(indexes)
                        .results()
                        .map(index -> index.group().equals("…") ? "…" : stem + index.group())
                        .collect(Collectors.joining(", "))
                + condition.group(3);
    }

    private static String inWords(MatchResult set) {
        if (set.group(1) == null) {
            return " binary";
        }
        boolean isReal = "Rℝ".contains(set.group(1));
        return !isReal ? " integer" : set.group(2).isEmpty() ? " free" : " nonnegative";
    }
}
