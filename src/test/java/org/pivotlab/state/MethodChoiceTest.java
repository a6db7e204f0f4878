package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Proof;
import org.pivotlab.problem.Outcome;

/** An integer programme and a table of costs get their own method, unless the user has chosen another for them. */
class MethodChoiceTest {
    private static final String PLAIN = "max 5x + 8y\nx + y <= 6\n5x + 9y <= 45\n";
    private static final String WHOLE = PLAIN + "int x, y\n";
    private static final String COSTS = "\tD1\tD2\tsupply\nA\t8\t6\t35\nB\t9\t12\t50\ndemand\t45\t30\n";

    private final Harness harness = new Harness();

    private String after(Consumer<SolverState> command) {
        return harness.after(command).settings().method().id();
    }

    private String choosing(String method) {
        return after(state -> state.configure(Settings.of(Methods.withId(method))));
    }

    @Test
    void whenItIsOpened() {
        assertThat(after(state -> state.open(Job.ofText("t", WHOLE)))).isEqualTo("branch-and-bound");
        assertThat(after(state -> state.edit(WHOLE.replace("45", "44")))).isEqualTo("branch-and-bound");
        assertThat(after(state -> state.edit(PLAIN))).isEqualTo("simplex");
        assertThat(after(state -> state.open(Job.ofText("t", COSTS)))).isEqualTo("transportation");
    }

    @Test
    void whenItIsPastedOverAnotherKind() {
        after(state -> state.open(Job.ofText("t", PLAIN)));
        choosing("revised");
        assertThat(after(state -> state.edit(WHOLE))).isEqualTo("branch-and-bound");
        assertThat(after(state -> state.edit(WHOLE.replace("45", "44")))).isEqualTo("branch-and-bound");
        assertThat(after(state -> state.edit(COSTS))).isEqualTo("transportation");
        assertThat(after(state -> state.edit(PLAIN))).isEqualTo("revised");
    }

    @Test
    void aChoiceHoldsThroughEditsAndSavingButNotForTheNextProblem() throws InputException {
        after(state -> state.open(Job.ofText("t", WHOLE)));
        choosing("simplex");
        assertThat(after(state -> state.edit(WHOLE.replace("45", "44")))).isEqualTo("simplex");
        Workspace saved = Workspace.read(harness.state.workspace().write());
        assertThat(after(state -> state.restore(saved))).isEqualTo("simplex");
        assertThat(after(state -> state.edit("max 3a\n2a <= 7\nint a"))).isEqualTo("branch-and-bound");
        choosing("gomory");
        assertThat(after(state -> state.edit(WHOLE))).isEqualTo("gomory");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simplex",
                "dual-simplex",
                "revised",
                "gub",
                "bulavskii",
                "interior-point",
                "sparse",
                "dantzig-wolfe"
            })
    void everyOtherMethodSaysThatItsOptimumIsTheRelaxations(String method) {
        after(state -> state.open(Job.ofText("t", WHOLE)));
        choosing(method);
        Step last = harness.state.frame().step().last();

        assertThat(last.title()).endsWith("(relaxation)");
        assertThat(new Proof((Outcome.Proved) last.outcome().orElseThrow())
                        .headline()
                        .plain())
                .isEqualTo("Optimum of the relaxation: z = 165/4");
    }
}
