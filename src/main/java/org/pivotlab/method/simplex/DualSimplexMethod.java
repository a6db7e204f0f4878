package org.pivotlab.method.simplex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Option;
import org.pivotlab.method.ProblemMethod;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;

/** Lemke's dual simplex method on a full tableau. {@link DualSimplexAlgorithm} is the method itself. */
public final class DualSimplexMethod implements ProblemMethod {
    private static final Option<PivotRule> RULE = new Option<>(
            "rule",
            "Rule",
            "Which negative variable leaves: the most negative, or the first.",
            "dantzig",
            SimplexPolicy.DUAL_RULES.stream().map(Option::spelling).toList(),
            text -> PivotRule.valueOf(text.toUpperCase(Locale.ROOT)));

    /** The root of a tree whose nodes are solved by this method. */
    @Internal
    public static Relaxation relax(Problem problem) {
        return TableauRestart.root(problem);
    }

    @Override
    public String id() {
        return "dual-simplex";
    }

    @Override
    public String name() {
        return "Dual simplex";
    }

    @Override
    public List<String> listing() {
        return DualNarration.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RULE, FirstTableau.SLACKS, FirstTableau.BASIS);
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        StandardForm form = StandardForm.withSlacksOnly(problem, settings.get(FirstTableau.SLACKS));
        return FirstTableau.step(
                form,
                Phase.TWO,
                SimplexPolicy.dual(settings.get(RULE), Optional.empty()),
                settings.get(FirstTableau.BASIS));
    }

    @Override
    public List<Feature> features() {
        return SimplexExercises.DUAL;
    }
}
