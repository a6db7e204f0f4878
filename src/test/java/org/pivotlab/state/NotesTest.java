package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.testing.RandomProblems;

/** A note stays with its event when the problem changes. */
class NotesTest {
    private static final String PROBLEM = "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18";

    private final Harness harness = new Harness();

    private List<String> loose() {
        return harness.state.looseNotes().get().stream().map(LooseNote::note).toList();
    }

    private void noteAt(int step, String note) {
        harness.after(state -> state.goTo(step));
        harness.after(state -> state.annotate(note));
    }

    @Test
    void aNumberThatIsRetypedByWayOfAShorterRunLeavesTheNoteOnItsStep() {
        harness.after(state -> state.open(Job.ofText("t", PROBLEM)));
        noteAt(7, "the second pivot");
        harness.after(state -> state.edit(PROBLEM.replace("18", "2")));
        assertThat(harness.state.frame().note()).isEmpty();
        assertThat(loose()).containsExactly("the second pivot");

        Frame frame = harness.after(state -> state.edit(PROBLEM.replace("18", "20")));
        assertThat(frame.index()).isEqualTo(7);
        assertThat(frame.note()).isEqualTo("the second pivot");
        assertThat(loose()).isEmpty();
    }

    @Test
    void aNoteFollowsItsDecisionToAnotherIteration() {
        harness.after(state -> state.open(Job.ofText("t", "max 3x + 5y\nx <= 4\ny <= 6")));
        noteAt(2, "y enters");
        harness.after(state -> state.edit("max 7x + 5y\nx <= 4\ny <= 6"));

        assertThat(harness.state.frame().note()).isEmpty();
        assertThat(harness.after(state -> state.goTo(5)).note()).isEqualTo("y enters");
    }

    @Test
    void aSavedNoteThatFindsNoStepIsKept() throws InputException {
        harness.after(state -> state.open(Job.ofText("t", PROBLEM)));
        noteAt(7, "mine");
        Workspace changedByHand =
                Workspace.read(harness.state.workspace().write().replace("18", "2"));
        harness.after(state -> state.restore(changedByHand));

        assertThat(loose()).containsExactly("mine");
    }

    @Property(tries = 40, seed = "30")
    void afterAnyOtherProblemsAndASaveEachNoteReturnsToItsStep(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        String text = Formats.write(RandomProblems.general(seed));
        Method method = Methods.withId(List.of("simplex", "dual-simplex", "revised", "gub", "dantzig-wolfe")
                .get(random.nextInt(5)));
        Harness first = new Harness();
        first.after(state -> state.open(Job.ofText("t", text).with(Optional.of(method), Map.of())));
        for (int k = 0; k < 4; k++) {
            String note = "note " + k;
            first.after(state -> state.goTo(random.nextInt(15)));
            first.after(state -> state.annotate(note));
        }
        List<Workspace.Branch> before = first.state.workspace().branches();
        for (int k = 0; k < 3; k++) {
            first.after(state -> state.edit(Formats.write(RandomProblems.general(random.nextLong()))));
        }
        Workspace saved = Workspace.read(first.state.workspace().write());

        Harness later = new Harness();
        later.after(state -> state.restore(saved));
        later.after(state -> state.edit(text));
        assertThat(later.state.workspace().branches()).isEqualTo(before);
        assertThat(later.state.looseNotes().get()).isEmpty();
    }
}
