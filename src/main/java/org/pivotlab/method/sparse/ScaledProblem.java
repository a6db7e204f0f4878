package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * A problem as the sparse method sees it: minimize c·x subject to Ax − s = 0, with every x and s within its bounds.
 * Variable n + i is the s of row i. Rows and columns are scaled by powers of two, which changes no digit.
 */
final class ScaledProblem {
    private static final int SCALING_PASSES = 4;

    final Problem problem;
    final int rows;
    final int structurals;
    final int size;
    final PackedVectors byColumn;
    final PackedVectors byRow;
    final List<SparseVector> columns;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    /** Variable j is 2 to this power times its scaled value. Row i is divided by the scale of its s. */
    final int[] power;
    /** The costs are divided by 2 to this power. */
    final int costPower;

    ScaledProblem(Problem problem) {
        this.problem = problem;
        rows = problem.rows().size();
        structurals = problem.variables().size();
        size = rows + structurals;
        columns = problem.columns();
        byColumn = new PackedVectors();
        byRow = new PackedVectors();
        PackedVectors plain = PackedVectors.of(columns);
        power = scaling(plain);
        cost = new double[size];
        lower = new double[size];
        upper = new double[size];
        for (int j = 0; j < size; j++) {
            scaleBounds(j);
            cost[j] = Math.scalb(exactCost(j).toDouble(), power[j]);
        }
        costPower = (int) Math.rint(Arrays.stream(cost)
                .filter(entry -> entry != 0)
                .map(Math::getExponent)
                .average()
                .orElse(0));
        Arrays.setAll(cost, j -> Math.scalb(cost[j], -costPower));
        pack(plain);
    }

    /** The same matrix, costs and scales, for a problem that differs only in its variables' bounds. */
    ScaledProblem(ScaledProblem other, Problem narrowed) {
        problem = narrowed;
        rows = other.rows;
        structurals = other.structurals;
        size = other.size;
        columns = other.columns;
        byColumn = other.byColumn;
        byRow = other.byRow;
        power = other.power;
        cost = other.cost;
        costPower = other.costPower;
        lower = other.lower.clone();
        upper = other.upper.clone();
        IntStream.range(0, structurals)
                .filter(j -> !bounds(j).equals(other.bounds(j)))
                .forEach(this::scaleBounds);
    }

    private void scaleBounds(int j) {
        lower[j] = Math.scalb(bounds(j).lower().map(Rational::toDouble).orElse(Double.NEGATIVE_INFINITY), -power[j]);
        upper[j] = Math.scalb(bounds(j).upper().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY), -power[j]);
    }

    Interval bounds(int variable) {
        return variable < structurals
                ? problem.variables().get(variable).bounds()
                : problem.rows().get(variable - structurals).limits();
    }

    Rational exactCost(int variable) {
        return variable < structurals
                ? problem.sense().gain(problem.variables().get(variable).cost()).negate()
                : Rational.ZERO;
    }

    /** Makes the largest and the smallest entry of each row, and then of each column, equally far from 1. */
    private int[] scaling(PackedVectors plain) {
        int[] powers = new int[size];
        for (int pass = 0; pass < 2 * SCALING_PASSES; pass++) {
            int[] least = new int[size];
            int[] most = new int[size];
            Arrays.fill(least, Integer.MAX_VALUE);
            Arrays.fill(most, Integer.MIN_VALUE);
            for (int j = 0; j < structurals; j++) {
                for (int at = plain.start(j); at < plain.end(j); at++) {
                    int slack = structurals + plain.index(at);
                    int exponent = Math.getExponent(plain.value(at));
                    int scaled = pass % 2 == 0 ? slack : j;
                    int wanted = pass % 2 == 0 ? exponent + powers[j] : powers[slack] - exponent;
                    least[scaled] = Math.min(least[scaled], wanted);
                    most[scaled] = Math.max(most[scaled], wanted);
                }
            }
            Arrays.setAll(powers, j -> least[j] > most[j] ? powers[j] : (least[j] + most[j]) / 2);
        }
        return powers;
    }

    private void pack(PackedVectors plain) {
        for (int j = 0; j < structurals; j++) {
            for (int at = plain.start(j); at < plain.end(j); at++) {
                byColumn.add(
                        plain.index(at), Math.scalb(plain.value(at), power[j] - power[structurals + plain.index(at)]));
            }
            byColumn.endVector();
        }
        for (int i = 0; i < rows; i++) {
            byColumn.add(i, -1);
            byColumn.endVector();
        }
        byRow.transpose(byColumn, rows, IntStream.range(0, size).toArray());
    }
}
