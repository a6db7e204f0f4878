package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.workbook.CellContent.CellNumber;
import org.pivotlab.io.workbook.CellContent.CellRange;
import org.pivotlab.math.Rational;

/** What Excel's operators compute. */
final class SheetOperators {
    /** The span of two ranges, their union, and their intersection. */
    static final Set<String> ON_RANGES = Set.of(":", ",", " ");

    private static final int LONGEST_TEXT = 32_767;

    private SheetOperators() {}

    /** On two single values. */
    static CellContent apply(String sign, CellContent left, CellContent right) {
        return switch (sign) {
            case "+" -> new CellNumber(left.form().plus(right.form()));
            case "-" -> new CellNumber(left.form().minus(right.form()));
            case "*" -> new CellNumber(left.form().times(right.form()));
            case "/" -> quotient(left.form(), right.form());
            case "^" -> power(left, right);
            case "&" -> joined(left.text() + right.text());
            case "=" -> new CellContent.Truth(compare(left, right) == 0);
            case "<>" -> new CellContent.Truth(compare(left, right) != 0);
            case "<" -> new CellContent.Truth(compare(left, right) < 0);
            case "<=" -> new CellContent.Truth(compare(left, right) <= 0);
            case ">" -> new CellContent.Truth(compare(left, right) > 0);
            case ">=" -> new CellContent.Truth(compare(left, right) >= 0);
            default -> throw FormulaTree.unreadable();
        };
    }

    static CellContent onRanges(String sign, CellContent left, CellContent right) {
        if (sign.equals(",")) {
            List<CellRange> both = new ArrayList<>(rangesOf(left));
            both.addAll(rangesOf(right));
            return new CellContent.RangeUnion(both);
        } else if (!(left instanceof CellRange a
                && right instanceof CellRange b
                && a.corner().sheet() == b.corner().sheet())) {
            throw CellFault.errorValue("#VALUE!");
        } else {
            return sign.equals(":")
                    ? between(extreme(a.corner(), b.corner(), -1), extreme(last(a), last(b), 1))
                    : between(extreme(a.corner(), b.corner(), 1), extreme(last(a), last(b), -1));
        }
    }

    static List<CellRange> rangesOf(CellContent value) {
        if (value instanceof CellContent.RangeUnion union) {
            return union.ranges();
        } else if (value instanceof CellRange range) {
            return List.of(range);
        }
        throw CellFault.errorValue("#VALUE!", "It has a value where cells are needed.");
    }

    static CellContent quotient(LinearForm dividend, LinearForm divisor) {
        if (divisor.isConstant() && divisor.constant().isZero()) {
            throw CellFault.errorValue("#DIV/0!", "It divides by zero.");
        }
        return new CellNumber(dividend.dividedBy(divisor));
    }

    static CellContent power(CellContent base, CellContent exponent) {
        boolean isFirst = exponent.number("A power with the exponent").equals(Rational.ONE);
        return isFirst
                ? new CellNumber(base.form())
                : CellContent.of(ModelArithmetic.power(
                        base.number("A power of"), exponent.form().constant()));
    }

    /** Numbers come before text, and text before truth values. A blank is 0 or empty, to suit the other side. */
    private static int compare(CellContent left, CellContent right) {
        left.known("A condition on");
        right.known("A condition on");
        int leftRank = rank(left == CellContent.EmptyCell.BLANK ? right : left);
        int rightRank = rank(right == CellContent.EmptyCell.BLANK ? left : right);
        if (leftRank != rightRank) {
            return leftRank - rightRank;
        }
        return left instanceof CellContent.CellText || right instanceof CellContent.CellText
                ? left.text().compareToIgnoreCase(right.text())
                : ModelArithmetic.compare(left.form().constant(), right.form().constant());
    }

    private static int rank(CellContent value) {
        return value instanceof CellContent.Truth ? 2 : value instanceof CellContent.CellText ? 1 : 0;
    }

    private static CellContent joined(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw CellFault.errorValue("#VALUE!");
        }
        return new CellContent.CellText(text);
    }

    private static CellLocation last(CellRange range) {
        return range.cell(range.size() - 1);
    }

    /** The greater row and column if the side is 1, and the lesser if it is −1. */
    private static CellLocation extreme(CellLocation a, CellLocation b, int side) {
        return new CellLocation(
                a.sheet(),
                side * Math.max(side * a.row(), side * b.row()),
                side * Math.max(side * a.column(), side * b.column()));
    }

    private static CellRange between(CellLocation first, CellLocation last) {
        if (last.row() < first.row() || last.column() < first.column()) {
            throw CellFault.errorValue("#NULL!");
        }
        return new CellRange(first, last.row() - first.row() + 1, last.column() - first.column() + 1);
    }
}
