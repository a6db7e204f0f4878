package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.decomposition.ResumedSimplex.Exchange;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/**
 * The masters and parts of a run: every proposal made so far, and the solving of each. A state's own solver is never
 * changed; the next state works on a copy.
 */
final class MasterSolver {
    /** A master inside the run has been solved, and has then had these answers. */
    record Meeting(Master master, List<PartAnswer> answers) {}

    /** The problem as the user gave it. {@link #whole} may have more rows, which state some of its bounds. */
    final Problem stated;

    final Problem whole;
    final Part top;
    final DecompositionOptions options;
    final PartObjective costs;
    final PartSolves solves;

    /** The inner meetings held on this copy. */
    final List<Meeting> meetings = new ArrayList<>();

    private final Map<Part, List<Proposal>> pools = new HashMap<>();
    private final Map<Part, Master> latest = new HashMap<>();
    private long rounds;

    MasterSolver(Problem stated, Problem whole, Part top, DecompositionOptions options) {
        this(stated, whole, top, options, PartObjective.of(whole), new PartSolves(options));
    }

    private MasterSolver(
            Problem stated,
            Problem whole,
            Part top,
            DecompositionOptions options,
            PartObjective costs,
            PartSolves solves) {
        this.stated = stated;
        this.whole = whole;
        this.top = top;
        this.options = options;
        this.costs = costs;
        this.solves = solves;
    }

    MasterSolver copy() {
        MasterSolver copy = new MasterSolver(stated, whole, top, options, costs, solves.copy());
        copy.pools.putAll(pools);
        copy.latest.putAll(latest);
        copy.rounds = rounds;
        return copy;
    }

    Map<String, Long> counts() {
        return Map.of(
                "rounds",
                rounds,
                "solves",
                solves.count(),
                "proposals",
                allProposals().count(),
                "rays",
                allProposals().filter(Proposal::isRay).count());
    }

    long held() {
        return solves.held() + allProposals().mapToLong(Proposal::size).sum();
    }

    /** The proposals that a part's master has taken. */
    List<Proposal> pool(Part part) {
        return pools.getOrDefault(part, List.of());
    }

    /** A part's master as it was last solved. */
    Master latest(Part part) {
        return Objects.requireNonNull(latest.get(part));
    }

    void accept(Part part, List<Proposal> proposals) {
        Stream<Proposal> fresh = proposals.stream()
                .map(this::asKept)
                .filter(proposal -> !pool(part).contains(proposal));
        pools.put(part, Stream.concat(pool(part).stream(), fresh).toList());
    }

    Proposal asKept(Proposal proposal) {
        return options.recovery() == DecompositionOptions.Recovery.TOTALS ? proposal.withoutPlan() : proposal;
    }

    /** Solves a part's master: in Phase I until its proposals can meet its rows, and from then on under the charges. */
    Master master(Part part, PartObjective charges) {
        Master known = latest.get(part);
        if (known != null
                && known.charges().equals(charges)
                && !known.isPhaseOne()
                && known.proposals().size() == pool(part).size()) {
            return known;
        }
        Master master = optimized(part, charges, isInPhaseOne(part));
        return kept(master.endsPhaseOne() ? optimized(part, charges, false) : master);
    }

    /** Phase I alone. */
    Master feasibleMaster(Part part) {
        return kept(optimized(part, costs, true));
    }

    private Master optimized(Part part, PartObjective charges, boolean isPhaseOne) {
        PartObjective under = isPhaseOne ? charges.none(Sense.MINIMIZE) : charges;
        Problem problem = Master.restricted(whole, part, under, pool(part), isPhaseOne);
        return new Master(
                whole, part, under, pool(part), isPhaseOne, problem, solves.optimized(part, problem), Optional.empty());
    }

    /**
     * The top master after one change of basis: the best of these proposals enters, or with none the best of its own
     * columns. Its first basis is any feasible one.
     */
    Master pivotedMaster(List<Proposal> entering) {
        boolean isPhaseOne = isInPhaseOne(top);
        ResumedSimplex basis = resumed(isPhaseOne);
        Set<Integer> columns = entering.stream()
                .map(proposal -> basis.size() + pool(top).indexOf(asKept(proposal)))
                .collect(Collectors.toSet());
        Optional<Exchange> exchange = Optional.empty();
        if (latest.containsKey(top)) {
            exchange = columns.isEmpty() ? ownExchange(basis) : basis.best(basis.prices(), columns::contains);
        }
        Master master = standing(
                exchange.filter(Predicate.not(Exchange::isUnlimited))
                        .map(basis::after)
                        .orElse(basis),
                isPhaseOne,
                exchange);
        return kept(master.endsPhaseOne() ? standing(resumed(false), false, exchange) : master);
    }

    private ResumedSimplex resumed(boolean isPhaseOne) {
        return solves.resumed(
                top,
                Master.restricted(whole, top, isPhaseOne ? costs.none(Sense.MINIMIZE) : costs, pool(top), isPhaseOne));
    }

    private Master standing(ResumedSimplex basis, boolean isPhaseOne, Optional<Exchange> exchange) {
        ResumedSimplex.End end = basis.solved(true);
        solves.keep(top, end.basis());
        Verdict verdict = exchange.filter(Exchange::isUnlimited).map(basis::ray).orElse(end.verdict());
        return new Master(
                whole,
                top,
                isPhaseOne ? costs.none(Sense.MINIMIZE) : costs,
                pool(top),
                isPhaseOne,
                basis.problem(),
                verdict,
                exchange);
    }

    /** Whether the top master can improve with no new proposal, so that its prices are not yet worth sending. */
    boolean hasOwnPivot() {
        return options.pivotsOnce() && ownExchange(solves.basisOf(top)).isPresent();
    }

    /** An old proposal is the blocks' to offer again, except under Bland's rule, which must see every column. */
    private Optional<Exchange> ownExchange(ResumedSimplex basis) {
        int afterProposals = basis.size() + pool(top).size();
        return basis.best(basis.prices(), j -> basis.followsBland() || j < basis.size() || j >= afterProposals);
    }

    private boolean isInPhaseOne(Part part) {
        return !latest.containsKey(part)
                || (latest(part).isPhaseOne() && !latest(part).endsPhaseOne());
    }

    private Master kept(Master master) {
        rounds++;
        latest.put(master.part(), master);
        return master;
    }

    /** A block with no parts inside it, solved at these charges. */
    PartAnswer direct(Part block, PartObjective charges) {
        Verdict verdict = solves.optimized(block, block.alone(whole, charges));
        UnaryOperator<List<Rational>> byRow =
                values -> Part.spread(values, block.rows(), whole.rows().size());
        if (verdict instanceof Verdict.Optimal optimal) {
            return new PartAnswer(
                    block,
                    Optional.of(Proposal.of(block, optimal.primal(), false, charges)),
                    byRow.apply(optimal.dual()));
        } else if (verdict instanceof Verdict.Unbounded unbounded) {
            return new PartAnswer(block, Optional.of(Proposal.of(block, unbounded.ray(), true, charges)), List.of());
        }
        return new PartAnswer(block, Optional.empty(), byRow.apply(((Verdict.Infeasible) verdict).farkas()));
    }

    /** The proof that there is no plan. A row that states a bound needs no multiplier, since the bound itself is there. */
    Verdict infeasible(PartAnswer answer) {
        return new Verdict.Infeasible(
                answer.multipliers().subList(0, stated.rows().size()));
    }

    Verdict optimal(List<Rational> plan, List<Rational> multipliers) {
        return new Verdict.Optimal(
                stated.objectiveAt(plan),
                plan,
                multipliers.subList(0, stated.rows().size()));
    }

    private Stream<Proposal> allProposals() {
        return pools.values().stream().flatMap(List::stream);
    }
}
