package org.pivotlab.method.branching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;

/** A row of integer variables whose limits hold no multiple of its coefficients' common unit, such as 2x − 2y = 1. */
record IndivisibleRow(int index, Problem.Row row, Rational unit) {
    static Optional<IndivisibleRow> firstIn(Problem problem) {
        return IntStream.range(0, problem.rows().size())
                .boxed()
                .flatMap(i -> Integrality.unitOf(problem, problem.rows().get(i).coefficients())
                        .map(unit -> new IndivisibleRow(i, problem.rows().get(i), unit))
                        .stream())
                .filter(IndivisibleRow::holdsNoMultiple)
                .findFirst();
    }

    private boolean holdsNoMultiple() {
        return row.limits()
                .upper()
                .filter(upper -> !row.limits().contains(WholeNumbers.floorTo(upper, unit)))
                .isPresent();
    }

    /** The row is broken on both sides of a split on its own sum. That gives the cut 0 ≤ −ε, which no point satisfies. */
    IntegerProof proof(Problem problem) {
        Rational upper = row.limits().upper().orElseThrow();
        Rational below = WholeNumbers.floorTo(upper, unit);
        Rational margin = row.limits()
                .lower()
                .orElseThrow()
                .minus(below)
                .min(below.plus(unit).minus(upper));
        SparseVector split = new SparseVector(row.coefficients().entries().stream()
                .map(entry ->
                        new SparseVector.Entry(entry.index(), entry.value().dividedBy(unit)))
                .toList());
        IntegerProof.Cut cut = new IntegerProof.Cut(
                new SparseVector(List.of()),
                margin.negate(),
                split,
                below.dividedBy(unit),
                new IntegerProof.Case(unit, SparseVector.of(Map.of(index, Rational.ONE.negate()))),
                new IntegerProof.Case(unit.negate(), SparseVector.of(Map.of(index, Rational.ONE))));
        return new IntegerProof(
                List.of(cut),
                List.of(new IntegerProof.Leaf(
                        Rational.ZERO, SparseVector.of(Map.of(problem.rows().size(), Rational.ONE)))));
    }
}
