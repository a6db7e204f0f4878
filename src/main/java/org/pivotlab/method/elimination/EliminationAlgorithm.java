package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;

/**
 * Markowitz, "The Elimination Form of the Inverse and its Application to Linear Programming" (1955). Each pivot eliminates
 * one variable from the remaining equations, and is recorded as a line of the R table and of the B table; at the end
 * A⁻¹ = B₁…Bₘ P Rₘ₋₁…R₁. The agenda, the order of the pivots, decides how many zeros fill in. It is chosen pivot by pivot,
 * or beforehand from the pattern.
 *
 * <p>The rule and the arithmetic are written here in fractions. In floating point, the sparse method's kernel carries out
 * the same two operations.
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

    /** The pivot is made on a copy, so that the earlier states stay as they were. */
    private static State pivot(EliminationProgress before, Spot spot) {
        Remainder rest = before.remainder().copy();
        EliminationProgress after = before.after(eliminate(rest, spot), rest);
        return new Pivoted(after, allowed(after));
    }

    /**
     * Markowitz's rule: of the entries that pass the test, the first in reading order with the least (ρ−1)(σ−1). Nothing
     * if no entry passes.
     */
    static Optional<Spot> markowitzPivot(Remainder remainder, Rational threshold) {
        if (remainder instanceof FloatingRemainder floating) {
            return floating.searchOnKernel(threshold);
        }
        Spot best = null;
        long least = Long.MAX_VALUE;
        for (int row = remainder.eliminatedRows.nextClearBit(0); row < remainder.size && least > 0; row++) {
            for (int column : remainder.columnsIn(row)) {
                long merit = merit(remainder.rho(row), remainder.sigma(column));
                if (merit < least && passes(remainder, new Spot(row, column), threshold)) {
                    best = new Spot(row, column);
                    least = merit;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** (ρ−1)(σ−1): how many entries a pivot changes, with ρ non-zeros in its row and σ in its column. */
    private static long merit(int rho, int sigma) {
        return (rho - 1L) * (sigma - 1);
    }

    static long merit(Remainder remainder, Spot spot) {
        return merit(remainder.rho(spot.row()), remainder.sigma(spot.column()));
    }

    /**
     * The test of a pivot: it is not zero, and is at least the threshold times the largest entry of its column. The paper
     * asks for a test, and leaves its form open.
     */
    static boolean passes(Remainder remainder, Spot spot, Rational threshold) {
        Scalar magnitude = remainder.value(spot).abs();
        return !magnitude.isZero()
                && (threshold.isZero()
                        || !magnitude.isLessThan(
                                remainder.largestIn(spot.column()).times(threshold)));
    }

    /**
     * One elimination, in place, on the pivot v = aᵣₛ. It gives a line of each half of Table 1.
     *
     * <p>Each other row i of column s gains γᵢ = −aᵢₛ/v times row r, so aᵢⱼ ← aᵢⱼ + γᵢaᵣⱼ: the R line. Row r is solved as
     * xₛ = bᵣ/v + Σηⱼxⱼ, with ηⱼ = −aᵣⱼ/v: the B line. Row r and column s then leave the remainder.
     */
    static Pivot eliminate(Remainder remainder, Spot spot) {
        Failures.stopIfCancelled();
        remainder.markEliminated(spot);
        return remainder instanceof FloatingRemainder floating
                ? floating.eliminateOnKernel(spot)
                : eliminateExactly((FractionRemainder) remainder, spot);
    }

    private static Pivot eliminateExactly(FractionRemainder remainder, Spot spot) {
        Rational pivot = remainder.value(spot);
        Rational reciprocal = Rational.ONE.dividedBy(pivot);
        Rational minusReciprocal = reciprocal.negate();
        List<Pivot.Term> gammas = new ArrayList<>();
        List<Spot> created = new ArrayList<>();
        List<Spot> cancelled = new ArrayList<>();
        for (int row : remainder.rowsIn(spot.column())) {
            if (row != spot.row()) {
                Rational gamma = remainder.value(new Spot(row, spot.column())).times(minusReciprocal);
                gammas.add(new Pivot.Term(row, gamma));
                remainder.updateRow(
                        row,
                        spot,
                        (entry, inPivotRow) -> gamma.times(inPivotRow).plus(entry),
                        created,
                        cancelled);
            }
        }
        List<Pivot.Term> etas = new ArrayList<>();
        for (int column : remainder.columnsIn(spot.row())) {
            if (column != spot.column()) {
                Rational eta = remainder.value(new Spot(spot.row(), column)).times(minusReciprocal);
                etas.add(new Pivot.Term(column, eta));
            }
        }
        remainder.remove(spot, created, cancelled);
        return new Pivot(spot, pivot, reciprocal, gammas, etas, created, cancelled);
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
            return complete(done, remainder, chooser);
        }
        Agenda agenda = Agenda.plan(done, remainder, chooser);
        while (done.limitPassed().isEmpty()) {
            Optional<Spot> planned = agenda.after(done).filter(spot -> passes(remainder, spot, setup.threshold()));
            Optional<Spot> next = planned.or(() -> chooser.choose(remainder));
            if (next.isEmpty()) {
                break;
            } else if (planned.isEmpty()) {
                agenda = Agenda.replan(done, remainder, chooser, next.get());
            }
            done = done.after(eliminate(remainder, next.get()), remainder);
        }
        return done;
    }

    /** Chooses and eliminates in place, until the rule finds no pivot or a limit is passed. */
    static Elimination complete(Elimination begun, Remainder remainder, PivotChooser chooser) {
        Elimination done = begun;
        while (done.limitPassed().isEmpty()) {
            Optional<Spot> choice = chooser.choose(remainder);
            if (choice.isEmpty()) {
                break;
            }
            done = done.after(eliminate(remainder, choice.get()), remainder);
        }
        return done;
    }
}
