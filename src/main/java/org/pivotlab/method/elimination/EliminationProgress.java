package org.pivotlab.method.elimination;

import java.util.List;
import java.util.Optional;

/**
 * A point in the elimination.
 *
 * @param remainder never changed once it is here
 * @param byHand whether any pivot so far was one that the rule does not allow
 */
record EliminationProgress(
        EliminationRun run, Elimination done, Remainder remainder, Optional<Agenda> agenda, boolean byHand) {
    static EliminationProgress start(EliminationRun run) {
        Remainder whole = run.setup().wholeMatrix();
        return new EliminationProgress(
                run, Elimination.start(run.setup().matrix(), whole), whole, Optional.empty(), false);
    }

    /** After a pivot that departs from the agenda, the rest is planned again. */
    EliminationProgress after(Pivot pivot, Remainder rest) {
        Spot spot = pivot.spot();
        Elimination next = done.after(pivot, rest);
        Optional<Agenda> plan =
                agenda.map(old -> planned().equals(Optional.of(spot)) ? old : Agenda.plan(next, rest, run.chooser()));
        return new EliminationProgress(
                run, next, rest, plan, byHand || !allowed().contains(spot));
    }

    EliminationProgress with(Agenda plan) {
        return new EliminationProgress(run, done, remainder, Optional.of(plan), byHand);
    }

    Optional<Spot> planned() {
        return agenda.flatMap(plan -> plan.after(done));
    }

    /** The pivots that the agenda or the rule allows next, the recommended one first. */
    List<Spot> allowed() {
        if (run.setup().isPlanned()) {
            return planned().filter(this::passes).stream().toList();
        }
        return run.listsTies()
                ? run.chooser().ties(remainder)
                : run.chooser().choose(remainder).stream().toList();
    }

    boolean passes(Spot spot) {
        return EliminationAlgorithm.passes(remainder, spot, run.setup().threshold());
    }
}
