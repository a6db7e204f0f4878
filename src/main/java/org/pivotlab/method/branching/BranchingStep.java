package org.pivotlab.method.branching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.branching.BranchingAlgorithm.Between;
import org.pivotlab.method.branching.BranchingAlgorithm.Branched;
import org.pivotlab.method.branching.BranchingAlgorithm.Close;
import org.pivotlab.method.branching.BranchingAlgorithm.Closed;
import org.pivotlab.method.branching.BranchingAlgorithm.CutShort;
import org.pivotlab.method.branching.BranchingAlgorithm.Finished;
import org.pivotlab.method.branching.BranchingAlgorithm.Indivisible;
import org.pivotlab.method.branching.BranchingAlgorithm.Solved;
import org.pivotlab.method.branching.BranchingAlgorithm.Split;
import org.pivotlab.method.branching.BranchingAlgorithm.State;
import org.pivotlab.method.branching.BranchingAlgorithm.Visit;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.shared.integer.OptimumBounds;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.TreeState;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/** A state of branch and bound, as a step. */
final class BranchingStep extends NarratedStep<State> implements TreeState {
    final Search search;
    final NodeNames names;

    BranchingStep(State state) {
        super(state, BranchingNarration.LISTING, WorkCount.uncounted(() -> outcomeOf(state)));
        search = state.search();
        names = new NodeNames(search);
    }

    private static Optional<Outcome> outcomeOf(State state) {
        Search search = state.search();
        Problem problem = search.rules().original();
        if (state instanceof Finished end) {
            return Optional.of(Outcome.checked(problem, end.verdict(), end.proof()));
        } else if (state instanceof Indivisible end) {
            return Optional.of(Outcome.checked(
                    problem, new Verdict.Infeasible(List.of()), end.row().proof(problem)));
        }
        return state instanceof CutShort end
                ? Optional.of(Outcome.checked(
                        search.gap(),
                        search.proof(),
                        BranchingNarration.cutShort(end).plain()))
                : Optional.empty();
    }

    @Override
    protected Narration narration() {
        return new BranchingNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        return new BranchingStep(BranchingAlgorithm.next(state, choice));
    }

    @Override
    protected Move moveOf(Choice choice) {
        if (choice instanceof Visit visit) {
            return Move.of("node", String.valueOf(visit.node()));
        }
        return choice instanceof Split split
                ? Move.of("split", names.variable(split.variable()).name())
                : Move.of("close", Option.spelling(((Close) choice).fate()));
    }

    /** In a large tree the open nodes are not listed as moves, but any of them is taken. */
    @Override
    protected Reply otherwise(Move move) {
        return search.open()
                .nodes()
                .filter(node -> moveTo(node).equals(Optional.of(move)))
                .findFirst()
                .map(node -> Reply.taken(after(new Visit(node.number()))))
                .orElseGet(() -> new BranchingQuestions(this).objection(move));
    }

    @Override
    public Optional<Question> question() {
        return new BranchingQuestions(this).question();
    }

    @Override
    public Problem problem() {
        return search.rules().problem();
    }

    @Override
    public List<Subproblem> nodes() {
        return search.nodes(state instanceof Solved ? focus() : Optional.empty());
    }

    @Override
    public Optional<Subproblem> focus() {
        if (state instanceof Solved solved) {
            return Optional.of(solved.node());
        } else if (state instanceof Branched branched) {
            return Optional.of(branched.node());
        }
        return state instanceof Closed closed ? Optional.of(closed.node()) : Optional.empty();
    }

    @Override
    public Optional<Subproblem> incumbent() {
        return search.incumbent().map(Search.Incumbent::node);
    }

    @Override
    public List<OptimumBounds> boundsHistory() {
        return search.boundsHistory().toList();
    }

    @Override
    public Map<Move, Phrase> splits() {
        Map<Move, Phrase> splits = new LinkedHashMap<>();
        if (state instanceof Solved solved && solved.relaxation().value().isPresent()) {
            solved.fractional()
                    .forEach(j -> splits.put(
                            moveOf(new Split(j)),
                            Phrase.of(
                                    "{} = {}",
                                    names.variable(j),
                                    solved.relaxation().point().get(j))));
        }
        return splits;
    }

    @Override
    public Optional<Move> moveTo(Subproblem node) {
        boolean isChosenHere =
                state instanceof Between && node.fate() == Subproblem.Fate.OPEN && !moves().contains(STOP);
        return isChosenHere ? Optional.of(moveOf(new Visit(node.number()))) : Optional.empty();
    }

    @Override
    public Phrase branchOf(Subproblem node) {
        return node.origin().map(origin -> names.branch(origin.branch())).orElse(Phrase.empty());
    }

    @Override
    public Phrase boundOf(Subproblem node) {
        return names.brief(node);
    }

    @Override
    public Phrase pointOf(Subproblem node) {
        return names.point(node);
    }

    @Override
    public Phrase fateOf(Subproblem node) {
        return names.fate(node);
    }

    @Override
    public Phrase accountOf(Subproblem node) {
        return names.account(node);
    }

    @Override
    public Phrase standing() {
        return names.standing();
    }

    @Override
    public Table allNodes() {
        return new NodeTables(this).of(nodes());
    }

    @Override
    public Optional<Scalar> objective() {
        return search.boundsHistory()
                .last()
                .bound()
                .filter(bound -> search.rules().ray().isEmpty())
                .map(bound -> bound);
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of(
                "nodes",
                (long) search.solved(),
                "openNodes",
                (long) search.open().size(),
                "pivots",
                search.pivots());
    }

    @Override
    protected long held() {
        return search.held()
                + (state instanceof Solved solved
                        ? solved.relaxation().restart().size()
                        : 0);
    }
}
