package org.pivotlab.scene.integer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.method.shared.integer.Subproblem;

/** As much of a tree as fits in so many columns and levels, around one node. The rest is folded away. */
public final class FoldedTree {
    /** Columns count leaves from 0, and a parent stands midway between its children. */
    public record Placed(Subproblem node, double column, int level, boolean isFolded) {}

    private final TreeIndex shape;
    private final Subproblem top;
    private final Set<Integer> unfolded = new HashSet<>();
    private final Map<Integer, Placed> placed = new LinkedHashMap<>();
    private int columns;

    public FoldedTree(TreeIndex shape, Subproblem centre, int mostColumns, int mostLevels) {
        this.shape = shape;
        int below = Math.min(1, shape.height(centre));
        Subproblem highest = centre;
        unfoldIfSplit(centre);
        while (highest.depth() > 0
                && centre.depth() - highest.depth() + below + 1 < Math.min(mostLevels, mostColumns)) {
            highest = highest.parent().orElseThrow();
            unfolded.add(highest.number());
        }
        top = highest;
        for (Deque<Subproblem> queue = new ArrayDeque<>(List.of(top)); !queue.isEmpty(); ) {
            Subproblem node = queue.remove();
            if (unfolded.size() + 1 < mostColumns && node.depth() - top.depth() + 1 < mostLevels) {
                unfoldIfSplit(node);
            }
            if (unfolded.contains(node.number())) {
                queue.addAll(shape.children(node));
            }
        }
        place(top);
    }

    private void unfoldIfSplit(Subproblem node) {
        if (shape.height(node) > 0) {
            unfolded.add(node.number());
        }
    }

    private double place(Subproblem node) {
        boolean isOpenedOut = unfolded.contains(node.number());
        List<Subproblem> children = shape.children(node);
        double column = isOpenedOut ? (place(children.get(0)) + place(children.get(1))) / 2 : columns++;
        placed.put(
                node.number(),
                new Placed(node, column, node.depth() - top.depth(), !isOpenedOut && !children.isEmpty()));
        return column;
    }

    public List<Placed> nodes() {
        return List.copyOf(placed.values());
    }

    public Optional<Placed> parentOf(Placed child) {
        return child.node.parent().map(parent -> placed.get(parent.number()));
    }

    public int columns() {
        return columns;
    }

    public int levels() {
        return 1 + placed.values().stream().mapToInt(Placed::level).max().orElse(0);
    }
}
