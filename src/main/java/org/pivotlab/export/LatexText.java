package org.pivotlab.export;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.method.board.PlainText;

/** Turns any Unicode text into LaTeX that prints it. Letters beyond those of pdflatex stay as they are, in a font of their script. */
final class LatexText {
    private static final String MATHS = """
            −- ≤\\le ≥\\ge ≠\\ne ≈\\approx ×\\times ÷\\div ·\\cdot ∞\\infty √\\surd →\\to ←\\leftarrow ↑\\uparrow
            ↓\\downarrow ↔\\leftrightarrow ⇒\\Rightarrow ∈\\in ∉\\notin ±\\pm ✓\\checkmark ′{}' ‖\\| •\\bullet ○\\circ ●\\bullet ∑\\sum ½\\frac12 ¼\\frac14 ¾\\frac34
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi
            οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda
            Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega << >> || ᵀ{}^T""";
    private static final Map<Integer, String> SPELLINGS = spellings();

    private static final String IN_EVERY_ENGINE = "ßæÆøØłŁœŒðÐþÞđĐıșȘțȚ“”„‘’‚«»‹›¿¡–—…§°£€¥©®";
    private static final String LOWERED = "ₐₑₕₗₘₒₚᵣₜᵤᵥₓ";
    private static final String RAISED = "ᵃᵇᶜᵈᵉᶠᵍʰˡᵐᵒᵖʳᵗᵘᵛʷˣʸᶻ";
    private static final String ACCENTS = "\u0304\u0302\u0303";

    /** Thai has no spaces between words, so a long run of it is given places to break. */
    private static final Locale THAI = Locale.forLanguageTag("th");

    private final LatexFonts fonts;

    LatexText(LatexFonts fonts) {
        this.fonts = fonts;
    }

    /** Text within a line that runs from left to right. */
    String escaped(String text) {
        return escaped(text, false);
    }

    /** TeX does not find the direction of text by itself, so each change of it is stated. */
    String escaped(String text, boolean isInLineFromRight) {
        String whole = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (!isInLineFromRight && !TextDirection.hasRightToLeft(whole)) {
            return inOneDirection(whole, false);
        }
        Bidi bidi = new Bidi(whole, isInLineFromRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        StringBuilder out = new StringBuilder();
        int level = bidi.getBaseLevel();
        for (int run = 0; run < bidi.getRunCount(); run++) {
            int wanted = bidi.getRunLevel(run);
            out.append("}".repeat(Math.max(0, level - wanted)));
            for (int deeper = level + 1; deeper <= wanted; deeper++) {
                out.append(deeper % 2 == 1 ? "\\fromright{" : "\\fromleft{");
            }
            level = wanted;
            out.append(inOneDirection(whole.substring(bidi.getRunStart(run), bidi.getRunLimit(run)), level % 2 == 1));
        }
        return out.append("}".repeat(level - bidi.getBaseLevel())).toString();
    }

    /** A Greek word keeps one font, though most of its letters could be spelt as mathematics. */
    private String inOneDirection(String text, boolean isFromRight) {
        StringBuilder out = new StringBuilder();
        for (ScriptRun run : ScriptRun.in(text)) {
            List<String> letters = ScriptRun.letters(run.text());
            boolean isWord = run.script() != UnicodeScript.COMMON
                    && run.script() != UnicodeScript.LATIN
                    && run.text().codePoints().anyMatch(Character::isLetter);
            if (isWord && letters.stream().anyMatch(letter -> spelling(letter).isEmpty())) {
                out.append(word(run));
            } else {
                letters.stream()
                        .map(letter -> isFromRight ? mirrored(letter) : letter)
                        .forEach(letter ->
                                out.append(spelling(letter).orElseGet(() -> inItsFont(letter, run.script()))));
            }
        }
        return out.toString();
    }

    private String word(ScriptRun run) {
        if (run.script() != UnicodeScript.THAI) {
            return fonts.set(run.text(), run.script());
        }
        List<String> words = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance(THAI);
        breaks.setText(run.text());
        for (int start = 0; breaks.next() != BreakIterator.DONE; start = breaks.current()) {
            words.add(fonts.set(run.text().substring(start, breaks.current()), run.script()));
        }
        return String.join("\\hspace{0pt}", words);
    }

    /** A sign that TeX would obey is spelt, even where an accent follows it. */
    private String inItsFont(String letter, UnicodeScript script) {
        int base = letter.codePointAt(0);
        if (Character.isLetter(base) || spelling(base).isEmpty()) {
            return fonts.set(letter, script);
        }
        return spelling(base).orElseThrow() + fonts.set(letter.substring(Character.charCount(base)), script);
    }

    private static String mirrored(String letter) {
        int index = "()[]{}<>≤≥«»".indexOf(letter);
        return index < 0 ? letter : String.valueOf(")(][}{><≥≤»«".charAt(index));
    }

    /** A letter with its marks, as every engine can print it. */
    private static Optional<String> spelling(String letter) {
        Optional<String> spelt = spelling(letter.codePointAt(0));
        for (int mark : letter.codePoints().skip(1).toArray()) {
            int accent = ACCENTS.indexOf(mark);
            if (accent >= 0) {
                spelt = spelt.map(base -> "\\" + "=^~".charAt(accent) + "{" + base + "}");
            } else if (mark != '\n' && !ScriptRun.isInvisible(mark)) {
                return Optional.empty();
            }
        }
        return spelt;
    }

    private static Optional<String> spelling(int point) {
        if (SPELLINGS.containsKey(point)) {
            return Optional.of(SPELLINGS.get(point));
        } else if (PlainText.fromSubscript(point) >= 0) {
            return Optional.of("\\ensuremath{{}_{" + Character.toString(PlainText.fromSubscript(point)) + "}}");
        } else if (PlainText.fromSuperscript(point) >= 0) {
            return Optional.of("\\ensuremath{{}^{" + Character.toString(PlainText.fromSuperscript(point)) + "}}");
        } else if (LOWERED.indexOf(point) >= 0 || RAISED.indexOf(point) >= 0) {
            String level = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFKC);
            return Optional.of("\\ensuremath{{}" + (LOWERED.indexOf(point) >= 0 ? "_" : "^") + "{" + level + "}}");
        } else if (Character.isWhitespace(point) || Character.isSpaceChar(point)) {
            return Optional.of(" ");
        } else if (Character.isISOControl(point)) {
            return Optional.of(String.format(Locale.ROOT, "\\texttt{[U+%04X]}", point));
        } else if (ScriptRun.isInvisible(point)) {
            return Optional.of("");
        }
        String character = Character.toString(point);
        boolean accented = point < 0x180
                && Character.isLetter(point)
                && Normalizer.normalize(character, Normalizer.Form.NFD).charAt(0) < 0x7F;
        return Optional.of(character).filter(any -> point < 0x7F || accented || IN_EVERY_ENGINE.indexOf(point) >= 0);
    }

    private static Map<Integer, String> spellings() {
        Map<Integer, String> spellings = new HashMap<>();
        for (String entry : MATHS.split("\\s+", -1)) {
            spellings.put(entry.codePointAt(0), "\\ensuremath{" + entry.substring(1) + "}");
        }
        "#$%&_{}".chars().forEach(special -> spellings.put(special, "\\" + Character.toString(special)));
        spellings.put((int) '\\', "\\textbackslash{}");
        spellings.put((int) '^', "\\textasciicircum{}");
        spellings.put((int) '~', "\\textasciitilde{}");
        return Map.copyOf(spellings);
    }
}
