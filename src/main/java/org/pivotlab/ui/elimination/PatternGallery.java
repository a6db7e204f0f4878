package org.pivotlab.ui.elimination;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.BorderPane;
import org.pivotlab.method.elimination.Snapshot;
import org.pivotlab.method.elimination.SnapshotStep;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Box;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;
import org.pivotlab.ui.kit.View;

/** Patterns to one scale, each under its caption: side by side, or in two rows if that makes them clearly larger. */
final class PatternGallery extends Surface {
    private static final double LARGEST_CELL = 3.6;
    private static final double CAPTION = 2;
    private static final double WORTH_A_SECOND_ROW = 1.15;

    private List<Snapshot.Picture> pictures = List.of();

    private PatternGallery(SolverState state) {
        super(state);
        setId("gallery");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    /** A view of the pictures that each step gives, above their legend. */
    static View showing(SolverState state, Function<SnapshotStep, List<Snapshot.Picture>> source) {
        PatternGallery gallery = new PatternGallery(state);
        BorderPane pane = new BorderPane(gallery);
        pane.setBottom(new PatternKey(
                state,
                List.of(
                        CellStyle.ORIGINAL,
                        CellStyle.FILL_IN,
                        CellStyle.CANCELLED,
                        CellStyle.PIVOT,
                        CellStyle.ELIMINATED)));
        return View.of(pane, frame -> gallery.show(source.apply(EliminationViews.stepOf(frame))));
    }

    private void show(List<Snapshot.Picture> newPictures) {
        pictures = newPictures;
        setAccessibleText(
                pictures.stream().map(picture -> picture.caption().plain()).collect(Collectors.joining("; ")));
        repaint();
    }

    @Override
    protected void paint(Pen pen) {
        if (pictures.isEmpty()) {
            return;
        }
        int rows = sideIn(2) > WORTH_A_SECOND_ROW * sideIn(1) ? 2 : 1;
        int across = acrossIn(rows);
        double side = sideIn(rows);
        double share = getWidth() / across;
        double caption = CAPTION * em();
        for (int k = 0; k < pictures.size(); k++) {
            Snapshot.Picture picture = pictures.get(k);
            int row = k / across;
            int inRow = Math.min(across, pictures.size() - row * across);
            double middle = getWidth() / 2 + (k % across + 0.5 - inRow / 2.0) * share;
            double top = Math.floor(getHeight() / 2 + (row - rows / 2.0) * (side + caption) + caption);
            Box text = pen.set(picture.caption());
            pen.write(
                    text,
                    middle,
                    top - caption / 2,
                    Pos.CENTER,
                    Math.min(1.1 * em(), 0.95 * share / text.width()),
                    pen.colour(Ink.TEXT));
            PatternPainter.paintWhole(
                    pen, picture.pattern(), new Rectangle2D(Math.floor(middle - side / 2), top, side, side));
        }
    }

    private int acrossIn(int rows) {
        return (pictures.size() + rows - 1) / rows;
    }

    private double sideIn(int rows) {
        double room = Math.min(getWidth() / acrossIn(rows) - 1.5 * em(), getHeight() / rows - (CAPTION + 0.5) * em());
        return Math.max(
                1,
                Math.min(room, LARGEST_CELL * em() * pictures.get(0).pattern().size()));
    }
}
