package org.pivotlab.method.branching;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Stopped;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.PivotRules;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.Subproblem.Fate;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Verdict;

/**
 * Branch and bound, after Land and Doig (1960), with the two-way split of Dakin (1965). A node's relaxation bounds every
 * whole point in it. The node is closed if that is infeasible, no better than the incumbent, or whole; otherwise a
 * fractional xⱼ = v splits it into xⱼ ≤ ⌊v⌋ and xⱼ ≥ ⌊v⌋ + 1, which loses the relaxation's point and no whole one.
 */
final class BranchingAlgorithm {
    /** After this many nodes, one state covers many. */
    static final int NODES_TAKEN_SINGLY = 150;

    interface State extends AlgorithmState {
        Search search();
    }

    record Visit(int node) implements Choice {}

    record Split(int variable) implements Choice {}

    record Close(Fate fate) implements Choice {}

    /** The integer restrictions are dropped, and the root is open. */
    record Relaxed(Search search) implements State {}

    /** An unbounded relaxation leaves one question: whether there is any whole point. The search begins again for one. */
    record RayFound(Search search) implements State {}

    /** A node is solved, and is out of the tree until it is split or closed. */
    record Solved(Search search, Subproblem node, Relaxation relaxation) implements State {
        Fate fate() {
            if (relaxation.value().isEmpty()) {
                return Fate.INFEASIBLE;
            } else if (!search.isPromising(node)) {
                return Fate.BOUNDED;
            }
            return fractional().findAny().isEmpty() ? Fate.WHOLE : Fate.SPLIT;
        }

        IntStream fractional() {
            return Integrality.integers(search.rules().problem())
                    .filter(j -> !isWhole(relaxation.point().get(j)));
        }

        @Override
        public List<Choice> choices() {
            Fate fate = fate();
            return fate != Fate.SPLIT
                    ? List.of(new Close(fate))
                    : PivotRules.bestFirst(fractional().boxed().toList(), search.variableOrder(relaxation.point()))
                            .stream()
                            .<Choice>map(Split::new)
                            .toList();
        }
    }

    /** No node is in hand. The records differ only in what was done last. */
    interface Between extends State {
        @Override
        default List<Choice> choices() {
            if (search().open().isEmpty() || search().limit().isPresent()) {
                return List.of(Plain.STOP);
            }
            return search().solved() >= NODES_TAKEN_SINGLY
                    ? List.of(Plain.GO_ON)
                    : search().open().inOrder().stream()
                            .<Choice>map(node -> new Visit(node.number()))
                            .toList();
        }
    }

    record Branched(Search search, Subproblem node) implements Between {}

    /** @param pruned the open nodes that a new incumbent closed unsolved */
    record Closed(Search search, Subproblem node, List<Subproblem> pruned) implements Between {}

    record Explored(Search search, int nodes) implements Between {}

    record Finished(Search search, Verdict verdict, IntegerProof proof) implements State, Stopped {}

    /** The tree would not end, and a row shows at once that there is no whole point. */
    record Indivisible(Search search, IndivisibleRow row) implements State, Stopped {}

    record CutShort(Search search, Search.Limit limit) implements State, Stopped {}

    private BranchingAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        Search search = state.search();
        if (state instanceof Solved solved) {
            return recorded(decide(solved, choice));
        } else if (choice instanceof Visit visit) {
            return solve(search, visit.node());
        } else if (choice == Plain.STOP) {
            return stop(search);
        }
        return state instanceof Between ? explore(search) : solve(search, Subproblem.ROOT.number());
    }

    private static State solve(Search search, int number) {
        OpenNodes.Waiting waiting = search.open().get(number);
        Relaxation relaxation;
        try {
            relaxation = waiting.restart().solve(waiting.node().branches());
        } catch (ArithmeticException inaccurate) {
            return new CutShort(search, Search.Limit.ACCURACY);
        }
        if (!relaxation.ray().isEmpty()) {
            return new RayFound(search.forAnyWholePoint(relaxation));
        }
        Subproblem node = search.rules().solved(waiting.node(), relaxation);
        return new Solved(search.taking(node), node, relaxation);
    }

    private static Between decide(Solved solved, Choice choice) {
        Search search = solved.search();
        if (choice instanceof Split split) {
            Subproblem node = solved.node().with(Fate.SPLIT);
            return new Branched(search.splitting(node, split.variable(), solved.relaxation()), node);
        }
        Subproblem node = solved.node().with(((Close) choice).fate());
        if (node.fate() != Fate.WHOLE) {
            return new Closed(search.closing(node), node, List.of());
        }
        Search improved = search.closing(node)
                .withIncumbent(
                        node,
                        solved.relaxation().point().stream()
                                .map(Scalar::toRational)
                                .toList());
        List<Subproblem> pruned = improved.open()
                .nodes()
                .filter(open -> !improved.isPromising(open))
                .map(open -> open.with(Fate.BOUNDED))
                .toList();
        return new Closed(improved.pruning(pruned), node, pruned);
    }

    /** The same turns by the rules, for a stretch of nodes that grows with the tree. */
    private static State explore(Search from) {
        int until = from.solved() + Math.min(from.solved() / 8, from.rules().longestStretch());
        Search search = from;
        while (search.solved() < until
                && !search.open().isEmpty()
                && search.limit().isEmpty()) {
            Failures.stopIfCancelled();
            State state = solve(search, search.open().first().number());
            if (!(state instanceof Solved solved)) {
                return state;
            }
            search = decide(solved, solved.choices().get(0)).search();
        }
        return new Explored(search.recorded(), search.solved() - from.solved());
    }

    private static State stop(Search search) {
        if (search.open().isEmpty()) {
            Optional<List<Rational>> best = search.incumbent().map(Search.Incumbent::point);
            List<Rational> ray = search.rules().ray();
            return new Finished(
                    search,
                    Integrality.verdict(search.rules().original(), best, ray),
                    best.isPresent() && !ray.isEmpty() ? IntegerProof.NONE : search.proof());
        }
        return search.rules()
                .indivisible()
                .<State>map(row -> new Indivisible(search, row))
                .orElseGet(() -> new CutShort(search, search.limit().orElseThrow()));
    }

    private static Between recorded(Between state) {
        return state instanceof Closed closed
                ? new Closed(closed.search().recorded(), closed.node(), closed.pruned())
                : new Branched(state.search().recorded(), ((Branched) state).node());
    }

    private static boolean isWhole(Scalar value) {
        return value instanceof Rational exact ? exact.isWhole() : value.toDouble() == Math.rint(value.toDouble());
    }
}
