package org.pivotlab.ui.present;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.pivotlab.state.Presentation;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;

/** The lecturer's pen strokes and pointer, over the views. It takes the mouse only while one of them is in hand. */
public final class PenLayer extends Surface {
    private final Presentation presentation;

    public PenLayer(SolverState state) {
        super(state);
        presentation = state.display().presentation();
        setId("pen-layer");
        InvalidationListener repainter = observable -> repaint();
        presentation.strokes.addListener(repainter);
        presentation.pointer.addListener((property, was, is) -> repaint());
        presentation.tool.addListener((property, was, is) -> presentation.pointer.set(Optional.empty()));
        mouseTransparentProperty().bind(presentation.tool.isEqualTo(Presentation.Tool.NONE));
        visibleProperty()
                .bind(presentation
                        .tool
                        .isNotEqualTo(Presentation.Tool.NONE)
                        .or(Bindings.isNotEmpty(presentation.strokes)));
        setCursor(Cursor.CROSSHAIR);
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> presentation.pointer.set(Optional.empty()));
        setOnMousePressed(event -> {
            if (presentation.tool.get() == Presentation.Tool.PEN) {
                presentation.strokes.add(List.of(shareOf(event)));
            }
        });
        setOnMouseDragged(event -> {
            point(event);
            int last = presentation.strokes.size() - 1;
            if (presentation.tool.get() == Presentation.Tool.PEN && last >= 0) {
                presentation.strokes.set(
                        last,
                        Stream.concat(presentation.strokes.get(last).stream(), Stream.of(shareOf(event)))
                                .toList());
            }
        });
    }

    private void point(MouseEvent event) {
        presentation.pointer.set(
                Optional.of(shareOf(event)).filter(any -> presentation.tool.get() == Presentation.Tool.POINTER));
    }

    private Presentation.Share shareOf(MouseEvent event) {
        return new Presentation.Share(event.getX() / getWidth(), event.getY() / getHeight());
    }

    private Point2D placeOf(Presentation.Share share) {
        return new Point2D(share.across() * getWidth(), share.down() * getHeight());
    }

    @Override
    protected void paint(Pen pen) {
        pen.stroke(Ink.VIOLATED, em() / 4);
        for (List<Presentation.Share> stroke : presentation.strokes) {
            for (int k = 0; k < stroke.size(); k++) {
                pen.line(placeOf(stroke.get(Math.max(0, k - 1))), placeOf(stroke.get(k)));
            }
        }
        presentation.pointer.get().map(this::placeOf).ifPresent(place -> {
            pen.disc(place, 1.4 * em(), pen.tint(Ink.VIOLATED, 0.2));
            pen.disc(place, 0.4 * em(), pen.colour(Ink.VIOLATED));
        });
    }
}
