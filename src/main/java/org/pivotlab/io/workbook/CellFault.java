package org.pivotlab.io.workbook;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a formula has no value. On its way out it learns the innermost cell that it came from. */
final class CellFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What may be done about it. */
    enum Recourse {
        NONE,
        /** It is one of Excel's error values, which IFERROR and the like can catch. */
        CATCH,
        /** The formula cannot be computed here, but if no changing cell enters it, the value that Excel saved holds. */
        SAVED_VALUE
    }

    private final Recourse recourse;
    private final String errorCode;
    private final String clause;
    private transient @Nullable CellLocation cell;

    private CellFault(String reason, Recourse recourse, String errorCode, String clause) {
        super(reason, null, false, false);
        this.recourse = recourse;
        this.errorCode = errorCode;
        this.clause = clause;
    }

    static CellFault refusal(String reason) {
        return new CellFault(reason, Recourse.NONE, "", "");
    }

    /** The clause has no full stop, because it may also stand in a warning, and those have none. */
    static CellFault notComputed(String clause) {
        return new CellFault(clause + ".", Recourse.SAVED_VALUE, "", clause);
    }

    static CellFault errorValue(String code) {
        return errorValue(
                code,
                code.equals("#REF!")
                        ? "It refers to a cell that is not there, and gives #REF!."
                        : "It gives the error " + code + ".");
    }

    static CellFault errorValue(String code, String reason) {
        return new CellFault(reason, Recourse.CATCH, code, "");
    }

    CellFault in(CellLocation location) {
        cell = cell == null ? location : cell;
        return this;
    }

    Recourse recourse() {
        return recourse;
    }

    String errorCode() {
        return errorCode;
    }

    Optional<CellLocation> cell() {
        return Optional.ofNullable(cell);
    }

    /** What was given to {@link #notComputed}. */
    String clause() {
        return clause;
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
