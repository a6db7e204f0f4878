package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Scalar;

/**
 * The sweeps for one σ run ahead without steps, for the pictures.
 *
 * @param exact problem II's answer, if the last sweep points to it
 */
record SweepPreview(BulavskiiSweep last, int sweeps, boolean settled, Optional<ExactFinish.Pair> exact) {
    private static final int MOST_SWEEPS = 20_000;
    private static final long MOST_OPERATIONS = 4_000_000;

    static SweepPreview of(ProblemTwo perturbed, List<Scalar> start, double tolerance) {
        long most =
                Math.min(MOST_SWEEPS, MOST_OPERATIONS / (1 + perturbed.form().nonzeros()));
        BulavskiiSweep sweep = BulavskiiAlgorithm.sweep(perturbed, start);
        int sweeps = 1;
        boolean settled = false;
        while (!settled && sweeps < most && !sweep.hasRunAway()) {
            BulavskiiSweep next = BulavskiiAlgorithm.sweep(perturbed, sweep.after());
            settled = Math.max(perturbed.residual(next), ProblemTwo.change(next.h(), sweep.h())) <= tolerance;
            sweep = next;
            sweeps++;
        }
        return new SweepPreview(
                sweep,
                sweeps,
                settled,
                sweep.hasRunAway()
                        ? Optional.empty()
                        : new ExactFinish(perturbed, sweep)
                                .withoutNoise(ExactFinish::problemTwo, ExactFinish.Pair::both));
    }

    /** Whether h and v are problem II's answer, exactly or within the tolerance. */
    boolean hasAnswer() {
        return settled || exact.isPresent();
    }

    List<Scalar> h() {
        return exact.<List<Scalar>>map(pair -> List.copyOf(pair.h())).orElse(last.h());
    }

    List<Scalar> v() {
        return exact.<List<Scalar>>map(pair -> List.copyOf(pair.v())).orElse(last.after());
    }
}
