package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Verdict;

/** A last step, whose verdict goes before the checker. */
final class EndStep extends RoundStep {
    private final Outcome outcome;
    private final Explanation explanation;
    private final List<Table> plans;

    private EndStep(
            Firm firm,
            Optional<Master> master,
            List<Reading> readings,
            Verdict verdict,
            Explanation explanation,
            List<Table> plans) {
        super(firm, master, List.of(), readings);
        outcome = Outcome.checked(firm.whole, verdict);
        this.explanation = explanation;
        this.plans = plans;
    }

    static Step ofEmptyBlock(Firm firm, Answer answer) {
        if (answer.part().unit().isPresent()) {
            return Halt.notApplicable(Explanation.of(
                    "The polyhedron of {} is empty, so there is no such column.", firm.rules.call(answer.part())));
        }
        Explanation why = Explanation.of(
                "No plan satisfies the rows of {}, whatever the prices. That alone proves the whole problem infeasible.",
                firm.rules.call(answer.part()));
        return new EndStep(firm, Optional.empty(), List.of(), answer.verdict(), why, List.of());
    }

    static Step withoutPrices(Firm firm, Master master, List<Reading> readings) {
        Explanation why = Explanation.of(
                master.verdict() instanceof Verdict.Unbounded
                        ? "The master is unbounded: some of its weights can grow for ever within the shared rows. The same mix of the plans is a ray of the whole problem."
                        : "One of the master's own variables has bounds that cross.");
        return new EndStep(firm, Optional.of(master), readings, master.withoutPrices(), why, List.of());
    }

    static Step settled(Firm firm, Master master, List<Answer> answers, List<Reading> readings) {
        if (!(master.settled(answers) instanceof Verdict.Optimal mixed)) {
            Explanation why = Explanation.of(
                    "No block can narrow the gap of {}. The master's prices and each block's own are together the multipliers that prove it.",
                    master.optimum().objective());
            return new EndStep(firm, Optional.of(master), readings, master.settled(answers), why, List.of());
        }
        Explanation why = Explanation.of(
                "No block can offer a gain. The weights mix the proposals into the plan, by Eq. (33) of the paper, and each block's last solve prices its own rows.");
        List<List<Rational>> points = firm.rules.isNested()
                ? List.of(mixed.primal())
                : List.of(mixed.primal(), firm.recovered(mixed.primal()));
        if (points.size() > 1) {
            why = why.then(
                    "Asking each block for any plan with the same totals, its Eq. (35), gives {}.",
                    points.get(0).equals(points.get(1)) ? "the same one" : "another, just as good");
        }
        List<Rational> chosen = points.get(firm.rules.recovery() == Rules.Recovery.TOTALS ? points.size() - 1 : 0);

        Table table = RoundTables.plan(firm.whole, points);
        Verdict verdict = new Verdict.Optimal(firm.whole.objectiveAt(chosen), chosen, mixed.dual());
        return new EndStep(firm, Optional.of(master), readings, verdict, why, List.of(table));
    }

    @Override
    public String kind() {
        return outcome.status();
    }

    @Override
    public String title() {
        return Option.spoken(kind());
    }

    @Override
    Flow flow() {
        return Flow.NONE;
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public List<Table> tables() {
        return Stream.concat(super.tables().stream(), plans.stream()).toList();
    }

    @Override
    Reply advance(Move move, Firm next) {
        return Reply.outOfTurn(move);
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(outcome);
    }
}
