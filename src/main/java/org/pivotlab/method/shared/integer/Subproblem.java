package org.pivotlab.method.shared.integer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.SlackNames;
import org.pivotlab.problem.StandardForm;

/**
 * A node of the tree. The k-th split, counting from 0, makes node 2k + 1 on its lower side and node 2k + 2 on its upper.
 *
 * @param finding from its own relaxation. A node that is open, or was closed unsolved, has none
 */
public record Subproblem(int number, int depth, Optional<Origin> origin, Fate fate, Optional<Finding> finding) {
    public static final Subproblem ROOT = new Subproblem(0, 0, Optional.empty(), Fate.OPEN, Optional.empty());

    public enum Fate {
        OPEN,
        /** Solved, and not yet split or closed. */
        SOLVED,
        SPLIT,
        INFEASIBLE,
        /** It cannot beat the incumbent. */
        BOUNDED,
        WHOLE
    }

    /** The branch that made a node, and the fractional value that its variable had in the parent. */
    public record Origin(Subproblem parent, Branch branch, Scalar from) {}

    /**
     * What is kept of a relaxation.
     *
     * @param bound its value, rounded to one that a whole point can have
     * @param point empty if there are too many variables to show
     */
    public record Finding(
            Optional<Rational> value,
            Optional<Rational> bound,
            List<Scalar> point,
            int pivots,
            Supplier<IntegerProof.Leaf> leaf,
            Relaxation.CompactBasis compactBasis) {}

    public Subproblem with(Fate newFate) {
        return new Subproblem(number, depth, origin, newFate, finding);
    }

    public Optional<Subproblem> parent() {
        return origin.map(Origin::parent);
    }

    /** Its own finding, or else its parent's, whose bound holds for it too. */
    public Optional<Finding> known() {
        return finding.or(() -> parent().flatMap(Subproblem::finding));
    }

    public Optional<Rational> bound() {
        return known().flatMap(Finding::bound);
    }

    /** The tightest branch on each side of each variable, in the order in which they were first made. */
    public List<Branch> branches() {
        Deque<Branch> path = new ArrayDeque<>();
        for (Optional<Origin> link = origin; link.isPresent(); link = link.get().parent().origin) {
            path.push(link.get().branch());
        }
        Map<Integer, Branch> tightest = new LinkedHashMap<>();
        path.forEach(branch -> tightest.put(branch.side() * (branch.variable() + 1), branch));
        return List.copyOf(tightest.values());
    }

    /** The parent's last basis, with the new branch's slack in it, as the dual simplex method names it in a problem. */
    public List<String> firstBasisIn(Problem withBranches) {
        StandardForm form = StandardForm.withSlacksOnly(withBranches, SlackNames.S);
        return parent().flatMap(Subproblem::finding)
                .map(last -> IntStream.range(0, form.columns().size())
                        .filter(j -> !last.compactBasis().isNonBasic(form, j))
                        .mapToObj(j -> form.columns().get(j).name())
                        .toList())
                .orElse(List.of());
    }
}
