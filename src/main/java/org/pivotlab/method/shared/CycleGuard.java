package org.pivotlab.method.shared;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.pivotlab.method.Trail;

/**
 * The guard against cycling: the bases met since the objective last moved, the current one last. Only degenerate pivots
 * can bring a basis back, so no earlier one need be kept.
 */
public record CycleGuard(Trail<BitSet> bases) {
    public static CycleGuard at(Collection<Integer> basis) {
        return new CycleGuard(Trail.of(members(basis)));
    }

    public CycleGuard after(Collection<Integer> basis, boolean hasMoved) {
        return hasMoved ? at(basis) : new CycleGuard(bases.then(members(basis)));
    }

    public int pivots() {
        return bases.size() - 1;
    }

    public boolean hasCycled() {
        return cycle().size() > 1;
    }

    /** The bases from the earlier visit of the current one up to now; a single basis if it is new. */
    public List<BitSet> cycle() {
        List<BitSet> all = bases.toList();
        return all.subList(all.indexOf(bases.last()), all.size());
    }

    public static BitSet members(Collection<Integer> basis) {
        BitSet members = new BitSet();
        basis.forEach(members::set);
        return members;
    }
}
