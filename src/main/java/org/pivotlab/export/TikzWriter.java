package org.pivotlab.export;

import static org.pivotlab.export.Drawing.number;

import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing as a TikZ picture, at a point for each pixel. The document scales it to fit. */
final class TikzWriter {
    private TikzWriter() {}

    static String of(Drawing drawing, LatexText letters) {
        StringBuilder tikz = new StringBuilder(
                "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,anchor=base west]\n\\useasboundingbox (0,0) rectangle "
                        + point(drawing.width(), drawing.height()) + ";\n");
        for (Drawing.Patch patch : drawing.patches()) {
            tikz.append("\\begin{scope}\\clip "
                    + point(patch.clip().getMinX(), patch.clip().getMinY()) + " rectangle "
                    + point(patch.clip().getMaxX(), patch.clip().getMaxY()) + ";\n");
            patch.strokes()
                    .forEach(stroke -> tikz.append(
                            stroke instanceof Drawing.Outline outline
                                    ? path(outline)
                                    : text((Drawing.Lettering) stroke, letters)));
            tikz.append("\\end{scope}\n");
        }
        return tikz.append("\\end{tikzpicture}").toString();
    }

    private static String path(Drawing.Outline outline) {
        String points = outline.polylines().stream()
                .map(line ->
                        line.stream().map(at -> point(at.getX(), at.getY())).collect(Collectors.joining("--\n")))
                .collect(Collectors.joining(" "));
        String dashes = outline.dashes().size() < 2
                ? ""
                : ",dash pattern=on " + number(outline.dashes().get(0)) + "pt off "
                        + number(outline.dashes().get(1)) + "pt";
        return (outline.width() == 0 ? "\\fill[" : "\\draw[line width=" + number(outline.width()) + "pt" + dashes + ",")
                + colour(outline) + "]" + points + ";\n";
    }

    private static String text(Drawing.Lettering text, LatexText letters) {
        return "\\node[rotate=" + number(-text.degrees()) + "," + colour(text) + "] at " + point(text.x(), text.y())
                + " {\\scalebox{" + String.format(Locale.ROOT, "%.2f", text.size() / 10) + "}{\\sffamily"
                + (text.isItalic() ? "\\slshape" : "") + "\\mbox{}" + letters.escaped(text.text()) + "}};\n";
    }

    private static String colour(Drawing.Stroke stroke) {
        int colour = stroke.colour();
        return String.format(
                Locale.ROOT,
                "color={rgb,255:red,%d;green,%d;blue,%d},opacity=%.2f",
                colour >> 16 & 255,
                colour >> 8 & 255,
                colour & 255,
                stroke.opacity());
    }

    private static String point(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }
}
