package org.pivotlab.export.pdf;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.pivotlab.export.ScriptRun;
import org.pivotlab.export.TextDirection;
import org.pivotlab.export.Typefaces;

/**
 * Sets lines of text in any script for a PDF. What the embedded face can write stays text. The rest is shaped by a font
 * of the system and drawn as outlines, since PDF itself neither joins letters nor knows their direction.
 */
final class PdfTypesetter {
    /** Part of a line. Lengths are in ems. */
    sealed interface Piece {
        String text();

        double width();
    }

    record Typed(String text, double width) implements Piece {}

    record Drawn(String text, double width, Shape outline) implements Piece {}

    /** Its rules break Thai by a dictionary, and every other language as usual. */
    private static final Locale FOR_BREAKS = Locale.forLanguageTag("th");

    private final Typefaces typefaces;
    private final Set<Integer> missing = new LinkedHashSet<>();

    PdfTypesetter(Typefaces typefaces) {
        this.typefaces = typefaces;
    }

    /** The characters so far that no font has. */
    Set<Integer> missing() {
        return Collections.unmodifiableSet(missing);
    }

    /** The pieces of a line, from left to right. */
    List<Piece> set(String line, PDFont face, boolean startsFromRight) {
        String text = Normalizer.normalize(line, Normalizer.Form.NFC).replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        if (!startsFromRight && !TextDirection.hasRightToLeft(text)) {
            return inOneDirection(text, face, false);
        }
        Bidi bidi = new Bidi(text, startsFromRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        Integer[] order = new Integer[levels.length];
        for (int run = 0; run < levels.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            order[run] = run;
        }
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        List<Piece> pieces = new ArrayList<>();
        for (int run : order) {
            String part = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run));
            pieces.addAll(inOneDirection(part, face, levels[run] % 2 == 1));
        }
        return pieces;
    }

    double width(String line, PDFont face) {
        return set(line, face, false).stream().mapToDouble(Piece::width).sum();
    }

    /** Lines of at most this many ems. A word that is longer than a line is broken between its letters. */
    List<String> wrapped(String text, PDFont face, double ems) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        for (String word : words(text)) {
            for (String part : width(word.stripTrailing(), face) <= ems ? List.of(word) : ScriptRun.letters(word)) {
                if (!line.isEmpty() && !part.isBlank() && used + width(part.stripTrailing(), face) > ems) {
                    lines.add(line.toString().stripTrailing());
                    line.setLength(0);
                    used = 0;
                }
                line.append(part);
                used += width(part, face);
            }
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }

    /** Each with the spaces after it. Scripts that are written without spaces have their own places to break. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String spaced : text.split("(?<= )(?! )", -1)) {
            if (spaced.codePoints()
                    .noneMatch(point -> point >= 0x0E00 && Character.getType(point) == Character.OTHER_LETTER)) {
                words.add(spaced);
                continue;
            }
            BreakIterator breaks = BreakIterator.getLineInstance(FOR_BREAKS);
            breaks.setText(spaced);
            for (int start = 0; breaks.next() != BreakIterator.DONE; start = breaks.current()) {
                words.add(spaced.substring(start, breaks.current()));
            }
        }
        return words;
    }

    private List<Piece> inOneDirection(String text, PDFont face, boolean isFromRight) {
        Optional<Piece> whole = isFromRight ? Optional.empty() : typed(text, face);
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<Piece> pieces = new ArrayList<>();
        for (ScriptRun run : ScriptRun.in(text)) {
            piece(run.text(), face, isFromRight)
                    .ifPresentOrElse(
                            pieces::add,
                            () -> ScriptRun.letters(run.text())
                                    .forEach(letter -> pieces.add(
                                            piece(letter, face, isFromRight).orElseGet(() -> box(letter)))));
        }
        if (isFromRight) {
            Collections.reverse(pieces);
        }
        return pieces;
    }

    private Optional<Piece> piece(String text, PDFont face, boolean isFromRight) {
        Optional<Piece> typed = isFromRight && !visible(text).isBlank() ? Optional.empty() : typed(text, face);
        return typed.or(() -> typefaces.having(visible(text)).map(font -> drawn(text, font, isFromRight)));
    }

    private static Optional<Piece> typed(String text, PDFont face) {
        try {
            return Optional.of(new Typed(visible(text), face.getStringWidth(visible(text)) / 1000));
        } catch (IllegalArgumentException noGlyph) {
            return Optional.empty();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private static Piece drawn(String text, Font font, boolean isFromRight) {
        GlyphVector glyphs = font.layoutGlyphVector(
                Typefaces.EXACT,
                text.toCharArray(),
                0,
                text.length(),
                isFromRight ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        double em = 1 / font.getSize2D();
        return new Drawn(
                text,
                em * glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX(),
                AffineTransform.getScaleInstance(em, em).createTransformedShape(glyphs.getOutline()));
    }

    /** An empty frame. Its inner edge runs the other way round, which leaves a hole. */
    private Piece box(String letter) {
        visible(letter).codePoints().forEach(missing::add);
        Path2D frame = new Path2D.Double(new Rectangle2D.Double(0.1, -0.7, 0.6, 0.7));
        frame.moveTo(0.15, -0.65);
        frame.lineTo(0.15, -0.05);
        frame.lineTo(0.65, -0.05);
        frame.lineTo(0.65, -0.65);
        frame.closePath();
        return new Drawn(letter, 0.8, frame);
    }

    private static String visible(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().filter(point -> !ScriptRun.isInvisible(point)).forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
