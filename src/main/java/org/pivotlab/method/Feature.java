package org.pivotlab.method;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pivotlab.problem.Subject;

/**
 * Something that an exercise can be asked to show, such as a key swap. Drafts are drawn until the run of one shows it.
 *
 * @param id the word after {@code --feature}
 * @param task what the sheet asks the student to do
 * @param drafts draws a problem with small numbers, using nothing but the given source of chance
 * @param isShownBy judges the steps of a draft's whole run
 */
public record Feature(String id, String task, Function<Random, Draft> drafts, Predicate<List<Step>> isShownBy) {
    /** A problem and the options under which it is to be solved. */
    public record Draft(Subject subject, Map<String, String> options) {}

    /** How many of a run's steps are of this kind. */
    public static long count(List<Step> steps, String kind) {
        return steps.stream().filter(step -> step.kind().equals(kind)).count();
    }

    public static boolean has(List<Step> steps, String kind) {
        return count(steps, kind) > 0;
    }
}
