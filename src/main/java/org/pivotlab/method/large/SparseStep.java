package org.pivotlab.method.large;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.internal.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.internal.Tally;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.Trail;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Proof;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** A stretch of floating-point iterations, or one exact check with its pivot, or the verdict. */
public final class SparseStep implements Step {
    private static final int MOST_EXACT_PIVOTS = 2000;
    private static final int ROWS_STEPPED_SINGLY = 30;

    /** One line for each {@link Stage}, in order. */
    static final List<String> LISTING = List.of(
            "Scale the problem, and start from the slack basis.",
            "Price, ratio test and update, in floating point.",
            "When nothing improves, propose that basis.",
            "Solve it in exact fractions, and pivot while it fails.",
            "Stop with the verdict that the exact solution proves.");

    private enum Stage {
        START,
        ITERATIONS,
        /** Floating point can do no more. */
        PROPOSED,
        EXACT_PIVOT,
        END
    }

    /** What floating point made of a vertex. */
    private record Reading(Trail<Journey.Visit> path, int violated, int factorSize, boolean isDual) {
        Reading(Trail<Journey.Visit> path, FloatingBasis basis, boolean isDual) {
            this(path, basis.violated(), basis.factors.nonZeros(), isDual);
        }
    }

    private final long operations;
    private final Model model;
    private final Vertex vertex;
    private final Stage stage;
    private final Reading reading;
    private final int exactPivots;
    private final @Nullable ExactSolves solves;
    private final @Nullable Outcome outcome;

    private SparseStep(
            Model model,
            Vertex vertex,
            Stage stage,
            Reading reading,
            int exactPivots,
            @Nullable ExactSolves solves,
            @Nullable Outcome outcome) {
        operations = Tally.now().operations();
        this.model = model;
        this.vertex = vertex;
        this.stage = stage;
        this.reading = reading;
        this.exactPivots = exactPivots;
        this.solves = solves;
        this.outcome = outcome;
    }

    static SparseStep first(Model model, boolean isDual) {
        return first(model, new Vertex(model), isDual);
    }

    /** A run from this step's basis, on a problem with as many rows. Variables are known by their names. */
    @Internal
    public Step resumedOn(Problem changed) {
        return SparseMethod.refusal(changed).orElseGet(() -> {
            Model next = new Model(changed);
            return first(next, vertex.carried(model, next), false);
        });
    }

    private static SparseStep first(Model model, Vertex vertex, boolean isDual) {
        FloatingBasis basis = new FloatingBasis(model, vertex);
        basis.factor();
        basis.computeValues();
        return new SparseStep(
                model, vertex, Stage.START, new Reading(Trail.of(visit(basis)), basis, isDual), 0, null, null);
    }

    @Override
    public Reply play(Move move) {
        if (!move.equals(Move.NEXT) || stage == Stage.END) {
            return Reply.outOfTurn(move);
        }
        return Reply.taken(new Tally(operations, 0, 0, 0)
                .continued(() -> stage == Stage.START || stage == Stage.ITERATIONS ? iterated() : checked()));
    }

    /** However the dual method ends, the primal one goes on from there, with the true costs. */
    private Step iterated() {
        Vertex next = new Vertex(vertex);
        FloatingBasis basis = new FloatingBasis(model, next);
        int most = model.rows <= ROWS_STEPPED_SINGLY && model.size < 200 ? 1 : 200;
        if (stage == Stage.START ? reading.isDual() : next.isDual()) {
            new FloatingDual(basis).advance(most).ifPresent(ending -> next.endDual());
            if (next.isDual() || next.iterations > vertex.iterations) {
                return reached(basis, Stage.ITERATIONS, true);
            }
            basis = new FloatingBasis(model, next);
        }
        return reached(basis, new FloatingSimplex(basis).advance(most) ? Stage.PROPOSED : Stage.ITERATIONS, false);
    }

    private Step reached(FloatingBasis basis, Stage next, boolean isDual) {
        Trail<Journey.Visit> path = basis.vertex.iterations == vertex.iterations
                ? reading.path()
                : reading.path().then(visit(basis));
        return new SparseStep(model, basis.vertex, next, new Reading(path, basis, isDual), 0, null, null);
    }

    private Step checked() {
        if (model.problem.variables().stream()
                .anyMatch(variable -> variable.bounds().isEmpty())) {
            return ended(Outcome.checked(
                    model.problem, new Verdict.Infeasible(Collections.nCopies(model.rows, Rational.ZERO))));
        } else if (exactPivots >= MOST_EXACT_PIVOTS) {
            return uncertified("it is still not right after " + exactPivots + " exact pivots");
        }
        Vertex next = new Vertex(vertex);
        ExactSolves exact = solves == null ? new ExactSolves(model) : solves;
        try {
            return ExactSimplex.decide(model, exact, next, exactPivots, reading.violated() == 0)
                    .map(verdict -> ended(Tally.uncounted(() -> Outcome.checked(model.problem, verdict))))
                    .orElseGet(() ->
                            new SparseStep(model, next, Stage.EXACT_PIVOT, reading, exactPivots + 1, exact, null));
        } catch (ArithmeticException inaccurate) {
            return uncertified(String.valueOf(inaccurate.getMessage()));
        }
    }

    private Step uncertified(String why) {
        String estimate = NumberStyle.DECIMALS.format(reading.path().last().objective());
        return ended(new Outcome.Stopped(
                Outcome.Reason.LIMIT,
                "Floating point ended at the objective " + estimate + ", but that is not certified: " + why + "."));
    }

    private Step ended(Outcome end) {
        return new SparseStep(model, vertex, Stage.END, reading, exactPivots, null, end);
    }

    private static Journey.Visit visit(FloatingBasis basis) {
        Model model = basis.model;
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

    @Override
    public String kind() {
        return outcome == null ? Option.spelling(stage) : outcome.status();
    }

    @Override
    public int line() {
        return List.of(Stage.values()).indexOf(stage) + 1;
    }

    @Override
    public Phrase lineValues() {
        return switch (stage) {
            case START -> Phrase.empty();
            case ITERATIONS, PROPOSED -> Phrase.count(vertex.iterations, "iteration");
            case EXACT_PIVOT -> Phrase.count(exactPivots, "exact pivot");
            case END -> Phrase.from(kind());
        };
    }

    @Override
    public String title() {
        return switch (stage) {
            case START -> "The slack basis";
            case ITERATIONS ->
                (reading.isDual() ? "Dual iteration " : reading.violated() > 0 ? "Phase I · iteration " : "Iteration ")
                        + vertex.iterations;
            case PROPOSED -> "Floating point has finished";
            case EXACT_PIVOT -> "Exact pivot " + exactPivots;
            case END ->
                outcome instanceof Outcome.Proved ? Proof.titled(Option.spoken(kind()), outcome()) : "Not certified";
        };
    }

    @Override
    public Explanation explanation() {
        return switch (stage) {
            case START ->
                Explanation.of(
                        "This is the revised simplex method in floating point, on Markowitz factors, with the bounds kept out of the matrix. It starts from the {} slacks, and its last basis will be checked in exact fractions.",
                        model.rows);
            case ITERATIONS -> standing();
            case PROPOSED ->
                Explanation.of(
                        "After {}, floating point can go no further. That proves nothing, since it overlooks errors under a billionth. The basis is now solved exactly.",
                        Phrase.count(vertex.iterations, "iteration"));
            case EXACT_PIVOT ->
                Explanation.of(
                        "In exact fractions the basis was not final: a variable could still improve on it. One exact pivot has been made, and the check is repeated.");
            case END ->
                outcome instanceof Outcome.Stopped stopped
                        ? Explanation.of("{}", stopped.message())
                        : Explanation.of(
                                "In exact fractions the last basis proves the verdict, {}.",
                                exactPivots == 0
                                        ? "with no further pivot"
                                        : Phrase.of("after {}", Phrase.count(exactPivots, "exact pivot")));
        };
    }

    private Explanation standing() {
        if (reading.isDual()) {
            return Explanation.of(
                    "The dual simplex method keeps the prices feasible, and brings the basic variables within their bounds. Still outside: {}.",
                    reading.violated());
        } else if (reading.violated() > 0) {
            return Explanation.of(
                    "Phase I is reducing the sum of the violations. Basic variables still out of bounds: {}.",
                    reading.violated());
        }
        Scalar objective = new Real(reading.path().last().objective().toDouble());
        return Explanation.of(
                "The point is feasible, as far as floating point can tell, and the objective is {}.", objective);
    }

    @Override
    public List<Table> tables() {
        return List.of(Table.titled(Phrase.empty())
                .ruled(new Table.Ruling(1, 0, Set.of(), Set.of(), Table.Alignment.CENTRE))
                .row("iterations", "objective", "out of bounds", "non-zeros in B", "in factors and etas")
                .row(
                        vertex.iterations,
                        new Real(reading.path().last().objective().toDouble()),
                        reading.violated(),
                        basisNonZeros(),
                        reading.factorSize())
                .build());
    }

    private int basisNonZeros() {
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

    @Override
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    @Override
    public Optional<Journey> journey() {
        return Optional.of(new Journey(model.problem, reading.path()));
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of(
                "pivots",
                (long) vertex.iterations,
                "exactPivots",
                (long) exactPivots,
                "operations",
                operations,
                "storedNumbers",
                Math.max(vertex.mostStored, reading.factorSize()) + 3L * model.size);
    }
}
