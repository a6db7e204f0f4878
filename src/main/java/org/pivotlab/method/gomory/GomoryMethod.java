package org.pivotlab.method.gomory;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.shared.integer.IntegerMethod;
import org.pivotlab.method.shared.integer.IntegerProblems;
import org.pivotlab.problem.Problem;

/** Gomory's fractional and mixed-integer cuts. {@link GomoryAlgorithm} is the method itself. */
public final class GomoryMethod implements IntegerMethod {
    private static final long MOST_CELLS = 250_000;

    private enum Kind {
        FRACTIONAL,
        MIXED
    }

    private static final Option<GomoryProgress.SourceRule> SOURCE = Option.choice(
            "source",
            "Source row",
            "The first fractional row, which is Gomory's rule, or the largest fraction. His takes over after "
                    + GomoryAlgorithm.CUTS_TAKEN_SINGLY + " cuts.",
            GomoryProgress.SourceRule.class);
    private static final Option<Kind> CUT = Option.choice(
            "cut",
            "Cut",
            "The fractional cut wherever the row allows it, or always the deeper mixed-integer cut.",
            Kind.class);
    private static final Option<Integer> CUTS =
            IntegerMethod.count("cuts", "Most cuts", "After so many cuts, the run stops with its bound.", 20_000);

    @Override
    public String id() {
        return "gomory";
    }

    @Override
    public String name() {
        return "Gomory's cuts";
    }

    @Override
    public List<String> listing() {
        return GomoryNarration.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SOURCE, CUT, CUTS);
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        long columns = problem.variables().size();
        long cells = columns * (columns + problem.rows().size());
        if (cells > MOST_CELLS) {
            return Halt.limit(
                    Explanation.of("A tableau of this problem has {} cells, and the limit is {}.", cells, MOST_CELLS)
                            .then("Branch and bound needs no tableau."));
        }
        GomoryProgress.Setup setup = new GomoryProgress.Setup(
                problem,
                WholeForm.of(problem),
                List.of(),
                settings.get(SOURCE),
                settings.get(CUT) == Kind.MIXED,
                settings.get(CUTS));
        return new GomoryStep(new GomoryAlgorithm.Scaled(GomoryProgress.start(setup)));
    }

    @Override
    public List<Feature> features() {
        return List.of(
                feature("one-cut", IntegerProblems::inThePlane, steps -> Feature.count(steps, "add-cut") == 1),
                feature("two-cuts", IntegerProblems::inThePlane, steps -> Feature.count(steps, "add-cut") == 2),
                feature(
                        "mixed",
                        IntegerProblems::mixed,
                        steps -> Feature.has(steps, "mixed-cut") && Feature.count(steps, "add-cut") <= 2));
    }

    private static Feature feature(String id, Function<Random, Problem> drafts, Predicate<List<Step>> shows) {
        return new Feature(
                id,
                "Solve by Gomory's cuts, and write each cut in the problem's own variables.",
                random -> new Feature.Draft(drafts.apply(random), Map.of("cuts", "3")),
                steps -> Feature.count(steps, "pivot") <= 3 && shows.test(steps));
    }
}
