package org.pivotlab.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonFormat;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Move;

/** Saves work of every method as this build does, and beside each file what this build shows when it opens it. */
public final class SavedSamples {
    private static final int MOST_STEPS_TRIED = 40;

    private SavedSamples() {}

    public static void writeTo(Path folder) throws IOException, InputException {
        Files.createDirectories(folder);
        for (Method method : Methods.ALL) {
            Lesson lesson = Catalogue.entries().stream()
                    .map(Catalogue.Entry::lesson)
                    .filter(any -> any.method().equals(method.id()))
                    .min(Comparator.comparingInt(Lesson::order))
                    .orElseThrow();
            Job job = Job.ofLesson(lesson);
            SolverState inLesson = workedOn(job).state;
            Files.writeString(
                    folder.resolve(method.id() + "-in-lesson.pivotlab"),
                    inLesson.workspace().write());
            Files.writeString(
                    folder.resolve(method.id() + "-saved.lesson"),
                    LessonFormat.write(inLesson.asLesson("Mine", "A lesson of my own.")));
            Harness own = workedOn(job.retyped(job.text()).readAs(job.read().readAs()));
            Files.writeString(
                    folder.resolve(method.id() + "-branches.pivotlab"),
                    own.state.workspace().write());
        }
        Harness detours = workedOn(Job.ofLesson(Catalogue.lesson(Catalogue.FIRST)));
        detours.after(state -> state.edit("max 5x + 8y\nx + y <= 6\n5x + 9y <= 45"));
        detours.after(state -> state.detour(Job.ofText("Aside", "min x\nx >= 2")));
        detours.after(state -> state.annotate("In the second detour."));
        detours.after(state -> state.edit("min x +\nx >= 2"));
        Files.writeString(
                folder.resolve("two-detours.pivotlab"),
                detours.state.workspace().write());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(any -> any.toString().matches(".*\\.(pivotlab|lesson)"))
                    .toList()) {
                Harness opened = new Harness();
                opened.after(Opened.read(file, Optional.empty())::showIn);
                Files.write(Path.of(file + ".numbers"), StepNumbers.of(opened.state));
                Files.write(Path.of(file + ".outline"), Outline.of(opened));
            }
        }
    }

    /** With notes, a branch at the first step that offers one, and the cursor in the middle of the last branch. */
    private static Harness workedOn(Job job) {
        Harness harness = new Harness();
        harness.after(state -> state.open(job));
        harness.after(state -> state.annotate("First: a note with “quotes”, π₁ and\ntwo lines."));
        harness.after(state -> state.goTo(Navigator.END));
        harness.after(state -> state.annotate("At the end of the first line."));
        for (int index = 0; index < MOST_STEPS_TRIED; index++) {
            int tried = index;
            List<Move> moves = harness.after(state -> state.goTo(tried)).step().moves();
            if (moves.size() > 1) {
                harness.after(state -> state.play(moves.get(moves.size() - 1)));
                harness.after(state -> state.annotate("My own way."));
                break;
            }
        }
        harness.after(state -> state.goTo(state.navigator().extent().get().length() * 2 / 3));
        harness.after(state -> state.annotate("The cursor was here."));
        return harness;
    }
}
