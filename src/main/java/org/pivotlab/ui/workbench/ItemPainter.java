package org.pivotlab.ui.workbench;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.Item;
import org.pivotlab.scene.picture.SetText;
import org.pivotlab.scene.picture.Xy;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Typeface;

/** Draws the things of a picture on a canvas, in the theme's colours. */
record ItemPainter(Pen pen) {
    void paint(Item item) {
        GraphicsContext graphics = pen.graphics();
        graphics.setGlobalAlpha(item.opacity());
        if (item instanceof Item.Text text) {
            write(text);
        } else if (item instanceof Item.Patch patch) {
            fill(patch);
        } else {
            stroke((Item.Stroke) item);
        }
        graphics.setGlobalAlpha(1);
    }

    private void write(Item.Text text) {
        GraphicsContext graphics = pen.graphics();
        Xy origin = text.origin();
        double size = text.size();
        for (SetText.Run run : text.text().runs()) {
            graphics.setFill(colour(run.hue()));
            graphics.setFont(Typeface.font(run.isBold(), run.isItalic(), size * run.scale()));
            graphics.fillText(run.text(), origin.x() + size * run.x(), origin.y() + size * run.y());
        }
        for (SetText.Bar bar : text.text().bars()) {
            graphics.setFill(colour(bar.hue()));
            graphics.fillRect(origin.x() + size * bar.x(), text.centre().y() - 1, size * bar.width(), 2);
        }
    }

    private void fill(Item.Patch patch) {
        Area area = patch.bounds();
        double arc = 2 * patch.radius();
        if (patch.lineWidth() == 0) {
            pen.graphics().setFill(colour(patch.hue()));
            pen.graphics().fillRoundRect(area.left(), area.top(), area.width(), area.height(), arc, arc);
        } else {
            pen.stroke(colour(patch.hue()), patch.lineWidth());
            pen.graphics().strokeRoundRect(area.left(), area.top(), area.width(), area.height(), arc, arc);
        }
    }

    private void stroke(Item.Stroke stroke) {
        GraphicsContext graphics = pen.graphics();
        double[] xs = stroke.points().stream().mapToDouble(Xy::x).toArray();
        double[] ys = stroke.points().stream().mapToDouble(Xy::y).toArray();
        if (stroke.lineWidth() == 0) {
            graphics.setFill(colour(stroke.hue()));
            graphics.fillPolygon(xs, ys, xs.length);
        } else {
            pen.stroke(
                    colour(stroke.hue()),
                    stroke.lineWidth(),
                    stroke.dashes().stream().mapToDouble(dash -> dash).toArray());
            graphics.setLineCap(StrokeLineCap.BUTT);
            graphics.setLineJoin(StrokeLineJoin.ROUND);
            graphics.strokePolyline(xs, ys, xs.length);
        }
    }

    private Color colour(Hue hue) {
        return pen.colour(Ink.valueOf(hue.name()));
    }
}
