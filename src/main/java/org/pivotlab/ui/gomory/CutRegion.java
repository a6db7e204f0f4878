package org.pivotlab.ui.gomory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.shared.integer.CutState;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.integer.LatticeRegion;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Labels;
import org.pivotlab.ui.kit.Pen;

/** The region as the cuts leave it, and the corner that the newest one takes off. */
final class CutRegion extends LatticeRegion {
    CutRegion(SolverState state) {
        super(state);
    }

    @Override
    public Optional<List<Rational>> point(Frame shown) {
        return GomoryViews.cuts(shown).path().stream().reduce((earlier, later) -> later);
    }

    @Override
    public Runnable draw(Pen pen, Labels labels, Frame shown) {
        CutState step = GomoryViews.cuts(shown);
        Optional<Problem.Row> newest = step.newest();
        List<Problem.Row> older = step.cuts().stream()
                .filter(cut -> !newest.equals(Optional.of(cut)))
                .toList();
        List<Problem.Row> all = Stream.concat(older.stream(), newest.stream()).toList();
        shade(pen, outline(with(step.problem(), all)), Ink.ENTERING, 0.18);
        newest.ifPresent(cut -> {
            Interval beyond = cut.limits()
                    .upper()
                    .map(Interval::atLeast)
                    .orElseGet(() -> Interval.atMost(cut.limits().lower().orElseThrow()));
            Problem.Row broken = new Problem.Row(cut.name(), cut.coefficients(), beyond);
            pen.fill(outline(with(with(step.problem(), older), List.of(broken))), pen.tint(Ink.LEAVING, 0.55));
        });
        for (Problem.Row cut : all) {
            List<Point2D> ends = lineOf(cut);
            if (!ends.isEmpty()) {
                boolean isNewest = newest.equals(Optional.of(cut));
                pen.stroke(pen.tint(Ink.LEAVING, isNewest ? 1 : 0.6), isNewest ? 2.5 : 1.2)
                        .line(ends.get(0), ends.get(1));
                labels.avoid(ends.get(0), ends.get(1));
            }
        }
        return () -> {
            List<Point2D> path = step.path().stream().map(plane()::toScreen).toList();
            IntStream.range(1, path.size())
                    .forEach(k -> pen.stroke(Ink.PATH, 1.5).arrow(path.get(k - 1), path.get(k)));
            for (int k = all.size() - 1; k >= Math.max(0, all.size() - 3); k--) {
                List<Point2D> ends = lineOf(all.get(k));
                if (!ends.isEmpty()) {
                    labels.along(
                            Phrase.of("{}: {}", all.get(k).name(), Algebra.row(step.problem(), all.get(k))),
                            ends.get(0),
                            ends.get(1),
                            Ink.LEAVING);
                }
            }
        };
    }

    private static Problem with(Problem problem, List<Problem.Row> more) {
        return problem.withRows(
                Stream.concat(problem.rows().stream(), more.stream()).toList());
    }

    private List<Point2D> lineOf(Problem.Row cut) {
        return plane().line(
                        cut.coefficients().toDense(2),
                        cut.limits().upper().or(cut.limits()::lower).orElseThrow());
    }
}
