package org.pivotlab.io.pasted;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.Keywords;
import org.pivotlab.method.board.Phrase;

/** Takes units off numbers: "≤ 10 kg", "$40", "2 hours x". A word that is a variable elsewhere is never a unit. */
final class Units {
    private static final String LONG_UNITS =
            "[km]g|[kcm]m|ml|lbs?|oz|ft|[mk]wh|hrs?|hours?|horas?|heures?|stunden?|ore|minut[eo]s"
                    + "|days?|units?|tons?|tonnes?|litres?|liters?|litros?|acres?|ha|dollars?|euros?|usd|eur|kcal";
    private static final Pattern KNOWN = Pattern.compile("(?i)[ghlt]|(?:c?m|ft)[23²³]?|" + LONG_UNITS);
    private static final Pattern SCALE =
            Pattern.compile("(?i)k|mil|mio|mill?i\\w++|billions?|thousands?|hundreds?|dozens?|tausend");
    private static final Pattern CURRENCY = Pattern.compile("(?:\\b(?:R|US)(?=\\$))?\\p{Sc}[\\p{Sc}\\h]*+");
    private static final Pattern AFTER_LIMIT = Pattern.compile("(?m)(?<=[0-9])(?=\\h*+\\p{L})(?<="
            + CopiedAlgebra.RELATION + "\\h{0,3}[-+−]?\\h{0,2}[0-9][0-9.,/]{0,20})\\h*+(?!(?i:and|for)\\b)"
            + "(\\p{L}++[23²³]?)(?:\\.?[\\h/-]++\\p{L}++[²³]?)*+\\.?(?=\\h*+(?:\\([^()]*+\\))?\\h*+(?:[,;]|$))");
    private static final Pattern AFTER_COEFFICIENT = Pattern.compile(
            "(?i)(?<=[0-9])\\h*+(" + LONG_UNITS + ")\\b(?:/\\p{L}++)?(?=\\h++\\p{L}|\\h*+[*·×]\\h*+\\p{L})");
    private static final Pattern AFTER_OBJECTIVE = Pattern.compile(
            "(?m)(?=\\h++[(\\p{L}])(?<=\\p{L}[0-9_₀-₉]{0,9})\\h++(?:\\((\\p{L}*+)[\\p{L}\\h/]*+\\)|((?i:" + LONG_UNITS
                    + ")))\\h*+$");
    private static final Pattern TAG =
            Pattern.compile("(?m)[(\\[](?<=[0-9]\\h{1,3}.)([\\p{L}\\h/]++)[)\\]](?=[\\h,;.]*+$)");
    private static final Pattern NOT_VARIABLES =
            Pattern.compile("(?m)^[^:\\n]*+:|\\([\\p{L}\\h]++\\)\\h*+$|(?<![\\p{L}_])" + CopiedAlgebra.SENSE
                    + "(?:[\\p{L}\\h]{1,60}+=)?|" + AFTER_COEFFICIENT);

    private Units() {}

    static void drop(EditedText text, Consumer<Doubt> doubts) throws InputException {
        text.replace(CURRENCY, " ");
        text.replace(
                AFTER_OBJECTIVE,
                unit -> CopiedAlgebra.isObjective(text.lineBefore(unit))
                                && text.lineBefore(unit).matches(".*[0-9+].*")
                        ? ""
                        : unit.group());
        String elsewhere = NOT_VARIABLES
                .matcher(AFTER_LIMIT.matcher(text.text()).replaceAll(""))
                .replaceAll(" ");
        Set<String> variables = CopiedAlgebra.words(Normalizer.normalize(elsewhere, Normalizer.Form.NFKC))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Map<String, Integer> firstLines = new LinkedHashMap<>();
        for (Pattern place : List.of(AFTER_LIMIT, AFTER_COEFFICIENT)) {
            text.replace(place, unit -> {
                String word = unit.group(1);
                if (variables.contains(word.toLowerCase(Locale.ROOT)) || !mayBeUnit(word)) {
                    return unit.group();
                } else if (SCALE.matcher(word).matches()) {
                    throw text.placeOf(unit).error("“" + word + "” may multiply this number. Write the number out.");
                }
                firstLines.putIfAbsent(unit.group().strip(), text.placeOf(unit).line());
                return " ";
            });
        }
        firstLines.values().stream()
                .findFirst()
                .ifPresent(line -> doubts.accept(Doubt.guess(line, said(firstLines.keySet()))));
        dropRepeatedTags(text);
    }

    /** A short name such as y or x2 is far more likely a variable. */
    private static boolean mayBeUnit(String word) {
        return KNOWN.matcher(word).matches()
                || word.equals("k")
                || (word.matches("\\p{L}{2,}") && !Keywords.declares(word));
    }

    private static String said(Set<String> units) {
        String list = Phrase.list(units.stream().map(unit -> "“" + unit + "”").toList())
                .plain();
        return units.size() == 1
                ? list + " is read as a unit, not as a variable"
                : list + " are read as units, not as variables";
    }

    /** "(hours)" after one row names it. After several it is their unit. */
    private static void dropRepeatedTags(EditedText text) throws InputException {
        Map<String, Long> counts = TAG.matcher(text.text())
                .results()
                .collect(Collectors.groupingBy(tag -> tag.group(1), Collectors.counting()));
        Set<String> variables =
                CopiedAlgebra.words(TAG.matcher(text.text()).replaceAll("")).collect(Collectors.toSet());
        text.replace(
                TAG,
                tag -> counts.getOrDefault(tag.group(1), 0L) > 1 && !variables.contains(tag.group(1))
                        ? ""
                        : tag.group());
    }
}
