package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;

/** One exchange between two earlier stages, on the way to answering a later one. */
final class MeetingStep extends RoundStep {
    private final int index;
    private final Step after;
    private final Master solved;

    private MeetingStep(Firm firm, int index, Step after, List<Reading> readings) {
        super(
                firm,
                Optional.of(firm.meetings.get(index).master()),
                firm.meetings.get(index).answers(),
                readings);
        this.index = index;
        this.after = after;
        solved = firm.meetings.get(index).master();
    }

    /** The inner meetings that led to a step, if there were any, and then that step. */
    static Step before(Step after, Firm firm, List<Reading> readings) {
        return firm.meetings.isEmpty() ? after : new MeetingStep(firm, 0, after, readings);
    }

    @Override
    public String kind() {
        return answers.isEmpty() ? "stage-prices" : "stage-proposal";
    }

    @Override
    public String title() {
        return "Stage " + solved.part().name() + (answers.isEmpty() ? " sends prices" : " gets a proposal");
    }

    @Override
    Flow flow() {
        return answers.isEmpty() ? Flow.PRICES : Flow.PLAN;
    }

    @Override
    public Explanation explanation() {
        Phrase earlier = call(solved.part().parts().get(0));
        if (answers.isEmpty()) {
            return Explanation.of(
                    solved.isPhaseOne()
                            ? "To answer the stage after it, {} must first meet its own rows, and its best mix falls short by {}. It prices that gap for {}."
                            : "To answer the stage after it, {} is a master itself. Its best mix is worth {} at the costs it was given, and it passes prices of its own to {}.",
                    call(solved.part()),
                    solved.optimum().objective(),
                    earlier);
        }
        Proposal offer = answers.get(0).proposal();
        return solved.appraisal(offer, earlier)
                .then(
                        solved.gain(offer).signum() > 0
                                ? "So {} takes it in and mixes again."
                                : "So {} has its answer for the stage after it.",
                        call(solved.part()));
    }

    @Override
    Reply advance(Move move, Firm next) {
        return Reply.onNext(
                move,
                () -> index + 1 < firm.meetings.size() ? new MeetingStep(firm, index + 1, after, readings) : after);
    }
}
