package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.io.InputException;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.testing.Runs;

class LessonsTest {
    static Stream<String> ids() {
        return Catalogue.entries().stream().map(Catalogue.Entry::id);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aLessonReachesEveryCueAndEnds(String id) throws InputException {
        Lesson lesson = Catalogue.lesson(id);
        List<Cue> reached = new ArrayList<>();
        Step last = Job.ofLesson(lesson)
                .prepare()
                .run((step, cue) -> cue.ifPresent(here -> {
                    reached.add(here);
                    Runs.holdsContract(step);
                    here.move().ifPresent(move -> assertThat(step.play(move)).isInstanceOf(Reply.Taken.class));
                }));

        assertThat(reached).containsExactlyInAnyOrderElementsOf(lesson.steps());
        assertThat(last.outcome().orElseThrow().status()).isNotEqualTo("not-applicable");
        assertThat(lesson.aim()).isNotBlank();
        assertThat(Job.ofLesson(lesson).prepare().document().warnings())
                .allMatch(warning -> warning.startsWith("The marked entries"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aPrintedValueDiffersExactlyWhereTheLessonExplainsIt(String id) throws InputException {
        Job.ofLesson(Catalogue.lesson(id)).prepare().run((step, cue) -> {
            for (Printed printed : cue.map(Cue::printed).orElse(List.of())) {
                List<Printed.Pair> pairs =
                        printed.compare(step).stream().flatMap(List::stream).toList();
                assertThat(pairs).as(printed.quantity()).isNotEmpty();
                assertThat(pairs.stream().allMatch(Printed.Pair::agrees))
                        .as("%s", pairs)
                        .isEqualTo(printed.why().isEmpty());
            }
        });
    }

    /** A list of words is a fair reminder for our own lessons, though never a filter for anyone's text. */
    @ParameterizedTest
    @MethodSource("ids")
    void wordsAboutTheWindowAreMarkedAndEveryMarkIsClosed(String id) throws InputException {
        Lesson lesson = Catalogue.lesson(id);
        Stream<String> onPaper =
                lesson.steps().stream().map(cue -> NoteText.onPaper(cue.note()).text());

        assertThat(Stream.concat(Stream.of(lesson.aim()), onPaper))
                .allSatisfy(
                        text -> assertThat(text)
                                .doesNotContainPattern(
                                        "(?i:\\b(click|drag|toolbar|slider|menu|window)\\b)|Press |nder More|“From here”|\\b[Ss]et [A-Z][a-z]"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aLessonReadsBackAsItWasWritten(String id) throws InputException {
        Lesson lesson = Catalogue.lesson(id);
        assertThat(LessonFormat.read(LessonFormat.write(lesson))).isEqualTo(lesson);
    }
}
