package org.pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Cue;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;

/** A shipped lesson, run as it is written or with the changes that its notes suggest. */
public record LessonRuns(Lesson lesson) {
    public static LessonRuns of(String id) throws InputException {
        return new LessonRuns(Catalogue.lesson(id));
    }

    /** The first step, under the lesson's options and then these. */
    public Step start(String... changes) {
        return startEdited(lesson.problem(), changes);
    }

    public Step startEdited(String problem, String... changes) {
        Stream<String> own =
                lesson.options().entrySet().stream().map(option -> option.getKey() + "=" + option.getValue());
        return Runs.start(
                lesson.method(),
                Fixtures.problem(problem),
                Stream.concat(own, Stream.of(changes)).toArray(String[]::new));
    }

    /** The step of this kind and number, counted from 1. */
    public Step at(String kind, int number, String... changes) {
        return IterationRuns.ofKind(kind, start(changes)).get(number - 1);
    }

    public long sweeps(String... changes) {
        return start(changes).last().counts().getOrDefault("sweeps", 0L);
    }

    /** The numbers that a step offers under a name. */
    public static List<Double> numbers(Step step, String name) {
        return step.quantities().getOrDefault(name, List.of()).stream()
                .map(Scalar::toDouble)
                .toList();
    }

    /** Holds that a note has these words, with each {@code {}} filled by a count from a run. */
    public void says(String template, long... counts) {
        String words = template;
        for (long count : counts) {
            words = words.replaceFirst("\\{}", Long.toString(count));
        }
        String notes =
                lesson.steps().stream().map(Cue::note).map(String::valueOf).collect(Collectors.joining(" "));
        assertThat(notes.replaceAll("(?<=[0-9]),(?=[0-9]{3})", "")).contains(words);
    }
}
