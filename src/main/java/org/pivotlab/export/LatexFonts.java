package org.pivotlab.export;

import java.awt.Font;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fonts that one LaTeX document needs for letters beyond those of pdflatex. It may be compiled on another computer, so
 * each script gets a list: the font found here, and then the usual ones of Linux, Windows and macOS.
 */
final class LatexFonts {
    private static final String CHINESE = "Noto Sans CJK SC, Microsoft YaHei, PingFang SC, FandolSong-Regular.otf";
    private static final String JAPANESE = "Noto Sans CJK JP, Yu Gothic, Hiragino Sans, HaranoAjiMincho-Regular.otf";
    private static final String KOREAN = "Noto Sans CJK KR, Malgun Gothic, Apple SD Gothic Neo";
    private static final Map<UnicodeScript, String> USUAL = Map.of(
            UnicodeScript.HAN, CHINESE,
            UnicodeScript.HIRAGANA, JAPANESE,
            UnicodeScript.KATAKANA, JAPANESE,
            UnicodeScript.HANGUL, KOREAN,
            UnicodeScript.DEVANAGARI, "Noto Sans Devanagari, Nirmala UI, Kohinoor Devanagari",
            UnicodeScript.THAI, "Noto Sans Thai, Leelawadee UI, Thonburi");

    /** The scripts whose letters change shape beside each other, and whose names fontspec spells as Unicode does. */
    private static final Set<String> SHAPED = Set.of(
            "Arabic",
            "Hebrew",
            "Syriac",
            "Thaana",
            "Devanagari",
            "Bengali",
            "Gurmukhi",
            "Gujarati",
            "Oriya",
            "Tamil",
            "Telugu",
            "Kannada",
            "Malayalam",
            "Sinhala",
            "Thai",
            "Lao",
            "Tibetan",
            "Myanmar",
            "Khmer");

    private static final Set<String> IN_COMMON_FONTS = Set.of("Latin", "Greek", "Cyrillic", "Signs");
    private static final Set<UnicodeScript> UNSPACED =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

    private record Need(UnicodeScript script, Optional<String> family) {}

    private final Typefaces typefaces;
    private final Map<Need, String> names = new HashMap<>();
    private final StringBuilder undeclared = new StringBuilder();
    private final Set<Integer> missing = new LinkedHashSet<>();

    LatexFonts(Typefaces typefaces) {
        this.typefaces = typefaces;
    }

    /** Letters of one script, none of which means anything to TeX. */
    String set(String letters, UnicodeScript script) {
        Optional<Font> font = typefaces.having(letters);
        if (font.isEmpty()) {
            letters.codePoints()
                    .filter(letter -> !ScriptRun.isInvisible(letter))
                    .filter(letter ->
                            typefaces.having(Character.toString(letter)).isEmpty())
                    .forEach(missing::add);
        }
        Need need = new Need(
                script,
                font.map(found -> found.getFamily(Locale.ROOT)).filter(family -> family.matches("[A-Za-z0-9 -]+")));
        if (!names.containsKey(need)) {
            declare(need);
        }
        return (UNSPACED.contains(script) ? "\\unspaced{" : "\\letters{") + names.get(need) + "}{" + letters + "}";
    }

    /** The lines that must stand before the text that has been set since the last call. */
    String declarations() {
        String lines = undeclared.toString();
        undeclared.setLength(0);
        return lines;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!names.isEmpty()) {
            Set<String> scripts = names.keySet().stream()
                    .map(need -> name(need.script()))
                    .collect(Collectors.toCollection(TreeSet::new));
            warnings.add(
                    "Compile this file with lualatex or xelatex. It has characters that pdflatex may print as codes: "
                            + String.join(", ", scripts) + ".");
        }
        if (!missing.isEmpty()) {
            warnings.add(Typefaces.noFontHas(missing)
                    + " They are in the file, but are printed as codes until a font that has them is installed.");
        }
        return warnings;
    }

    private void declare(Need need) {
        String script = name(need.script());
        long earlier = names.keySet().stream()
                .filter(other -> name(other.script()).equals(script))
                .count();
        String name = earlier == 0 ? script : script + (earlier + 1);
        String usual = USUAL.getOrDefault(
                need.script(),
                (IN_COMMON_FONTS.contains(script) ? "" : "Noto Sans " + script + ", ")
                        + "DejaVu Sans, Noto Sans, Arial");
        String fonts = Stream.concat(need.family().stream(), Stream.of(usual.split(", ", -1)))
                .distinct()
                .collect(Collectors.joining(", "));
        names.put(need, name);
        undeclared.append(
                "\\scriptfonts{" + name + "}{" + (SHAPED.contains(script) ? script : "Default") + "}{" + fonts + "}\n");
    }

    private static String name(UnicodeScript script) {
        return switch (script) {
            case COMMON, INHERITED, UNKNOWN -> "Signs";
            case HAN -> "Chinese";
            case HANGUL -> "Korean";
            default ->
                Stream.of(script.name().split("_", -1))
                        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" "));
        };
    }
}
