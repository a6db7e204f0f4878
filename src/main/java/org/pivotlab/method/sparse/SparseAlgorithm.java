package org.pivotlab.method.sparse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Trail;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/**
 * One state of the sparse simplex method. {@link FloatingDual} and {@link FloatingSimplex} propose a basis in floating
 * point, and {@link ExactSimplex} proves it or repairs it in fractions.
 */
@Internal
public final class SparseAlgorithm {
    private static final int MOST_EXACT_PIVOTS = 2000;
    private static final int ROWS_STEPPED_SINGLY = 30;

    /** The simplex method that begins. */
    public enum Beginning {
        AUTOMATIC,
        DUAL,
        PRIMAL
    }

    public enum Stage {
        START,
        ITERATIONS,
        /** Floating point can do no more. */
        PROPOSED,
        EXACT_PIVOT,
        END
    }

    /** What floating point made of a vertex. */
    private record Estimate(Trail<Journey.Visit> path, int violated, int factorSize, boolean isDual) {
        Estimate(Trail<Journey.Visit> path, FloatingBasis basis, boolean isDual) {
            this(path, basis.violated(), basis.factors.nonZeros(), isDual);
        }
    }

    /** How far the exact check has come, and its result once it has one. */
    private record Check(
            int pivots,
            @Nullable ExactSolves solves,
            @Nullable Verdict verdict,
            @Nullable String failure) {
        static final Check NOT_BEGUN = new Check(0, null, null, null);
    }

    private final long operations;
    private final ScaledProblem model;
    private final Vertex vertex;
    private final Stage stage;
    private final Estimate estimate;
    private final Check check;

    private SparseAlgorithm(ScaledProblem model, Vertex vertex, Stage stage, Estimate estimate, Check check) {
        operations = WorkCount.now().operations();
        this.model = model;
        this.vertex = vertex;
        this.stage = stage;
        this.estimate = estimate;
        this.check = check;
    }

    public static SparseAlgorithm start(Problem problem, Beginning beginning) {
        ScaledProblem model = new ScaledProblem(problem);
        boolean isDual =
                beginning == Beginning.AUTOMATIC ? FloatingDual.startsFeasible(model) : beginning == Beginning.DUAL;
        return start(model, new Vertex(model), isDual);
    }

    /** A run from this basis, on a problem with as many rows. Variables are known by their names. */
    public SparseAlgorithm resumedOn(Problem changed) {
        ScaledProblem next = new ScaledProblem(changed);
        return start(next, vertex.carried(model, next), false);
    }

    private static SparseAlgorithm start(ScaledProblem model, Vertex vertex, boolean isDual) {
        FloatingBasis basis = new FloatingBasis(model, vertex);
        basis.factor();
        basis.computeValues();
        return new SparseAlgorithm(
                model, vertex, Stage.START, new Estimate(Trail.of(visit(basis)), basis, isDual), Check.NOT_BEGUN);
    }

    public SparseAlgorithm next() {
        return new WorkCount(operations, 0, 0, 0)
                .continued(() -> stage == Stage.START || stage == Stage.ITERATIONS ? iterated() : checked());
    }

    /** However the dual method ends, the primal one goes on from there, with the true costs. */
    private SparseAlgorithm iterated() {
        Vertex next = new Vertex(vertex);
        FloatingBasis basis = new FloatingBasis(model, next);
        int most = model.rows <= ROWS_STEPPED_SINGLY && model.size < 200 ? 1 : 200;
        if (stage == Stage.START ? estimate.isDual() : next.isDual()) {
            new FloatingDual(basis).advance(most).ifPresent(ending -> next.endDual());
            if (next.isDual() || next.iterations > vertex.iterations) {
                return reached(basis, Stage.ITERATIONS, true);
            }
            basis = new FloatingBasis(model, next);
        }
        return reached(basis, new FloatingSimplex(basis).advance(most) ? Stage.PROPOSED : Stage.ITERATIONS, false);
    }

    private SparseAlgorithm reached(FloatingBasis basis, Stage next, boolean isDual) {
        Trail<Journey.Visit> path = basis.vertex.iterations == vertex.iterations ? path() : path().then(visit(basis));
        return new SparseAlgorithm(model, basis.vertex, next, new Estimate(path, basis, isDual), Check.NOT_BEGUN);
    }

    private SparseAlgorithm checked() {
        if (model.problem.variables().stream()
                .anyMatch(variable -> variable.bounds().isEmpty())) {
            return ended(new Verdict.Infeasible(Collections.nCopies(model.rows, Rational.ZERO)), null);
        } else if (check.pivots >= MOST_EXACT_PIVOTS) {
            return ended(null, "it is still not right after " + check.pivots + " exact pivots");
        }
        Vertex next = new Vertex(vertex);
        ExactSolves exact = check.solves == null ? new ExactSolves(model) : check.solves;
        try {
            return ExactSimplex.decide(model, exact, next, check.pivots, estimate.violated() == 0)
                    .map(verdict -> ended(verdict, null))
                    .orElseGet(() -> new SparseAlgorithm(
                            model, next, Stage.EXACT_PIVOT, estimate, new Check(check.pivots + 1, exact, null, null)));
        } catch (ArithmeticException inaccurate) {
            return ended(null, String.valueOf(inaccurate.getMessage()));
        }
    }

    private SparseAlgorithm ended(@Nullable Verdict verdict, @Nullable String failure) {
        return new SparseAlgorithm(model, vertex, Stage.END, estimate, new Check(check.pivots, null, verdict, failure));
    }

    private static Journey.Visit visit(FloatingBasis basis) {
        ScaledProblem model = basis.model;
        double objective = model.problem.constant().toDouble();
        for (int j = 0; j < model.structurals; j++) {
            double gain = -Math.scalb(model.cost[j], model.costPower - model.power[j]) * basis.value(j);
            objective += model.problem.sense() == Sense.MAXIMIZE ? gain : -gain;
        }
        List<Rational> point = IntStream.range(0, Math.min(model.structurals, Journey.DRAWN_VARIABLES + 1))
                .mapToObj(j -> rounded(basis.value(j)))
                .toList();
        return new Journey.Visit(basis.vertex.iterations, point, rounded(objective), Rational.of(basis.violated()));
    }

    private static Rational rounded(double value) {
        return Double.isFinite(value) ? Rational.of(new BigDecimal(value, new MathContext(12))) : Rational.ZERO;
    }

    public Problem problem() {
        return model.problem;
    }

    public Stage stage() {
        return stage;
    }

    public Optional<Verdict> verdict() {
        return Optional.ofNullable(check.verdict);
    }

    /** Why the run has ended with no verdict. */
    public Optional<String> failure() {
        return Optional.ofNullable(check.failure);
    }

    public Trail<Journey.Visit> path() {
        return estimate.path;
    }

    public boolean isDual() {
        return estimate.isDual;
    }

    /** The number of basic variables that are out of bounds. */
    public int violated() {
        return estimate.violated;
    }

    public int factorSize() {
        return estimate.factorSize;
    }

    public int iterations() {
        return vertex.iterations;
    }

    public int exactPivots() {
        return check.pivots;
    }

    public long operations() {
        return operations;
    }

    public long storedNumbers() {
        return Math.max(vertex.mostStored, estimate.factorSize) + 3L * model.size;
    }

    public int basisNonZeros() {
        return Arrays.stream(vertex.basis)
                .map(j -> model.byColumn.end(j) - model.byColumn.start(j))
                .sum();
    }

    /** For each column of the basis, in the order of the variables, the rows of its non-zeros. */
    public List<List<Integer>> pattern() {
        return Arrays.stream(vertex.basis)
                .sorted()
                .mapToObj(j -> IntStream.range(model.byColumn.start(j), model.byColumn.end(j))
                        .mapToObj(model.byColumn::index)
                        .toList())
                .toList();
    }

    /** How many of the basis's columns are the problem's own, and not slacks. */
    public int structuralsInBasis() {
        return (int)
                Arrays.stream(vertex.basis).filter(j -> j < model.structurals).count();
    }
}
