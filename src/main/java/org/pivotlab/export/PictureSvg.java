package org.pivotlab.export;

import java.util.Locale;
import java.util.stream.Collectors;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.Item;
import org.pivotlab.scene.picture.SetText;
import org.pivotlab.scene.picture.Xy;

/** A picture's things as SVG, with their text as text. */
final class PictureSvg {
    private PictureSvg() {}

    static String of(Item item) {
        String opacity = " opacity=\"" + Math.round(100 * item.opacity()) / 100.0 + "\"";
        if (item instanceof Item.Text text) {
            return "<g"
                    + attribute(
                            "transform",
                            "translate(" + pair(text.origin(), " ") + ") scale(" + Drawing.number(text.size()) + ")")
                    + opacity + ">" + letters(text.text()) + "</g>";
        } else if (item instanceof Item.Patch patch) {
            Area area = patch.bounds();
            return "<rect" + attribute("x", area.left()) + attribute("y", area.top()) + attribute("width", area.width())
                    + attribute("height", area.height()) + attribute("rx", patch.radius())
                    + paint(patch.hue(), patch.lineWidth()) + opacity + "/>";
        }
        Item.Stroke stroke = (Item.Stroke) item;
        String points = stroke.points().stream().map(point -> pair(point, ",")).collect(Collectors.joining(" "));
        String dashes = stroke.isDashed()
                ? attribute(
                        "stroke-dasharray",
                        stroke.dashes().stream().map(Drawing::number).collect(Collectors.joining(" ")))
                : "";
        return "<polyline" + attribute("points", points) + paint(stroke.hue(), stroke.lineWidth()) + dashes + opacity
                + "/>";
    }

    /** They are set a hundred times too large and scaled back, since browsers round very small type. */
    private static String letters(SetText text) {
        StringBuilder svg = new StringBuilder("<g transform=\"scale(.01)\">");
        for (SetText.Run run : text.runs()) {
            svg.append("<text")
                    .append(attribute("x", 100 * run.x()))
                    .append(attribute("y", 100 * run.y()))
                    .append(attribute("font-size", 100 * run.scale()))
                    .append(paint(run.hue(), 0))
                    .append(run.isBold() ? " font-weight=\"bold\"" : "")
                    .append(run.isItalic() ? " font-style=\"italic\"" : "")
                    .append('>')
                    .append(HtmlMarkup.escaped(run.text()))
                    .append("</text>");
        }
        for (SetText.Bar bar : text.bars()) {
            svg.append("<rect" + attribute("x", 100 * bar.x()) + attribute("y", -100 * SetText.AXIS - 3)
                    + attribute("width", 100 * bar.width()) + attribute("height", 6) + paint(bar.hue(), 0) + "/>");
        }
        return svg.append("</g>").toString();
    }

    private static String paint(Hue hue, double lineWidth) {
        String colour = String.format(Locale.ROOT, "#%06x", hue.rgb);
        return lineWidth == 0
                ? attribute("fill", colour)
                : attribute("fill", "none") + attribute("stroke", colour) + attribute("stroke-width", lineWidth);
    }

    private static String pair(Xy point, String separator) {
        return Drawing.number(point.x()) + separator + Drawing.number(point.y());
    }

    private static String attribute(String name, double value) {
        return attribute(name, Drawing.number(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }
}
