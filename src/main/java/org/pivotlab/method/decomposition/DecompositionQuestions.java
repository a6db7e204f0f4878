package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Settings;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Accept;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Answered;
import org.pivotlab.method.decomposition.DecompositionAlgorithm.Mixed;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.simplex.SimplexMethod;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** The decisions of a decomposition as a student is asked them. A block's manager may also offer any plan that gains. */
final class DecompositionQuestions {
    private static final int MOST_CORNERS_ASKED = 8;

    private final DecompositionStep step;
    private final MasterSolver solver;
    private final List<PartAnswer> answers;
    private final int round;

    DecompositionQuestions(DecompositionStep step) {
        this.step = step;
        solver = step.solver;
        answers = step.answers;
        round = step.state.round().number();
    }

    Optional<Question> question() {
        if (step.state instanceof Answered answered) {
            return whoEnters(answered.round().solved(), answered.improving());
        }
        if (step.state instanceof PassesAlgorithm.Up up) {
            return Optional.of(gain(up.round().solved(), answers.get(0)));
        }
        return sendsPrices() ? bestPlan() : Optional.empty();
    }

    /** For a move that is none of the state's choices. */
    Reply answer(Move move) {
        if (step.state instanceof Answered answered) {
            return answer(move, answered.round().solved(), answered.improving());
        }
        return sendsPrices() && move.verb().equals("propose") && !move.names().isEmpty()
                ? propose(move, step.state.round().solved())
                : Reply.outOfTurn(move);
    }

    private boolean sendsPrices() {
        return step.state instanceof Mixed mixed && !mixed.hasOwnPivot();
    }

    private Optional<Question> whoEnters(Master solved, List<Proposal> improving) {
        List<Question.Choice> choices = new ArrayList<>();
        answers.forEach(answer -> choices.add(step.answer(
                step.call(answer.part()), Move.of("accept", answer.part().name()))));
        if (improving.size() > 1) {
            choices.add(step.answer("All that gain", DecompositionStep.ACCEPT_ALL));
        }
        choices.add(step.answer(solved.isPhaseOne() ? "None: infeasible" : "None: optimal", NarratedStep.STOP));
        return Optional.of(new Question.Choose(
                improving.isEmpty() ? "stopping" : "entering proposal",
                Phrase.of("Whose proposal should enter the master?"),
                choices,
                List.of(
                        Phrase.of("Compare each plan's worth with what it has to beat."),
                        Phrase.of("A proposal may enter if its gain is above 0."))));
    }

    private Reply answer(Move move, Master solved, List<Proposal> improving) {
        if (move.equals(NarratedStep.STOP)) {
            return Reply.refused(
                    "Not yet: the plan of {} gains {}, so the master can still do better.",
                    step.call(improving.get(0).part()),
                    solved.gain(improving.get(0)));
        } else if (move.equals(DecompositionStep.ACCEPT_ALL) && !improving.isEmpty()) {
            return Reply.taken(step.after(new Accept(improving)));
        }
        return answers.stream()
                .filter(answer -> move.equals(Move.of("accept", answer.part().name())))
                .findFirst()
                .map(answer -> Reply.refused(
                        "The plan of {} gains {}, so the master would give it the weight 0.",
                        step.call(answer.part()),
                        solved.gain(answer.proposal())))
                .orElseGet(() -> Reply.outOfTurn(move));
    }

    private Question gain(Master solved, PartAnswer answer) {
        Rational gain = solved.gain(answer.proposal());
        return new Question.Compute(
                "a proposal's gain",
                Phrase.of("By how much does the plan of {} gain?", step.call(answer.part())),
                gain,
                value -> value.equals(gain)
                        ? Optional.empty()
                        : Optional.of(Phrase.of(
                                "Its gain is how far its worth, {}, betters what it has to beat.",
                                solved.worth(answer.proposal()))),
                List.of(Phrase.of("A plan must beat the price of the convexity row, and a ray must beat 0.")));
    }

    /** The blocks are asked about in turn. */
    private Optional<Question> bestPlan() {
        Part part = solver.top.parts().get((round - 1) % solver.top.parts().size());
        Problem block = step.priced(part);
        if (SparseMethod.suits(block)
                || !(((Outcome.Proved) Settings.of(new SimplexMethod())
                                        .start(block)
                                        .last()
                                        .outcome()
                                        .orElseThrow())
                                .verdict()
                        instanceof Verdict.Optimal best)) {
            return Optional.empty();
        }
        List<Phrase> hints = List.of(
                Phrase.of("Each cost is charged for the master's rows: c − πA."),
                Phrase.of(
                        "So it solves {} {} over its own rows.",
                        block.sense() == Sense.MAXIMIZE ? "max" : "min",
                        Algebra.objective(block)));
        List<List<Rational>> corners = block.variables().size() == 2 ? new Polyhedron(block).vertices() : List.of();
        if (corners.isEmpty() || corners.size() > MOST_CORNERS_ASKED) {
            return Optional.of(new Question.Compute(
                    "a block's proposal",
                    Phrase.of("What is the best plan of {} worth at these prices?", step.call(part)),
                    best.objective(),
                    value -> value.equals(best.objective())
                            ? Optional.empty()
                            : Optional.of(Phrase.of(
                                    block.sense()
                                                            .gain(value.minus(best.objective()))
                                                            .signum()
                                                    > 0
                                            ? "No plan within its rows is as good as {}, so the master would be promised too much."
                                            : "It has a better plan than {}, so the master would miss a gain.",
                                    value)),
                    hints));
        }
        List<Question.Choice> choices = corners.stream()
                .map(corner -> choice(part, block, corner, best.objective()))
                .toList();
        return Optional.of(new Question.Choose(
                "a block's proposal", Phrase.of("Which plan does {} answer with?", step.call(part)), choices, hints));
    }

    private static Question.Choice choice(Part part, Problem block, List<Rational> corner, Rational best) {
        Rational worth = block.objectiveAt(corner);
        Optional<Phrase> objection = worth.equals(best)
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "At these prices that plan is worth {}, and another is better. Only the best plan shows whether any gain is left.",
                        worth));
        return new Question.Choice(
                Phrase.tuple(corner),
                objection.isEmpty() ? Move.NEXT : DecompositionState.proposing(part.name(), corner),
                () -> objection);
    }

    private Reply propose(Move move, Master solved) {
        Optional<Part> found = solver.top.parts().stream()
                .filter(part -> part.name().equals(move.name(0)))
                .findFirst();
        if (found.isEmpty() || found.get().variables().size() != move.names().size() - 1) {
            return Reply.refused("A plan needs one value for each variable of its block.");
        }
        List<Rational> plan;
        try {
            plan = move.names().stream().skip(1).map(Rational::parse).toList();
        } catch (NumberFormatException unreadable) {
            return Reply.refused("{}", String.valueOf(unreadable.getMessage()));
        }
        Problem block = step.priced(found.get());
        Optional<Phrase> broken = Stream.<Phrase>concat(
                        block.rows().stream()
                                .filter(row -> !row.limits()
                                        .contains(row.coefficients().dot(plan)))
                                .map(row -> Symbol.row(row.name())),
                        IntStream.range(0, plan.size())
                                .filter(j -> !block.variables().get(j).bounds().contains(plan.get(j)))
                                .mapToObj(Algebra.variables(block)::get))
                .findFirst();
        if (broken.isPresent()) {
            return Reply.refused("The plan {} breaks the block's own limit on {}.", Phrase.tuple(plan), broken.get());
        }
        Proposal proposal = Proposal.of(found.get(), plan, false, solver.costs);
        return solved.gain(proposal).signum() > 0
                ? Reply.taken(step.after(new Accept(List.of(proposal))))
                : Reply.refused(
                        "At these prices {} is worth {}, which does not beat the {} of the plans in use. The master would give it the weight 0.",
                        Phrase.tuple(plan),
                        solved.worth(proposal),
                        solved.convexityPrice(found.get()));
    }
}
