package org.pivotlab.ui.journey;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import org.pivotlab.lesson.RuleRace;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Option;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Box;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Plane;
import org.pivotlab.ui.kit.Solid;
import org.pivotlab.ui.kit.Surface;

/** One small picture of the region for each rule, with that rule's path on it. */
final class RulePaths extends Surface {
    private List<RuleRace> races = List.of();
    private BiFunction<Pen, Rectangle2D, Function<List<Rational>, Point2D>> backdrop =
            (pen, room) -> point -> Point2D.ZERO;

    RulePaths(SolverState state) {
        super(state);
        setAccessibleText("The path that each pivot rule takes");
    }

    void show(Problem problem, List<RuleRace> newRaces) {
        races = newRaces;
        List<List<Rational>> visited = races.stream()
                .flatMap(race -> race.path().stream())
                .map(Journey.Visit::point)
                .distinct()
                .toList();
        if (problem.variables().size() == 2) {
            Plane plane = new Plane(problem, visited);
            backdrop = (pen, room) -> {
                plane.drawSmall(pen, room);
                return plane::toScreen;
            };
        } else {
            Solid solid = new Solid(problem, visited);
            backdrop = (pen, room) -> {
                solid.aim(SolidView.FIRST_AROUND, SolidView.FIRST_ABOVE, room);
                solid.draw(pen, false, Set.of());
                solid.draw(pen, true, Set.of());
                return solid::toScreen;
            };
        }
        repaint();
    }

    @Override
    protected void paint(Pen pen) {
        double width = getWidth() / Math.max(1, races.size());
        double height = Math.max(1, Math.min(getHeight() - 4 * em(), 1.1 * width));
        double top = (getHeight() - height - 3.5 * em()) / 2;
        for (int k = 0; k < races.size(); k++) {
            RuleRace race = races.get(k);
            Rectangle2D room = new Rectangle2D(k * width + 0.4 * em(), top, Math.max(1, width - 0.8 * em()), height);
            Function<List<Rational>, Point2D> toScreen = backdrop.apply(pen, room);
            List<Point2D> path =
                    race.path().stream().map(Journey.Visit::point).map(toScreen).toList();
            pen.stroke(Ink.PATH, 2);
            for (int step = 1; step < path.size(); step++) {
                pen.arrow(path.get(step - 1), path.get(step));
            }
            pen.disc(path.get(0), 3, pen.colour(Ink.PATH));
            Box name = pen.set(Option.spoken(race.rule()));
            double middle = (k + 0.5) * width;
            double size = Math.min(0.92 * em(), (width - 6) / name.width());
            pen.write(name, middle, room.getMaxY() + 1.1 * em(), Pos.CENTER, size, pen.colour(Ink.TEXT));
            pen.write(RulesView.caption(race), middle, room.getMaxY() + 2.6 * em(), Pos.CENTER, 1.1, Ink.TEXT);
        }
    }
}
