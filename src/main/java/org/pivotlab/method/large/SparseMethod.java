package org.pivotlab.method.large;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Option;
import org.pivotlab.method.ProblemMethod;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.sparse.SparseAlgorithm;
import org.pivotlab.method.sparse.SparseNodes;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Subject;

/** The path for large problems. Its mathematics is {@link SparseAlgorithm}. */
public final class SparseMethod implements ProblemMethod {
    private static final int MOST_CELLS_OF_A_SMALL_PROBLEM = 2000;
    private static final int LARGEST_EXPONENT = 300;

    private static final Option<SparseAlgorithm.Beginning> ALGORITHM = Option.choice(
            "algorithm",
            "Algorithm",
            "The simplex method that begins; automatic takes the dual one if the slack basis is dual feasible. The primal one always finishes.",
            SparseAlgorithm.Beginning.class);

    /** Whether a problem is too large to step through, so that this method is its default. */
    public static boolean suits(Problem problem) {
        long rows = problem.rows().size();
        return rows * problem.variables().size() > MOST_CELLS_OF_A_SMALL_PROBLEM
                || rows + problem.variables().size() > 200;
    }

    /** The root of a tree whose nodes are solved by this path, unless the numbers are beyond floating point. */
    @Internal
    public static Optional<Relaxation> relax(Problem problem) {
        return refusal(problem).isPresent() ? Optional.empty() : Optional.of(SparseNodes.root(problem));
    }

    @Override
    public boolean isPreferredFor(Subject subject) {
        return subject instanceof Problem problem && suits(problem);
    }

    @Override
    public String id() {
        return "sparse";
    }

    @Override
    public String name() {
        return "Sparse simplex";
    }

    @Override
    public List<String> listing() {
        return SparseStep.LISTING;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ALGORITHM);
    }

    @Override
    public Map<String, String> optionsOfFormatOne() {
        return Map.of(ALGORITHM.key(), Option.spelling(SparseAlgorithm.Beginning.PRIMAL));
    }

    @Override
    public Step start(Problem problem, Settings settings) {
        return refusal(problem)
                .orElseGet(() -> new SparseStep(SparseAlgorithm.start(problem, settings.get(ALGORITHM))));
    }

    static Optional<Step> refusal(Problem problem) {
        for (Problem.Row row : problem.rows()) {
            if (!fits(row.limits()) || !row.coefficients().entries().stream().allMatch(entry -> fits(entry.value()))) {
                return tooExtreme(Symbol.row(row.name()));
            }
        }
        for (Problem.Variable variable : problem.variables()) {
            if (!fits(variable.bounds()) || !fits(variable.cost())) {
                return tooExtreme(Symbol.variable(variable.name()));
            }
        }
        return Optional.empty();
    }

    private static boolean fits(Interval interval) {
        return interval.lower().map(SparseMethod::fits).orElse(true)
                && interval.upper().map(SparseMethod::fits).orElse(true);
    }

    private static boolean fits(Rational value) {
        return Math.abs(value.numerator().bitLength() - value.denominator().bitLength()) <= LARGEST_EXPONENT;
    }

    private static Optional<Step> tooExtreme(Symbol name) {
        return Optional.of(
                Halt.notApplicable(Explanation.of("{} has a number too large or too small for floating point.", name)
                        .then("The simplex method can take it.")));
    }
}
