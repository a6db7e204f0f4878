package org.pivotlab.export;

import static org.pivotlab.export.Drawing.number;

import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing as SVG within a page, with its text as text. */
final class SvgWriter {
    private SvgWriter() {}

    static String of(Drawing drawing) {
        StringBuilder svg =
                new StringBuilder("<svg role=\"img\" aria-label=\"" + HtmlMarkup.escaped(drawing.description())
                        + "\" viewBox=\"0 0 " + number(drawing.width()) + " " + number(drawing.height()) + "\">");
        for (Drawing.Patch patch : drawing.patches()) {
            Rectangle2D clip = patch.clip();
            String x = number(clip.getX());
            String y = number(clip.getY());
            String width = number(clip.getWidth());
            String height = number(clip.getHeight());
            // An inner svg clips, and needs no id that must be unique in the page.
            svg.append("<svg x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height
                    + "\" viewBox=\"" + String.join(" ", x, y, width, height) + "\">");
            patch.strokes()
                    .forEach(stroke -> svg.append(
                            stroke instanceof Drawing.Outline outline
                                    ? path(outline)
                                    : text((Drawing.Lettering) stroke)));
            svg.append("</svg>");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String path(Drawing.Outline outline) {
        String points = outline.polylines().stream()
                .map(line -> line.stream()
                        .map(point -> number(point.getX()) + " " + number(point.getY()))
                        .collect(Collectors.joining(" ", "M", "")))
                .collect(Collectors.joining());
        String dashes = outline.dashes().isEmpty()
                ? ""
                : outline.dashes().stream()
                        .map(Drawing::number)
                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
        return "<path d=\"" + points + "\" "
                + (outline.width() == 0
                        ? "fill=" + colour(outline)
                        : "fill=\"none\" stroke=" + colour(outline) + " stroke-width=\"" + number(outline.width())
                                + "\"" + dashes)
                + "/>";
    }

    private static String text(Drawing.Lettering text) {
        String place = text.degrees() == 0
                ? "x=\"" + number(text.x()) + "\" y=\"" + number(text.y()) + "\""
                : "transform=\"translate(" + number(text.x()) + " " + number(text.y()) + ") rotate("
                        + number(text.degrees()) + ")\"";
        return "<text " + place + " font-size=\"" + number(text.size()) + "\""
                + (text.isItalic() ? " font-style=\"italic\"" : "") + " fill=" + colour(text) + ">"
                + HtmlMarkup.escaped(text.text()) + "</text>";
    }

    private static String colour(Drawing.Stroke stroke) {
        return String.format(Locale.ROOT, "\"#%08x\"", Integer.rotateLeft(stroke.colour(), 8));
    }
}
