package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.method.Move;
import org.pivotlab.method.board.Table;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class SolverStateTest {
    private static final String PROBLEM = "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18";

    private final Harness harness = new Harness();

    @Test
    void workIsReplacedWholeOrNotAtAll() {
        harness.after(state -> state.open(Job.ofText("other", "max x\nx <= 1")));
        harness.after(state -> state.annotate("hers"));
        Workspace other = harness.state.workspace();
        harness.after(state -> state.open(Job.ofText("mine", PROBLEM)));
        Workspace mine = harness.state.workspace();

        harness.state.restore(other);
        assertThat(harness.state.workspace()).isEqualTo(mine);
        harness.deliverOne();
        assertThat(harness.state.workspace()).isEqualTo(other);
    }

    @Test
    void anEditThatIsGivenRightAfterAnOpeningAppliesToTheNewWork() {
        harness.after(state -> state.open(Job.ofText("old", "max x\nx <= 1")));
        harness.after(state -> {
            state.open(Job.ofText("new", "max x\nx <= 2"));
            state.edit(PROBLEM);
        });

        assertThat(harness.state.name().get()).isEqualTo("new");
        assertThat(Runs.answer(harness.state.frame().step())).isEqualTo("36");
    }

    @Test
    void anyErrorInALaneEndsItsWorkWithAMessageAndALog() throws IOException {
        harness.after(state -> state.newLane()
                .submit(
                        () -> {
                            throw new NoClassDefFoundError("org/missing/Library");
                        },
                        never -> {}));

        assertThat(harness.state.notice().get().orElseThrow().plain()).contains("org/missing/Library");
        assertThat(Files.readString(FailureLog.usualFile())).contains("NoClassDefFoundError: org/missing/Library");
    }

    @Test
    void aCommentChangesNeitherTheBranchesNorTheLesson() throws InputException {
        Lesson lesson = Catalogue.lesson("first-pivots");
        harness.after(state -> state.open(Job.ofLesson(lesson)));
        harness.after(SolverState::forward);
        harness.after(state -> state.play(Move.of("enter", "x")));
        harness.after(state -> state.edit(lesson.problem() + "# more"));

        Frame fork = harness.after(SolverState::back);
        assertThat(fork.ways()).hasSize(2);
        assertThat(fork.script().cue()).isPresent();
    }

    @Test
    void typingAMatrixChangesTheMethod() throws InputException {
        Job lesson = Job.ofLesson(Catalogue.lesson("dual-simplex"));
        harness.after(state -> state.open(lesson));
        assertThat(harness.after(state -> state.edit("1 2\n3 4"))
                        .settings()
                        .method()
                        .id())
                .isEqualTo("elimination");
    }

    @Test
    void aLongRunIsCancelledAndTakenUpAgain() {
        String rows = IntStream.rangeClosed(1, 14)
                .mapToObj(i -> IntStream.range(1, i)
                                .mapToObj(j -> (2L << (i - j)) + "x" + j + " + ")
                                .collect(Collectors.joining())
                        + "x" + i + " <= " + (long) Math.pow(5, i) + "\n")
                .collect(Collectors.joining());
        String objective = IntStream.rangeClosed(1, 14)
                .mapToObj(j -> (1L << (14 - j)) + "x" + j)
                .collect(Collectors.joining(" + "));
        harness.state.open(Job.ofText("cube", "max " + objective + "\n" + rows));
        harness.deliverOne();
        harness.after(state -> state.navigator().pause());
        assertThat(harness.state.navigator().extent().get().isComplete()).isFalse();

        assertThat(harness.after(state -> state.goTo(Navigator.END)).step().counts())
                .containsEntry("pivots", (1L << 14) - 1);
    }

    @Test
    void aTextWithAnErrorIsSavedTogetherWithTheLastGoodRun() throws InputException {
        harness.after(state -> state.open(Job.ofText("t", PROBLEM)));
        harness.after(state -> state.goTo(3));
        harness.after(state -> state.edit("  max 3x +\t\n\"#: é \n"));
        Workspace saved = Workspace.read(harness.state.workspace().write());

        Harness later = new Harness();
        assertThat(later.after(state -> state.restore(saved)).index()).isEqualTo(3);
        assertThat(later.state.text().get()).isEqualTo("  max 3x +\t\n\"#: é \n");
        assertThat(later.state.fault().get()).isPresent();
    }

    @Property(tries = 60, seed = "19")
    void anyTreeOfChoicesAndNotesIsSavedWhole(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        Harness first = new Harness();
        first.after(state -> state.open(Job.ofText("t", Formats.write(RandomProblems.general(seed)))));
        for (int action = 0; action < 12; action++) {
            Frame frame = first.after(state -> state.goTo(random.nextInt(12)));
            Table table = frame.step().tables().get(0);
            if (random.nextInt(3) == 0) {
                first.after(state -> state.annotate("note: " + random.nextInt(9)));
            }
            table.cell(random.nextInt(table.rows()), random.nextInt(table.columns()))
                    .move()
                    .ifPresent(move -> first.after(state -> state.play(move)));
        }
        Workspace saved = Workspace.read(first.state.workspace().write());

        Harness later = new Harness();
        Frame frame = later.after(state -> state.restore(saved));
        assertThat(frame.index()).isEqualTo(first.state.frame().index());
        assertThat(frame.step().explanation())
                .isEqualTo(first.state.frame().step().explanation());
        assertThat(later.state.workspace().branches()).containsExactlyInAnyOrderElementsOf(saved.branches());
    }
}
