package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/**
 * A master problem over the proposals made so far, solved. Its variables are a weight for each proposal, then the
 * part's own variables, then in Phase I artificials; its rows are the part's own, then a convexity row for each block.
 * No proposal is ever dropped, so one that improves is always new, and a run ends however degenerate the master is.
 *
 * @param charges all 0 in Phase I
 * @param verdict for a master that pivots once a round, its basic solution and prices, optimal or not
 * @param exchange that one pivot
 */
record Master(
        Problem whole,
        Part part,
        PartObjective charges,
        List<Proposal> proposals,
        boolean isPhaseOne,
        Problem problem,
        Verdict verdict,
        Optional<ResumedSimplex.Exchange> exchange) {

    static Problem restricted(
            Problem whole, Part part, PartObjective charges, List<Proposal> proposals, boolean isPhaseOne) {
        FreshNames names = new FreshNames(
                whole.variables().stream().map(Problem.Variable::name).toList());
        List<Problem.Variable> variables = new ArrayList<>();
        for (Proposal proposal : proposals) {
            variables.add(new Problem.Variable(
                    names.take("λ" + (variables.size() + 1)), charges.ofProposal(proposal), Interval.NON_NEGATIVE));
        }
        part.ownVariables()
                .forEach(j -> variables.add(new Problem.Variable(
                        whole.variables().get(j).name(),
                        charges.ofVariable(j),
                        whole.variables().get(j).bounds())));
        List<Problem.Row> rows = new ArrayList<>();
        for (int i : part.ownRows()) {
            Problem.Row row = whole.rows().get(i);
            Map<Integer, Rational> entries = new HashMap<>();
            proposals.forEach(
                    proposal -> entries.put(entries.size(), proposal.totals().get(i)));
            part.ownVariables()
                    .forEach(j -> entries.put(entries.size(), row.coefficients().get(j)));
            for (int side : List.of(-1, 1)) {
                if (isPhaseOne && row.limits().endTowards(side).isPresent()) {
                    entries.put(variables.size(), Rational.of(-side));
                    variables.add(new Problem.Variable(
                            names.take((side < 0 ? "short" : "over") + (rows.size() + 1)),
                            Rational.ONE,
                            Interval.NON_NEGATIVE));
                }
            }
            rows.add(new Problem.Row(row.name(), SparseVector.of(entries), row.limits()));
        }
        FreshNames rowNames =
                new FreshNames(rows.stream().map(Problem.Row::name).toList());
        for (Part block : mixed(part)) {
            List<Rational> deltas = proposals.stream()
                    .map(proposal ->
                            Rational.of(proposal.isMixed() && proposal.part().equals(block) ? 1 : 0))
                    .toList();
            rows.add(new Problem.Row(
                    rowNames.take("mix " + block.name()), SparseVector.of(deltas), Interval.exactly(Rational.ONE)));
        }
        return new Problem(charges.sense(), isPhaseOne ? "w" : whole.objectiveName(), Rational.ZERO, variables, rows);
    }

    /** The blocks that have a convexity row. */
    private static List<Part> mixed(Part part) {
        return part.parts().stream().filter(block -> block.unit().isEmpty()).toList();
    }

    boolean hasPrices() {
        return verdict instanceof Verdict.Optimal;
    }

    boolean endsPhaseOne() {
        return isPhaseOne && hasPrices() && optimum().objective().isZero();
    }

    Verdict.Optimal optimum() {
        return (Verdict.Optimal) verdict;
    }

    List<Rational> weights() {
        return verdict instanceof Verdict.Unbounded unbounded
                ? unbounded.primal()
                : optimum().primal();
    }

    /** π, for the part's own rows. */
    List<Rational> prices() {
        return optimum().dual().subList(0, part.ownRows().size());
    }

    /** What a block's plan must beat: the price of its convexity row, or 0 if it has none. */
    Rational convexityPrice(Part block) {
        return block.unit().isPresent()
                ? Rational.ZERO
                : optimum().dual().get(part.ownRows().size() + mixed(part).indexOf(block));
    }

    /** c − πA: what its parts are charged. */
    PartObjective priced() {
        return charges.priced(part.ownRows(), prices());
    }

    Rational worth(Proposal proposal) {
        return priced().ofProposal(proposal);
    }

    /** The reduced cost of a proposal, signed so that positive improves. */
    Rational gain(Proposal proposal) {
        return problem.sense()
                .gain(worth(proposal).minus(proposal.isMixed() ? convexityPrice(proposal.part()) : Rational.ZERO));
    }

    /** Eq. (33): the whole problem's variables for these values of the master's, if the plans have been kept. */
    Optional<List<Rational>> mix(List<Rational> values) {
        List<SparseVector> plans =
                proposals.stream().flatMap(proposal -> proposal.plan().stream()).toList();
        if (plans.size() < proposals.size()) {
            return Optional.empty();
        }
        List<Rational> point = new ArrayList<>(
                Proposal.combined(plans, values).toDense(whole.variables().size()));
        IntStream.range(0, part.ownVariables().size())
                .forEach(k -> point.set(part.ownVariables().get(k), values.get(proposals.size() + k)));
        return Optional.of(point);
    }

    /** What this master's part says to the master above it, given its own parts' answers to these prices. */
    PartAnswer answer(List<PartAnswer> answers) {
        if (verdict instanceof Verdict.Unbounded unbounded) {
            return new PartAnswer(part, Optional.of(proposal(unbounded.ray(), true)), List.of());
        } else if (!hasPrices()) {
            return new PartAnswer(
                    part, Optional.empty(), Collections.nCopies(whole.rows().size(), Rational.ZERO));
        }
        List<Rational> multipliers = multipliers(answers);
        return isPhaseOne && !endsPhaseOne()
                ? new PartAnswer(
                        part,
                        Optional.empty(),
                        multipliers.stream().map(Rational::negate).toList())
                : new PartAnswer(part, Optional.of(proposal(weights(), false)), multipliers);
    }

    /** Each block's own prices complete the master's. They prove something only if no answer gains. */
    List<Rational> multipliers(List<PartAnswer> answers) {
        List<Rational> all = Part.spread(prices(), part.ownRows(), whole.rows().size());
        answers.stream()
                .filter(answer -> !answer.multipliers().isEmpty())
                .forEach(answer -> answer.part()
                        .rows()
                        .forEach(i -> all.set(i, answer.multipliers().get(i))));
        return all;
    }

    private Proposal proposal(List<Rational> values, boolean isRay) {
        return new Proposal(
                part,
                Proposal.combined(totalsOf(part, charges, proposals), values),
                isRay,
                mix(values).map(SparseVector::of));
    }

    /** For each proposal and each of a part's own variables, what it uses outside the part. */
    static List<SparseVector> totalsOf(Part part, PartObjective charges, List<Proposal> proposals) {
        return Proposal.outside(
                part,
                Stream.concat(
                        proposals.stream().map(Proposal::totals),
                        part.ownVariables().stream().map(charges.columns()::get)));
    }

    /** No plan can beat the master's objective by more than the blocks' gains together, if each is mixed. */
    Optional<Rational> bound(List<PartAnswer> answers) {
        List<Proposal> improving = improving(answers);
        if (isPhaseOne || !improving.stream().allMatch(Proposal::isMixed)) {
            return Optional.empty();
        }
        return Optional.of(optimum()
                .objective()
                .plus(problem.sense().gain(improving.stream().map(this::gain).reduce(Rational.ZERO, Rational::plus))));
    }

    /** Best first. */
    List<Proposal> improving(List<PartAnswer> answers) {
        Map<Proposal, Rational> gains = new LinkedHashMap<>();
        answers.forEach(answer -> gains.put(answer.proposal(), gain(answer.proposal())));
        return gains.entrySet().stream()
                .filter(entry -> entry.getValue().signum() > 0)
                .sorted(Map.Entry.<Proposal, Rational>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
