package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.BlockEmpty;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.FirstAnswered;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Partitioned;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Round;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Settled;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.State;
import org.pivotlab.method.decomposition.DecompositionOptions.Recovery;
import org.pivotlab.method.decomposition.DecompositionState.Reading;
import org.pivotlab.problem.Verdict;

/**
 * The nine steps that Dantzig and Wolfe (1960) give for a multi-stage system, to avoid "jockeying" between the stages. In one
 * pass, prices go down from the last stage to the first, and then plans come up; no stage waits for an optimum below it.
 *
 * <p>The paper assumes a feasible start. Here each stage in turn finds one, by passes for its own Phase I in which it acts as
 * the last. That stage, or from then on the last one, is the head of the pass.
 */
final class PassesAlgorithm {
    /** Steps 1 to 3: a stage has been optimized over the columns that it has, and sends its prices down. */
    record Down(Round round, Part head) implements State {}

    /**
     * Steps 4 to 7: a stage has the plan of the stage before it.
     *
     * @param hasNewPlan whether this plan, or an earlier one of the pass, gains
     */
    record Up(Round round, Part head, boolean gains, boolean hasNewPlan) implements State {}

    /** Step 9. */
    record Recovered(Round round, PlanFromTotals plan, Verdict verdict) implements State {}

    private PassesAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, MasterSolver solver) {
        Round round = state.round();
        if (state instanceof Partitioned) {
            return firstPlan(
                    solver, round, solver.direct(solver.top.inOrder().get(0), solver.costs.none(solver.whole.sense())));
        } else if (state instanceof FirstAnswered) {
            PartAnswer first = round.answers().get(0);
            solver.accept(after(solver, first.part()), List.of(first.proposal()));
            return startPass(solver, round, after(solver, first.part()), true);
        } else if (state instanceof Down down) {
            return descend(solver, round, down.head());
        } else if (state instanceof Up up) {
            return round.solved().part().equals(up.head()) ? recycle(solver, up) : ascend(solver, up);
        }
        Recovered end = (Recovered) state;
        return new Settled(
                round, new TreeMap<>(Map.of(Recovery.TOTALS, end.plan().point())), end.verdict());
    }

    private static State firstPlan(MasterSolver solver, Round before, PartAnswer answer) {
        Round round = new Round(
                solver,
                Optional.empty(),
                answer.offer().isEmpty() ? List.of() : List.of(answer),
                List.of(),
                before.number());
        return answer.offer().isEmpty()
                ? new BlockEmpty(round, answer.part(), solver.infeasible(answer))
                : new FirstAnswered(round);
    }

    /** Step 1. An earlier head is done as soon as it has any plan. */
    private static State startPass(MasterSolver solver, Round before, Part head, boolean hasNewColumn) {
        boolean isLast = head.equals(solver.top);
        Master master = !hasNewColumn
                ? solver.latest(head)
                : isLast ? solver.master(head, solver.costs) : solver.feasibleMaster(head);
        int number = before.number() + 1;
        if (!isLast && (master.endsPhaseOne() || !master.hasPrices())) {
            return firstPlan(solver, before, master.answer(List.of()));
        } else if (!master.hasPrices()) {
            return DecompositionAlgorithm.unpriced(
                    new Round(solver, Optional.of(master), List.of(), before.readings(), number));
        }
        return new Down(
                new Round(
                        solver,
                        Optional.of(master),
                        List.of(),
                        DecompositionAlgorithm.read(before.readings(), master, number, Optional.empty()),
                        number),
                head);
    }

    /** Steps 2 to 4. The pass turns at the first stage, or at one that has a ray and so no prices. */
    private static State descend(MasterSolver solver, Round round, Part head) {
        Master above = round.solved();
        Part stage = above.part().parts().get(0);
        if (stage.parts().isEmpty()) {
            return offer(solver, round, head, solver.direct(stage, above.priced()), false);
        }
        Master master = solver.master(stage, above.priced());
        return master.hasPrices()
                ? new Down(new Round(solver, Optional.of(master), List.of(), round.readings(), round.number()), head)
                : offer(solver, round, head, master.answer(List.of()), false);
    }

    /** Steps 5 and 6: a plan that gains is substituted, the optimization goes on, and its result is the next plan. */
    private static State ascend(MasterSolver solver, Up up) {
        Master master = up.round().solved();
        if (up.gains()) {
            solver.accept(master.part(), List.of(up.round().answers().get(0).proposal()));
            master = solver.master(master.part(), master.charges());
        }
        return offer(solver, up.round(), up.head(), master.answer(up.round().answers()), up.hasNewPlan());
    }

    private static State offer(MasterSolver solver, Round before, Part head, PartAnswer answer, boolean hadNewPlan) {
        Master receiver = solver.latest(after(solver, answer.part()));
        boolean gains = receiver.gain(answer.proposal()).signum() > 0;
        List<Reading> readings = before.readings();
        if (receiver.part().equals(head) && !gains && !hadNewPlan) {
            readings = DecompositionAlgorithm.read(
                    readings,
                    receiver,
                    before.number(),
                    Optional.of(receiver.optimum().objective()));
        }
        return new Up(
                new Round(solver, Optional.of(receiver), List.of(answer), readings, before.number()),
                head,
                gains,
                gains || hadNewPlan);
    }

    /** Steps 7 to 9. With no new plan in a whole pass, the prices of all stages together are a proof. */
    private static State recycle(MasterSolver solver, Up up) {
        Round round = up.round();
        Master master = round.solved();
        if (up.hasNewPlan()) {
            solver.accept(up.head(), up.gains() ? List.of(round.answers().get(0).proposal()) : List.of());
            return startPass(solver, round, up.head(), up.gains());
        }
        Round last = new Round(solver, round.master(), List.of(), round.readings(), round.number());
        if (master.isPhaseOne()) {
            return new Settled(last, new TreeMap<>(), solver.infeasible(master.answer(round.answers())));
        }
        PlanFromTotals plan = new PlanFromTotals(solver, master.weights(), false);
        return new Recovered(last, plan, solver.optimal(plan.point(), master.multipliers(round.answers())));
    }

    private static Part after(MasterSolver solver, Part stage) {
        List<Part> stages = solver.top.inOrder();
        return stages.get(stages.indexOf(stage) + 1);
    }
}
