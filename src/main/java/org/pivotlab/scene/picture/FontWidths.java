package org.pivotlab.scene.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Measures text in the packed font. It reads the font's own tables, so it needs no toolkit and no display. */
final class FontWidths {
    private static final Map<Boolean, FontWidths> FACES = new ConcurrentHashMap<>();

    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    /** A slanted face has the widths of the upright one. */
    private FontWidths(boolean isBold) {
        String name = isBold ? "/fonts/DejaVuSans-Bold.ttf" : "/fonts/DejaVuSans.ttf";
        try (InputStream file = Objects.requireNonNull(FontWidths.class.getResourceAsStream(name), name);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            glyphs = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** In ems. A letter that the font lacks comes from another, and is taken to be one em wide. */
    static double of(String text, boolean isBold) {
        FontWidths face = FACES.computeIfAbsent(isBold, FontWidths::new);
        return text.codePoints()
                .map(face.glyphs::getGlyphId)
                .mapToDouble(glyph -> glyph == 0 ? 1 : face.metrics.getAdvanceWidth(glyph) / face.unitsPerEm)
                .sum();
    }
}
