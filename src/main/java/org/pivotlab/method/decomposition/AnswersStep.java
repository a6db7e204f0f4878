package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.problem.Sense;

/** The blocks have answered. The moves are the proposals that may enter. */
final class AnswersStep extends RoundStep {
    private static final Move STOP = Move.of("stop");
    private static final Move ACCEPT_ALL = Move.of("accept-all");

    private final Master solved;
    private final List<Proposal> improving;
    private final int round;

    AnswersStep(Firm firm, Master solved, List<Answer> answers, List<Reading> readings, int round) {
        super(firm, Optional.of(solved), answers, readings);
        this.solved = solved;
        this.round = round;
        improving = solved.improving(answers);
    }

    @Override
    int round() {
        return round;
    }

    @Override
    public String kind() {
        return "proposals";
    }

    @Override
    public String title() {
        return (solved.isPhaseOne() ? "Phase I · round " : "Round ") + round + " · proposals come up";
    }

    @Override
    Flow flow() {
        return Flow.PLAN;
    }

    @Override
    public Explanation explanation() {
        Explanation text = comparison();
        if (improving.stream().anyMatch(Proposal::isRay)) {
            text = text.remark(
                    "A homogeneous solution",
                    "A block with no best plan offers a ray. It has 0 in the convexity row, so any gain will do, and there is no bound this round.");
        }
        Optional<Rational> bound = solved.bound(answers).map(firm.whole.constant()::plus);
        if (bound.isEmpty()) {
            return text;
        }
        Rational objective = solved.optimum().objective().plus(firm.whole.constant());
        boolean maximizes = firm.whole.sense() == Sense.MAXIMIZE;
        if (improving.isEmpty()) {
            return text.then("So the bound has closed on the objective, {}.", objective);
        }
        return text.then(
                        improving.size() == 1
                                ? "No plan can better the mix by more than that gain."
                                : "No plan can better the mix by more than the gains together.")
                .formula(
                        "{} ≤ {} ≤ {}",
                        maximizes ? objective : bound.get(),
                        Algebra.objectiveName(firm.whole),
                        maximizes ? bound.get() : objective);
    }

    /** The best answer against what it has to beat, and how the others did. */
    private Explanation comparison() {
        Proposal best = answers.stream()
                .map(Answer::proposal)
                .max(Comparator.comparing(solved::gain))
                .orElseThrow();
        Explanation text = solved.appraisal(best, call(best.part()));
        List<Phrase> others = improving.stream()
                .filter(proposal -> !proposal.equals(best))
                .map(proposal -> Phrase.of("{} for {}", solved.gain(proposal), call(proposal.part())))
                .toList();
        if (!others.isEmpty()) {
            return text.then(
                    others.size() == 1 ? "The other gain is {}." : "The other gains are {}.", Phrase.list(others));
        }
        return answers.size() > 1
                ? text.then(improving.isEmpty() ? "Nor has any other block a gain." : "No other block has a gain.")
                : text;
    }

    @Override
    public List<Move> moves() {
        List<Move> moves = new ArrayList<>(improving.stream()
                .map(proposal -> Move.of("accept", proposal.part().name()))
                .toList());
        if (moves.size() > 1) {
            moves.add(firm.rules.entering() == Rules.Entering.EACH ? 0 : moves.size(), ACCEPT_ALL);
        }
        return moves.isEmpty() ? List.of(STOP) : moves;
    }

    @Override
    Reply advance(Move move, Firm next) {
        if (move.equals(STOP)) {
            return improving.isEmpty()
                    ? Reply.taken(EndStep.settled(next, solved, answers, readings))
                    : Reply.refused(
                            "Not yet: the plan of {} gains {}, so the master can still do better.",
                            call(improving.get(0).part()),
                            solved.gain(improving.get(0)));
        } else if (move.equals(ACCEPT_ALL) && !improving.isEmpty()) {
            return Reply.taken(afterAccepting(next, improving));
        }
        Optional<Proposal> named = answers.stream()
                .filter(answer -> move.equals(Move.of("accept", answer.part().name())))
                .map(Answer::proposal)
                .findFirst();
        if (named.isEmpty()) {
            return Reply.outOfTurn(move);
        }
        return improving.contains(named.get())
                ? Reply.taken(afterAccepting(next, List.of(named.get())))
                : Reply.refused(
                        "The plan of {} gains {}, so the master would give it the weight 0.",
                        call(named.get().part()),
                        solved.gain(named.get()));
    }

    @Override
    public Optional<Question> question() {
        List<Question.Choice> choices = new ArrayList<>();
        answers.forEach(answer -> choices.add(Question.Choice.judgedBy(
                this, call(answer.part()), Move.of("accept", answer.part().name()))));
        if (improving.size() > 1) {
            choices.add(Question.Choice.judgedBy(this, "All that gain", ACCEPT_ALL));
        }
        choices.add(Question.Choice.judgedBy(this, solved.isPhaseOne() ? "None: infeasible" : "None: optimal", STOP));
        return Optional.of(new Question.Choose(
                improving.isEmpty() ? "stopping" : "entering proposal",
                Phrase.of("Whose proposal should enter the master?"),
                choices,
                List.of(
                        Phrase.of("Compare each plan's worth with what it has to beat."),
                        Phrase.of("A proposal may enter if its gain is above 0."))));
    }
}
