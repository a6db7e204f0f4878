package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.TblPtg;

/** A formula as POI has parsed it, turned from postfix order into a tree, so that IF need not compute both branches. */
record FormulaTree(Ptg token, List<FormulaTree> operands) {
    static FormulaTree of(Ptg[] postfix) {
        List<FormulaTree> stack = new ArrayList<>();
        for (Ptg token : postfix) {
            boolean isSum = token instanceof AttrPtg attribute && attribute.isSum();
            if (token instanceof TblPtg) {
                throw CellFault.refusal("It is part of a what-if data table, which is not computed here.");
            } else if (isSum || !isHint(token)) {
                int count = isSum ? 1 : token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 0;
                if (count > stack.size()) {
                    throw unreadable();
                }
                List<FormulaTree> top = stack.subList(stack.size() - count, stack.size());
                FormulaTree tree = new FormulaTree(token, List.copyOf(top));
                top.clear();
                stack.add(tree);
            }
        }
        if (stack.size() != 1) {
            throw unreadable();
        }
        return stack.get(0);
    }

    static CellFault unreadable() {
        return CellFault.refusal("It has a name or a notation that is not known here.");
    }

    /** Brackets, blanks, jumps and the like, which the order of the other tokens makes needless. */
    private static boolean isHint(Ptg token) {
        return token instanceof ControlPtg
                || token instanceof MemAreaPtg
                || token instanceof MemFuncPtg
                || token instanceof MemErrPtg;
    }
}
