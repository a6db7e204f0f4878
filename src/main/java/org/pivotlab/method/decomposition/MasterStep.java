package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Settings;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Polyhedron;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** The coordinator has mixed the plans, and sends its prices. A block's manager may answer with any plan that improves. */
final class MasterStep extends RoundStep {
    private static final int MOST_CORNERS_ASKED = 8;

    private final Master solved;
    private final List<Proposal> entered;
    private final int round;

    MasterStep(Firm firm, Master solved, List<Proposal> entered, List<Reading> earlier, int round) {
        super(
                firm,
                Optional.of(solved),
                List.of(),
                solved.isPhaseOne() ? earlier : appended(earlier, reading(solved, round, Optional.empty())));
        this.solved = solved;
        this.entered = entered;
        this.round = round;
    }

    private static Reading reading(Master master, int round, Optional<Rational> bound) {
        Rational constant = master.whole().constant();
        return new Reading(round, master.optimum().objective().plus(constant), bound.map(constant::plus));
    }

    private static List<Reading> appended(List<Reading> readings, Reading reading) {
        return Stream.concat(readings.stream().filter(old -> old.round() != reading.round()), Stream.of(reading))
                .toList();
    }

    @Override
    int round() {
        return round;
    }

    @Override
    public String kind() {
        return "master";
    }

    @Override
    public String title() {
        return (solved.isPhaseOne() ? "Phase I · round " : "Round ") + round + " · prices go down";
    }

    @Override
    Flow flow() {
        return Flow.PRICES;
    }

    @Override
    public Explanation explanation() {
        Explanation text = round > 1 && entered.size() == 1
                ? Explanation.of(
                        "The master takes in {} from {}.",
                        entered.get(0).phrase(),
                        call(entered.get(0).part()))
                : Explanation.of("The master takes in {}.", Phrase.count(entered.size(), "proposal"));
        text = solved.isPhaseOne()
                ? text.then(
                        "No mix of its plans meets its rows: the best falls short by {}. So it prices those rows by how they would close the gap, and costs count for nothing yet.",
                        solved.optimum().objective())
                : text.then(
                        "Its best mix is worth {}. Each block is now charged these prices for what it uses of the master's rows.",
                        readings.get(readings.size() - 1).objective());
        return solved.prices().isEmpty() || solved.prices().size() > 6
                ? text
                : text.formula("π = {}", Phrase.tuple(solved.prices()));
    }

    @Override
    Reply advance(Move move, Firm next) {
        if (move.verb().equals("propose") && !move.names().isEmpty()) {
            return propose(move, next);
        } else if (!move.equals(Move.NEXT)) {
            return Reply.outOfTurn(move);
        }
        List<Answer> got = next.answers(solved);
        List<Reading> bounded =
                solved.isPhaseOne() ? readings : appended(readings, reading(solved, round, solved.bound(got)));
        return Reply.taken(MeetingStep.before(new AnswersStep(next, solved, got, bounded, round), next, readings));
    }

    private Reply propose(Move move, Firm next) {
        Optional<Part> found = firm.top.parts().stream()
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
        Problem block = priced(found.get());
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
        Proposal proposal = new Proposal(
                found.get(),
                Part.spread(
                        plan, found.get().variables(), firm.whole.variables().size()),
                false);
        return solved.gain(proposal).signum() > 0
                ? Reply.taken(afterAccepting(next, List.of(proposal)))
                : Reply.refused(
                        "At these prices {} is worth {}, which does not beat the {} of the plans in use. The master would give it the weight 0.",
                        Phrase.tuple(plan),
                        solved.worth(proposal),
                        solved.hurdle(found.get()));
    }

    /** The blocks are asked about in turn. */
    @Override
    public Optional<Question> question() {
        Part part = firm.top.parts().get((round - 1) % firm.top.parts().size());
        Problem block = priced(part);
        if (SparseMethod.suits(block)
                || !(((Outcome.Proved) Settings.of(Methods.withId("simplex"))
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
                    Phrase.of("What is the best plan of {} worth at these prices?", call(part)),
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
                "a block's proposal", Phrase.of("Which plan does {} answer with?", call(part)), choices, hints));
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
}
