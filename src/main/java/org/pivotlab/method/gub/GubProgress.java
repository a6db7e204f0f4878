package org.pivotlab.method.gub;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Trail;
import org.pivotlab.method.shared.CycleGuard;
import org.pivotlab.method.shared.Phase;

/**
 * A basis, with what the run has done to reach it.
 *
 * @param pricing the operations that went on pricing
 */
record GubProgress(
        WorkingBasis basis,
        Phase phase,
        Trail<Journey.Visit> path,
        CycleGuard cycleGuard,
        long keySwaps,
        long pricing) {

    static GubProgress start(WorkingBasis basis) {
        return new GubProgress(
                basis,
                Phase.startingAt(basis.artificialSum()),
                Trail.of(visit(0, basis)),
                CycleGuard.at(basis.columns()),
                0,
                0);
    }

    boolean isPhaseOne() {
        return phase == Phase.ONE;
    }

    int iterations() {
        return path.last().iteration();
    }

    /** After many degenerate pivots, Bland's rule chooses until the point moves, so that the run cannot cycle. */
    boolean followsBland() {
        return cycleGuard.pivots() > 2 * basis.form().size() + 20;
    }

    GubProgress priced(long operations) {
        return new GubProgress(basis, phase, path, cycleGuard, keySwaps, pricing + operations);
    }

    /** With another key, and the same point. */
    GubProgress swapped(WorkingBasis next) {
        return new GubProgress(next, phase, path, cycleGuard, keySwaps + 1, pricing);
    }

    GubProgress after(WorkingBasis next, boolean moves) {
        return new GubProgress(
                next,
                phase,
                path.then(visit(iterations() + 1, next)),
                cycleGuard.after(next.columns(), moves),
                keySwaps,
                pricing);
    }

    GubProgress inPhaseTwo() {
        return new GubProgress(basis, Phase.TWO, path, CycleGuard.at(basis.columns()), keySwaps, pricing);
    }

    private static Journey.Visit visit(int iteration, WorkingBasis basis) {
        GubForm form = basis.form();
        boolean isDrawn = form.standard.problem().variables().size() <= Journey.DRAWN_VARIABLES;
        List<Rational> point =
                isDrawn ? WorkCount.uncounted(() -> form.standard.point(form.unscaled(basis.allValues()))) : List.of();
        return new Journey.Visit(
                iteration, point, form.userObjective(basis.values().get(0)), basis.artificialSum());
    }
}
