package org.pivotlab.scene.integer;

import java.util.List;
import org.pivotlab.method.shared.integer.Subproblem;

/** The nodes of a tree with their children and sizes, found in two passes since a child's number is above its parent's. */
public final class TreeIndex {
    private final List<Subproblem> nodes;
    private final int[] lowerChild;
    private final int[] leaves;
    private final int[] heights;

    public TreeIndex(List<Subproblem> nodes) {
        this.nodes = nodes;
        lowerChild = new int[nodes.size()];
        leaves = new int[nodes.size()];
        heights = new int[nodes.size()];
        for (int child = 1; child < nodes.size(); child += 2) {
            lowerChild[nodes.get(child).parent().orElseThrow().number()] = child;
        }
        for (int k = nodes.size() - 1; k >= 0; k--) {
            int child = lowerChild[k];
            leaves[k] = child == 0 ? 1 : leaves[child] + leaves[child + 1];
            heights[k] = child == 0 ? 0 : 1 + Math.max(heights[child], heights[child + 1]);
        }
    }

    public int size() {
        return nodes.size();
    }

    public Subproblem node(int number) {
        return nodes.get(number);
    }

    public List<Subproblem> children(Subproblem node) {
        int child = lowerChild[node.number()];
        return child == 0 ? List.of() : nodes.subList(child, child + 2);
    }

    public int leaves(Subproblem node) {
        return leaves[node.number()];
    }

    public int descendants(Subproblem node) {
        return 2 * leaves(node) - 2;
    }

    /** The levels below a node. */
    public int height(Subproblem node) {
        return heights[node.number()];
    }
}
