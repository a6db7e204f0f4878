package org.pivotlab.method.transportation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Misfit;
import org.pivotlab.method.Option;
import org.pivotlab.method.ProblemMethod;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** The simplex method on a table of routes, where a basis is a tree. {@link TransportAlgorithm} is the method itself. */
public final class TransportMethod implements ProblemMethod {
    private static final long MOST_CELLS = 250_000;

    private static final Option<FirstPlan.Rule> START = Option.choice(
            "start",
            "First plan",
            "Fill cells from the north-west corner, the cheapest first, or where waiting would cost most (Vogel).",
            FirstPlan.Rule.class);

    @Override
    public String id() {
        return "transportation";
    }

    @Override
    public String name() {
        return "Transportation";
    }

    @Override
    public List<String> listing() {
        return TransportNarration.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(START);
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        try {
            RouteNetwork network = RouteSearch.in(problem);
            long cells =
                    (long) network.sources().size() * network.destinations().size();
            if (cells > MOST_CELLS) {
                return Halt.limit(
                        Explanation.of("The table would have {} cells, and the limit is {}.", cells, MOST_CELLS));
            }
            CostTable table = new CostTable(network);
            return new TransportStep(
                    new TransportAlgorithm.Tabled(table, settings.get(START), false), new TransportNames(table));
        } catch (Misfit misfit) {
            return Halt.notApplicable(misfit.why());
        }
    }

    @Override
    public List<Feature> features() {
        return List.of(
                feature("two-loops", 0, steps -> Feature.count(steps, "pivot") == 2 && !isDegenerate(steps)),
                feature("dummy", 10, steps -> Feature.has(steps, "pivot")),
                feature("degeneracy", 0, TransportMethod::isDegenerate));
    }

    private static boolean isDegenerate(List<Step> steps) {
        return steps.get(steps.size() - 1).counts().getOrDefault("degeneratePivots", 0L) > 0;
    }

    private static Feature feature(String id, int excess, Predicate<List<Step>> shows) {
        return new Feature(
                id,
                "Find a first plan by the north-west corner rule, and improve it by u and v until it is optimal.",
                random -> new Feature.Draft(draft(random, excess), Map.of()),
                steps -> Feature.has(steps, "optimal") && Feature.count(steps, "pivot") <= 3 && shows.test(steps));
    }

    /** Three sources and three destinations, whose amounts are the margins of a random plan. */
    private static Problem draft(Random random, int excess) {
        int[] plan = random.ints(9, 1, 5).map(amount -> 5 * amount).toArray();
        List<Problem.Variable> variables = IntStream.range(0, 9)
                .mapToObj(k -> new Problem.Variable(
                        "x" + (k / 3 + 1) + (k % 3 + 1), Rational.of(1L + random.nextInt(9)), Interval.NON_NEGATIVE))
                .toList();
        List<Problem.Row> rows = new ArrayList<>();
        for (int line = 0; line < 6; line++) {
            boolean isSource = line < 3;
            Map<Integer, Rational> members = new HashMap<>();
            long total = line == 0 ? excess : 0;
            for (int k = 0; k < 3; k++) {
                int cell = isSource ? 3 * line + k : 3 * k + line - 3;
                members.put(cell, Rational.ONE);
                total += plan[cell];
            }
            Rational amount = Rational.of(total);
            rows.add(new Problem.Row(
                    (isSource ? "S" : "D") + (line % 3 + 1),
                    SparseVector.of(members),
                    isSource && excess > 0 ? Interval.atMost(amount) : Interval.exactly(amount)));
        }
        return new Problem(Sense.MINIMIZE, "z", Rational.ZERO, variables, rows);
    }
}
