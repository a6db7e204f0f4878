package org.pivotlab.method.sparse;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WorkCount;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** A large square system of equations, solved exactly by {@link ExactSolves}. */
@Internal
public final class SquareSystem {
    private SquareSystem() {}

    /** Nothing if the matrix is singular, or so nearly that floating point cannot tell. */
    public static Optional<List<Rational>> solve(List<SparseVector> rows, List<Rational> rightSide) {
        ScaledProblem model = new ScaledProblem(new Problem(
                Sense.MINIMIZE,
                "",
                Rational.ZERO,
                Collections.nCopies(rows.size(), new Problem.Variable("", Rational.ZERO, Interval.FREE)),
                rows.stream()
                        .map(row -> new Problem.Row("", row, Interval.FREE))
                        .toList()));
        int[] basis = IntStream.range(0, model.rows).toArray();
        Factors factors = new Factors(model);
        if (!factors.factor(basis)) {
            return Optional.empty();
        }
        ExactSolves solves = new ExactSolves(model);
        Fractions scaled = Fractions.of(IntStream.range(0, model.rows)
                .mapToObj(i -> Fractions.shifted(rightSide.get(i), -model.power[model.rows + i]))
                .toList());
        BigInteger[] numerators = Arrays.stream(scaled.numerators)
                .map(solves.entries.denominator::multiply)
                .toArray(BigInteger[]::new);
        WorkCount.solveExactly(factors.nonZeros() + 4L * model.rows);
        try {
            Fractions solution = solves.solve(basis, factors, false, new Fractions(numerators, scaled.denominator));
            return Optional.of(IntStream.range(0, model.rows)
                    .mapToObj(j -> solution.get(j, model.power[j]))
                    .toList());
        } catch (ArithmeticException inaccurate) {
            return Optional.empty();
        }
    }
}
