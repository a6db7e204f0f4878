package org.pivotlab.io.workbook;

import java.util.Optional;
import org.pivotlab.io.workbook.CellContent.CellRange;

/** The functions that pick cells. What they search must be known, but what they find may be a changing cell. */
final class Lookups {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    private Lookups() {}

    /** The result, if the function is one of these. */
    static Optional<CellContent> apply(FunctionCall call) {
        return Optional.ofNullable(
                switch (call.name()) {
                    case "INDEX" -> index(call);
                    case "VLOOKUP" -> lookUp(call, true);
                    case "HLOOKUP" -> lookUp(call, false);
                    case "LOOKUP" -> call.count() == 3 ? alongside(call, 1) : null;
                    case "XLOOKUP" -> call.count() == 3 ? alongside(call, 0) : null;
                    case "OFFSET" -> offset(call);
                    case "ROWS" -> CellContent.of(call.array(0).rows());
                    case "COLUMNS" -> CellContent.of(call.array(0).columns());
                    case "ROW" -> numbering(call, true);
                    case "COLUMN" -> numbering(call, false);
                    default -> null;
                });
    }

    private static CellContent index(FunctionCall call) {
        CellContent table = call.array(0);
        if (call.count() > 3 || table instanceof CellContent.RangeUnion) {
            throw CellFault.notComputed("INDEX into several ranges is not computed here");
        }
        boolean isAlongRow = call.count() == 2 && table.rows() == 1;
        return part(call, table, isAlongRow ? 0 : call.countOr(1, 0), call.countOr(isAlongRow ? 1 : 2, 0));
    }

    private static CellContent lookUp(FunctionCall call, boolean isVertical) {
        CellContent table = call.array(1);
        int line = call.countOr(2, 0);
        boolean isSorted = call.count() < 4 || !call.number(3).isZero();
        if (line < 1) {
            throw CellFault.errorValue("#VALUE!");
        }
        int found = match(call, isVertical ? part(call, table, 0, 1) : part(call, table, 1, 0), isSorted ? 1 : 0);
        return isVertical ? part(call, table, found, line) : part(call, table, line, found);
    }

    /** The key is found in one range, and the result stands at the same place in another. */
    private static CellContent alongside(FunctionCall call, int matchType) {
        CellContent keys = call.array(1);
        CellContent results = call.array(2);
        int found = match(call, keys, matchType);
        boolean isDown = results.columns() == 1 || (results.rows() > 1 && keys.rows() > 1);
        return isDown ? part(call, results, found, 0) : part(call, results, 0, found);
    }

    private static int match(FunctionCall call, CellContent keys, int matchType) {
        CellContent key = call.operand(0);
        if (key.size() > 1) {
            throw CellFault.notComputed(call.name() + " with an array of keys is not computed here");
        }
        return LibraryFunctions.match(call, key, keys, matchType);
    }

    /** A row and a column count from 1, and 0 stands for all. */
    private static CellContent part(FunctionCall call, CellContent table, int row, int column) {
        if (row < 0 || column < 0 || row > table.rows() || column > table.columns()) {
            throw CellFault.errorValue("#REF!");
        }
        int down = Math.max(0, row - 1);
        int right = Math.max(0, column - 1);
        int rows = row == 0 ? table.rows() : 1;
        int columns = column == 0 ? table.columns() : 1;
        return table instanceof CellRange range
                ? range.part(down, right, rows, columns)
                : call.calculation()
                        .array(rows, columns, (r, c) -> call.calculation().element(table, down + r, right + c));
    }

    private static CellContent offset(FunctionCall call) {
        CellRange from = SheetOperators.rangesOf(call.whole(0)).get(0);
        CellRange moved = from.part(
                call.countOr(1, 0), call.countOr(2, 0), call.countOr(3, from.rows()), call.countOr(4, from.columns()));
        CellLocation corner = moved.corner();
        if (Math.min(corner.row(), corner.column()) < 0
                || Math.min(moved.rows(), moved.columns()) < 1
                || moved.rows() > MOST_ROWS - corner.row()
                || moved.columns() > MOST_COLUMNS - corner.column()) {
            throw CellFault.errorValue("#REF!");
        }
        return moved;
    }

    private static CellContent numbering(FunctionCall call, boolean ofRows) {
        CellRange range = call.has(0)
                ? SheetOperators.rangesOf(call.whole(0)).get(0)
                : new CellRange(call.evaluation().cell(), 1, 1);
        int first = 1 + (ofRows ? range.corner().row() : range.corner().column());
        return call.calculation()
                .array(
                        ofRows ? range.rows() : 1,
                        ofRows ? 1 : range.columns(),
                        (row, column) -> CellContent.of(first + row + column));
    }
}
