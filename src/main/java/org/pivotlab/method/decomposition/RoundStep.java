package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Move;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/** What all steps of a decomposition share: the master at work, if there is one yet, and the answers that it has had. */
abstract class RoundStep implements DecompositionState {
    final Firm firm;
    final Optional<Master> master;
    final List<Answer> answers;
    final List<Reading> readings;

    RoundStep(Firm firm, Optional<Master> master, List<Answer> answers, List<Reading> readings) {
        this.firm = firm;
        this.master = master;
        this.answers = answers;
        this.readings = readings;
    }

    /** Takes or refuses a move, working on a copy of the firm. */
    abstract Reply advance(Move move, Firm next);

    abstract Flow flow();

    @Override
    public final Reply play(Move move) {
        try {
            return advance(move, firm.copy());
        } catch (Firm.Stalled stalled) {
            return Reply.taken(Halt.limit(Explanation.of("{}", String.valueOf(stalled.getMessage()))));
        }
    }

    /** The main loop: these proposals enter and the master is solved; its prices then go to the blocks. */
    Step afterAccepting(Firm next, List<Proposal> proposals) {
        next.accept(next.top, proposals);
        Master solved = next.master(next.top, next.whole.sense(), next.costs());
        return solved.hasPrices()
                ? new MasterStep(next, solved, proposals, readings, round() + 1)
                : EndStep.withoutPrices(next, solved, readings);
    }

    /** The number of the top master's solves so far. */
    int round() {
        return 0;
    }

    Part working() {
        return master.map(Master::part).orElse(firm.top);
    }

    Phrase call(Part part) {
        return firm.rules.call(part);
    }

    Problem priced(Part block) {
        return master.filter(Master::hasPrices)
                .map(solved -> block.alone(firm.whole, solved.problem().sense(), solved.pricedCosts()))
                .orElseGet(() -> block.alone(firm.whole, firm.whole.sense(), firm.costs()));
    }

    Optional<Proposal> offerOf(Part block) {
        return answers.stream()
                .filter(answer -> answer.part().equals(block) && !(answer.verdict() instanceof Verdict.Infeasible))
                .map(Answer::proposal)
                .findFirst();
    }

    @Override
    public boolean isNested() {
        return firm.rules.isNested();
    }

    @Override
    public List<Party> parties() {
        List<Party> parties = new ArrayList<>();
        addParties(firm.top, parties);
        return parties;
    }

    private void addParties(Part part, List<Party> parties) {
        part.parts().forEach(inner -> addParties(inner, parties));
        List<Phrase> lines = new ArrayList<>();
        boolean isAsked = working().parts().contains(part);
        if (isAsked) {
            master.ifPresent(any -> lines.add(RoundTables.objective(priced(part))));
            offerOf(part).ifPresent(offer -> lines.add(Phrase.of("offers {}", offer.phrase())));
        } else if (part.equals(working())) {
            master.filter(Master::hasPrices)
                    .ifPresent(solved -> lines.addAll(RoundTables.summary(solved, part.equals(firm.top))));
        }
        if (master.isEmpty() && answers.isEmpty()) {
            lines.add(Phrase.of(
                    "knows {}",
                    part.ownRows().isEmpty()
                            ? "no row"
                            : Phrase.list(part.ownRows().stream()
                                    .map(i ->
                                            Symbol.row(firm.whole.rows().get(i).name()))
                                    .toList())));
        }
        boolean improves = isAsked
                && master.filter(Master::hasPrices)
                        .flatMap(solved -> offerOf(part).map(solved::gain))
                        .filter(gain -> gain.signum() > 0)
                        .isPresent();
        parties.add(new Party(
                part.equals(firm.top) && !isNested() ? Phrase.of("coordinator") : call(part),
                lines,
                isAsked ? flow() : Flow.NONE,
                improves));
    }

    @Override
    public List<Block> blocks() {
        return working().parts().stream().map(this::block).toList();
    }

    private Block block(Part part) {
        Map<Boolean, List<List<Rational>>> offered = Stream.concat(
                        master.stream().flatMap(solved -> solved.proposals().stream()), offerOf(part).stream())
                .filter(proposal -> proposal.part().equals(part))
                .collect(Collectors.partitioningBy(
                        Proposal::isRay,
                        Collectors.mapping(proposal -> part.within(proposal.plan()), Collectors.toList())));
        Problem priced = priced(part);
        return new Block(
                part.name(),
                priced,
                firm.rules.solverOf(priced),
                offered.getOrDefault(false, List.of()),
                offered.getOrDefault(true, List.of()),
                offerOf(part).filter(offer -> !offer.isRay()).map(offer -> part.within(offer.plan())),
                master.filter(solved -> solved.hasPrices() && part.unit().isEmpty())
                        .map(solved -> part.within(solved.mix(solved.weights()))));
    }

    @Override
    public Optional<Problem> masterProblem() {
        return master.map(Master::problem);
    }

    @Override
    public List<Reading> readings() {
        return readings;
    }

    @Override
    public Table matrix() {
        return RoundTables.matrix(firm);
    }

    @Override
    public String partition() {
        return RoundTables.inOrder(firm.top).stream()
                .filter(part -> isNested() || !part.equals(firm.top))
                .map(part -> (part.unit().isPresent() ? "column " : "") + part.name() + ": "
                        + part.ownRows().stream()
                                .map(i -> firm.whole.rows().get(i).name())
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<Table> tables() {
        if (!answers.isEmpty()) {
            return List.of(RoundTables.answers(this));
        }
        return List.of(master.filter(Master::hasPrices).map(RoundTables::master).orElseGet(this::matrix));
    }

    @Override
    public Map<String, Long> counts() {
        return firm.counts();
    }

    @Override
    public Optional<Scalar> objective() {
        return readings.isEmpty()
                ? Optional.empty()
                : Optional.of(readings.get(readings.size() - 1).objective());
    }
}
