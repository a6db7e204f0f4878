package org.pivotlab.problem;

import java.util.List;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;

/**
 * Why no whole point beats a value, or why there is none. Cuts add rows that every better whole point satisfies, a tree divides
 * the whole points among its leaves, and a sum of rows disposes of each leaf.
 *
 * <p>Multipliers are indexed by row, the problem's own first and then the cuts. A positive one takes its row's upper limit
 * and a negative one its lower. The variables' bounds need none.
 *
 * @param tree in preorder: each fork is followed by all of its lower side, and then all of its upper side
 */
@Internal
public record IntegerProof(List<Derivation> cuts, List<Piece> tree) {
    /** For a ray, which proves its verdict alone. */
    public static final IntegerProof NONE = new IntegerProof(List.of(), List.of());

    public sealed interface Derivation {}

    public sealed interface Piece {}

    /** Either the variable is at most this floor, or it is at least one more. */
    public record Fork(int variable, Rational floor) implements Piece {}

    /** The sum bounds weight × the objective's gain. With the weight 0 it is a Farkas vector. */
    public record Leaf(Rational weight, SparseVector multipliers) implements Piece {}

    /**
     * The row coefficients·x ≤ limit. At a whole point, split·x is whole, so it is at most the floor or at least one more,
     * and a sum of earlier rows gives the cut in each case.
     */
    public record Cut(
            SparseVector coefficients, Rational limit, SparseVector split, Rational floor, Case below, Case above)
            implements Derivation {}

    /**
     * The row split·x ≤ floor, which loses only whole points that do not beat the claim. The leaf disposes of those, and
     * the index that this row is to have stands in it for split·x ≥ floor + 1.
     */
    public record Exclusion(SparseVector split, Rational floor, Leaf beyond) implements Derivation {}

    /** The multiplier of one case's own inequality, and those of the rows. */
    public record Case(Rational onSplit, SparseVector multipliers) {}

    /** Every fork has two sides. */
    public int leaves() {
        return (tree.size() + 1) / 2;
    }
}
