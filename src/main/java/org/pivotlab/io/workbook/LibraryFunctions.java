package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Any other function of Excel, on known values only. POI computes it, in floating point. */
final class LibraryFunctions {
    /** Their arguments do not show which cells they read. */
    private static final Set<String> INDIRECT = Set.of("INDIRECT", "ANCHORARRAY", "CELL", "GETPIVOTDATA");

    /** They would give another value now than the one that Solver saw, or could make a text of any length. */
    private static final Set<String> LEFT_TO_EXCEL = Set.of("RAND", "NOW", "TODAY", "REPT", "SUBSTITUTE");

    private LibraryFunctions() {}

    static CellContent apply(FunctionCall call) {
        FunctionMetadata function = FunctionMetadataRegistry.getFunctionByName(call.name());
        boolean isExcels = function != null
                || call.storedName().startsWith("_XLFN.")
                || AnalysisToolPak.isATPFunction(call.name());
        if (!isExcels) {
            throw CellFault.refusal(call.name() + " is not a function of Excel, and no macro or add-in is run.");
        } else if (INDIRECT.contains(call.name())) {
            throw CellFault.refusal(call.name() + " is not followed. Refer to the cells themselves.");
        }
        ValueEval[] arguments = new ValueEval[call.count()];
        for (int k = 0; k < arguments.length; k++) {
            arguments[k] = call.has(k) ? argument(call, k, takesSingleValue(function, k)) : MissingArgEval.instance;
        }
        if (function == null || LEFT_TO_EXCEL.contains(call.name())) {
            throw notComputed(call.name());
        }
        return content(call.calculation(), evaluate(call.name(), arguments));
    }

    /** Whether a value meets a criterion such as ">5" or "A*". */
    static boolean meets(CellContent value, CellContent criterion) {
        ValueEval cell = new CacheAreaEval(0, 0, 0, 0, new ValueEval[] {single(value)});
        return evaluate("COUNTIF", cell, single(criterion)) instanceof NumberEval count && count.getNumberValue() > 0;
    }

    /** The position of a key, from 1, as MATCH finds it. */
    static int match(FunctionCall call, CellContent key, CellContent keys, int matchType) {
        ValueEval wanted = single(call.calculation().element(key, 0).known(call.name() + " of"));
        if (evaluate("MATCH", wanted, area(call, keys), new NumberEval(matchType)) instanceof NumberEval position) {
            return (int) position.getNumberValue();
        }
        throw CellFault.errorValue(
                "#N/A",
                call.name() + " does not find “"
                        + call.calculation().element(key, 0).text() + "”.");
    }

    private static boolean takesSingleValue(@Nullable FunctionMetadata function, int k) {
        byte[] kinds = function == null ? new byte[0] : function.getParameterClassCodes();
        return kinds.length > 0 && kinds[Math.min(k, kinds.length - 1)] == Ptg.CLASS_VALUE;
    }

    private static ValueEval argument(FunctionCall call, int k, boolean isSingle) {
        try {
            CellContent value = isSingle ? call.operand(k) : call.whole(k);
            if (isSingle && value.size() > 1) {
                throw CellFault.notComputed(call.name() + " over an array is not computed here");
            }
            boolean isArea = !isSingle && (value.size() > 1 || value instanceof CellContent.CellRange);
            return isArea
                    ? area(call, value)
                    : single(call.calculation().element(value, 0).known(call.name() + " of"));
        } catch (CellFault fault) {
            return asError(fault);
        }
    }

    private static ValueEval area(FunctionCall call, CellContent whole) {
        call.calculation().budget().expectToHold(whole.size());
        List<ValueEval> values = new ArrayList<>();
        for (long position = 0; position < whole.size(); position++) {
            try {
                values.add(single(call.calculation().element(whole, position).known(call.name() + " of")));
            } catch (CellFault fault) {
                values.add(asError(fault));
            }
        }
        return new CacheAreaEval(0, 0, whole.rows() - 1, whole.columns() - 1, values.toArray(new ValueEval[0]));
    }

    private static ValueEval asError(CellFault fault) {
        if (fault.recourse() != CellFault.Recourse.CATCH) {
            throw fault;
        }
        return fault.errorCode().equals("#N/A") ? ErrorEval.NA : ErrorEval.VALUE_INVALID;
    }

    private static ValueEval single(CellContent value) {
        if (value instanceof CellContent.CellNumber numeric) {
            return new NumberEval(numeric.form().constant().toDouble());
        } else if (value instanceof CellContent.Truth truth) {
            return BoolEval.valueOf(truth.isTrue());
        }
        return value instanceof CellContent.CellText words ? new StringEval(words.text()) : BlankEval.instance;
    }

    private static ValueEval evaluate(String name, ValueEval... arguments) {
        try {
            return FunctionEval.getBasicFunction(FunctionMetadataRegistry.lookupIndexByName(name))
                    .evaluate(arguments, 0, 0);
        } catch (RuntimeException notImplemented) {
            throw notComputed(name);
        }
    }

    private static CellContent content(Calculation calculation, ValueEval result) {
        if (result instanceof NumberEval number) {
            return CellContent.of(number.getNumberValue());
        } else if (result instanceof BoolEval truth) {
            return new CellContent.Truth(truth.getBooleanValue());
        } else if (result instanceof StringEval text) {
            return new CellContent.CellText(text.getStringValue());
        } else if (result instanceof ErrorEval error) {
            throw CellFault.errorValue(FormulaError.forInt(error.getErrorCode()).getString());
        } else if (result instanceof AreaEval area) {
            return calculation.array(
                    area.getHeight(),
                    area.getWidth(),
                    (row, column) -> content(calculation, area.getRelativeValue(row, column)));
        }
        return CellContent.EmptyCell.BLANK;
    }

    private static CellFault notComputed(String name) {
        return CellFault.notComputed(name + " is not computed here");
    }
}
