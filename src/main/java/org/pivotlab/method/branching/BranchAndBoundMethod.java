package org.pivotlab.method.branching;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.branching.SearchRules.NodeOrder;
import org.pivotlab.method.branching.SearchRules.VariableRule;
import org.pivotlab.method.shared.integer.IntegerMethod;
import org.pivotlab.method.shared.integer.IntegerProblems;
import org.pivotlab.problem.Problem;

/** Branch and bound, for pure and mixed integer programmes. {@link BranchingAlgorithm} is the method itself. */
public final class BranchAndBoundMethod implements IntegerMethod {
    private static final int MOST_LINES_OF_A_SMALL_PROBLEM = 10;
    private static final int MOST_LINES_OF_A_TABLEAU = 1000;

    private enum Arithmetic {
        AUTO,
        EXACT,
        SPARSE
    }

    private static final Option<NodeOrder> ORDER = Option.choice(
            "order",
            "Next node",
            "Which open node is solved next. Auto is best bound, or diving on the sparse path.",
            NodeOrder.class);
    private static final Option<VariableRule> VARIABLE = Option.choice(
            "variable",
            "Split on",
            "Which fractional variable splits a node. Auto is the most fractional, or pseudo-cost on the sparse path.",
            VariableRule.class);
    private static final Option<Boolean> ROUND = Option.flag(
            "round",
            "Round bounds",
            "Whether a bound is rounded to a value that the objective can have at a whole point.",
            true);
    private static final Option<Integer> NODES = IntegerMethod.count(
            "nodes", "Most nodes", "After so many nodes, the run stops with its best point and its gap.", 200_000);
    private static final Option<Arithmetic> ARITHMETIC = Option.choice(
            "arithmetic",
            "Arithmetic",
            "Nodes on an exact tableau, or on the sparse path. Auto is exact up to 10 rows and 10 variables.",
            Arithmetic.class);

    @Override
    public String id() {
        return "branch-and-bound";
    }

    @Override
    public String name() {
        return "Branch and bound";
    }

    @Override
    public List<String> listing() {
        return BranchingNarration.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ORDER, VARIABLE, ROUND, NODES, ARITHMETIC);
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        boolean isLarge = Math.max(problem.rows().size(), problem.variables().size()) > MOST_LINES_OF_A_SMALL_PROBLEM;
        Arithmetic arithmetic = settings.get(ARITHMETIC);
        boolean isSparse = arithmetic == Arithmetic.AUTO ? isLarge : arithmetic == Arithmetic.SPARSE;
        int lines = problem.rows().size() + problem.variables().size();
        if (!isSparse && lines > MOST_LINES_OF_A_TABLEAU) {
            return Halt.limit(Explanation.of(
                            "An exact tableau holds {} rows and variables, and this problem has {}.",
                            MOST_LINES_OF_A_TABLEAU,
                            lines)
                    .then("Use the sparse path."));
        }
        SearchRules rules = SearchRules.of(
                problem,
                settings.get(ORDER),
                settings.get(VARIABLE),
                isSparse,
                settings.get(ROUND),
                settings.get(NODES));
        return new BranchingStep(new BranchingAlgorithm.Relaxed(Search.start(rules)));
    }

    @Override
    public List<Feature> features() {
        return List.of(
                feature(
                        "all-reasons",
                        IntegerProblems::inThePlane,
                        steps -> Stream.of("close-infeasible", "close-bounded", "incumbent")
                                        .allMatch(kind -> Feature.has(steps, kind))
                                && Feature.has(steps, "optimal")),
                feature(
                        "better-incumbent",
                        IntegerProblems::inThePlane,
                        steps -> Feature.count(steps, "incumbent") > 1),
                feature("knapsack", IntegerProblems::knapsack, steps -> Feature.count(steps, "split") > 1),
                feature("mixed", IntegerProblems::mixed, steps -> Feature.count(steps, "split") > 1));
    }

    private static Feature feature(String id, Function<Random, Problem> drafts, Predicate<List<Step>> shows) {
        return new Feature(
                id,
                "Solve by branch and bound. Draw the tree, and say why each leaf is closed.",
                random -> new Feature.Draft(drafts.apply(random), Map.of()),
                steps -> Feature.count(steps, "solve") <= 7 && shows.test(steps));
    }
}
