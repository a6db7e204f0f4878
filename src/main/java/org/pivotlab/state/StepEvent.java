package org.pivotlab.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.Required;
import org.pivotlab.method.Move;

/**
 * What happens at a step, said so that it can be found again in the run of a changed problem: the first ratio test at
 * which y enters and s2 leaves, for example.
 *
 * @param decisions the last moves of its iteration that were a choice
 * @param occurrence among the steps of a line that agree in all the rest, counting from 1
 */
@Internal
public record StepEvent(String method, String kind, List<String> decisions, int occurrence) {
    private static final int MOST_DECISIONS = 2;

    public StepEvent(@Nullable String method, @Nullable String kind, @Nullable List<String> decisions, int occurrence) {
        this.method = Required.value(method, "method");
        this.kind = Required.value(kind, "kind");
        this.decisions = Required.list(decisions);
        this.occurrence = occurrence;
    }

    static StepEvent of(String method, Moment moment) {
        List<String> decisions = decisionsAt(moment);
        long count = moment.path().stream()
                .filter(earlier ->
                        earlier.kind.equals(moment.kind) && decisionsAt(earlier).equals(decisions))
                .count();
        return new StepEvent(method, moment.kind, decisions, (int) count);
    }

    Optional<Moment> among(String runningMethod, List<Moment> line) {
        return !method.equals(runningMethod)
                ? Optional.empty()
                : line.stream()
                        .filter(moment ->
                                moment.kind.equals(kind) && decisionsAt(moment).equals(decisions))
                        .skip(Math.max(0, occurrence - 1))
                        .findFirst();
    }

    /** A verdict is the same event however it was reached. */
    private static List<String> decisionsAt(Moment moment) {
        List<String> decisions = new ArrayList<>();
        for (Moment at = moment; !moment.concludes && at.parent != null; at = at.parent) {
            if (!at.move.equals(Move.NEXT)) {
                decisions.add(0, at.move.toString());
            }
            if (at.line == 0 || at.startsIteration() || decisions.size() == MOST_DECISIONS) {
                break;
            }
        }
        return decisions;
    }
}
