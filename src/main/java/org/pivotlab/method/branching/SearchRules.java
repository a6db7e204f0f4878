package org.pivotlab.method.branching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.simplex.DualSimplexMethod;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/**
 * What stays the same through a search.
 *
 * @param problem the one whose relaxations are solved: the original, or it without its objective if there is a ray
 * @param unit what the objective moves by between whole points, if bounds are to be rounded to that
 * @param depthBand a depth that no tree of 0-1 variables reaches
 */
record SearchRules(
        Problem original,
        Problem problem,
        List<Rational> ray,
        NodeOrder order,
        VariableRule variableRule,
        boolean isSparse,
        Optional<Rational> unit,
        int mostNodes,
        int depthBand,
        Optional<IndivisibleRow> indivisible) {
    private static final int MOST_VARIABLES_KEPT = 12;
    private static final int NON_ZEROS_IN_A_STRETCH = 200_000;

    enum NodeOrder {
        AUTO,
        BEST_BOUND,
        DEPTH_FIRST,
        BREADTH_FIRST,
        /** The upper child of the node just split, and otherwise the best bound. */
        DIVING
    }

    enum VariableRule {
        AUTO,
        MOST_FRACTIONAL,
        FIRST,
        PSEUDO_COST
    }

    static SearchRules of(
            Problem problem, NodeOrder order, VariableRule rule, boolean isSparse, boolean rounds, int mostNodes) {
        NodeOrder usualOrder = isSparse ? NodeOrder.DIVING : NodeOrder.BEST_BOUND;
        VariableRule usualRule = isSparse ? VariableRule.PSEUDO_COST : VariableRule.MOST_FRACTIONAL;
        return new SearchRules(
                problem,
                problem,
                List.of(),
                order == NodeOrder.AUTO ? usualOrder : order,
                rule == VariableRule.AUTO ? usualRule : rule,
                isSparse,
                rounds ? Integrality.unitOf(problem, problem.costs()) : Optional.empty(),
                mostNodes,
                30 + 2 * (int) Integrality.integers(problem).count(),
                IndivisibleRow.firstIn(problem));
    }

    SearchRules withRay(List<Rational> found) {
        return new SearchRules(
                original,
                Integrality.withoutObjective(original),
                found,
                order,
                variableRule,
                isSparse,
                Optional.empty(),
                mostNodes,
                depthBand,
                indivisible);
    }

    /** Numbers that are beyond floating point go to the tableau. */
    Relaxation solveRoot() {
        return (isSparse ? SparseMethod.relax(problem) : Optional.<Relaxation>empty())
                .orElseGet(() -> DualSimplexMethod.relax(problem));
    }

    Subproblem solved(Subproblem node, Relaxation relaxation) {
        Subproblem.Finding finding = new Subproblem.Finding(
                relaxation.value(),
                relaxation.value().map(this::rounded),
                relaxation.point().size() <= MOST_VARIABLES_KEPT ? relaxation.point() : List.of(),
                relaxation.pivots(),
                relaxation.leaf(),
                relaxation.compactBasis());
        return new Subproblem(node.number(), node.depth(), node.origin(), Subproblem.Fate.SOLVED, Optional.of(finding));
    }

    /** The best value up to this one that a whole point can have. */
    private Rational rounded(Rational value) {
        Sense sense = problem.sense();
        return unit.map(step -> problem.constant()
                        .plus(sense.gain(WholeNumbers.floorTo(sense.gain(value.minus(problem.constant())), step))))
                .orElse(value);
    }

    /** Values of the objective, from the worst to the best. */
    Comparator<Rational> byMerit() {
        return problem.sense() == Sense.MAXIMIZE ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }

    /** A node waits for all that are whole laps above it, so that one endless branch cannot hide the rest of the tree. */
    Comparator<Subproblem> nodeOrder() {
        Comparator<Subproblem> deepest = Comparator.comparingInt(node -> -node.depth());
        Comparator<Subproblem> bestBound = Comparator.comparing(
                node -> node.bound().orElse(Rational.ZERO), byMerit().reversed());
        Comparator<Subproblem> rule = switch (order) {
            case DEPTH_FIRST -> deepest;
            case BREADTH_FIRST -> deepest.reversed();
            case AUTO, BEST_BOUND, DIVING -> bestBound.thenComparing(deepest);
        };
        return Comparator.<Subproblem>comparingInt(node -> node.depth() / depthBand)
                .thenComparing(rule)
                .thenComparingInt(Subproblem::number);
    }

    /** So many nodes take a moment. */
    int longestStretch() {
        int nonZeros = problem.rows().stream()
                .mapToInt(row -> row.coefficients().entries().size() + 1)
                .sum();
        return Math.max(1, NON_ZEROS_IN_A_STRETCH / (200 + nonZeros));
    }
}
