package org.pivotlab.method.simplex;

import java.util.List;
import java.util.Set;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Notation;

/** The order of a tableau's lines, which the tableau and the dictionary share: objectives above or below the rows. */
abstract class TableauLines {
    final TableauCells cells;
    final Tableau tableau;
    final Notation notation;
    private final List<TableauCells.Objective> objectives;

    TableauLines(TableauCells cells) {
        this.cells = cells;
        notation = cells.notation;
        tableau = cells.tableau;
        objectives = cells.objectives();
    }

    abstract Cell constraintCell(int row, int place);

    abstract Cell objectiveCell(TableauCells.Objective objective, int place);

    int lines() {
        return tableau.basis().size() + objectives.size();
    }

    /** The line between objectives and constraints, in a table with this many header rows. */
    Set<Integer> divider(int headerRows) {
        return Set.of(headerRows
                + (notation.objectiveOnTop()
                        ? objectives.size()
                        : tableau.basis().size()));
    }

    Cell cell(int line, int place) {
        int row = notation.objectiveOnTop() ? line - objectives.size() : line;
        if (row >= 0 && row < tableau.basis().size()) {
            return constraintCell(row, place);
        }
        return objectiveCell(
                objectives.get(row < 0 ? line : line - tableau.basis().size()), place);
    }
}
