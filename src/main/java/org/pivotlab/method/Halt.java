package org.pivotlab.method;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Outcome;

/** A last step with no verdict: the method does not fit, or the run has reached a limit. */
public record Halt(Outcome.Reason reason, Explanation explanation, List<Table> tables) implements Step {
    /**
     * The explanation names the row or column that does not fit, and the tables may show it. The menu of
     * methods shows only what is given to {@link Explanation#of}, so add any second sentence with {@link Explanation#then}.
     */
    public static Halt notApplicable(Explanation why, Table... tables) {
        return new Halt(Outcome.Reason.NOT_APPLICABLE, why, List.of(tables));
    }

    public static Halt limit(Explanation why) {
        return new Halt(Outcome.Reason.LIMIT, why, List.of());
    }

    @Override
    public String kind() {
        return Option.spelling(reason);
    }

    @Override
    public String title() {
        return reason == Outcome.Reason.NOT_APPLICABLE ? "This method does not fit" : "Stopped without a verdict";
    }

    @Override
    public Reply play(Move move) {
        return Reply.outOfTurn(move);
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(new Outcome.Stopped(reason, explanation.plain()));
    }
}
