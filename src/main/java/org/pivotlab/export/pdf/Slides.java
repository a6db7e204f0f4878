package org.pivotlab.export.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

    private final PdfFile file;
    private final PdfCanvas.Faces faces;
    private final PdfTypesetter typesetter;

    private Slides(PdfFile file) {
        this.file = file;
        typesetter = file.typesetter();
        faces = file.faces();
    }

    public static ExportedFile of(Excerpt excerpt) {
        return of(excerpt, Typefaces.ownAndInstalled());
    }

    static ExportedFile of(Excerpt excerpt, Typefaces typefaces) {
        return PdfFile.of(excerpt.title(), typefaces, file -> {
            Slides slides = new Slides(file);
            for (Slide slide : Slide.all(excerpt)) {
                slides.add(slide);
            }
        });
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
            try (PdfCanvas canvas = file.newPage(WIDTH, HEIGHT)) {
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
