package org.pivotlab.ui.kit;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Method;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.problem.Duality;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.SolverState;

/** Other problems that more than one part of the window can open, with a way back. */
@Internal
public final class Detours {
    private Detours() {}

    /** Opens the dual, under this method if one is given. */
    public static void openDual(SolverState state, Problem problem, Optional<Method> method) {
        Duality duality = new Duality(problem);
        Problem dual = duality.dual();
        String key = IntStream.range(0, dual.variables().size())
                .mapToObj(i -> "# " + dual.variables().get(i).name() + " prices "
                        + duality.primal().rows().get(i).name() + "\n")
                .collect(Collectors.joining());
        if (key.isEmpty()) {
            state.tell(Phrase.of("A problem with no rows has a dual with no variables."));
        } else {
            state.detour(Job.ofText("Dual of " + state.name().get(), key + AlgebraWriter.write(dual))
                    .with(method, Map.of()));
        }
    }
}
