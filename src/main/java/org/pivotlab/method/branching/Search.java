package org.pivotlab.method.branching;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.Trail;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.OptimumBounds;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.Subproblem.Fate;
import org.pivotlab.problem.Gap;
import org.pivotlab.problem.IntegerProof;

/**
 * The tree, with all else that decides how the search goes on. It is immutable, and each change shares nearly all of it.
 *
 * @param settled the nodes that have been split or closed, after the open root, which the first of them replaces
 * @param size how many nodes have been made
 * @param numbersFound how many numbers the solved nodes keep: a value, a bound and the multipliers that are not 0
 */
record Search(
        SearchRules rules,
        Trail<Subproblem> settled,
        OpenNodes open,
        Optional<Incumbent> incumbent,
        PseudoCosts costs,
        Trail<OptimumBounds> boundsHistory,
        int size,
        int solved,
        long pivots,
        long numbersFound) {
    private static final int MOST_DEPTH_PAST_A_BAND = 1000;

    record Incumbent(Subproblem node, List<Rational> point, Rational objective) {}

    enum Limit {
        NODES,
        DEPTH,
        ACCURACY
    }

    static Search start(SearchRules rules) {
        OpenNodes root = OpenNodes.none(rules.nodeOrder())
                .with(new OpenNodes.Waiting(Subproblem.ROOT, branches -> rules.solveRoot()));
        OptimumBounds nothing = new OptimumBounds(0, Optional.empty(), Optional.empty());
        return new Search(
                rules,
                Trail.of(Subproblem.ROOT),
                root,
                Optional.empty(),
                PseudoCosts.none(rules.problem().variables().size()),
                Trail.of(nothing),
                1,
                0,
                0,
                0);
    }

    Search forAnyWholePoint(Relaxation unbounded) {
        Search fresh = start(rules.withRay(unbounded.ray()));
        return new Search(
                fresh.rules,
                fresh.settled,
                fresh.open,
                incumbent,
                costs,
                boundsHistory,
                size,
                solved,
                unbounded.pivots(),
                0);
    }

    /** Whether a whole point in the node might beat the incumbent. */
    boolean isPromising(Subproblem node) {
        return incumbent
                .map(best -> rules.byMerit().compare(node.bound().orElseThrow(), best.objective()) > 0)
                .orElse(true);
    }

    /** The fractional variables, with the one to split on first. */
    Comparator<Integer> variableOrder(List<Scalar> point) {
        return switch (rules.variableRule()) {
            case FIRST -> Comparator.naturalOrder();
            case PSEUDO_COST ->
                Comparator.comparingDouble(j -> -costs.score(j, point.get(j).toDouble()));
            case AUTO, MOST_FRACTIONAL ->
                Comparator.comparing(j -> {
                    Rational part = WholeNumbers.fractionalPart(point.get(j).toRational());
                    return part.max(Rational.ONE.minus(part));
                });
        };
    }

    /** Why the search must stop although nodes are open. */
    Optional<Limit> limit() {
        int deepest = rules.depthBand() + (rules.indivisible().isPresent() ? 0 : MOST_DEPTH_PAST_A_BAND);
        if (solved >= rules.mostNodes()) {
            return Optional.of(Limit.NODES);
        }
        return open.first().depth() >= deepest ? Optional.of(Limit.DEPTH) : Optional.empty();
    }

    Search taking(Subproblem node) {
        Subproblem.Finding found = node.finding().orElseThrow();
        PseudoCosts learned = rules.variableRule() == SearchRules.VariableRule.PSEUDO_COST ? costs.after(node) : costs;
        return new Search(
                rules,
                settled,
                open.without(node.number()),
                incumbent,
                learned,
                boundsHistory,
                size,
                solved + 1,
                pivots + found.pivots(),
                numbersFound
                        + (found.value().isPresent() ? 2 : 0)
                        + found.leaf().get().multipliers().entries().size());
    }

    Search splitting(Subproblem node, int variable, Relaxation relaxation) {
        Scalar value = relaxation.point().get(variable);
        Rational floor = WholeNumbers.floor(value.toRational());
        OpenNodes.Waiting lower =
                new OpenNodes.Waiting(child(node, size, new Branch(variable, 1, floor), value), relaxation.restart());
        OpenNodes.Waiting upper = new OpenNodes.Waiting(
                child(node, size + 1, new Branch(variable, -1, floor.plus(Rational.ONE)), value), relaxation.restart());
        boolean dives =
                rules.order() == SearchRules.NodeOrder.DIVING && upper.node().depth() < rules.depthBand();
        OpenNodes more =
                dives ? open.with(lower).withFirst(upper) : open.with(lower).with(upper);
        return new Search(
                rules,
                settled.then(node),
                more,
                incumbent,
                costs,
                boundsHistory,
                size + 2,
                solved,
                pivots,
                numbersFound);
    }

    private static Subproblem child(Subproblem parent, int number, Branch branch, Scalar from) {
        return new Subproblem(
                number,
                parent.depth() + 1,
                Optional.of(new Subproblem.Origin(parent, branch, from)),
                Fate.OPEN,
                Optional.empty());
    }

    Search closing(Subproblem node) {
        return new Search(
                rules, settled.then(node), open, incumbent, costs, boundsHistory, size, solved, pivots, numbersFound);
    }

    Search withIncumbent(Subproblem node, List<Rational> point) {
        Incumbent best = new Incumbent(node, point, rules.problem().objectiveAt(point));
        return new Search(
                rules, settled, open, Optional.of(best), costs, boundsHistory, size, solved, pivots, numbersFound);
    }

    Search pruning(List<Subproblem> beaten) {
        Trail<Subproblem> longer = settled;
        for (Subproblem node : beaten) {
            longer = longer.then(node);
        }
        return new Search(
                rules,
                longer,
                open.keeping(this::isPromising),
                incumbent,
                costs,
                boundsHistory,
                size,
                solved,
                pivots,
                numbersFound);
    }

    /** With the present bounds recorded: the optimum lies between the incumbent and the best bound of an open node. */
    Search recorded() {
        Optional<Rational> found = incumbent.map(Incumbent::objective);
        Optional<Rational> bound = Stream.concat(found.stream(), open.nodes().flatMap(node -> node.bound().stream()))
                .max(rules.byMerit());
        return new Search(
                rules,
                settled,
                open,
                incumbent,
                costs,
                boundsHistory.then(new OptimumBounds(solved, found, bound)),
                size,
                solved,
                pivots,
                numbersFound);
    }

    /** The numbers held: the nodes' findings, each branch's limit, the open nodes' restarts, the incumbent and the pseudo-costs. */
    long held() {
        long perVariable = (incumbent.isPresent() ? 1L : 0L)
                + (rules.variableRule() == SearchRules.VariableRule.PSEUDO_COST ? 2 : 0);
        return numbersFound
                + (size - 1)
                + open.held()
                + perVariable * rules.problem().variables().size();
    }

    /** The gap of the user's problem, whose objective has no bound if there is a ray. */
    Gap gap() {
        return new Gap(
                rules.original(),
                incumbent.map(Incumbent::point),
                recorded()
                        .boundsHistory
                        .last()
                        .bound()
                        .filter(bound -> rules.ray().isEmpty()));
    }

    /** Every node by its number, given the one that is in hand. */
    List<Subproblem> nodes(Optional<Subproblem> inHand) {
        Subproblem[] all = new Subproblem[size];
        Stream.of(settled.toList().stream(), open.nodes(), inHand.stream())
                .flatMap(part -> part)
                .forEach(node -> all[node.number()] = node);
        return List.of(all);
    }

    /** The tree in preorder. A leaf's multipliers are unpacked only while they are being read. */
    IntegerProof proof() {
        List<Subproblem> nodes = nodes(Optional.empty());
        int[] lowerChild = new int[size];
        for (int child = 1; child < size; child += 2) {
            lowerChild[nodes.get(child).parent().orElseThrow().number()] = child;
        }
        List<Subproblem> preorder = new ArrayList<>();
        for (Deque<Integer> left = new ArrayDeque<>(List.of(0)); !left.isEmpty(); ) {
            int number = left.pop();
            preorder.add(nodes.get(number));
            if (lowerChild[number] > 0) {
                left.push(lowerChild[number] + 1);
                left.push(lowerChild[number]);
            }
        }
        return new IntegerProof(List.of(), new AbstractList<>() {
            @Override
            public IntegerProof.Piece get(int index) {
                Subproblem node = preorder.get(index);
                if (node.fate() != Fate.SPLIT) {
                    return node.known().orElseThrow().leaf().get();
                }
                Branch lower = nodes.get(lowerChild[node.number()])
                        .origin()
                        .orElseThrow()
                        .branch();
                return new IntegerProof.Fork(lower.variable(), lower.limit());
            }

            @Override
            public int size() {
                return preorder.size();
            }
        });
    }
}
