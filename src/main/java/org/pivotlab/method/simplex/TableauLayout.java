package org.pivotlab.method.simplex;

import java.util.Set;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;

/** The tableau form: a column for each variable, then the values, then the ratios. */
final class TableauLayout extends TableauLines {
    private final int[] columns;

    TableauLayout(TableauCells cells) {
        super(cells);
        columns = tableau.columns().toArray();
    }

    Table table() {
        int width = columns.length + (cells.isDual ? 2 : 3);
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(divider(1), Set.of(columns.length + 1, columns.length + 2));
        Phrase title = Phrase.of(
                notation.negatedObjective()
                        ? "Tableau · the {} row holds minus the reduced costs"
                        : "Tableau · the {} row holds the reduced costs",
                label(cells.names.objective()));
        return new Table(title, lines() + (cells.isDual ? 2 : 1), width, ruling, (line, place) -> {
            if (line > lines()) {
                return footer(place);
            }
            return line == 0 ? header(place) : cell(line - 1, place);
        });
    }

    /** The dual method's ratios stand under the columns. */
    private Cell footer(int place) {
        if (place == 0) {
            return Cell.of("ratio").markedIf(!cells.focus.showsRatios(), Mark.MUTED);
        }
        return cells.focus.showsRatios() && place <= columns.length ? cells.dualRatio(columns[place - 1]) : Cell.BLANK;
    }

    private Cell header(int place) {
        if (place == 0) {
            return Cell.of("basis");
        } else if (place <= columns.length) {
            return cells.columnHeader(columns[place - 1]);
        }
        return isRatio(place)
                ? Cell.of("ratio").withRole(Cell.Role.RATIO_HEADING).markedIf(!cells.focus.showsRatios(), Mark.MUTED)
                : Cell.of("value");
    }

    @Override
    Cell constraintCell(int row, int place) {
        if (place == 0) {
            return cells.rowHeader(row);
        }
        if (isRatio(place)) {
            return cells.focus.showsRatios() ? cells.ratio(row) : Cell.BLANK;
        }
        return cells.entry(row, column(place), Phrase.from(tableau.entry(row, column(place))));
    }

    @Override
    Cell objectiveCell(TableauCells.Objective objective, int place) {
        if (place == 0 || isRatio(place)) {
            return place == 0 ? Cell.of(label(objective.name())).about(objective.name()) : Cell.BLANK;
        }
        BigM cost = cells.printed.cost(objective, tableau, column(place));
        return cells.cost(objective, column(place), TableauNames.phrase(cost));
    }

    /** Like every row, the objective's is named for the quantity whose value stands in it. */
    private Phrase label(Symbol objective) {
        return cells.printed.negatesValue() ? Phrase.of("−{}", objective) : objective;
    }

    private boolean isRatio(int place) {
        return place == columns.length + 2;
    }

    private int column(int place) {
        return place <= columns.length ? columns[place - 1] : tableau.valueColumn();
    }
}
