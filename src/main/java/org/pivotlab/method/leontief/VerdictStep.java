package org.pivotlab.method.leontief;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Verdict;

/** The last step, whose verdict goes before the checker. */
final class VerdictStep extends LeontiefStep {
    private final Outcome outcome;
    private final Explanation explanation;
    private final Table table;

    private VerdictStep(Progress progress, Verdict verdict, Explanation explanation, Table table) {
        super(progress);
        outcome = Outcome.checked(economy.form().problem(), verdict);
        this.explanation = explanation;
        this.table = table;
    }

    static Step infeasible(Progress progress) {
        Partition partition = progress.plan().partition();
        Explanation why = Explanation.of(
                "A positive amount of {} is asked for, and no plan can make any. The weights of the trivial rows prove it: weighted by them, no column makes more than it uses.",
                Phrase.list(progress.plan().names().rows(partition.unmet())));
        return new VerdictStep(
                progress, partition.economy().infeasible(partition.imports()), why, SignPattern.of(progress));
    }

    /** The column is profitable at the prices of the anchor, which can make its inputs and keep its own columns. */
    static Step unboundedByLoop(Progress progress, Activity column, Explanation diagnosis) {
        Names names = progress.plan().names();
        Stage stage = progress.stage();
        Explanation why = diagnosis.then(
                "The start was safe this time, so the problem is the cause: beside the productive basis {}, column {} closes a loop that {} {} on each round and can be run at any level.",
                names.basis(progress.basis()),
                names.column(column.index()),
                names.either("gains", "saves"),
                Iterates.exact(column.profitAt(stage.known())));
        return new VerdictStep(
                progress, names.economy().unbounded(stage.anchor(), column), why, PricingTable.ofBlock(progress));
    }

    /** Prices the columns that no sweep has seen, and finds the levels. */
    static Step afterTheLastBlock(Progress progress) {
        Partition partition = progress.plan().partition();
        Names names = progress.plan().names();
        Basis basis = progress.stage().anchor();
        Exchange loops = partition.priceLoops(progress.stage().known());
        List<Rational> prices = partition.withoutProfit(loops.prices());
        Optional<Activity> ray = partition.disposals().stream()
                .filter(activity -> activity.isProfitableAt(prices))
                .findFirst()
                .or(loops::ray);
        if (ray.isPresent()) {
            Explanation why = Explanation.of(
                    "No sweep looks at {}, since it {}. At the final prices it {} {} a unit, and its inputs can be made in any amount, so nothing limits it.",
                    names.column(ray.get().index()),
                    ray.get().row() == Activity.NONE ? "makes nothing" : "belongs to a loop of trivial rows",
                    names.either("gains", "saves"),
                    Iterates.exact(ray.get().profitAt(loops.prices())));
            Verdict verdict = names.economy().unbounded(basis.with(loops.basis().columns()), ray.get());
            return new VerdictStep(progress, verdict, why, PricingTable.ofAll(progress, prices));
        }
        Explanation why = Explanation.of(
                "The basic activities are run at the levels that solve Ax = b, and none of these is negative, since the basis is productive. {}",
                partition.kept().size() == names.economy().activities().size()
                        ? "No column is profitable at the prices, so plan and prices are both optimal."
                        : "The columns that no sweep looks at are not profitable either, so plan and prices are both optimal.");
        return new VerdictStep(
                progress, names.economy().optimal(basis, prices), why, PricingTable.ofAll(progress, prices));
    }

    @Override
    public String kind() {
        return outcome.status();
    }

    @Override
    public String title() {
        return "Post-processing: " + outcome.status();
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public List<Table> working() {
        return List.of(table);
    }

    @Override
    public List<Move> moves() {
        return List.of();
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(outcome);
    }

    @Override
    public Optional<Scalar> objective() {
        return outcome.status().equals("optimal")
                ? Optional.of(economy.worth(List.copyOf(progress.stage().known())))
                : Optional.empty();
    }

    @Override
    Step advance(Progress paced) {
        throw new IllegalStateException("A verdict has no next step.");
    }
}
