package org.pivotlab.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pivotlab.annotation.Internal;

/** A vector figure, in pixels with y downwards. Colours are ARGB. */
@Internal
public record Drawing(String description, double width, double height, List<Patch> patches) {
    /** Strokes that are cut off at the edge of a rectangle. */
    public record Patch(Rectangle2D clip, List<Stroke> strokes) {}

    public sealed interface Stroke {
        int colour();

        default double opacity() {
            return (colour() >>> 24) / 255.0;
        }
    }

    /** A shape: filled if the width of its line is 0. */
    public record Outline(Shape shape, int colour, double width, List<Double> dashes) implements Stroke {
        /** Its pieces as polylines. A closed one ends where it began. */
        public List<List<Point2D>> polylines() {
            List<List<Point2D>> lines = new ArrayList<>();
            double[] point = new double[6];
            for (PathIterator path = shape.getPathIterator(null, 0.15); !path.isDone(); path.next()) {
                int kind = path.currentSegment(point);
                if (kind == PathIterator.SEG_MOVETO) {
                    lines.add(new ArrayList<>());
                }
                List<Point2D> line = lines.get(lines.size() - 1);
                line.add(
                        kind == PathIterator.SEG_CLOSE
                                ? line.get(0)
                                : new Point2D.Double(near(point[0]), near(point[1])));
            }
            return lines;
        }

        /** TeX takes no length over 16,383 points. */
        private static double near(double coordinate) {
            return Math.max(-8000, Math.min(8000, coordinate));
        }
    }

    /** Text from a point of its baseline, turned clockwise by some degrees. */
    public record Lettering(String text, double x, double y, double degrees, double size, boolean isItalic, int colour)
            implements Stroke {}

    public boolean isEmpty() {
        return patches.stream().allMatch(patch -> patch.strokes().isEmpty());
    }

    /** To a tenth of a pixel. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
