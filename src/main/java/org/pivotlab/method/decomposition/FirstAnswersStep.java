package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;

/** A first feasible plan from each block. */
final class FirstAnswersStep extends RoundStep {
    FirstAnswersStep(Firm firm, List<Answer> answers) {
        super(firm, Optional.empty(), answers, List.of());
    }

    @Override
    public String kind() {
        return "first-proposals";
    }

    @Override
    public String title() {
        return "First proposals";
    }

    @Override
    Flow flow() {
        return Flow.PLAN;
    }

    @Override
    public Explanation explanation() {
        return Explanation.of(
                "There are no prices yet. Any plan that meets a block's own rows will do, however poor, so that the master has something to mix: {}.",
                Phrase.list(answers.stream()
                        .map(answer -> Phrase.of("{} from {}", answer.proposal().phrase(), call(answer.part())))
                        .toList()));
    }

    @Override
    Reply advance(Move move, Firm next) {
        return Reply.onNext(
                move,
                () -> afterAccepting(
                        next, answers.stream().map(Answer::proposal).toList()));
    }
}
