package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Verdict;
import org.pivotlab.testing.Runs;

/** What a lesson's aim or note promises, and above all what it tells the reader to try, does happen. */
class LessonClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first-pivots            |                           | pivot  | 2
            chosen-basis            |                           | repair | 0
            chosen-basis            |                           | pivot  | 1
            beale-cycle             |                           | cycle  | 1
            beale-cycle             | rule=lexicographic        | cycle  | 0
            klee-minty              |                           | pivot  | 7
            klee-minty              | rule=greatest-improvement | pivot  | 1
            gub-three-cases         |                           | ratio  | 4
            leontief-paper          | eliminate=false           | sweep  | 64
            markowitz-failed-agenda |                           | failed | 2
            sigma-too-large         |                           | halve  | 2
            """)
    void aRunHasAsManyStepsOfAKindAsTheLessonSays(String id, @Nullable String option, String kind, int count)
            throws InputException {
        List<Step> steps = Runs.steps(start(id, UnaryOperator.identity(), Stream.ofNullable(option)));

        assertThat(steps).filteredOn(step -> step.kind().equals(kind)).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unbounded           | max 2x + y | max x - 3y
            leontief-divergence | max 2x1    | max x1
            """)
    void theSuggestedEditGivesAnUnboundedProblemAnOptimum(String id, String written, String edited)
            throws InputException {
        assertThat(Runs.verdict(start(id, UnaryOperator.identity(), Stream.empty())))
                .isInstanceOf(Verdict.Unbounded.class);
        assertThat(Runs.verdict(start(id, text -> text.replace(written, edited), Stream.empty())))
                .isInstanceOf(Verdict.Optimal.class);
    }

    @Test
    void theDepotsCanServeAsTheSets() throws InputException {
        String id = "gub-transportation";

        assertThat(Runs.answer(start(id, UnaryOperator.identity(), Stream.of("sets=port, town"))))
                .isEqualTo(Runs.answer(start(id, UnaryOperator.identity(), Stream.empty())));
    }

    private static Step start(String id, UnaryOperator<String> edit, Stream<String> changes) throws InputException {
        Lesson lesson = Catalogue.lesson(id);
        Stream<String> own =
                lesson.options().entrySet().stream().map(option -> option.getKey() + "=" + option.getValue());
        return Runs.start(
                lesson.method(),
                Formats.read(edit.apply(lesson.problem())).subject(),
                Stream.concat(own, changes).toArray(String[]::new));
    }
}
