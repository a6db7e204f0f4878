package org.pivotlab.method.leontief;

import java.util.List;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;

/** Removes the trivial rows, and puts the blocks of the rest in order. */
final class PartitionStep extends LeontiefStep {
    private final Partition partition;

    PartitionStep(Progress progress) {
        super(progress);
        partition = plan.partition();
    }

    /** The first step on the Leontief part. */
    static Step begin(Progress progress) {
        return progress.plan().tuning().races() ? new RaceStep(progress) : new SplitStep(progress);
    }

    @Override
    public String kind() {
        return "partition";
    }

    @Override
    public String title() {
        return "Partition";
    }

    @Override
    public Explanation explanation() {
        Explanation text = trivialRows();
        if (!partition.unmet().isEmpty()) {
            int row = partition.unmet().get(0);
            return text.then(
                    "Yet {} asks for {}.",
                    names.row(row),
                    Iterates.shown(plan.written().demand(row)));
        } else if (plan.blocks().size() > 1) {
            return text.then(
                    "The system is reducible: each of its {} blocks is made from itself and earlier blocks alone. So they are priced one after another, starting with {}.",
                    plan.blocks().size(),
                    Phrase.list(names.rows(plan.blocks().get(0))));
        }
        return text.then(plan.blocks().isEmpty() ? "No row is left to sweep." : "What is left is a Leontief system.");
    }

    private Explanation trivialRows() {
        List<Integer> trivial = partition.trivialRows();
        if (trivial.isEmpty()) {
            return Explanation.of("Every good can be made, so no row is trivial.");
        }
        Explanation text = Explanation.of(
                "No plan makes a net amount of {}, so Veinott's partition sets {} aside as trivial.",
                Phrase.list(names.rows(trivial)),
                trivial.size() == 1 ? "that row" : "those rows");
        List<Activity> removed =
                economy.activities().stream().filter(partition::isRemoved).toList();
        return removed.isEmpty()
                ? text
                : text.remark(
                        "Why",
                        "Give the trivial rows the weights {}. No column makes more weight than it uses, so those that touch them go too: {}.",
                        Iterates.exactTuple(
                                trivial.stream().map(partition.imports()::get).toList()),
                        Phrase.list(names.columnsOf(removed)));
    }

    @Override
    public List<Table> working() {
        return List.of(signPattern());
    }

    @Override
    Step advance(Progress paced) {
        if (!partition.unmet().isEmpty()) {
            return VerdictStep.infeasible(paced);
        }
        return plan.blocks().isEmpty() ? VerdictStep.afterTheLastBlock(paced) : begin(paced);
    }
}
