package org.pivotlab.method.shared.integer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;
import org.pivotlab.problem.Verdict;

/**
 * A problem solved without its integer restrictions.
 *
 * @param value an objective that no point of it beats, unless it is infeasible or unbounded
 * @param point floating only if it is plainly not whole
 * @param ray empty unless it is unbounded
 * @param leaf the sum of the original rows that proves the value, or the infeasibility; kept packed until it is wanted
 */
public record Relaxation(
        Optional<Rational> value,
        List<Scalar> point,
        List<Rational> ray,
        Supplier<IntegerProof.Leaf> leaf,
        int pivots,
        CompactBasis compactBasis,
        Restart restart) {

    /** A last basis, in few enough bits to be kept for every node. */
    public interface CompactBasis {
        /** About a column of the form that has the branches of this node, or of a child, as rows. */
        boolean isNonBasic(StandardForm form, int column);
    }

    /** Solves a child from this basis. */
    public interface Restart {
        /** The branches are the child's: its parent's in their order, with one of them tightened or one more at the end. */
        Relaxation solve(List<Branch> branches);

        /** The numbers that it holds. A basis alone has none. */
        default long size() {
            return 0;
        }
    }

    /** From an exact verdict, whose rows may go on beyond those of the original problem. */
    public static Relaxation of(
            Problem original, Verdict verdict, int pivots, CompactBasis compactBasis, Restart restart) {
        int rows = original.rows().size();
        if (verdict instanceof Verdict.Optimal optimal) {
            SparseVector prices = SparseVector.of(optimal.dual().stream()
                    .limit(rows)
                    .map(original.sense()::gain)
                    .toList());
            return new Relaxation(
                    Optional.of(optimal.objective()),
                    List.copyOf(optimal.primal()),
                    List.of(),
                    () -> new IntegerProof.Leaf(Rational.ONE, prices),
                    pivots,
                    compactBasis,
                    restart);
        }
        SparseVector farkas = SparseVector.of(
                verdict instanceof Verdict.Infeasible infeasible
                        ? infeasible.farkas().subList(0, rows)
                        : List.of());
        List<Rational> ray = verdict instanceof Verdict.Unbounded unbounded ? unbounded.ray() : List.of();
        return new Relaxation(
                Optional.empty(),
                List.of(),
                ray,
                () -> new IntegerProof.Leaf(Rational.ZERO, farkas),
                pivots,
                compactBasis,
                restart);
    }
}
