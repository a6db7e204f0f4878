package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.Tolerances;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.sparse.FloatingDual.Ending;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/**
 * Solves the nodes of a tree by {@link FloatingDual}, each from its parent's basis. A bound is proved by {@link
 * RoundedPrices}. Where that fails, and wherever the point seems whole, {@link ExactSimplex} decides.
 */
@Internal
public final class SparseNodes {
    private static final int MOST_EXACT_PIVOTS = 2000;

    private final ScaledProblem root;
    private final ExactSolves solves;

    private SparseNodes(Problem problem) {
        root = new ScaledProblem(problem);
        solves = new ExactSolves(root);
    }

    /**
     * Solves the relaxation of the whole problem.
     *
     * @throws ArithmeticException here or from a restart, if a basis is too badly conditioned to be solved exactly
     */
    public static Relaxation root(Problem problem) {
        SparseNodes nodes = new SparseNodes(problem);
        return nodes.new NodeSolve(nodes.root, new Vertex(nodes.root), List.of()).solve();
    }

    private Relaxation.Restart restartFrom(PackedBasis basis) {
        return branches -> {
            ScaledProblem model = new ScaledProblem(root, Branch.asBounds(root.problem, branches));
            return new NodeSolve(model, basis.unpackedIn(model), branches).solve();
        };
    }

    /** One solve, which moves the vertex. */
    private final class NodeSolve {
        private final ScaledProblem model;
        private final Problem problem;
        private final Vertex vertex;
        private final List<Branch> branches;

        NodeSolve(ScaledProblem model, Vertex vertex, List<Branch> branches) {
            this.model = model;
            this.vertex = vertex;
            this.branches = branches;
            problem = model.problem;
        }

        Relaxation solve() {
            if (problem.variables().stream()
                    .anyMatch(variable -> variable.bounds().isEmpty())) {
                return from(new Verdict.Infeasible(Collections.nCopies(model.rows, Rational.ZERO)));
            }
            return byDualPivots().orElseGet(() -> {
                FloatingSimplex primal = new FloatingSimplex(new FloatingBasis(model, vertex));
                while (!primal.advance(model.size)) {
                    Failures.stopIfCancelled();
                }
                return byDualPivots().orElseGet(this::exactly);
            });
        }

        /** Nothing if the dual method does not reach a basis that is final for the true costs. */
        private Optional<Relaxation> byDualPivots() {
            FloatingBasis basis = new FloatingBasis(model, vertex);
            FloatingDual dual = new FloatingDual(basis);
            Ending ending = dual.advance(100 + model.size).orElse(Ending.LOST);
            vertex.endDual();
            WorkCount.borrow(basis.factors.nonZeros() + 6L * model.size + 4L * model.rows);
            if (ending == Ending.BLOCKED) {
                return RoundedPrices.of(problem, dual.multipliers(ending))
                        .filter(prices -> prices.bound(problem, false)
                                .filter(most -> most.signum() < 0)
                                .isPresent())
                        .findFirst()
                        .map(prices -> found(Optional.empty(), List.of(), prices::asFarkas));
            } else if (ending == Ending.LOST || !dual.settle()) {
                return Optional.empty();
            }
            double[] point = IntStream.range(0, model.structurals)
                    .mapToDouble(j -> snapped(basis.value(j) - Math.scalb(basis.excess(j), model.power[j])))
                    .toArray();
            boolean seemsWhole = Integrality.integers(problem).allMatch(j -> point[j] == Math.rint(point[j]));
            return Optional.of(seemsWhole ? exactly() : fractional(point, dual.multipliers(ending)));
        }

        private Relaxation fractional(double[] point, double[] multipliers) {
            double gain = -IntStream.range(0, point.length)
                    .mapToDouble(j -> Math.scalb(model.cost[j], model.costPower - model.power[j]) * point[j])
                    .sum();
            WorkCount.add(IntStream.range(0, point.length)
                    .filter(j -> point[j] != 0 && model.cost[j] != 0)
                    .count());
            for (RoundedPrices prices : RoundedPrices.of(problem, multipliers).toList()) {
                Optional<Rational> bound = prices.bound(problem, true)
                        .filter(most -> most.toDouble() - gain <= Tolerances.WHOLE * (1 + Math.abs(gain)));
                if (bound.isPresent()) {
                    return found(
                            bound.map(most ->
                                    problem.constant().plus(problem.sense().gain(most))),
                            Arrays.stream(point).<Scalar>mapToObj(Real::new).toList(),
                            prices::asBound);
                }
            }
            return exactly();
        }

        private Relaxation exactly() {
            for (int pivots = 0; pivots < MOST_EXACT_PIVOTS; pivots++) {
                Optional<Verdict> verdict = ExactSimplex.decide(model, solves, vertex, pivots, false);
                if (verdict.isPresent()) {
                    return from(verdict.get());
                }
            }
            throw new ArithmeticException("it is still not right after " + MOST_EXACT_PIVOTS + " exact pivots");
        }

        private Relaxation from(Verdict verdict) {
            PackedBasis basis = new PackedBasis(root.problem, vertex, branches);
            return Relaxation.of(root.problem, verdict, vertex.iterations, basis, restartFrom(basis));
        }

        private Relaxation found(Optional<Rational> value, List<Scalar> point, Supplier<IntegerProof.Leaf> leaf) {
            PackedBasis basis = new PackedBasis(root.problem, vertex, branches);
            return new Relaxation(value, point, List.of(), leaf, vertex.iterations, basis, restartFrom(basis));
        }
    }

    private static double snapped(double value) {
        return Math.abs(value - Math.rint(value)) <= Tolerances.WHOLE ? Math.rint(value) + 0.0 : value;
    }
}
