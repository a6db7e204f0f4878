package org.pivotlab.ui.controls;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.pivotlab.state.Extent;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;

/** Makes the scrubber a timeline: a tick for each iteration, a flag for each event, and a twig where a branch leaves. */
final class TimelineMarks extends Surface {
    /** Half the width of the slider's thumb, by which its track is inset. */
    private static final double INSET = 10;

    private static final double CLOSEST_PIXELS = 5;

    TimelineMarks(SolverState state) {
        super(state);
        setId("timeline");
        setMouseTransparent(true);
        state.navigator().extent().addListener((property, was, is) -> repaint());
    }

    @Override
    protected void paint(Pen pen) {
        Extent extent = state.navigator().extent().get();
        double pitch = Math.max(1, getWidth() - 2 * INSET) / Math.max(1, extent.length() - 1);
        double middle = getHeight() / 2;
        for (int step : thinned(state.navigator().iterations(), pitch)) {
            pen.stroke(Ink.RULE, 1.5).line(INSET + pitch * step, middle + 5, INSET + pitch * step, middle + 11);
        }
        for (int step : thinned(state.navigator().events().navigableKeySet(), pitch)) {
            Point2D tip = new Point2D(INSET + pitch * step, middle - 5);
            pen.fill(List.of(tip, tip.add(-5, -9), tip.add(5, -9)), pen.colour(Ink.FILL_IN));
        }
        for (int fork : extent.forks()) {
            Point2D root = new Point2D(INSET + pitch * fork, middle);
            Point2D twig = root.add(12, 12);
            pen.stroke(Ink.PIVOT, 2).line(root, twig);
            pen.disc(twig, 3.5, pen.colour(Ink.PIVOT));
        }
    }

    /** Only as many as can be told apart. */
    private static List<Integer> thinned(NavigableSet<Integer> steps, double pitch) {
        int gap = (int) Math.ceil(CLOSEST_PIXELS / pitch);
        return Stream.iterate(steps.ceiling(0), Objects::nonNull, step -> steps.ceiling(step + gap))
                .toList();
    }
}
