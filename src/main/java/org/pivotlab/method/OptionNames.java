package org.pivotlab.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;

/** Lists of the user's names in options. A name such as {@code balance[chairs,2]} or {@code "a, b"} stays whole. */
@Internal
public final class OptionNames {
    private OptionNames() {}

    /** Names separated by commas, or by spaces if there is no comma. */
    public static List<String> read(String text) {
        List<String> byCommas = split(text, ',');
        Stream<String> names = byCommas.size() > 1
                ? byCommas.stream()
                : split(text.replaceAll("\\s", " "), ' ').stream().filter(name -> !name.isEmpty());
        return names.map(OptionNames::unquoted).toList();
    }

    /** The pieces between the separators that stand outside brackets and double quotes, stripped of spaces. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == separator) {
                pieces.add(text.substring(start, at).strip());
                start = at + 1;
            } else {
                at = endOfGroup(text, at);
            }
        }
        pieces.add(text.substring(start).strip());
        return pieces;
    }

    /** The name as it must be written to be read back whole. */
    public static String written(String name) {
        return name.matches("[^\\s,;:\"\\[(]+") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String unquoted(String name) {
        return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
                ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
                : name;
    }

    /** Where the bracket or quote that opens here is closed, or here if there is none. */
    private static int endOfGroup(String text, int at) {
        int kind = "[(\"".indexOf(text.charAt(at));
        return kind < 0 ? at : Math.max(at, text.indexOf("])\"".charAt(kind), at + 1));
    }
}
