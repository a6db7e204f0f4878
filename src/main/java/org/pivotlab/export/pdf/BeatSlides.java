package org.pivotlab.export.pdf;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.util.List;
import org.pivotlab.export.Drawing;
import org.pivotlab.export.ExportedFile;
import org.pivotlab.export.Typefaces;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.Item;
import org.pivotlab.scene.picture.Picture;
import org.pivotlab.scene.picture.SetText;
import org.pivotlab.scene.picture.TextSetter;
import org.pivotlab.scene.picture.Xy;

/** A run's beats as slides: one page for each, with its text as text. */
public final class BeatSlides {
    private BeatSlides() {}

    public static ExportedFile of(String title, List<Beat> beats) {
        return PdfFile.of(title, Typefaces.ownAndInstalled(), file -> {
            for (Beat beat : beats) {
                try (PdfCanvas canvas = file.newPage((float) Picture.WIDEST, (float) Picture.HEIGHT)) {
                    for (Item item :
                            beat.picture(Picture.WIDEST, TextSetter.USUAL).items()) {
                        draw(canvas, file.faces(), item);
                    }
                }
            }
        });
    }

    private static void draw(PdfCanvas canvas, PdfCanvas.Faces faces, Item item) throws IOException {
        if (item instanceof Item.Text text) {
            write(canvas, faces, text);
        } else if (item instanceof Item.Patch patch) {
            canvas.draw(new Drawing.Outline(
                    box(patch.bounds(), patch.radius()), colour(patch.hue(), item), patch.lineWidth(), List.of()));
        } else if (item instanceof Item.Stroke stroke) {
            Path2D path = new Path2D.Double();
            path.moveTo(stroke.points().get(0).x(), stroke.points().get(0).y());
            stroke.points().forEach(point -> path.lineTo(point.x(), point.y()));
            canvas.draw(new Drawing.Outline(path, colour(stroke.hue(), item), stroke.lineWidth(), stroke.dashes()));
        }
    }

    private static void write(PdfCanvas canvas, PdfCanvas.Faces faces, Item.Text text) throws IOException {
        double size = text.size();
        for (SetText.Run run : text.text().runs()) {
            Xy start = text.origin().plus(size * run.x(), size * run.y());
            canvas.write(
                    new Drawing.Lettering(
                            run.text(),
                            start.x(),
                            start.y(),
                            0,
                            size * run.scale(),
                            run.isItalic(),
                            colour(run.hue(), text)),
                    run.isBold() ? faces.bold() : run.isItalic() ? faces.italic() : faces.regular(),
                    false);
        }
        for (SetText.Bar bar : text.text().bars()) {
            Area area =
                    new Area(text.origin().x() + size * bar.x(), text.centre().y() - 1, size * bar.width(), 2);
            canvas.draw(new Drawing.Outline(box(area, 0), colour(bar.hue(), text), 0, List.of()));
        }
    }

    private static Shape box(Area area, double radius) {
        return new RoundRectangle2D.Double(
                area.left(), area.top(), area.width(), area.height(), 2 * radius, 2 * radius);
    }

    private static int colour(Hue hue, Item item) {
        return (int) Math.round(255 * item.opacity()) << 24 | hue.rgb;
    }
}
