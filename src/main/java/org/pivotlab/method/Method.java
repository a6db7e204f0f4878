package org.pivotlab.method;

import java.util.List;
import java.util.Map;
import org.pivotlab.annotation.Internal;
import org.pivotlab.problem.Subject;

/** An algorithm that can be stepped through. It holds no state: a run is a chain of {@link Step}s. */
public interface Method {
    /** The name after {@code --method}. */
    String id();

    /** The name in the window. */
    String name();

    /** The algorithm in five to twelve lines, with its paper's step and equation numbers. Each step carries out one. */
    default List<String> listing() {
        return List.of();
    }

    /** The options, most used first: the toolbar shows as many as fit. */
    List<Option<?>> options();

    /**
     * The options under which this method takes the steps that a file in saved format 1 refers to, where they are not its
     * defaults. Such a file gets them when it is opened, unless it states others.
     */
    @Internal
    default Map<String, String> optionsOfFormatOne() {
        return Map.of();
    }

    /** Whether this kind of subject is the method's at all. */
    boolean takes(Subject subject);

    /** Whether it is the default for this subject, ahead of the methods that are listed before it. */
    @Internal
    default boolean isPreferredFor(Subject subject) {
        return false;
    }

    /** The first step, which is a {@link Halt} if the subject does not fit. */
    Step start(Subject subject, Settings settings);

    /** What its exercises can be asked to show. The first is the default. */
    default List<Feature> features() {
        return List.of();
    }
}
