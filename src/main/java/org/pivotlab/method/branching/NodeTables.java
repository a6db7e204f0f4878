package org.pivotlab.method.branching;

import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.Subproblem.Fate;

/** The tree as a table, for the window and for handouts. */
final class NodeTables {
    private static final int MOST_ROWS = 15;
    private static final List<String> HEADINGS = List.of("node", "parent", "branch", "bound", "point", "state");

    private final BranchingStep step;

    NodeTables(BranchingStep step) {
        this.step = step;
    }

    /** All of a small tree; of a larger one, the node in hand and the newest. */
    List<Table> ofStep() {
        List<Subproblem> nodes = step.nodes();
        int from = Math.max(0, nodes.size() - MOST_ROWS);
        Stream<Subproblem> older = step.focus().filter(node -> node.number() < from).stream();
        return List.of(of(Stream.concat(older, nodes.stream().skip(from)).toList()));
    }

    Table of(List<Subproblem> nodes) {
        return new Table(
                step.standing(),
                nodes.size() + 1,
                HEADINGS.size(),
                Table.Ruling.HEADERS,
                (row, column) -> row == 0 ? Cell.of(HEADINGS.get(column)) : cell(nodes.get(row - 1), column));
    }

    private Cell cell(Subproblem node, int column) {
        Cell cell = Cell.of(
                        switch (column) {
                            case 0 -> Phrase.from(node.number());
                            case 1 ->
                                node.parent()
                                        .map(parent -> Phrase.from(parent.number()))
                                        .orElse(Phrase.empty());
                            case 2 -> step.branchOf(node);
                            case 3 -> step.boundOf(node);
                            case 4 -> step.pointOf(node);
                            default -> step.fateOf(node);
                        })
                .derivedBy(() -> step.accountOf(node));
        boolean isInHand =
                step.focus().filter(focus -> focus.number() == node.number()).isPresent();
        return step.moveTo(node)
                .map(cell::playing)
                .orElse(cell)
                .markedIf(isInHand && column == HEADINGS.size() - 1, Mark.CHANGED)
                .markedIf(node.fate() == Fate.OPEN && column == 0, Mark.CANDIDATE);
    }
}
