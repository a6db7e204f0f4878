package org.pivotlab.ui.kit;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Point2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.Real;
import org.pivotlab.method.board.NumberStyle;

/** Builds the JFreeChart for a {@link Plot}, in a pen's colours and type size. */
final class ChartMaker {
    private static final int MOST_POINTS = 400;
    private static final int MOST_SHAPES = 60;

    private final Plot plot;
    private final Pen pen;
    private final Font font;

    ChartMaker(Plot plot, Pen pen) {
        this.plot = plot;
        this.pen = pen;
        font = Typeface.chartFont((int) Math.round(0.92 * pen.em()));
    }

    JFreeChart make() {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-pen.em(), 0, pen.em(), 0));
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> plot.series.get(index).name());
        for (int k = 0; k < plot.series.size(); k++) {
            data.addSeries(points(k));
            style(renderer, k);
        }
        XYPlot area = new XYPlot(
                data, axis(plot.xLabel, plot.logX, plot.countsX), axis(plot.yLabel, plot.logY, false), renderer);
        area.setBackgroundPaint(null);
        area.setOutlineVisible(false);
        area.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        area.setDomainGridlinePaint(colour(Ink.GRID));
        area.setRangeGridlinePaint(colour(Ink.GRID));
        area.setDomainGridlineStroke(new BasicStroke(1));
        area.setRangeGridlineStroke(new BasicStroke(1));
        widenIfFlat(area.getRangeAxis(), area.getDataRange(area.getRangeAxis()));
        Range across = area.getDataRange(area.getDomainAxis());
        if (plot.countsX && !plot.logX && across != null && across.getLength() == 0) {
            area.getDomainAxis().setRange(across.getLowerBound() - 0.2, across.getLowerBound() + 3);
        } else {
            widenIfFlat(area.getDomainAxis(), across);
        }
        plot.guides.forEach(guide -> addGuide(area, guide));
        boolean hasLegend =
                plot.series.stream().anyMatch(series -> !series.name().isEmpty());
        JFreeChart chart = new JFreeChart(null, font, area, hasLegend);
        chart.setBackgroundPaint(null);
        chart.setPadding(new RectangleInsets(4, 0, 0, pen.em()));
        if (hasLegend) {
            chart.getLegend().setPosition(RectangleEdge.TOP);
            chart.getLegend().setBackgroundPaint(null);
            chart.getLegend().setItemFont(font);
            chart.getLegend().setItemPaint(colour(Ink.TEXT));
            chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 4, 0, pen.em()));
        }
        return chart;
    }

    /** Left to itself, an axis over a single value has ticks a billionth apart. */
    private static void widenIfFlat(ValueAxis axis, @Nullable Range data) {
        if (data != null && data.getLength() <= 1e-12 * Math.abs(data.getUpperBound())) {
            double value = data.getUpperBound();
            double reach = Math.max(1, Math.abs(value) / 10);
            axis.setRange(
                    axis instanceof LogAxis
                            ? new Range(value / 3, value * 3)
                            : new Range(value - reach, value + reach));
        }
    }

    /** A long series is thinned, keeping its last point. */
    private XYSeries points(int index) {
        List<Point2D> points = plot.series.get(index).points();
        XYSeries series = new XYSeries(index, false, true);
        int stride = 1 + points.size() / MOST_POINTS;
        for (int k = 0; k < points.size(); k++) {
            Point2D point = points.get(k);
            boolean kept = k % stride == 0 || k == points.size() - 1;
            if (kept && canShow(point.getX(), plot.logX) && canShow(point.getY(), plot.logY)) {
                series.add(point.getX(), point.getY(), false);
            }
        }
        return series;
    }

    private static boolean canShow(double value, boolean isLogarithmic) {
        return Math.abs(value) < 1e150 && (!isLogarithmic || value > 1e-150);
    }

    private void style(XYLineAndShapeRenderer renderer, int index) {
        Plot.Series series = plot.series.get(index);
        Plot.Style style = series.style();
        boolean hasLine = style == Plot.Style.LINE || style == Plot.Style.DASHED || style == Plot.Style.DOTTED_LINE;
        boolean fewPoints = series.points().size() <= MOST_SHAPES;
        renderer.setSeriesPaint(index, colour(series.ink()));
        renderer.setSeriesStroke(index, stroke(style == Plot.Style.DASHED));
        renderer.setSeriesOutlineStroke(index, stroke(false));
        renderer.setSeriesLinesVisible(index, hasLine);
        renderer.setSeriesShapesVisible(index, !hasLine || (style == Plot.Style.DOTTED_LINE && fewPoints));
        renderer.setSeriesShapesFilled(index, style != Plot.Style.HOLLOW_DOTS && style != Plot.Style.HERE);
        renderer.setSeriesShape(index, style == Plot.Style.HERE ? disc(0.6 * pen.em()) : shape(series.ink()));
        renderer.setSeriesVisibleInLegend(index, !series.name().isEmpty());
    }

    /** Series differ in shape as well as in colour. */
    private Shape shape(Ink ink) {
        float radius = (float) (0.25 * pen.em());
        return switch (ink) {
            case SERIES_2 -> ShapeUtils.createDiamond(1.2f * radius);
            case SERIES_3 -> ShapeUtils.createUpTriangle(radius);
            case SERIES_4 -> ShapeUtils.createDownTriangle(radius);
            case SERIES_5 -> ShapeUtils.createDiagonalCross(radius, 0.4f);
            case SERIES_6 -> ShapeUtils.createRegularCross(radius, 0.4f);
            default -> disc(radius);
        };
    }

    private static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private BasicStroke stroke(boolean isDashed) {
        float width = (float) (pen.em() / (isDashed ? 9 : 7));
        float[] dashes = isDashed ? new float[] {4 * width, 4 * width} : null;
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private ValueAxis axis(String label, boolean isLogarithmic, boolean counts) {
        ValueAxis axis;
        if (isLogarithmic) {
            LogAxis logarithmic = new DecadeAxis(label);
            logarithmic.setSmallestValue(1e-150);

            logarithmic.setNumberFormatOverride(new TickFormat());

            axis = logarithmic;
        } else {
            NumberAxis linear = new NumberAxis(label);
            linear.setAutoRangeIncludesZero(false);
            linear.setAutoRangeStickyZero(false);
            linear.setNumberFormatOverride(new TickFormat());
            if (counts) {
                linear.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
                linear.setAutoRangeMinimumSize(1);
            }
            axis = linear;
        }
        axis.setUpperMargin(0.08);
        axis.setLabelFont(font);
        axis.setTickLabelFont(font);
        axis.setLabelPaint(colour(Ink.TEXT));
        axis.setTickLabelPaint(colour(Ink.MUTED));
        axis.setTickLabelInsets(new RectangleInsets(4, 8, 4, 8));
        axis.setAxisLinePaint(colour(Ink.RULE));
        axis.setTickMarkPaint(colour(Ink.RULE));
        return axis;
    }

    private void addGuide(XYPlot area, Plot.Guide guide) {
        ValueMarker marker = new ValueMarker(guide.at(), colour(guide.ink()), stroke(true));
        marker.setLabel(guide.label());
        marker.setLabelFont(font);
        marker.setLabelPaint(colour(guide.ink()));
        marker.setLabelBackgroundColor(colour(Ink.PAPER));
        marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
        area.addDomainMarker(marker);
    }

    private Color colour(Ink ink) {
        var colour = pen.colour(ink);
        return new Color((float) colour.getRed(), (float) colour.getGreen(), (float) colour.getBlue(), (float)
                colour.getOpacity());
    }

    /** Ticks are written as all other numbers are: with a real minus sign, in any locale. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(NumberStyle.DECIMALS.format(new Real(number)).replaceFirst("^1×", ""));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public @Nullable Number parse(String text, ParsePosition position) {
            return null;
        }
    }
}
