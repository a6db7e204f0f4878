package org.pivotlab.export.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.pivotlab.export.Drawing;
import org.pivotlab.export.Excerpt;
import org.pivotlab.export.ExportedFile;
import org.pivotlab.export.TextDirection;
import org.pivotlab.export.Typefaces;

/** A run as a PDF: a slide for the problem, and one for each step, with its views on the left and its reasons on the right. */
public final class Slides {
    private static final float WIDTH = 960;
    private static final float HEIGHT = 540;
    private static final double MARGIN = 24;
    private static final double TOP = 62;
    private static final double BOTTOM = HEIGHT - MARGIN;
    private static final double PICTURES = 600;
    private static final double LARGEST_TITLE = 24;
    private static final double LARGEST_TYPE = 19;
    private static final double SMALLEST_TYPE = 9;
    private static final double LEADING = 1.3;

    /** A line of a paragraph, and how many ems it lies under the line before it. */
    private record Line(String text, boolean startsFromRight, double drop) {}

    private final PDDocument document;
    private final PdfCanvas.Faces faces;
    private final PdfTypesetter typesetter;

    private Slides(PDDocument document, PdfTypesetter typesetter) throws IOException {
        this.document = document;
        this.typesetter = typesetter;
        faces = PdfCanvas.Faces.in(document);
    }

    public static ExportedFile of(Excerpt excerpt) {
        return of(excerpt, Typefaces.ownAndInstalled());
    }

    static ExportedFile of(Excerpt excerpt, Typefaces typefaces) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(excerpt.title());
            PdfTypesetter typesetter = new PdfTypesetter(typefaces);
            Slides slides = new Slides(document, typesetter);
            for (Slide slide : Slide.all(excerpt)) {
                slides.add(slide);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new ExportedFile(
                    bytes.toByteArray(),
                    typesetter.missing().isEmpty()
                            ? List.of()
                            : List.of(Typefaces.noFontHas(typesetter.missing())
                                    + " The slides show boxes in their place. Install a font that has them, start"
                                    + " Pivot Lab again, and export once more."));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** In the largest type at which all of it fits. What does not fit in the smallest goes on to further pages. */
    private void add(Slide slide) throws IOException {
        double left = slide.views().isEmpty() ? MARGIN : PICTURES + 1.5 * MARGIN;
        double size = LARGEST_TYPE + 1;
        List<Line> lines;
        do {
            size--;
            lines = lines(slide, (WIDTH - MARGIN - left) / size);
        } while (size > SMALLEST_TYPE
                && TOP + size * lines.stream().mapToDouble(Line::drop).sum() > BOTTOM);
        int next = 0;
        do {
            try (PdfCanvas canvas = new PdfCanvas(document, faces, typesetter, WIDTH, HEIGHT)) {
                writeTitle(canvas, slide.title());
                draw(canvas, slide.views());
                double y = TOP;
                while (next < lines.size() && y + size * lines.get(next).drop() <= BOTTOM) {
                    Line line = lines.get(next++);
                    y += size * line.drop();
                    double x = line.startsFromRight()
                            ? WIDTH - MARGIN - size * typesetter.width(line.text(), faces.regular())
                            : left;
                    canvas.write(lettering(line.text(), x, y, size), faces.regular(), line.startsFromRight());
                }
            }
        } while (next < lines.size());
    }

    private List<Line> lines(Slide slide, double ems) {
        List<Line> lines = new ArrayList<>();
        for (String paragraph : slide.paragraphs()) {
            boolean startsFromRight = TextDirection.startsFromRight(paragraph);
            double drop = lines.isEmpty() ? LEADING : LEADING + 0.5;
            for (String text : typesetter.wrapped(paragraph, faces.regular(), ems)) {
                lines.add(new Line(text, startsFromRight, drop));
                drop = LEADING;
            }
        }
        return lines;
    }

    private void writeTitle(PdfCanvas canvas, String title) throws IOException {
        double size = Math.min(LARGEST_TITLE, (WIDTH - 2 * MARGIN) / typesetter.width(title, faces.bold()));
        canvas.write(lettering(title, MARGIN, 40, size), faces.bold(), TextDirection.startsFromRight(title));
    }

    private static void draw(PdfCanvas canvas, List<Drawing> views) throws IOException {
        double scale = Math.min(
                PICTURES / views.stream().mapToDouble(Drawing::width).max().orElse(1),
                (HEIGHT - TOP - MARGIN / 2)
                        / views.stream().mapToDouble(Drawing::height).sum());
        double y = TOP;
        for (Drawing view : views) {
            canvas.draw(view, MARGIN + (PICTURES - scale * view.width()) / 2, y, scale);
            y += scale * view.height();
        }
    }

    private static Drawing.Lettering lettering(String text, double x, double y, double size) {
        return new Drawing.Lettering(text, x, y, 0, size, false, PdfCanvas.INK);
    }
}
