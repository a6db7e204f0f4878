package org.pivotlab.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.problem.IntegerProof.Case;
import org.pivotlab.problem.IntegerProof.Cut;
import org.pivotlab.problem.IntegerProof.Fork;
import org.pivotlab.problem.IntegerProof.Leaf;
import org.pivotlab.problem.IntegerProof.Piece;

/** Verifies a claim about the whole points of the original problem, in exact fractions. It shares no code with any method. */
@Internal
public final class IntegerChecker {
    private final Problem problem;
    private final List<Problem.Row> rows;
    private final SparseVector gains;
    private final List<String> faults = new ArrayList<>();

    private IntegerChecker(Problem problem) {
        this.problem = problem;
        rows = new ArrayList<>(problem.rows());
        gains = SparseVector.of(problem.variables().stream()
                .map(variable -> problem.sense().gain(variable.cost()))
                .toList());
    }

    /** The first thing wrong with the proof, or nothing if it holds. */
    public static Optional<String> fault(Problem problem, Verdict verdict, IntegerProof proof) {
        IntegerChecker checker = new IntegerChecker(problem);
        if (verdict instanceof Verdict.Optimal optimal) {
            if (checker.isWholePoint(optimal.primal())) {
                checker.require(
                        problem.objectiveAt(optimal.primal()).equals(optimal.objective()),
                        "the point does not have the stated objective value");
            }
            checker.checkNothingBeats(Optional.of(optimal.objective()), proof);
        } else if (verdict instanceof Verdict.Unbounded unbounded) {
            Checker.fault(problem, unbounded).ifPresent(checker.faults::add);
            if (checker.faults.isEmpty() && checker.isWholePoint(unbounded.primal())) {
                checker.require(checker.isWhole(unbounded.ray()), "a step along the ray leaves the whole points");
            }
        } else {
            checker.checkNothingBeats(Optional.empty(), proof);
        }
        return checker.faults.stream().findFirst();
    }

    public static Optional<String> fault(Gap gap, IntegerProof proof) {
        IntegerChecker checker = new IntegerChecker(gap.problem());
        if (gap.best().map(checker::isWholePoint).orElse(true) && gap.bound().isPresent()) {
            checker.checkNothingBeats(gap.bound(), proof);
        }
        return checker.faults.stream().findFirst();
    }

    private boolean isWholePoint(List<Rational> point) {
        if (!require(point.size() == problem.variables().size(), "the point has the wrong number of values")) {
            return false;
        }
        for (int j = 0; j < point.size(); j++) {
            Problem.Variable variable = problem.variables().get(j);
            require(variable.bounds().contains(point.get(j)), variable.name() + " is outside its bounds");
        }
        for (Problem.Row row : problem.rows()) {
            require(row.limits().contains(row.coefficients().dot(point)), "row " + row.name() + " is violated");
        }
        return require(isWhole(point), "the point is not whole");
    }

    private boolean isWhole(List<Rational> values) {
        return IntStream.range(0, values.size())
                .allMatch(j -> !isInteger(j) || values.get(j).isWhole());
    }

    /** With no value to beat, no whole point may exist at all. */
    private void checkNothingBeats(Optional<Rational> objective, IntegerProof proof) {
        List<Interval> box =
                problem.variables().stream().map(IntegerChecker::wholeBounds).toList();

        Optional<Rational> target = objective.map(value -> problem.sense().gain(value.minus(problem.constant())));
        Optional<Rational> unit = Optional.of(gains.entries())
                .filter(entries -> entries.stream().allMatch(entry -> isInteger(entry.index())))
                .map(entries -> WholeNumbers.commonUnit(
                        entries.stream().map(SparseVector.Entry::value).toList()));

        for (IntegerProof.Derivation derivation : proof.cuts()) {
            String name = "cut " + (rows.size() - problem.rows().size() + 1);
            if (derivation instanceof Cut cut && isDisjunction(name, cut.split(), cut.floor())) {
                checkCut(name, cut, box);
            } else if (derivation instanceof IntegerProof.Exclusion cut
                    && isDisjunction(name, cut.split(), cut.floor())) {
                rows.add(new Problem.Row(
                        name, cut.split(), Interval.atLeast(cut.floor().plus(Rational.ONE))));
                checkLeaf(cut.beyond(), box, target, unit);
                rows.set(rows.size() - 1, new Problem.Row(name, cut.split(), Interval.atMost(cut.floor())));
            }
        }

        // Each piece deals with the box on top: a fork puts back its two halves, and a leaf nothing.
        Deque<List<Interval>> uncovered = new ArrayDeque<>(List.of(box));
        for (Piece piece : proof.tree()) {
            if (!require(!uncovered.isEmpty(), "the tree has a piece too many") || !faults.isEmpty()) {
                return;
            }
            List<Interval> here = uncovered.pop();
            if (piece instanceof Leaf leaf) {
                checkLeaf(leaf, here, target, unit);
            } else if (piece instanceof Fork fork
                    && require(isInteger(fork.variable()) && fork.floor().isWhole(), "a fork loses whole points")) {
                uncovered.push(narrowed(here, fork.variable(), -1, fork.floor().plus(Rational.ONE)));
                uncovered.push(narrowed(here, fork.variable(), 1, fork.floor()));
            }
        }
        require(uncovered.isEmpty(), "the leaves do not cover all whole points");
    }

    /** @param unit what the gain is a multiple of at whole points, so that its bound may be rounded down */
    private void checkLeaf(Leaf leaf, List<Interval> box, Optional<Rational> target, Optional<Rational> unit) {
        if (box.stream().anyMatch(Interval::isEmpty)) {
            return;
        }
        Rational[] sum = zeros();
        add(sum, leaf.weight(), gains);
        Optional<Rational> most = boundOn(sum, leaf.multipliers(), box);
        if (leaf.weight().signum() <= 0) {
            require(
                    leaf.weight().isZero()
                            && most.filter(Rational.ZERO::isGreaterThan).isPresent(),
                    "a leaf's combined row can be satisfied");
        } else {
            Optional<Rational> bound = most.map(weighted -> weighted.dividedBy(leaf.weight()))
                    .map(gain ->
                            unit.map(step -> WholeNumbers.floorTo(gain, step)).orElse(gain));
            require(
                    bound.isPresent() && target.isPresent() && !bound.get().isGreaterThan(target.get()),
                    "a leaf may hold a better whole point");
        }
    }

    private boolean isDisjunction(String name, SparseVector split, Rational floor) {
        return require(
                floor.isWhole()
                        && split.entries().stream()
                                .allMatch(entry -> isInteger(entry.index())
                                        && entry.value().isWhole()),
                name + " splits on something that need not be whole");
    }

    private void checkCut(String name, Cut cut, List<Interval> box) {
        if (box.stream().noneMatch(Interval::isEmpty)) {
            require(
                    follows(cut, cut.below(), Interval.atMost(cut.floor()), box)
                            && follows(
                                    cut,
                                    cut.above(),
                                    Interval.atLeast(cut.floor().plus(Rational.ONE)),
                                    box),
                    name + " does not follow from the rows before it");
        }
        rows.add(new Problem.Row(name, cut.coefficients(), Interval.atMost(cut.limit())));
    }

    private boolean follows(Cut cut, Case given, Interval split, List<Interval> box) {
        Rational[] sum = zeros();
        add(sum, Rational.ONE, cut.coefficients());
        add(sum, given.onSplit().negate(), cut.split());
        return largest(given.onSplit(), split)
                .flatMap(first -> boundOn(sum, given.multipliers(), box).map(first::plus))
                .filter(most -> !most.isGreaterThan(cut.limit()))
                .isPresent();
    }

    /** Weak duality: g·x = y·Ax + (g − yA)·x, and each part is bounded by the limits of the rows and the box, or not at all. */
    private Optional<Rational> boundOn(Rational[] sum, SparseVector multipliers, List<Interval> box) {
        Optional<Rational> bound = Optional.of(Rational.ZERO);
        for (SparseVector.Entry entry : multipliers.entries()) {
            if (entry.index() < 0 || entry.index() >= rows.size()) {
                return Optional.empty();
            }
            Problem.Row row = rows.get(entry.index());
            add(sum, entry.value().negate(), row.coefficients());
            bound = plus(bound, largest(entry.value(), row.limits()));
        }
        for (int j = 0; j < sum.length; j++) {
            bound = plus(bound, largest(sum[j], box.get(j)));
        }
        return bound;
    }

    private static Optional<Rational> largest(Rational factor, Interval interval) {
        return factor.isZero()
                ? Optional.of(factor)
                : interval.endTowards(factor.signum()).map(factor::times);
    }

    private static Optional<Rational> plus(Optional<Rational> first, Optional<Rational> second) {
        return first.flatMap(value -> second.map(value::plus));
    }

    private static void add(Rational[] sum, Rational multiple, SparseVector vector) {
        for (SparseVector.Entry entry : vector.entries()) {
            sum[entry.index()] = sum[entry.index()].plus(multiple.times(entry.value()));
        }
    }

    private Rational[] zeros() {
        Rational[] zeros = new Rational[problem.variables().size()];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }

    private static Interval wholeBounds(Problem.Variable variable) {
        Interval bounds = variable.bounds();
        return variable.isInteger()
                ? new Interval(
                        bounds.lower().map(WholeNumbers::ceiling),
                        bounds.upper().map(WholeNumbers::floor))
                : bounds;
    }

    private static List<Interval> narrowed(List<Interval> box, int variable, int side, Rational end) {
        List<Interval> half = new ArrayList<>(box);
        Interval old = box.get(variable);
        half.set(
                variable,
                side > 0
                        ? new Interval(
                                old.lower(),
                                Optional.of(old.upper().map(end::min).orElse(end)))
                        : new Interval(Optional.of(old.lower().map(end::max).orElse(end)), old.upper()));
        return half;
    }

    private boolean isInteger(int index) {
        return index >= 0
                && index < problem.variables().size()
                && problem.variables().get(index).isInteger();
    }

    private boolean require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
        return holds;
    }
}
