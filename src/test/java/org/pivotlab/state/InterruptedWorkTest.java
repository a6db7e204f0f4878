package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;

/** The user writes while something else is going on, or has gone wrong. */
class InterruptedWorkTest {
    @TempDir
    Path home;

    private final Harness harness = new Harness();

    /** Klee and Minty's cube, on which the usual rule takes 2ⁿ − 1 pivots. */
    private static String cube(int n) {
        StringBuilder text = new StringBuilder("max ");
        text.append(IntStream.rangeClosed(1, n)
                .mapToObj(j -> (1L << (n - j)) + " x" + j)
                .collect(Collectors.joining(" + ")));
        for (int i = 1; i <= n; i++) {
            text.append("\n");
            for (int j = 1; j < i; j++) {
                text.append((1L << (i - j + 1)) + " x" + j + " + ");
            }
            text.append("x" + i + " <= " + (long) Math.pow(5, i));
        }
        return text.toString();
    }

    @Test
    void aNoteThatIsTypedOnTheWayToTheEndStaysOnOneStep() {
        SolverState state = harness.state;
        state.open(Job.ofText("cube", cube(13)));
        harness.deliverOne();
        state.goTo(Navigator.END);
        int seen = state.frame().index();
        state.annotate("h");
        harness.deliverOne();
        state.annotate(state.frame().note() + "i");
        state.navigator().pause();

        assertThat(state.workspace().notes()).containsExactly("hi");
        assertThat(state.frame().index()).isEqualTo(seen);
    }

    @Test
    void aRunThatFailsHalfWayNoLongerSaysThatItIsSolving() {
        AtomicBoolean isBroken = new AtomicBoolean();
        Method failing = failingWhen(isBroken, Method.class, Methods.withId("simplex"));
        harness.state.open(Job.ofText("cube", cube(13)).with(Optional.of(failing), Map.of()));
        harness.deliverOne();
        harness.after(state -> isBroken.set(true));

        assertThat(harness.state.notice().get().orElseThrow().plain()).contains("org/missing/Library");
        assertThat(harness.state.navigator().extent().get().isGrowing()).isFalse();
    }

    /** A method or a step like the real one, except that no move can be made once it is broken. */
    private static <T> T failingWhen(AtomicBoolean isBroken, Class<T> type, T real) {
        InvocationHandler handler = (proxy, called, arguments) -> {
            if (isBroken.get() && called.getName().equals("play")) {
                throw new NoClassDefFoundError("org/missing/Library");
            }
            Object result = called.invoke(real, arguments);
            if (result instanceof Reply.Taken taken) {
                return Reply.taken(failingWhen(isBroken, Step.class, taken.step()));
            }
            return result instanceof Step step ? failingWhen(isBroken, Step.class, step) : result;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Test
    void whatIsTypedInAnEmptyWindowDoesNotGoIntoTheFileThatIsOpening() {
        List<Runnable> ready = new ArrayList<>();
        harness.after(state -> {
            state.loader().prepare(Opened.of(Job.ofText("file", "max x\nx <= 1")), show -> {
                assertThat(state.text().get()).isEqualTo("min y");
                ready.add(show);
                show.run();
            });
            state.takeTyped("min y");
        });

        assertThat(ready).hasSize(1);
        assertThat(harness.state.text().get()).isEqualTo("max x\nx <= 1");
    }

    @Test
    void handWorkThatCouldNotBeSavedOutlivesATurnToOtherWork() throws IOException {
        Path folder = Files.createDirectories(home.resolve("hand-work"));
        UserFolderWriter writer = new UserFolderWriter(new UserFolder(Optional.of(home)), harness.state);
        harness.after(state -> writer.folder.handWork.keep("mine"));
        Files.writeString(folder.resolve("other.txt"), "hers");
        HandWork.Draft hers = writer.folder.handWork.others().get(0);

        Path away = Files.move(folder, home.resolve("away"));
        Files.writeString(folder, "a file in the folder's place");
        harness.after(state -> writer.folder.handWork.keep("mine, and more"));
        harness.after(state -> writer.turnTo(hers));
        List<Optional<String>> warnings = new ArrayList<>();
        harness.after(state -> writer.saveAll(warnings::add));
        assertThat(warnings.get(0)).isPresent();

        Files.delete(folder);
        Files.move(away, folder);
        harness.after(state -> writer.folder.handWork.keep("hers, corrected"));
        assertThat(writer.folder.handWork.others())
                .extracting(HandWork.Draft::text)
                .contains("mine, and more");
        assertThat(folder.resolve("other.txt")).hasContent("hers, corrected");
    }

    @Test
    void anyPastedCharactersComeBackFromASavedFile() throws InputException {
        List<String> pieces = List.of(
                "a", " ", "\n", "\t", "#", ": ", "- ", "\"", "'", "\\", "---", "null", "é", "中", "𝑥", "😀", "\u00a0",
                "\u0085", "\u2028", "\u2029", "\u200b", "\ufeff", "\f", "\u0002", "\u007f", "\ufffd");
        Random random = new Random(30);
        Workspace blank = harness.state.workspace();
        for (int trial = 0; trial < 600; trial++) {
            List<String> some =
                    random.ints(4, 0, pieces.size()).mapToObj(pieces::get).toList();
            String words = random.ints(trial % 10 == 0 ? 3000 : 8, 0, some.size())
                    .mapToObj(some::get)
                    .collect(Collectors.joining());
            Workspace saved = new Workspace(1, "t", words, "max x", "simplex", null, null, null, null, blank.cursor());
            assertThat(Workspace.read(saved.write()).problem()).isEqualTo(words);
        }
    }
}
