package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.pivotlab.io.workbook.CellContent.CellRange;

/**
 * Evaluates the parts of one cell's formula.
 *
 * @param overArrays whether operators work on each element of a range, as in an array formula or within SUMPRODUCT.
 *     Otherwise a range stands for its one cell in this cell's row or column
 * @param names how many names deep the evaluation is
 */
record FormulaEvaluation(Calculation calculation, CellLocation cell, boolean overArrays, int names) {
    private static final int MOST_NESTED_NAMES = 100;

    FormulaEvaluation(Calculation calculation, CellLocation cell, boolean overArrays) {
        this(calculation, cell, overArrays, 0);
    }

    FormulaEvaluation forArrays() {
        return new FormulaEvaluation(calculation, cell, true, names);
    }

    /** A single value, a range or an array. */
    CellContent value(FormulaTree tree) {
        calculation.budget().spend(1);
        Ptg token = tree.token();
        List<FormulaTree> operands = tree.operands();
        if (token instanceof AttrPtg) {
            return SheetFunctions.apply(new FunctionCall("SUM", operands, this));
        } else if (token instanceof AbstractFunctionPtg function) {
            return SheetFunctions.apply(call(function, operands));
        } else if (token instanceof OperationPtg operation) {
            return operate(
                    operation.toFormulaString(
                            Collections.nCopies(operands.size(), "").toArray(new String[0])),
                    operands);
        }
        return referent(token).orElseGet(() -> constant(token));
    }

    CellContent single(FormulaTree tree) {
        return single(value(tree));
    }

    /** What an operator takes: all of a range if it works over arrays, and otherwise a single value. */
    CellContent operand(FormulaTree tree) {
        CellContent value = value(tree);
        return overArrays ? value : single(value);
    }

    CellContent elementwise(CellContent left, CellContent right, BinaryOperator<CellContent> operation) {
        CellContent.ValueArray result = calculation.array(
                Math.max(left.rows(), right.rows()),
                Math.max(left.columns(), right.columns()),
                (row, column) -> operation.apply(
                        calculation.element(left, row, column), calculation.element(right, row, column)));
        return result.size() == 1 ? result.values().get(0) : result;
    }

    /** Whether any cell or name that a formula mentions depends on the changing cells. */
    boolean refersToChangingCells(FormulaTree tree) {
        if (tree.token() instanceof OperationPtg || tree.token() instanceof AttrPtg) {
            boolean isNamed = tree.token() instanceof AbstractFunctionPtg function && function.isExternalFunction();
            boolean movesRange = tree.token() instanceof AbstractFunctionPtg function
                    && function.getName().matches("OFFSET|INDIRECT");
            return movesRange || tree.operands().stream().skip(isNamed ? 1 : 0).anyMatch(this::refersToChangingCells);
        }
        List<CellContent> changing = new ArrayList<>();
        try {
            calculation.forEachElement(value(tree), element -> {
                if (element.isChanging()) {
                    changing.add(element);
                }
            });
        } catch (CellFault fault) {
            return fault.recourse() != CellFault.Recourse.SAVED_VALUE
                    || fault.cell().isPresent();
        }
        return !changing.isEmpty();
    }

    private CellContent single(CellContent value) {
        if (value instanceof CellRange range && value.size() > 1 && !overArrays) {
            int row = range.rows() == 1 ? 0 : cell.row() - range.corner().row();
            int column =
                    range.columns() == 1 ? 0 : cell.column() - range.corner().column();
            if (row < 0 || column < 0 || row >= range.rows() || column >= range.columns()) {
                throw CellFault.errorValue("#VALUE!", "It has a range where one value is needed.");
            }
            return calculation.element(range, row, column);
        }
        return calculation.element(value, 0, 0);
    }

    private FunctionCall call(AbstractFunctionPtg function, List<FormulaTree> operands) {
        if (!function.isExternalFunction() || operands.isEmpty()) {
            return new FunctionCall(function.getName(), operands, this);
        }
        String name = calculation.cells().functionName(operands.get(0).token());
        return new FunctionCall(name.toUpperCase(Locale.ROOT), operands.subList(1, operands.size()), this);
    }

    private CellContent operate(String sign, List<FormulaTree> operands) {
        if (operands.size() == 1) {
            CellContent operand = operand(operands.get(0));
            return sign.equals("+")
                    ? operand
                    : elementwise(
                            operand,
                            CellContent.of(sign.equals("%") ? 0.01 : -1),
                            (a, b) -> SheetOperators.apply("*", a, b));
        } else if (SheetOperators.ON_RANGES.contains(sign)) {
            return SheetOperators.onRanges(sign, value(operands.get(0)), value(operands.get(1)));
        }
        return elementwise(
                operand(operands.get(0)), operand(operands.get(1)), (a, b) -> SheetOperators.apply(sign, a, b));
    }

    private Optional<CellContent> referent(Ptg token) {
        if (names > 0 && isRelative(token)) {
            throw CellFault.refusal("It uses a name whose cells move with it. Define the name with $ signs.");
        } else if (names > MOST_NESTED_NAMES) {
            throw CellFault.refusal("It uses a name that is defined by itself.");
        }
        WorkbookCells cells = calculation.cells();
        return cells.reference(token, cell.sheet())
                .or(() -> cells.definition(token, cell.sheet())
                        .map(new FormulaEvaluation(calculation, cell, true, names + 1)::value));
    }

    private static boolean isRelative(Ptg token) {
        return token instanceof RefPtgBase cell
                ? cell.isRowRelative() || cell.isColRelative()
                : token instanceof AreaPtgBase area
                        && (area.isFirstRowRelative() || area.isFirstColRelative())
                        && area.getLastRow() - area.getFirstRow() < 65_535;
    }

    private CellContent constant(Ptg token) {
        if (token instanceof IntPtg number) {
            return CellContent.of(number.getValue());
        } else if (token instanceof NumberPtg number) {
            return CellContent.of(number.getValue());
        } else if (token instanceof StringPtg string) {
            return new CellContent.CellText(string.getValue());
        } else if (token instanceof BoolPtg truth) {
            return new CellContent.Truth(truth.getValue());
        } else if (token instanceof MissingArgPtg) {
            return CellContent.EmptyCell.BLANK;
        } else if (token instanceof ArrayPtg array) {
            Object[][] values = array.getTokenArrayValues();
            return calculation.array(
                    array.getRowCount(), array.getColumnCount(), (row, column) -> constant(values[row][column]));
        }
        throw CellFault.errorValue(token instanceof ErrPtg ? token.toFormulaString() : "#REF!");
    }

    private static CellContent constant(Object element) {
        if (element instanceof Double number) {
            return CellContent.of(number);
        } else if (element instanceof Boolean truth) {
            return new CellContent.Truth(truth);
        } else if (element instanceof String text) {
            return new CellContent.CellText(text);
        }
        throw CellFault.errorValue("#N/A");
    }
}
