package org.pivotlab.export.pdf;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.pivotlab.export.Drawing;

/** Drawings and text on one page of a PDF, measured from the top left. */
final class PdfCanvas implements AutoCloseable {
    static final int INK = 0xFF1F2328;

    private static final String STAND_IN = "□";

    /** Faces that are embedded, so that the text stays text everywhere. */
    record Faces(PDFont regular, PDFont italic, PDFont bold) {
        static Faces in(PDDocument document) throws IOException {
            return new Faces(load(document, ""), load(document, "-Oblique"), load(document, "-Bold"));
        }

        private static PDFont load(PDDocument document, String style) throws IOException {
            try (InputStream face = PdfCanvas.class.getResourceAsStream("/fonts/DejaVuSans" + style + ".ttf")) {
                return PDType0Font.load(document, face);
            }
        }
    }

    private final PDPageContentStream page;
    private final Faces faces;
    private final PdfTypesetter typesetter;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfCanvas(PDDocument document, Faces faces, PdfTypesetter typesetter, float width, float height)
            throws IOException {
        PDPage sheet = new PDPage(new PDRectangle(width, height));
        document.addPage(sheet);
        this.faces = faces;
        this.typesetter = typesetter;
        page = new PDPageContentStream(document, sheet);
        page.transform(new Matrix(1, 0, 0, -1, 0, height));
    }

    void draw(Drawing drawing, double x, double y, double scale) throws IOException {
        for (Drawing.Patch patch : drawing.patches()) {
            page.saveGraphicsState();
            page.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) x, (float) y));
            page.addRect(
                    (float) patch.clip().getX(),
                    (float) patch.clip().getY(),
                    (float) patch.clip().getWidth(),
                    (float) patch.clip().getHeight());
            page.clip();
            for (Drawing.Stroke stroke : patch.strokes()) {
                if (stroke instanceof Drawing.Lettering text) {
                    write(text, text.isItalic() ? faces.italic() : faces.regular(), false);
                } else {
                    draw((Drawing.Outline) stroke);
                }
            }
            page.restoreGraphicsState();
        }
    }

    void write(Drawing.Lettering text, PDFont face, boolean startsFromRight) throws IOException {
        use(text);
        AffineTransform pen = AffineTransform.getTranslateInstance(text.x(), text.y());
        pen.rotate(Math.toRadians(text.degrees()));
        pen.scale(text.size(), text.size());
        for (PdfTypesetter.Piece piece : typesetter.set(text.text(), face, startsFromRight)) {
            if (piece instanceof PdfTypesetter.Drawn drawn) {
                draw(drawn, pen, face);
            } else {
                type(piece.text(), pen, 1, face);
            }
            pen.translate(piece.width(), 0);
        }
    }

    @Override
    public void close() throws IOException {
        page.close();
    }

    void draw(Drawing.Outline outline) throws IOException {
        use(outline);
        float[] dashes = new float[outline.dashes().size()];
        IntStream.range(0, dashes.length)
                .forEach(k -> dashes[k] = outline.dashes().get(k).floatValue());
        page.setLineDashPattern(dashes, 0);
        page.setLineWidth((float) outline.width());
        for (List<Point2D> line : outline.polylines()) {
            page.moveTo((float) line.get(0).getX(), (float) line.get(0).getY());
            for (Point2D point : line.subList(1, line.size())) {
                page.lineTo((float) point.getX(), (float) point.getY());
            }
        }
        if (outline.width() == 0) {
            page.fill();
        } else {
            page.stroke();
        }
    }

    private void use(Drawing.Stroke stroke) throws IOException {
        float red = (stroke.colour() >> 16 & 255) / 255f;
        float green = (stroke.colour() >> 8 & 255) / 255f;
        float blue = (stroke.colour() & 255) / 255f;
        page.setStrokingColor(red, green, blue);
        page.setNonStrokingColor(red, green, blue);
        page.setGraphicsStateParameters(opacities.computeIfAbsent(stroke.opacity(), opacity -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setStrokingAlphaConstant(opacity.floatValue());
            state.setNonStrokingAlphaConstant(opacity.floatValue());
            return state;
        }));
    }

    private void type(String text, AffineTransform pen, double stretch, PDFont face) throws IOException {
        AffineTransform upright = new AffineTransform(pen);
        upright.scale(stretch, -1);
        page.beginText();
        page.setFont(face, 1);
        page.setTextMatrix(new Matrix(upright));
        page.showText(text);
        page.endText();
    }

    /** Over the outlines lies one unseen letter that stands for their text, so that it can be searched and copied. */
    @SuppressWarnings("deprecation") // PDFBox would put the text among the resources, where Poppler does not look.
    private void draw(PdfTypesetter.Drawn piece, AffineTransform pen, PDFont face) throws IOException {
        fill(pen.createTransformedShape(piece.outline()));
        String meaning = HexFormat.of().formatHex(piece.text().getBytes(StandardCharsets.UTF_16));
        page.appendRawCommands("/Span <</ActualText <" + meaning + ">>> BDC\n");
        page.setRenderingMode(RenderingMode.NEITHER);
        type(STAND_IN, pen, Math.max(0.01, 1000 * piece.width() / face.getStringWidth(STAND_IN)), face);
        page.setRenderingMode(RenderingMode.FILL);
        page.endMarkedContent();
    }

    /** With its curves kept, since letters are too small to be made of straight pieces. */
    private void fill(Shape shape) throws IOException {
        float[] to = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * to[0]) / 3,
                            (y + 2 * to[1]) / 3,
                            (to[2] + 2 * to[0]) / 3,
                            (to[3] + 2 * to[1]) / 3,
                            to[2],
                            to[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
                default -> page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = to[end];
            y = to[end + 1];
        }
        if (!shape.getPathIterator(null).isDone()) {
            page.fill();
        }
    }
}
