package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.decomposition.DecompositionOptions.Recovery;
import org.pivotlab.method.decomposition.DecompositionState.Reading;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.problem.Verdict;

/**
 * Dantzig and Wolfe, "Decomposition Principle for Linear Programs" (1960). A {@link Master} mixes the plans proposed so far
 * and prices the shared rows; each block answers with its best plan at those prices; a plan that gains joins the master. In
 * the multi-stage procedure a block is itself solved in this way.
 */
final class DecompositionAlgorithm {
    /** The choice of the proposals that join the master. */
    record Accept(List<Proposal> proposals) implements Choice {}

    /**
     * Where a run stands.
     *
     * @param solver never changed once it is here
     * @param master the one being solved, if there is one yet, with the answers that it has had
     * @param number of the top master's solves so far
     */
    record Round(
            MasterSolver solver,
            Optional<Master> master,
            List<PartAnswer> answers,
            List<Reading> readings,
            int number) {
        Master solved() {
            return master.orElseThrow();
        }
    }

    interface State extends AlgorithmState {
        Round round();
    }

    record Partitioned(Round round) implements State {}

    record FirstAnswered(Round round) implements State {}

    /** The master has mixed its plans, and sends its prices, unless it can first improve by itself. */
    record Mixed(Round round, List<Proposal> entered, boolean hasOwnPivot) implements State {}

    /** @param improving best first */
    record Answered(Round round, List<Proposal> improving) implements State {
        @Override
        public List<Choice> choices() {
            List<Choice> choices =
                    new ArrayList<>(Choice.among(improving, one -> new Accept(List.of(one)), Plain.STOP));
            if (improving.size() > 1) {
                choices.add(
                        round.solver().options.entering() == DecompositionOptions.Entering.EACH ? 0 : choices.size(),
                        new Accept(improving));
            }
            return choices;
        }
    }

    /** One exchange between two earlier stages, on the way to a later stage's state. */
    record InnerMeeting(Round round, int index, State after) implements State {}

    record BlockEmpty(Round round, Part block, Verdict verdict) implements State, Concluded {}

    /** The master is unbounded, or its own bounds cross. */
    record Unpriced(Round round, Verdict verdict) implements State, Concluded {}

    /** @param plans the optimum from the proposals, from the totals, or both; none if the problem is infeasible */
    record Settled(Round round, SortedMap<Recovery, List<Rational>> plans, Verdict verdict)
            implements State, Concluded {}

    private DecompositionAlgorithm() {}

    static State start(MasterSolver solver) {
        return new Partitioned(new Round(solver, Optional.empty(), List.of(), List.of(), 0));
    }

    /**
     * The main loop, one turn at a time.
     *
     * @throws PartSolves.Stalled if a solve gives no verdict, or there have been too many
     */
    static State next(State state, Choice choice) {
        Round round = state.round();
        MasterSolver solver = round.solver().copy();
        if (solver.options.makesPasses()) {
            return PassesAlgorithm.next(state, solver);
        } else if (state instanceof Partitioned) {
            return afterMeetings(askForFirstPlans(solver), solver, round.readings());
        } else if (state instanceof InnerMeeting meeting) {
            return meeting(round.solver(), meeting.index() + 1, meeting.after(), round.readings());
        } else if (state instanceof FirstAnswered) {
            return mix(
                    solver,
                    round,
                    round.answers().stream().map(PartAnswer::proposal).toList());
        } else if (choice instanceof Accept accept) {
            return mix(solver, round, accept.proposals());
        } else if (state instanceof Mixed mixed) {
            return mixed.hasOwnPivot()
                    ? mix(solver, round, List.of())
                    : afterMeetings(sendPrices(solver, round), solver, round.readings());
        }
        return settle(solver, round);
    }

    /** Any feasible plan of each block will do, so that its convexity row can be met. */
    private static State askForFirstPlans(MasterSolver solver) {
        List<PartAnswer> first = firstAnswers(solver, solver.top);
        return infeasibleAmong(first)
                .<State>map(none -> new BlockEmpty(
                        new Round(solver, Optional.empty(), List.of(), List.of(), 0),
                        none.part(),
                        solver.infeasible(none)))
                .orElseGet(() -> new FirstAnswered(new Round(solver, Optional.empty(), first, List.of(), 0)));
    }

    /** The proposals join the master, which is solved, or makes one change of basis: Part I of the paper. */
    private static State mix(MasterSolver solver, Round before, List<Proposal> proposals) {
        solver.accept(solver.top, proposals);
        Master master =
                solver.options.pivotsOnce() ? solver.pivotedMaster(proposals) : solver.master(solver.top, solver.costs);
        int number = before.number() + 1;
        if (!master.hasPrices()) {
            return unpriced(new Round(solver, Optional.of(master), List.of(), before.readings(), number));
        }
        return new Mixed(
                new Round(
                        solver,
                        Optional.of(master),
                        List.of(),
                        read(before.readings(), master, number, Optional.empty()),
                        number),
                proposals,
                solver.hasOwnPivot());
    }

    /** Each block optimizes c − πA over its own rows. The gains bound what is still to be had. */
    private static State sendPrices(MasterSolver solver, Round round) {
        Master master = round.solved();
        List<PartAnswer> answers = answers(solver, master);
        List<Reading> readings =
                read(round.readings(), master, round.number(), WorkCount.uncounted(() -> master.bound(answers)));
        return new Answered(
                new Round(solver, round.master(), answers, readings, round.number()), master.improving(answers));
    }

    /** No block gains. The plan is the mix of the proposals, Eq. (33), or any with the same totals, Eq. (35). */
    private static State settle(MasterSolver solver, Round round) {
        Round last = new Round(solver, round.master(), List.of(), round.readings(), round.number());
        Master master = round.solved();
        SortedMap<Recovery, List<Rational>> plans = new TreeMap<>();
        if (master.isPhaseOne()) {
            return new Settled(last, plans, solver.infeasible(master.answer(round.answers())));
        }
        List<Rational> plan = planOf(solver, master, master.weights(), false);
        plans.put(solver.options.recovery(), plan);
        if (!solver.options.isNested()) {
            // Only to be shown beside the other.
            plans.computeIfAbsent(
                    Recovery.TOTALS,
                    how -> WorkCount.uncounted(
                            () -> new PlanFromTotals(solver.copy(), master.weights(), false).point()));
        }
        return new Settled(last, plans, solver.optimal(plan, master.multipliers(round.answers())));
    }

    static State unpriced(Round round) {
        Master master = round.solved();
        return new Unpriced(
                round,
                master.verdict() instanceof Verdict.Unbounded ray
                        ? new Verdict.Unbounded(
                                planOf(round.solver(), master, ray.primal(), false),
                                planOf(round.solver(), master, ray.ray(), true))
                        : round.solver().infeasible(master.answer(List.of())));
    }

    private static List<Rational> planOf(MasterSolver solver, Master master, List<Rational> values, boolean isRay) {
        return master.mix(values).orElseGet(() -> new PlanFromTotals(solver, values, isRay).point());
    }

    private static List<PartAnswer> firstAnswers(MasterSolver solver, Part part) {
        return answers(solver, part, solver.costs.none(solver.whole.sense()));
    }

    private static List<PartAnswer> answers(MasterSolver solver, Master master) {
        return answers(solver, master.part(), master.priced());
    }

    private static List<PartAnswer> answers(MasterSolver solver, Part part, PartObjective charges) {
        return part.parts().stream()
                .map(block ->
                        block.parts().isEmpty() ? solver.direct(block, charges) : coordinated(solver, block, charges))
                .toList();
    }

    /** The whole principle, for an earlier stage. It keeps its proposals from one call to the next. */
    private static PartAnswer coordinated(MasterSolver solver, Part part, PartObjective charges) {
        if (solver.pool(part).isEmpty()) {
            List<PartAnswer> first = firstAnswers(solver, part);
            Optional<PartAnswer> infeasible = infeasibleAmong(first);
            if (infeasible.isPresent()) {
                return new PartAnswer(part, Optional.empty(), infeasible.get().multipliers());
            }
            solver.accept(part, first.stream().map(PartAnswer::proposal).toList());
        }
        while (true) {
            Master master = solver.master(part, charges);
            if (!master.hasPrices()) {
                return master.answer(List.of());
            }
            solver.meetings.add(new MasterSolver.Meeting(master, List.of()));
            List<PartAnswer> answers = answers(solver, master);
            solver.meetings.add(new MasterSolver.Meeting(master, answers));
            List<Proposal> improving = master.improving(answers);
            if (improving.isEmpty()) {
                return master.answer(answers);
            }
            solver.accept(part, improving);
        }
    }

    private static Optional<PartAnswer> infeasibleAmong(List<PartAnswer> answers) {
        return answers.stream().filter(answer -> answer.offer().isEmpty()).findFirst();
    }

    /** The inner meetings that led to a state, if there were any, and then that state. */
    private static State afterMeetings(State after, MasterSolver solver, List<Reading> readings) {
        return meeting(solver, 0, after, readings);
    }

    private static State meeting(MasterSolver solver, int index, State after, List<Reading> readings) {
        if (index == solver.meetings.size()) {
            return after;
        }
        MasterSolver.Meeting meeting = solver.meetings.get(index);
        return new InnerMeeting(
                new Round(solver, Optional.of(meeting.master()), meeting.answers(), readings, 0), index, after);
    }

    /** The readings with this round's, unless the master is still in Phase I. */
    static List<Reading> read(List<Reading> readings, Master master, int round, Optional<Rational> bound) {
        Rational constant = master.whole().constant();
        Reading reading = new Reading(round, master.optimum().objective().plus(constant), bound.map(constant::plus));
        return master.isPhaseOne()
                ? readings
                : Stream.concat(readings.stream().filter(old -> old.round() != round), Stream.of(reading))
                        .toList();
    }
}
