package org.pivotlab.method.revised;

import java.util.List;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Option;
import org.pivotlab.method.ProblemMethod;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;

/** The revised simplex method on Markowitz's elimination form. {@link RevisedAlgorithm} is the method itself. */
public final class RevisedMethod implements ProblemMethod {
    @Override
    public String id() {
        return "revised";
    }

    @Override
    public String name() {
        return "Revised simplex";
    }

    @Override
    public List<String> listing() {
        return RevisedNarration.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return RevisedOptions.ALL;
    }

    @Override
    public List<Feature> features() {
        return RevisedExercises.FEATURES;
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        return RevisedOptions.plan(settings)
                .<Step>map(plan -> new RevisedStep(
                        new RevisedAlgorithm.Converted(RevisedProgress.start(StandardForm.of(problem), plan)),
                        RevisedOptions.study(settings)))
                .orElseGet(() ->
                        Halt.notApplicable(Explanation.of("This reinversion policy is worked out from α, β and γ.")
                                .then("Give them in the option costs, such as 36,2,1/4.")));
    }

    /** These settings, changed to reinvert as a study advises: by its formula, or else by its schedule. */
    public static Settings following(Settings settings, Study study, boolean isLengthKnown) {
        return RevisedOptions.following(settings, study, isLengthKnown);
    }
}
