package org.pivotlab.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.problem.Checker;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

/** The algorithm files run by themselves, with no step and no narration. */
class AlgorithmsTest {
    @Property(tries = 60, seed = "18")
    void anAlgorithmAloneReachesAVerdictThatTheCheckerAccepts(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        for (String method : List.of("simplex", "dual-simplex", "revised", "gub", "dantzig-wolfe", "nested")) {
            if (Runs.start(method, problem) instanceof NarratedStep<?> first) {
                Concluded end = (Concluded) runAlone(first.state);
                assertThat(Checker.fault(problem, end.verdict())).as(method).isEmpty();
            }
        }
    }

    @Test
    void theIterationsAloneReachTheVerdictsOfTheirLessons() throws InputException {
        List<Lesson> lessons = Catalogue.entries().stream()
                .map(Catalogue.Entry::lesson)
                .filter(lesson ->
                        List.of("leontief", "bulavskii", "elimination").contains(lesson.method()))
                .toList();
        assertThat(lessons).hasSizeGreaterThan(8);
        for (Lesson lesson : lessons) {
            Job.Prepared run = Job.ofLesson(lesson).prepare();
            if (run.start() instanceof NarratedStep<?> first) {
                AlgorithmState end = runAlone(first.state);
                assertThat(end).as(lesson.title()).hasSameClassAs(((NarratedStep<?>) first.last()).state);
                if (end instanceof Concluded concluded) {
                    assertThat(Checker.fault((Problem) run.subject(), concluded.verdict()))
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void everyListingHasFiveToTwelveLines() {
        assertThat(Methods.ALL)
                .allSatisfy(method ->
                        assertThat(method.listing()).hasSizeBetween(5, 12).doesNotHaveDuplicates());
    }

    /** Each algorithm is private to its package, and has its states nested in it. */
    private static AlgorithmState runAlone(AlgorithmState first) {
        java.lang.reflect.Method next = Stream.of(
                        first.getClass().getEnclosingClass().getDeclaredMethods())
                .filter(method -> method.getName().equals("next"))
                .findFirst()
                .orElseThrow();
        return AlgorithmState.last(
                first, (state, choice) -> (AlgorithmState) ReflectionSupport.invokeMethod(next, null, state, choice));
    }
}
