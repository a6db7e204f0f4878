package org.pivotlab.ui.kit;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Affine;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;
import org.pivotlab.export.Drawing;

/** Writes down what is drawn on a canvas, while a surface is being taken as a vector figure. At other times it does nothing. */
final class Recorder {
    private final List<Drawing.Patch> patches = new ArrayList<>();
    private final Rectangle2D bounds;

    /** For a surface that lies here in the figure. */
    Recorder(Rectangle2D bounds) {
        this.bounds = bounds;
    }

    List<Drawing.Patch> patches() {
        return patches;
    }

    static void fill(GraphicsContext graphics, Supplier<Shape> shape) {
        of(graphics)
                .ifPresent(recorder -> recorder.shape(
                        transformOf(graphics).createTransformedShape(shape.get()),
                        argb(graphics.getFill()),
                        0,
                        List.of(),
                        null));
    }

    static void stroke(GraphicsContext graphics, Supplier<Shape> shape) {
        of(graphics)
                .ifPresent(recorder -> recorder.shape(
                        transformOf(graphics).createTransformedShape(shape.get()),
                        argb(graphics.getStroke()),
                        graphics.getLineWidth(),
                        Arrays.stream(Objects.requireNonNullElse(graphics.getLineDashes(), new double[0]))
                                .boxed()
                                .toList(),
                        null));
    }

    static void text(GraphicsContext graphics, String text, double x, double y, boolean isItalic) {
        of(graphics)
                .ifPresent(recorder -> recorder.text(
                        text,
                        transformOf(graphics),
                        x,
                        y,
                        graphics.getFont().getSize(),
                        isItalic,
                        argb(graphics.getFill())));
    }

    /** For JFreeChart, which draws through AWT. */
    static FXGraphics2D forCharts(GraphicsContext graphics) {
        return of(graphics)
                .<FXGraphics2D>map(recorder -> new FXGraphics2D(graphics) {
                    @Override
                    public void fill(Shape shape) {
                        recorder.shape(
                                getTransform().createTransformedShape(shape), colour(), 0, List.of(), getClipBounds());
                    }

                    @Override
                    public void draw(Shape shape) {
                        BasicStroke line = (BasicStroke) getStroke();
                        float[] dashes = Objects.requireNonNullElse(line.getDashArray(), new float[0]);
                        recorder.shape(
                                getTransform().createTransformedShape(shape),
                                colour(),
                                Math.max(0.5, line.getLineWidth()),
                                IntStream.range(0, dashes.length)
                                        .mapToObj(k -> (double) dashes[k])
                                        .toList(),
                                getClipBounds());
                    }

                    @Override
                    public void drawString(String text, float x, float y) {
                        recorder.text(text, getTransform(), x, y, getFont().getSize2D(), false, colour());
                    }

                    private int colour() {
                        return getPaint() instanceof java.awt.Color colour ? colour.getRGB() : 0;
                    }
                })
                .orElseGet(() -> new FXGraphics2D(graphics));
    }

    private static Optional<Recorder> of(GraphicsContext graphics) {
        return graphics.getCanvas().getUserData() instanceof Recorder recorder
                ? Optional.of(recorder)
                : Optional.empty();
    }

    private void shape(Shape shape, int colour, double width, List<Double> dashes, @Nullable Rectangle2D clip) {
        AffineTransform placed = AffineTransform.getTranslateInstance(bounds.getX(), bounds.getY());
        if (!shape.getPathIterator(null).isDone()) {
            add(
                    new Drawing.Outline(placed.createTransformedShape(shape), colour, width, dashes),
                    clip == null
                            ? bounds
                            : bounds.createIntersection(
                                    placed.createTransformedShape(clip).getBounds2D()));
        }
    }

    private void text(
            String text, AffineTransform transform, double x, double y, double size, boolean isItalic, int colour) {
        Point2D at = transform.transform(new Point2D.Double(x, y), null);
        if (!text.isBlank()) {
            add(
                    new Drawing.Lettering(
                            text,
                            bounds.getX() + at.getX(),
                            bounds.getY() + at.getY(),
                            Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())),
                            size,
                            isItalic,
                            colour),
                    bounds);
        }
    }

    private void add(Drawing.Stroke stroke, Rectangle2D clip) {
        if (stroke.opacity() > 0 && !clip.isEmpty()) {
            if (patches.isEmpty() || !patches.get(patches.size() - 1).clip().equals(clip)) {
                patches.add(new Drawing.Patch(clip, new ArrayList<>()));
            }
            patches.get(patches.size() - 1).strokes().add(stroke);
        }
    }

    private static AffineTransform transformOf(GraphicsContext graphics) {
        Affine now = graphics.getTransform();
        return new AffineTransform(now.getMxx(), now.getMyx(), now.getMxy(), now.getMyy(), now.getTx(), now.getTy());
    }

    private static int argb(Paint paint) {
        Color colour = (Color) paint;
        return DoubleStream.of(colour.getOpacity(), colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToInt(part -> (int) Math.round(255 * part))
                .reduce(0, (sum, part) -> sum << 8 | part);
    }
}
