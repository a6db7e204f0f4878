package org.pivotlab.method.shared.integer;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/** What the integer restrictions say about a problem before it is solved. */
public final class Integrality {
    private Integrality() {}

    public static IntStream integers(Problem problem) {
        return IntStream.range(0, problem.variables().size())
                .filter(j -> problem.variables().get(j).isInteger());
    }

    /** What a sum is a multiple of at every whole point, if it has only integer variables. */
    public static Optional<Rational> unitOf(Problem problem, SparseVector sum) {
        return Optional.of(sum.entries())
                .filter(entries -> entries.stream()
                        .allMatch(
                                entry -> problem.variables().get(entry.index()).isInteger()))
                .map(entries -> WholeNumbers.commonUnit(
                        entries.stream().map(SparseVector.Entry::value).toList()));
    }

    /** The ray, stretched so that one step along it leads from a whole point to another. */
    public static List<Rational> wholeRay(Problem problem, List<Rational> ray) {
        Rational stretch = WholeNumbers.commonDenominator(integers(problem).mapToObj(ray::get));
        return ray.stream().map(stretch::times).toList();
    }

    /** The problem of finding any whole point. */
    public static Problem withoutObjective(Problem problem) {
        return problem.withCosts(Collections.nCopies(problem.variables().size(), Rational.ZERO));
    }

    /** Integer programmes have no prices, so the verdicts that would hold them hold none. */
    public static Verdict verdict(Problem problem, Optional<List<Rational>> best, List<Rational> ray) {
        if (best.isEmpty()) {
            return new Verdict.Infeasible(List.of());
        }
        return ray.isEmpty()
                ? new Verdict.Optimal(problem.objectiveAt(best.get()), best.get(), List.of())
                : new Verdict.Unbounded(best.get(), wholeRay(problem, ray));
    }
}
