package org.pivotlab.scene.transportation;

import java.util.List;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.transportation.TransportBoard;
import org.pivotlab.method.transportation.TransportStep;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.MethodScene;

/** The beats of the transportation method: one table of routes, with its prices at the edges and the loop on top. */
public final class RouteScene implements MethodScene {
    private final TransportStep step;

    public RouteScene(TransportStep step) {
        this.step = step;
    }

    @Override
    public List<Beat> beats() {
        return Beat.explaining(step, picture -> {
            TransportBoard board = step.board();
            Area room = picture.room;
            List<Phrase> formulas = step.explanation().formulas();
            Area heading = new Area(room.left(), room.top() - 6, room.width(), 40);
            picture.fit(
                    "heading", Hue.TEXT.bold(formulas.size() == 1 ? formulas.get(0) : board.caption()), heading, 30);
            new RoutePicture(
                            picture,
                            board,
                            Area.between(room.left(), heading.bottom() + 6, room.right(), room.bottom()))
                    .draw();
        });
    }
}
