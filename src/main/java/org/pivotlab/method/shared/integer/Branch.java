package org.pivotlab.method.shared.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * One side of a split.
 *
 * @param side +1 for "at most the limit", and −1 for "at least"
 */
public record Branch(int variable, int side, Rational limit) {
    /** The problem with a row for each branch, after its own. */
    public static Problem asRows(Problem problem, List<Branch> branches) {
        FreshNames names =
                new FreshNames(problem.rows().stream().map(Problem.Row::name).toList());
        Stream<Problem.Row> added = branches.stream()
                .map(branch -> new Problem.Row(
                        names.take(
                                problem.variables().get(branch.variable).name() + (branch.side > 0 ? "_down" : "_up")),
                        SparseVector.of(Map.of(branch.variable, Rational.ONE)),
                        branch.narrowing(Interval.FREE)));
        return problem.withRows(Stream.concat(problem.rows().stream(), added).toList());
    }

    /** The problem with the branches as bounds. */
    public static Problem asBounds(Problem problem, List<Branch> branches) {
        List<Problem.Variable> variables = new ArrayList<>(problem.variables());
        for (Branch branch : branches) {
            Problem.Variable old = variables.get(branch.variable);
            variables.set(
                    branch.variable,
                    new Problem.Variable(old.name(), old.cost(), branch.narrowing(old.bounds()), old.isInteger()));
        }
        return new Problem(problem.sense(), problem.objectiveName(), problem.constant(), variables, problem.rows());
    }

    private Interval narrowing(Interval bounds) {
        return side > 0
                ? new Interval(bounds.lower(), Optional.of(limit))
                : new Interval(Optional.of(limit), bounds.upper());
    }
}
