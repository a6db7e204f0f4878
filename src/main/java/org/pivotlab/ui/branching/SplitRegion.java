package org.pivotlab.ui.branching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.Subproblem.Fate;
import org.pivotlab.method.shared.integer.TreeState;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.integer.LatticeRegion;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Labels;
import org.pivotlab.ui.kit.Marks;
import org.pivotlab.ui.kit.Pen;

/** The parts of the region that are still to be searched, and the strip that a split takes out. */
final class SplitRegion extends LatticeRegion {
    private static final int MOST_PARTS = 24;

    SplitRegion(SolverState state) {
        super(state);
    }

    @Override
    public Optional<List<Rational>> point(Frame shown) {
        TreeState tree = BranchingViews.tree(shown);
        return tree.focus().or(tree::incumbent).flatMap(SplitRegion::pointOf);
    }

    private static Optional<List<Rational>> pointOf(Subproblem node) {
        return node.finding()
                .map(found -> found.point().stream().map(SplitRegion::exact).toList())
                .filter(point -> !point.isEmpty());
    }

    private static Rational exact(Scalar value) {
        return value instanceof Rational exact
                ? exact
                : Rational.of(new BigDecimal(value.toDouble(), new MathContext(6)));
    }

    @Override
    public Runnable draw(Pen pen, Labels labels, Frame shown) {
        TreeState tree = BranchingViews.tree(shown);
        List<Subproblem> nodes = tree.nodes();
        Map<Integer, List<Point2D>> parts = new LinkedHashMap<>();
        nodes.stream()
                .filter(node -> node.fate() == Fate.OPEN || node.fate() == Fate.SOLVED)
                .limit(MOST_PARTS)
                .forEach(node -> {
                    List<Point2D> corners = outline(Branch.asRows(tree.problem(), node.branches()));
                    shade(pen, corners, Ink.ENTERING, node.fate() == Fate.SOLVED ? 0.35 : 0.18);
                    parts.put(node.number(), corners);
                });
        Optional<Subproblem> focus = tree.focus();
        boolean isSplit = focus.filter(node -> node.fate() == Fate.SPLIT).isPresent();
        List<Subproblem> sides = isSplit
                ? nodes.subList(nodes.size() - 2, nodes.size())
                : focus.filter(node -> node.depth() > 0).stream().toList();
        if (isSplit) {
            Stream<Branch> between = sides.stream()
                    .map(SplitRegion::branch)
                    .map(side -> new Branch(side.variable(), -side.side(), side.limit()));
            List<Point2D> strip = outline(Branch.asRows(
                    tree.problem(),
                    Stream.concat(focus.get().branches().stream(), between).toList()));
            pen.fill(strip, pen.tint(Ink.LEAVING, 0.4));
        }
        sides.stream().map(this::lineOf).filter(ends -> !ends.isEmpty()).forEach(ends -> {
            pen.stroke(Ink.LEAVING, 2).line(ends.get(0), ends.get(1));
            labels.avoid(ends.get(0), ends.get(1));
        });
        return () -> {
            tree.incumbent()
                    .flatMap(SplitRegion::pointOf)
                    .filter(plane()::shows)
                    .ifPresent(best -> {
                        Marks.star(pen, plane().toScreen(best), 0.6 * em(), 5, Ink.KEY);
                        labels.avoid(plane().toScreen(best), 0.6 * em());
                    });
            for (Subproblem side : sides) {
                List<Point2D> ends = lineOf(side);
                if (!ends.isEmpty()) {
                    labels.along(tree.branchOf(side), ends.get(0), ends.get(1), Ink.LEAVING);
                }
            }
            parts.forEach((number, corners) -> corners.stream()
                    .reduce(Point2D::add)
                    .ifPresent(sum ->
                            labels.near(Phrase.of("node {}", number), sum.multiply(1.0 / corners.size()), Ink.TEXT)));
        };
    }

    private static Branch branch(Subproblem node) {
        return node.origin().orElseThrow().branch();
    }

    private List<Point2D> lineOf(Subproblem node) {
        Branch branch = branch(node);
        return plane().line(
                        SparseVector.of(Map.of(branch.variable(), Rational.ONE)).toDense(2), branch.limit());
    }
}
