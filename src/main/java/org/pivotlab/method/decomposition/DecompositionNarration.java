package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Answered;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.BlockEmpty;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.FirstAnswered;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.InnerMeeting;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Mixed;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Partitioned;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Settled;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.State;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Unpriced;
import org.pivotlab.method.decomposition.PassesAlgorithm.Down;
import org.pivotlab.method.decomposition.PassesAlgorithm.Recovered;
import org.pivotlab.method.decomposition.PassesAlgorithm.Up;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.shared.ShownNumbers;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** The states of {@link DecompositionAlgorithm}, in words. */
final class DecompositionNarration {
    private static final String INTO_BLOCKS = "Split the rows into blocks and shared rows.";
    private static final String INTO_STAGES = "Order the stages. The last is master of all before it.";
    private static final String FIRST = "Ask each block for any plan of its own.";
    private static final String MASTER = "Master: mix the plans, and price the shared rows by π.";
    private static final String INNER_PRICES = "Steps 2 to 4: each earlier stage mixes and prices in turn.";
    private static final String INNER_PLAN =
            "Steps 5, 6: it takes a plan that gains, mixes again and answers. To optimize, it first goes to 4.";
    private static final String LAST_PLAN = "Steps 7, 8: the last stage does too. If any plan gained, go to 3.";
    private static final String RECOVER = "Step 9: after passes, each stage matches its totals.";
    private static final String ANSWER = "Each block offers its best plan at c − πA. If one gains, go to 3.";
    private static final String END = "Stop. The weights mix the plan (33), or its totals give it (35).";
    static final List<String> BLOCKS = List.of(INTO_BLOCKS, FIRST, MASTER, ANSWER, END);
    static final List<String> STAGES =
            List.of(INTO_STAGES, FIRST, MASTER, INNER_PRICES, INNER_PLAN, LAST_PLAN, RECOVER, END);

    private final DecompositionStep step;
    private final MasterSolver solver;
    private final List<PartAnswer> answers;
    private final int round;

    DecompositionNarration(DecompositionStep step) {
        this.step = step;
        solver = step.solver;
        answers = step.answers;
        round = step.state.round().number();
    }

    Narration narration() {
        return told(step.state).showing(() -> {
            if (step.state instanceof Recovered recovered) {
                return List.of(RoundTables.recovery(step, recovered.plan()));
            } else if (!answers.isEmpty()) {
                return List.of(RoundTables.answers(step));
            } else if (step.state instanceof Settled end && !end.plans().isEmpty()) {
                return RoundTables.optimum(end.round().solved(), step.isNested(), end.plans());
            }
            List<Table> tables = new ArrayList<>();
            if (step.state instanceof Mixed || step.state instanceof Unpriced) {
                step.master.flatMap(Master::exchange).map(RoundTables::exchange).ifPresent(tables::add);
            }
            tables.add(step.master
                    .filter(Master::hasPrices)
                    .map(solved -> RoundTables.master(solved, step.isNested()))
                    .orElseGet(step::matrix));
            return tables;
        });
    }

    private Narration told(State state) {
        if (state instanceof Partitioned) {
            return (step.isNested()
                            ? Narration.of(INTO_STAGES, "structure", "The stages")
                                    .values(() ->
                                            Phrase.count(solver.top.inOrder().size(), "stage"))
                            : Narration.of(INTO_BLOCKS, "structure", "The blocks")
                                    .values(() ->
                                            Phrase.count(solver.top.parts().size(), "block")))
                    .explained(this::structure);
        } else if (state instanceof FirstAnswered) {
            return Narration.of(FIRST, "first-proposals", "First proposals")
                    .values(() -> Phrase.count(answers.size(), "plan"))
                    .explained(this::firstAnswers);
        } else if (state instanceof Mixed mixed) {
            return solver.options.pivotsOnce()
                    ? pivoted(mixed)
                    : mixed(state.round().solved(), mixed.entered());
        } else if (state instanceof Answered answered) {
            return answered(state.round().solved(), answered.improving());
        } else if (state instanceof InnerMeeting) {
            return meeting(state.round().solved());
        } else if (state instanceof Down down) {
            return down(state.round().solved(), down.head());
        } else if (state instanceof Up up) {
            return up(state.round().solved(), up);
        } else if (state instanceof Recovered) {
            return Narration.of(RECOVER, "recovery", "The plan, from the last stage back")
                    .explained(
                            () -> Explanation.of(
                                    "No stage has kept the plans behind its proposals, only their totals. The last stage's weights fix what the stage before it must deliver. That stage finds any mix that delivers it, which in turn fixes the totals of the one before."));
        }
        return Narration.ofVerdict(END, step.outcome()).explained(() -> ending(state));
    }

    private Explanation structure() {
        List<Symbol> shared = solver.top.ownRows().stream()
                .map(i -> Symbol.row(solver.whole.rows().get(i).name()))
                .toList();
        Explanation text = step.isNested()
                ? Explanation.of(
                        "The rows form {} stages, and a variable belongs to the first stage that uses it. The last stage is the master. All the stages before it are its one block, which is solved in the same way.",
                        solver.top.inOrder().size())
                : Explanation.of(
                        "The problem has {} and {}. A coordinator, the master, will see only what is shared, and each block only its own rows.",
                        Phrase.count(solver.top.parts().size(), "block"),
                        shared.isEmpty()
                                ? "no shared row"
                                : Phrase.of(
                                        shared.size() == 1 ? "the shared row {}" : "the shared rows {}",
                                        Phrase.list(shared)));
        if (!step.isNested() && !solver.top.ownVariables().isEmpty()) {
            text = text.then(
                    "The master keeps what is in no block: {}.",
                    Phrase.list(solver.top.ownVariables().stream()
                            .map(Algebra.variables(solver.whole)::get)
                            .toList()));
        }
        if (solver.top.parts().stream().anyMatch(part -> part.unit().isPresent())) {
            text = text.remark(
                    "Generalized programming",
                    "A column here may be any point of a polyhedron. Its corners are proposed like plans, but they can be used at any level, so they get no convexity row.");
        }
        List<Phrase> swept = solver.top.parts().stream()
                .filter(part -> solver.options.solverOf(step.priced(part)).id().equals("leontief"))
                .map(step::call)
                .toList();
        if (solver.options.solver() == DecompositionOptions.Solver.LEONTIEF) {
            text = text.remark(
                    "Leontief blocks",
                    "The Leontief iteration prices {}.",
                    swept.isEmpty() ? "no block, since none is of that class" : Phrase.list(swept));
        }
        List<Symbol> bounds = solver.whole.rows().stream()
                .skip(solver.stated.rows().size())
                .map(row -> Symbol.row(row.name()))
                .toList();
        if (!bounds.isEmpty()) {
            text = text.remark(
                    "Bounds in the master",
                    "A Leontief block may have no bound but 0, so the master sees to the others, as {}.",
                    Phrase.list(bounds));
        }
        return step.wasFound
                ? text.remark(
                        "Detected",
                        "No partition was given, so this one was found from the matrix. It can be changed in the toolbar.")
                : text;
    }

    private Explanation firstAnswers() {
        return Explanation.of(
                "There are no prices yet. Any plan that meets a block's own rows will do, however poor, so that the master has something to mix: {}.",
                Phrase.list(answers.stream()
                        .map(answer ->
                                Phrase.of("{} from {}", step.phrase(answer.proposal()), step.call(answer.part())))
                        .toList()));
    }

    private Narration mixed(Master solved, List<Proposal> entered) {
        return Narration.of(MASTER, "master", titled(solved, "prices go down"))
                .values(() -> prices(solved))
                .explained(() -> {
                    Explanation text = round > 1 && entered.size() == 1
                            ? Explanation.of(
                                    "The master takes in {} from {}.",
                                    step.phrase(entered.get(0)),
                                    step.call(entered.get(0).part()))
                            : Explanation.of("The master takes in {}.", Phrase.count(entered.size(), "proposal"));
                    text = solved.isPhaseOne()
                            ? text.then(
                                    "No mix of its plans meets its rows: the best falls short by {}. So it prices those rows by how they would close the gap, and costs count for nothing yet.",
                                    solved.optimum().objective())
                            : text.then(
                                    "Its best mix {} {}. Each block is now charged the prices π for what it uses of the master's rows.",
                                    RoundPhrases.verb(solved),
                                    step.readings.get(step.readings.size() - 1).objective());
                    return solved.prices().isEmpty() || solved.prices().size() > 6
                            ? text
                            : text.formula("π = {}", Phrase.tuple(solved.prices()));
                });
    }

    private Narration answered(Master solved, List<Proposal> improving) {
        return Narration.of(step.isNested() ? LAST_PLAN : ANSWER, "proposals", titled(solved, "proposals come up"))
                .values(() -> gains(solved))
                .explained(() -> {
                    Explanation text = comparison(solved, improving);
                    if (improving.stream().anyMatch(Proposal::isRay)) {
                        text = text.remark(
                                "A homogeneous solution",
                                "A block with no best plan offers a ray. It has 0 in the convexity row, so any gain will do, and there is no bound this round.");
                    }
                    Optional<Rational> bound = solved.bound(answers).map(solver.whole.constant()::plus);
                    if (bound.isEmpty()) {
                        return text;
                    }
                    Rational objective = solved.optimum().objective().plus(solver.whole.constant());
                    boolean maximizes = solver.whole.sense() == Sense.MAXIMIZE;
                    if (improving.isEmpty()) {
                        return text.then("So the bound has closed on the objective, {}.", objective);
                    }
                    return text.then(
                                    improving.size() == 1
                                            ? "No plan can better the mix by more than this one gain."
                                            : "No plan can better the mix by more than the gains together.")
                            .formula(
                                    "{} ≤ {} ≤ {}",
                                    maximizes ? objective : bound.get(),
                                    Algebra.objectiveName(solver.whole),
                                    maximizes ? bound.get() : objective);
                });
    }

    /** The best answer against what it has to beat, and how the others did. */
    private Explanation comparison(Master solved, List<Proposal> improving) {
        Proposal best = answers.stream()
                .map(PartAnswer::proposal)
                .max(Comparator.comparing(solved::gain))
                .orElseThrow();
        Explanation text = appraisal(solved, best, step.call(best.part()));
        List<Phrase> others = improving.stream()
                .filter(proposal -> !proposal.equals(best))
                .map(proposal -> Phrase.of("{} for {}", solved.gain(proposal), step.call(proposal.part())))
                .toList();
        if (!others.isEmpty()) {
            return text.then(
                    others.size() == 1 ? "The other gain is {}." : "The other gains are {}.", Phrase.list(others));
        }
        return answers.size() > 1
                ? text.then(improving.isEmpty() ? "No other block gains either." : "No other block gains.")
                : text;
    }

    private Narration meeting(Master solved) {
        String stage = "Stage " + solved.part().name();
        Narration told = answers.isEmpty()
                ? Narration.of(INNER_PRICES, "stage-prices", stage + " sends prices")
                        .values(() -> prices(solved))
                : Narration.of(INNER_PLAN, "stage-proposal", stage + " gets a proposal")
                        .values(() -> gains(solved));
        return told.explained(() -> {
            Phrase earlier = step.call(solved.part().parts().get(0));
            if (answers.isEmpty()) {
                return Explanation.of(
                        solved.isPhaseOne()
                                ? "To answer the stage after it, {} must first meet its own rows, and its best mix {} {}. It prices that gap for {}."
                                : "To answer the stage after it, {} is a master itself. Its best mix {} {} at the prices that it was sent, and it passes prices of its own to {}.",
                        step.call(solved.part()),
                        solved.isPhaseOne() ? "falls short by" : RoundPhrases.verb(solved),
                        solved.optimum().objective(),
                        earlier);
            }
            Proposal offer = answers.get(0).proposal();
            return appraisal(solved, offer, earlier)
                    .then(
                            solved.gain(offer).signum() > 0
                                    ? "So {} takes it in and mixes again."
                                    : "So {} has its answer for the stage after it.",
                            step.call(solved.part()));
        });
    }

    private Narration pivoted(Mixed mixed) {
        Master solved = mixed.round().solved();
        return Narration.of(
                        MASTER,
                        "master",
                        titled(solved, mixed.hasOwnPivot() ? "one pivot" : "one pivot, and prices go down"))
                .values(() -> prices(solved))
                .explained(() -> {
                    Explanation text = solved.exchange()
                            .map(DecompositionNarration::exchanged)
                            .orElseGet(() -> Explanation.of("The master makes a first basis of these plans."));
                    text = solved.isPhaseOne()
                            ? text.then(
                                    "The mix falls short of its rows by {}.",
                                    solved.optimum().objective())
                            : text.then(
                                    "The mix {} {}.",
                                    RoundPhrases.verb(solved),
                                    step.readings.get(step.readings.size() - 1).objective());
                    return text.then(
                            mixed.hasOwnPivot()
                                    ? "A column that the master already has can still improve, so the blocks need not be asked yet."
                                    : "The master goes no further: the prices of this basis go straight to the blocks.");
                });
    }

    private static Explanation exchanged(ResumedSimplex.Exchange exchange) {
        ResumedSimplex from = exchange.from();
        Phrase entering = spoken(from, exchange.entering());
        return exchange.place() == from.size()
                ? Explanation.of("In the master, {} moves to its other bound.", entering)
                : Explanation.of(
                        "In the master, {} enters. It can move by {}, and then {} leaves.",
                        entering,
                        exchange.test().theta(),
                        spoken(from, from.basic().get(exchange.place())));
    }

    private static Phrase spoken(ResumedSimplex basis, int column) {
        return Phrase.of(column < basis.size() ? "the {}" : "{}", RoundPhrases.name(basis, column));
    }

    private Narration down(Master solved, Part head) {
        boolean isHead = solved.part().equals(head);
        return Narration.of(
                        isHead ? MASTER : INNER_PRICES,
                        isHead ? "master" : "stage-prices",
                        inPass(head, "stage " + solved.part().name() + " sends prices"))
                .values(() -> prices(solved))
                .explained(() -> {
                    Explanation text = solved.isPhaseOne()
                            ? Explanation.of(
                                    "With the plans that it has, {} falls short of its rows by {}.",
                                    step.call(head),
                                    solved.optimum().objective())
                            : Explanation.of(
                                    isHead
                                            ? "A pass begins: {} mixes the plans that it has, and the mix {} {}."
                                            : "At the prices that it was sent, {} mixes the plans that it has, and the mix {} {}.",
                                    step.call(solved.part()),
                                    RoundPhrases.verb(solved),
                                    solved.optimum()
                                            .objective()
                                            .plus(isHead ? solver.whole.constant() : Rational.ZERO));
                    return text.then(
                            "Its own prices go on to {}.",
                            step.call(solved.part().parts().get(0)));
                });
    }

    private Narration up(Master solved, Up up) {
        boolean isHead = solved.part().equals(up.head());
        return Narration.of(
                        isHead ? LAST_PLAN : INNER_PLAN,
                        isHead ? "proposals" : "stage-proposal",
                        inPass(up.head(), "stage " + solved.part().name() + " gets a plan"))
                .values(() -> gains(solved))
                .explained(() -> {
                    Explanation text = appraisal(
                            solved,
                            answers.get(0).proposal(),
                            step.call(answers.get(0).part()));
                    if (isHead) {
                        return text.then(
                                up.hasNews()
                                        ? "Some stage has a new plan, so there is another pass."
                                        : "No stage has had a new plan in this pass.");
                    }
                    return text.then(
                            up.gains()
                                    ? "So {} mixes again, and passes the result up without asking for more."
                                    : "So {} passes up the mix that it has.",
                            step.call(solved.part()));
                });
    }

    private String inPass(Part head, String part) {
        return (solver.latest(head).isPhaseOne() ? "Phase I · pass " : "Pass ") + round + " · " + part;
    }

    /** A proposal's worth beside what it has to beat, in words. */
    private Explanation appraisal(Master master, Proposal proposal, Phrase author) {
        Explanation text = Explanation.of(
                "Now {} offers {}, which at these prices {} {}.",
                author,
                step.phrase(proposal),
                RoundPhrases.verb(master),
                master.worth(proposal));
        if (master.gain(proposal).signum() <= 0) {
            return text.then(
                    proposal.isMixed()
                            ? "Its plans already in the mix do just as well, so there is no gain."
                            : "That is no gain.");
        }
        return proposal.isMixed()
                ? text.then(
                        "The figure to beat is {}, the price of its convexity row, so the gain is {}.",
                        master.hurdle(proposal.part()),
                        master.gain(proposal))
                : text.then("It has only 0 to beat, so the gain is {}.", master.gain(proposal));
    }

    private Explanation ending(State state) {
        if (state instanceof BlockEmpty empty) {
            return Explanation.of(
                    "No plan satisfies the rows of {}, whatever the prices. That alone proves the whole problem infeasible.",
                    step.call(empty.block()));
        } else if (!(state instanceof Settled settled)) {
            return Explanation.of(
                    state.round().solved().verdict() instanceof Verdict.Unbounded
                            ? "The master is unbounded: some of its weights can grow for ever within the shared rows. The same mix of the plans is a ray of the whole problem."
                            : "One of the master's own variables has bounds that cross.");
        } else if (settled.plans().isEmpty()) {
            return Explanation.of(
                    "No block can narrow the gap of {}. The master's prices and each block's own are together the multipliers that prove it.",
                    state.round().solved().optimum().objective());
        }
        List<List<Rational>> plans = List.copyOf(((Settled) state).plans().values());
        if (solver.options.recovery() == DecompositionOptions.Recovery.TOTALS) {
            return Explanation.of(
                    "Nothing gains. Only the proposals' totals were kept, so each {} has found a plan with the totals of its mix. Its last solve prices its own rows.",
                    step.isNested() ? "stage" : "block");
        }
        Explanation why = Explanation.of(
                "No block can offer a gain. The weights mix the proposals into the plan, and each block's last solve prices its own rows.");
        return plans.size() == 1
                ? why
                : why.then(
                        "Asking each block for any plan with the same totals gives {}.",
                        plans.get(0).equals(plans.get(1)) ? "the same one" : "another, just as good");
    }

    private static Phrase prices(Master solved) {
        return solved.prices().isEmpty()
                ? Phrase.of("no shared rows")
                : Phrase.of("π = {}", ShownNumbers.tuple(solved.prices()));
    }

    private Phrase gains(Master solved) {
        return Phrase.of(
                answers.size() == 1 ? "gain {}" : "gains {}",
                Phrase.list(answers.stream()
                        .map(answer -> solved.gain(answer.proposal()))
                        .toList()));
    }

    private String titled(Master solved, String part) {
        return (solved.isPhaseOne() ? "Phase I · round " : "Round ") + round + " · " + part;
    }
}
