package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.io.workbook.CellContent.CellRange;
import org.pivotlab.io.workbook.CellContent.ValueArray;

/** Computes a workbook's cells as Excel does, but exactly, and with each changing cell as a variable. */
final class Calculation {
    private static final int MOST_NESTED = 10_000;

    private final WorkbookCells cells;
    private final int homeSheet;
    private final Budget budget = new Budget();
    private final Map<CellLocation, CellContent> known = new HashMap<>();
    private final Map<CellLocation, CellContent> arrayResults = new HashMap<>();
    private final Set<CellLocation> underWay = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Addresses on the home sheet are given without its name. */
    Calculation(WorkbookCells cells, int homeSheet) {
        this.cells = cells;
        this.homeSheet = homeSheet;
    }

    WorkbookCells cells() {
        return cells;
    }

    Budget budget() {
        return budget;
    }

    /** Where the calculation had to depart from the formulas, or they hold a likely mistake. */
    Set<String> notes() {
        return notes;
    }

    String address(CellLocation cell) {
        return cells.address(cell, homeSheet);
    }

    /** Makes a cell a variable, called by its address. Returns whether it was not one already. */
    boolean change(CellLocation cell) {
        cells.include(cell);
        return known.put(cell, new CellContent.CellNumber(LinearForm.ofVariable(address(cell)))) == null;
    }

    /** The single value of a cell. */
    CellContent valueOf(CellLocation cell) {
        try {
            budget.spend(1);
            CellContent value = known.get(cell);
            return value != null ? value : computed(cell);
        } catch (Uncomputable failure) {
            throw CellFault.refusal(failure.reason()).in(cell);
        } catch (CellFault fault) {
            throw fault.in(cell);
        }
    }

    /** An element of a range or an array. A single row or column repeats, and so does a single value. */
    CellContent element(CellContent whole, int row, int column) {
        int r = whole.rows() == 1 ? 0 : row;
        int c = whole.columns() == 1 ? 0 : column;
        if (r >= whole.rows() || c >= whole.columns()) {
            throw CellFault.errorValue("#N/A", "Its ranges are not of one size.");
        } else if (whole instanceof CellRange range) {
            return valueOf(range.corner().moved(r, c));
        } else if (whole instanceof CellContent.RangeUnion) {
            throw CellFault.errorValue("#VALUE!", "It has several ranges where one is needed.");
        }
        budget.spend(1);
        return whole instanceof ValueArray array ? array.values().get(r * array.columns() + c) : whole;
    }

    /** The element at a position, counting along each row in turn. */
    CellContent element(CellContent whole, long position) {
        return element(whole, (int) (position / whole.columns()), (int) (position % whole.columns()));
    }

    void forEachElement(CellContent whole, Consumer<CellContent> action) {
        if (whole instanceof CellContent.RangeUnion union) {
            union.ranges().forEach(range -> forEachElement(range, action));
            return;
        }
        budget.forecast(whole.size());
        for (long position = 0; position < whole.size(); position++) {
            action.accept(element(whole, position));
        }
    }

    ValueArray array(int rows, int columns, BiFunction<Integer, Integer, CellContent> element) {
        budget.expectToHold((long) rows * columns);
        List<CellContent> values = new ArrayList<>();
        long weight = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                CellContent value = element.apply(row, column);
                if (value instanceof CellContent.CellNumber numeric) {
                    numeric.form().paidFor(budget);
                }
                weight += weightOf(value);
                budget.expectToHold(weight);
                values.add(value);
            }
        }
        return new ValueArray(rows, columns, values);
    }

    private CellContent computed(CellLocation location) {
        Cell cell = cells.formulaCell(location).orElse(null);
        if (cell == null) {
            return cells.saved(location).orElseThrow();
        } else if (!underWay.add(location)) {
            throw CellFault.refusal("It depends on itself.");
        }
        try {
            if (underWay.size() > MOST_NESTED) {
                throw CellFault.refusal("It depends on a chain of cells past the limit of " + MOST_NESTED + ".");
            }
            CellContent value = result(location, cell);
            budget.hold(weightOf(value));
            known.put(location, value);
            return value;
        } finally {
            underWay.remove(location);
        }
    }

    private CellContent result(CellLocation location, Cell cell) {
        CellRangeAddress array = cell.isPartOfArrayFormulaGroup() ? cell.getArrayFormulaRange() : null;
        CellLocation anchor = array == null
                ? location
                : new CellLocation(location.sheet(), array.getFirstRow(), array.getFirstColumn());
        FormulaEvaluation evaluation = new FormulaEvaluation(this, anchor, array != null);
        FormulaTree formula = cells.formula(anchor);
        try {
            CellContent result = array == null
                    ? evaluation.single(formula)
                    : element(
                            arrayResult(anchor, evaluation, formula),
                            location.row() - anchor.row(),
                            location.column() - anchor.column());
            return result == CellContent.EmptyCell.BLANK ? CellContent.of(0) : result;
        } catch (CellFault fault) {
            boolean isOwn = fault.recourse() == CellFault.Recourse.SAVED_VALUE
                    && fault.cell().isEmpty();
            if (!isOwn || evaluation.refersToChangingCells(formula)) {
                throw fault;
            }
            CellContent saved = cells.saved(location).orElseThrow(() -> fault);
            notes.add(address(location) + " keeps the value that was saved with it: " + fault.clause());
            return saved;
        }
    }

    private CellContent arrayResult(CellLocation anchor, FormulaEvaluation evaluation, FormulaTree formula) {
        CellContent result = arrayResults.get(anchor);
        if (result == null) {
            result = evaluation.value(formula);
            budget.hold(weightOf(result));
            arrayResults.put(anchor, result);
        }
        return result;
    }

    private static long weightOf(CellContent value) {
        if (value instanceof ValueArray array) {
            return array.values().stream().mapToLong(Calculation::weightOf).sum();
        }
        return value instanceof CellContent.CellNumber numeric
                ? numeric.form().weight()
                : value instanceof CellContent.CellText words ? 1 + words.text().length() / 64 : 1;
    }
}
