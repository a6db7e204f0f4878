package org.pivotlab.tutor;

import java.util.Optional;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Step;

/** An exercise that calls for one skill, and whether that takes filling in whole steps. */
public record SkillExercise(Exercise exercise, boolean fillsIn) {
    /** Nothing if the method has no exercises. A skill that no run asks for, such as a drill's, gets the method's first kind. */
    public static Optional<SkillExercise> of(Progress.Skill skill, long seed) {
        Method method = Methods.withId(skill.method());
        for (Feature feature : method.features()) {
            Exercise exercise = Exercise.draw(method, feature, seed);
            for (Step step = exercise.settings().start(exercise.subject());
                    step.outcome().isEmpty();
                    step = step.next()) {
                boolean fillsIn = StepSheets.skill(step).equals(skill.name());
                if (fillsIn
                        || step.question()
                                .filter(question -> question.topic().equals(skill.name()))
                                .isPresent()) {
                    return Optional.of(new SkillExercise(exercise, fillsIn));
                }
            }
        }
        return method.features().stream()
                .findFirst()
                .map(feature -> new SkillExercise(Exercise.draw(method, feature, seed), false));
    }
}
