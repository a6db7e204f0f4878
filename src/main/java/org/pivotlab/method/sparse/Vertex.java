package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a run stands. A step's own vertex is never changed: the next step works on a copy. */
final class Vertex {
    /** The basic variable in each place. */
    final int[] basis;
    /** The variables that are not basic and rest on their upper bound. The others rest on their lower, or at 0. */
    final BitSet atUpper;
    /** The bounds, widened for a while where the run has stalled. */
    final double[] lower;

    final double[] upper;
    /** Devex estimates of the squared length of each variable's edge. */
    final double[] weights;

    /** The dual method's costs, and the squared length of each row of B⁻¹. Both are empty unless that method is under way. */
    double[] dualCosts = {};

    double[] rowWeights = {};

    boolean hasExactRowWeights;
    int iterations;
    int degeneratePivots;
    boolean isWidened;
    /** How often widened bounds have been put back. */
    int restorations;

    int mostStored;

    Vertex(ScaledProblem model) {
        basis = IntStream.range(model.structurals, model.size).toArray();
        atUpper = new BitSet();
        lower = model.lower.clone();
        upper = model.upper.clone();
        weights = new double[model.size];
        Arrays.fill(weights, 1);

        IntStream.range(0, model.size)
                .filter(j -> Math.abs(upper[j]) < Math.abs(lower[j]))
                .forEach(atUpper::set);
    }

    Vertex(Vertex other) {
        basis = other.basis.clone();
        atUpper = (BitSet) other.atUpper.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
        weights = other.weights.clone();
        dualCosts = other.dualCosts.clone();
        rowWeights = other.rowWeights.clone();
        hasExactRowWeights = other.hasExactRowWeights;

        iterations = other.iterations;
        degeneratePivots = other.degeneratePivots;
        isWidened = other.isWidened;
        restorations = other.restorations;
        mostStored = other.mostStored;
    }

    /** This basis in another model. A basic variable that is gone leaves its place to a slack. */
    Vertex carried(ScaledProblem from, ScaledProblem to) {
        Map<String, Integer> indexes = new HashMap<>();
        to.problem.variables().forEach(variable -> indexes.put(variable.name(), indexes.size()));
        IntUnaryOperator renumbered = j -> j < from.structurals
                ? indexes.getOrDefault(from.problem.variables().get(j).name(), -1)
                : j - from.structurals + to.structurals;
        Vertex next = new Vertex(to);
        IntStream.range(0, from.size)
                .filter(j -> renumbered.applyAsInt(j) >= 0)
                .forEach(j -> next.atUpper.set(renumbered.applyAsInt(j), atUpper.get(j)));
        Set<Integer> basic =
                Arrays.stream(basis).map(renumbered).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        Arrays.stream(basis)
                .filter(j -> renumbered.applyAsInt(j) < 0)
                .forEach(j -> from.columns.get(j).entries().stream()
                        .limit(1)
                        .forEach(entry -> basic.add(to.structurals + entry.index())));
        basic.remove(-1);
        IntStream.range(to.structurals, to.size)
                .takeWhile(j -> basic.size() < to.rows)
                .forEach(basic::add);
        System.arraycopy(basic.stream().mapToInt(j -> j).toArray(), 0, next.basis, 0, to.rows);
        return next;
    }

    /** +1 if a variable that is not basic rests on its upper bound, −1 on its lower, and 0 if it has none. */
    int side(int variable) {
        boolean hasLower = Double.isFinite(lower[variable]);
        return Double.isFinite(upper[variable]) && (atUpper.get(variable) || !hasLower) ? 1 : hasLower ? -1 : 0;
    }

    boolean isDual() {
        return dualCosts.length > 0;
    }

    void endDual() {
        dualCosts = new double[0];
        rowWeights = dualCosts;
    }

    double span(int variable) {
        return upper[variable] - lower[variable];
    }

    double restingValue(int variable) {
        int side = side(variable);
        return side > 0 ? upper[variable] : side < 0 ? lower[variable] : 0;
    }
}
