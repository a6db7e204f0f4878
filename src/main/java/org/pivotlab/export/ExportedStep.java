package org.pivotlab.export;

import java.util.List;
import java.util.Optional;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.Doubt;
import org.pivotlab.lesson.Cue;
import org.pivotlab.method.Step;

/**
 * One page of an exported run.
 *
 * @param figure the view that matters most, unless that only repeats the step's tables
 * @param views all that the window shows of it
 */
@Internal
public record ExportedStep(
        int index, Step step, Optional<Cue> cue, String note, Optional<Drawing> figure, List<Drawing> views) {
    public void writeTo(Handout handout, List<Doubt> doubts) {
        handout.step(index, step, cue);
        handout.note(note);
        figure.ifPresent(handout::drawing);
        step.outcome().ifPresent(outcome -> handout.outcome(outcome, doubts));
    }
}
