package org.pivotlab.method;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.RandomProblems;

/** The menu of methods has one line for the reason why a method does not fit. */
class RefusalsTest {
    @Property(tries = 200, seed = "3")
    void theOpeningOfARefusalIsOneSentence(@ForAll long seed) {
        Problem problem = RandomProblems.general(seed);
        for (Method method : Methods.ALL) {
            if (Settings.of(method).start(problem) instanceof Halt halt) {
                assertThat(halt.explanation().opening().plain()).endsWith(".").doesNotContain(". ");
            }
        }
    }
}
