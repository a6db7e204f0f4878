package org.pivotlab.io.workbook;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.math.Scalar;

/** A worksheet function with its arguments, which are evaluated only as the function asks for them. */
record FunctionCall(String storedName, List<FormulaTree> arguments, FormulaEvaluation evaluation) {
    /** The name as Excel shows it. A file marks the functions that came after 2007 by a prefix. */
    String name() {
        return storedName.replaceFirst("^(_XL[A-Z]+\\.)+", "");
    }

    Calculation calculation() {
        return evaluation.calculation();
    }

    int count() {
        return arguments.size();
    }

    boolean has(int k) {
        return k < count() && !(arguments.get(k).token() instanceof MissingArgPtg);
    }

    /** An argument as it is: a single value, a range or an array. */
    CellContent whole(int k) {
        return evaluation.value(argument(k));
    }

    /** An argument in which operators work on whole ranges. */
    CellContent array(int k) {
        return evaluation.forArrays().value(argument(k));
    }

    CellContent operand(int k) {
        return evaluation.operand(argument(k));
    }

    CellContent single(int k) {
        return evaluation.single(argument(k));
    }

    Scalar number(int k) {
        return single(k).number(name() + " of");
    }

    /** An optional argument that counts something. Excel drops its fraction. */
    int countOr(int k, int otherwise) {
        return has(k) ? ModelArithmetic.whole(ModelArithmetic.rounded(number(k), 0, RoundingMode.DOWN)) : otherwise;
    }

    /** The numbers among the arguments from one on, as SUM finds them: text and blanks in a range are left out. */
    void forEachNumber(int from, Consumer<LinearForm> action) {
        for (int k = from; k < count(); k++) {
            CellContent argument = whole(k);
            boolean isTyped = argument instanceof CellContent.CellText || argument instanceof CellContent.Truth;
            calculation().forEachElement(argument, element -> {
                if (isTyped || counts(element)) {
                    action.accept(element.form().paidFor(calculation().budget()));
                }
            });
        }
    }

    /** Whether an element of a range is a number. One that only looks like a number is worth a note. */
    boolean counts(CellContent element) {
        if (element instanceof CellContent.CellText words && words.isNumber()) {
            calculation()
                    .notes()
                    .add(calculation().address(evaluation.cell()) + " leaves out “"
                            + words.text().strip() + "”, as Excel does, since it is stored as text");
        }
        return element instanceof CellContent.CellNumber;
    }

    private FormulaTree argument(int k) {
        if (k >= count()) {
            throw CellFault.refusal(name() + " has too few arguments.");
        }
        return arguments.get(k);
    }
}
