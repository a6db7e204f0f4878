package org.pivotlab.cli;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells out, in ASCII, the symbols that a console's encoding does not have: x₁ ≤ −2 becomes x1 <= -2. */
final class ConsoleText {
    private static final Map<Integer, String> SPELLINGS = Pattern.compile(" +")
            .splitAsStream(
                    "−- –- —-- ‐- ‑- ≤<= ≥>= ≠!= ≈~ ×* ·* ⋅* ∙* ∗* ÷/ ⁄/ ∕/ ±+/- ∞inf √sqrt ∑sum →-> ←<- ↔<-> ⇒=> "
                            + "↑^ ↓v ∈in ∉!in ‖|| ′' ‘' ’' “\" ”\" •* ◦o ○o ●* ▪* ★* ✓ok ✗x ⚠! §S. ßss \u0304bar \u0302hat "
                            + "\u0303tilde λlambda ΛLambda ςsigma")
            .collect(Collectors.toMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏⁿˢᵀᵇᵗ";

    /** What is spelled as a whole: a run of superscripts, a run of spaces, or one character. */
    private static final Pattern PIECE = Pattern.compile("[" + SUPERSCRIPTS + "]+| +|(?s:.)");

    private final CharsetEncoder encoder;

    ConsoleText(Charset charset) {
        encoder = charset.newEncoder();
    }

    /** A longer spelling shortens the next padding, so that the columns of a table stay in line. */
    String fitted(String text) {
        if (encoder.canEncode(text)) {
            return text;
        }
        StringBuilder fitted = new StringBuilder();
        int excess = 0;
        for (Matcher pieces = PIECE.matcher(text); pieces.find(); ) {
            String piece = pieces.group();
            String spelled = piece.startsWith(" ")
                    ? piece.substring(Math.max(0, Math.min(excess, piece.length() - 1)))
                    : spelled(piece);
            excess = piece.equals("\n") ? 0 : excess + width(spelled) - width(piece);
            fitted.append(spelled);
        }
        return fitted.toString();
    }

    private String spelled(String piece) {
        if (encoder.canEncode(piece)) {
            return piece;
        }
        int character = piece.codePointAt(0);
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(character)));
        if (SPELLINGS.containsKey(character)) {
            return SPELLINGS.get(character);
        } else if (greek.matches()) {
            String name = greek.group(2).toLowerCase(Locale.ROOT);
            return greek.group(1).equals("SMALL") ? name : greek.group(2).charAt(0) + name.substring(1);
        }
        String plain = Normalizer.normalize(piece, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        if (plain.isEmpty() || plain.equals(piece)) {
            return String.format(Locale.ROOT, "<U+%04X>", character);
        }
        return (SUPERSCRIPTS.indexOf(character) >= 0 ? "^" : "") + fitted(plain);
    }

    private static int width(String text) {
        return (int) text.codePoints()
                .filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
                .count();
    }
}
