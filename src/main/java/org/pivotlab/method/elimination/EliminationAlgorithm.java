package org.pivotlab.method.elimination;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;

/**
 * Markowitz, "The Elimination Form of the Inverse and its Application to Linear Programming" (1955). Each pivot eliminates
 * one variable from the remaining equations, and is recorded as a line of the R table and of the B table; at the end
 * A⁻¹ = B₁…Bₘ P Rₘ₋₁…R₁. The agenda, the order of the pivots, decides how many zeros fill in. It is chosen pivot by pivot,
 * or beforehand from the pattern.
 */
final class EliminationAlgorithm {
    /** The choice of a pivot, to be made at once or first to be looked at. */
    record Take(Spot spot, boolean atOnce) implements Choice {}

    sealed interface State extends AlgorithmState {
        EliminationProgress progress();
    }

    /** A state after which the next pivot is chosen. */
    sealed interface Deciding extends State {
        /** The pivots that the agenda or the rule allows, the recommended one first. */
        List<Spot> allowed();

        @Override
        default List<Choice> choices() {
            return Choice.among(
                    allowed(), spot -> new Take(spot, !progress().run().fitsBoard()), Plain.GO_ON);
        }
    }

    record Given(EliminationProgress progress, List<Spot> allowed) implements Deciding {}

    record Planned(EliminationProgress progress, List<Spot> allowed) implements Deciding {}

    record Pivoted(EliminationProgress progress, List<Spot> allowed) implements Deciding {}

    /** @param fill the zeros that the pivot will fill */
    record Chosen(EliminationProgress progress, Spot spot, List<Spot> fill) implements State {}

    /** A planned pivot has turned out to be zero or too small. */
    record Failed(EliminationProgress progress, Spot planned, Spot replacement) implements State {}

    /** @param fewest the non-zeros under the best agenda, if the matrix is small enough to search */
    record Formed(EliminationProgress progress, EliminationForm form, OptionalInt fewest) implements State {}

    /** One line of the tables has been applied, in Ax = b or in pA = c. */
    record Solving(EliminationProgress progress, FormSolves solves, int index) implements State {}

    record Solved(EliminationProgress progress, FormSolves solves) implements State, AlgorithmState.Stopped {}

    /** Some rows have had no pivot: the matrix is singular, or a limit has been passed. */
    record Incomplete(EliminationProgress progress) implements State, AlgorithmState.Stopped {}

    private EliminationAlgorithm() {}

    static State start(EliminationRun run) {
        EliminationProgress progress = EliminationProgress.start(run);
        return new Given(progress, allowed(progress));
    }

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        EliminationProgress progress = state.progress();
        if (choice instanceof Take take) {
            return take.atOnce()
                    ? pivot(progress, take.spot())
                    : new Chosen(progress, take.spot(), progress.remainder().fillOf(take.spot()));
        } else if (state instanceof Chosen chosen) {
            return pivot(progress, chosen.spot());
        } else if (state instanceof Failed failed) {
            return plan(progress, Optional.of(failed.replacement()));
        } else if (state instanceof Formed formed) {
            return solve(progress, new FormSolves(progress.run(), formed.form()), 0);
        } else if (state instanceof Solving solving) {
            return solve(progress, solving.solves(), solving.index() + 1);
        }
        return withNoPivotAllowed(progress);
    }

    /** Adds γ = −a/v times the pivot's row to each other row of its column, and records γ, 1/v and η = −a/v. */
    private static State pivot(EliminationProgress before, Spot spot) {
        EliminationProgress after = before.after(spot);
        return new Pivoted(after, allowed(after));
    }

    /** The elimination is over, or the agenda has failed its test, or there is none yet. */
    private static State withNoPivotAllowed(EliminationProgress progress) {
        Optional<Spot> possible = progress.done().limitPassed().isPresent()
                ? Optional.empty()
                : progress.run().chooser().choose(progress.remainder());
        if (possible.isEmpty()) {
            return end(progress);
        } else if (progress.planned().isPresent()) {
            return new Failed(progress, progress.planned().get(), possible.get());
        }
        return plan(progress, progress.agenda().flatMap(exhausted -> possible));
    }

    /** An agenda for the rest, from its pattern. After an earlier one has failed, it opens with an entry known to pass. */
    private static State plan(EliminationProgress progress, Optional<Spot> opening) {
        PivotChooser chooser = progress.run().chooser();
        EliminationProgress planned =
                progress.with(opening.map(spot -> Agenda.replan(progress.done(), progress.remainder(), chooser, spot))
                        .orElseGet(() -> Agenda.plan(progress.done(), progress.remainder(), chooser)));
        return new Planned(planned, allowed(planned));
    }

    private static State end(EliminationProgress progress) {
        Elimination done = progress.done();
        if (done.limitPassed().isPresent() || !done.isComplete()) {
            return new Incomplete(progress);
        }
        OptionalInt fewest = done.size() <= BestAgenda.LARGEST_SIZE
                ? OptionalInt.of(progress.run()
                        .chooser()
                        .optimum()
                        .orElseGet(() -> new BestAgenda(done.matrix()))
                        .nonZeros())
                : OptionalInt.empty();
        return new Formed(progress, new EliminationForm(done), fewest);
    }

    private static State solve(EliminationProgress progress, FormSolves solves, int index) {
        return progress.run().showsSolves() && index < solves.size()
                ? new Solving(progress, solves, index)
                : new Solved(progress, solves);
    }

    private static List<Spot> allowed(EliminationProgress progress) {
        return progress.done().limitPassed().isPresent() ? List.of() : progress.allowed();
    }

    /** The same pivots as the recommended choices, made in place with no state kept, which takes far larger matrices. */
    static Elimination factor(EliminationSetup setup) {
        Remainder remainder = setup.wholeMatrix();
        Elimination done = Elimination.start(setup.matrix(), remainder);
        PivotChooser chooser = setup.chooser();
        if (!setup.isPlanned()) {
            return done.completed(remainder, chooser);
        }
        Agenda agenda = Agenda.plan(done, remainder, chooser);
        while (done.limitPassed().isEmpty()) {
            Optional<Spot> planned = agenda.after(done).filter(spot -> remainder.passes(spot, setup.threshold()));
            Optional<Spot> next = planned.or(() -> chooser.choose(remainder));
            if (next.isEmpty()) {
                break;
            } else if (planned.isEmpty()) {
                agenda = Agenda.replan(done, remainder, chooser, next.get());
            }
            done = done.after(next.get(), remainder);
        }
        return done;
    }
}
