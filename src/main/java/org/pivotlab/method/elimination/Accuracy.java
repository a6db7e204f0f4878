package org.pivotlab.method.elimination;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.shared.Tolerances;

/**
 * How good a floating-point solution is. Its residual is found exactly, and one more solve, on that residual,
 * estimates the error of each component.
 *
 * <p>The rule may choose small pivots, so a floating solve is shown with these figures and with the growth of the
 * entries.
 *
 * @param residual the largest, as a share of the terms of its row
 * @param worst the component whose error is the largest share of it
 */
record Accuracy(double residual, int worst, double value, double error, double share) {
    /** @param solve the floating-point solve of the system with these rows */
    static Accuracy of(
            List<SparseVector> rows, List<Scalar> rightSide, List<Scalar> solution, UnaryOperator<List<Scalar>> solve) {
        if (!solution.stream().allMatch(value -> Double.isFinite(value.toDouble()))) {
            return new Accuracy(1, 0, solution.get(0).toDouble(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        List<Rational> exact = solution.stream().map(Scalar::toRational).toList();
        List<Scalar> residuals = IntStream.range(0, rows.size())
                .mapToObj(i -> rightSide.get(i).minus(rows.get(i).dot(exact)))
                .toList();
        double residual = IntStream.range(0, rows.size())
                .filter(i -> !residuals.get(i).isZero())
                .mapToDouble(i -> Math.abs(residuals.get(i).toDouble())
                        / (Math.abs(rightSide.get(i).toDouble())
                                + rows.get(i).entries().stream()
                                        .mapToDouble(entry -> Math.abs(entry.value()
                                                        .toDouble()
                                                * solution.get(entry.index()).toDouble()))
                                        .sum()))
                .max()
                .orElse(0);
        List<Scalar> errors = solve.apply(residuals);
        double floor = Tolerances.LEAST_SHARE_OF_A_SOLUTION * Iterates.size(solution) + Double.MIN_NORMAL;
        IntToDoubleFunction share = j -> Math.abs(errors.get(j).toDouble())
                / Math.max(floor, Math.abs(solution.get(j).toDouble()));
        int worst = IntStream.range(0, solution.size())
                .boxed()
                .max(Comparator.comparingDouble(share::applyAsDouble))
                .orElseThrow();
        return new Accuracy(
                residual,
                worst,
                solution.get(worst).toDouble(),
                Math.abs(errors.get(worst).toDouble()),
                share.applyAsDouble(worst));
    }

    /** The largest entry of any pivot's row, as a multiple of the largest that its column had in the matrix. */
    static double growth(Elimination done) {
        double[] largest = new double[done.size()];
        done.matrix()
                .rows()
                .forEach(row -> row.entries()
                        .forEach(entry -> largest[entry.index()] = Math.max(
                                largest[entry.index()], Math.abs(entry.value().toDouble()))));
        return done.pivots().stream()
                .flatMapToDouble(pivot -> DoubleStream.concat(
                                DoubleStream.of(1 / largest[pivot.spot().column()]),
                                pivot.etas().stream()
                                        .mapToDouble(eta -> eta.value().toDouble() / largest[eta.index()]))
                        .map(share -> Math.abs(share * pivot.value().toDouble())))
                .max()
                .orElse(1);
    }

    boolean isTrusted() {
        return share <= Tolerances.TRUSTED_SOLUTION && residual <= Tolerances.TRUSTED_SOLUTION;
    }
}
