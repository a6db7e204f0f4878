package org.pivotlab.method.bulavskii;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.History;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.iteration.Pace;

/**
 * Where a run stands.
 *
 * @param rescaled whether the rows have been given new units
 * @param sums how often rows have been summed
 * @param operations those of the sweeps alone
 */
record BulavskiiProgress(
        BulavskiiOptions options,

        SigmaRound round,
        History<BulavskiiIterate> history,
        boolean rescaled,
        int sums,
        Pace pace,
        long operations) {
    static BulavskiiProgress start(Inequalities form, BulavskiiOptions options, List<Rational> start) {
        Rational sigma = options.sigma().orElseGet(() -> Scales.sigma(form));
        BulavskiiIterate first = new BulavskiiIterate(
                0, sigma, Collections.nCopies(form.width(), Rational.ZERO), Iterates.kept(start), 0, 0);
        SigmaRound round = SigmaRound.of(new ProblemTwo(form, sigma), options.tolerance(), first, Optional.empty(), 0);
        return new BulavskiiProgress(options, round, History.of(first), false, 0, options.pace(), 0);
    }

    Inequalities form() {
        return perturbed().form();
    }

    ProblemTwo perturbed() {
        return round.perturbed();
    }

    Rational sigma() {
        return perturbed().sigma();
    }

    BulavskiiIterate last() {
        return history.last();
    }

    int sweeps() {
        return last().sweeps();
    }

    BulavskiiProgress after(BulavskiiSweep sweep) {
        WorkCount.add(sweep.operations());
        BulavskiiIterate next = new BulavskiiIterate(
                sweeps() + 1,
                sigma(),
                sweep.h(),
                sweep.after(),
                perturbed().residual(sweep),
                ProblemTwo.change(sweep.h(), last().h()));
        return new BulavskiiProgress(
                options, round, history.then(next), rescaled, sums, pace, operations + sweep.operations());
    }

    /** Goes on from the same v with half the σ. */
    BulavskiiProgress halved(double tolerance) {
        ProblemTwo half = new ProblemTwo(form(), sigma().dividedBy(Rational.of(2)));
        SigmaRound next = SigmaRound.of(half, tolerance, last(), Optional.of(last().h()), round.halvings() + 1);
        return new BulavskiiProgress(options, next, history, rescaled, sums, pace, operations);
    }

    /** Goes on from the same prices with the rows in new units, and a σ that suits them. The past is in old units. */
    BulavskiiProgress inUnits(List<Rational> units) {
        Inequalities scaled = form().scaled(units);
        ProblemTwo perturbed = new ProblemTwo(scaled, Scales.sigma(scaled));
        List<Scalar> v = form().allRows().stream()
                .map(i -> last().v().get(i).dividedBy(units.get(i)))
                .toList();
        BulavskiiIterate first =
                new BulavskiiIterate(sweeps(), perturbed.sigma(), last().h(), v, last().residual(), last().change());
        SigmaRound next = SigmaRound.of(perturbed, round.tolerance(), first, Optional.empty(), round.halvings());
        return new BulavskiiProgress(options, next, History.of(first), true, sums, pace, operations);
    }

    /** Goes on from the same prices and σ, with a row for the direction in which they crawl. */
    BulavskiiProgress along(SlowDirection slow) {
        BulavskiiIterate first =
                new BulavskiiIterate(sweeps(), sigma(), last().h(), slow.prices(), last().residual(), last().change());
        SigmaRound next = SigmaRound.of(
                new ProblemTwo(slow.form(), sigma()), round.tolerance(), first, Optional.empty(), round.halvings());
        return new BulavskiiProgress(options, next, History.of(first), rescaled, sums + 1, pace, operations);
    }

    BulavskiiProgress at(Pace other) {
        return new BulavskiiProgress(options, round, history, rescaled, sums, other, operations);
    }

    /** Both must rest: h can stay at 0 for many sweeps while v climbs. */
    boolean hasSettled() {
        return Math.max(last().residual(), last().change()) <= round.tolerance();
    }
}
