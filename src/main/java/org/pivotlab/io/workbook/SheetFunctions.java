package org.pivotlab.io.workbook;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.io.evaluation.LinearForm;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.workbook.CellContent.CellNumber;
import org.pivotlab.io.workbook.CellContent.CellRange;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** The worksheet functions that can be linear in the changing cells, and the commonest others, computed exactly. */
final class SheetFunctions {
    private static final int SUBTOTAL_SUM = 9;

    private SheetFunctions() {}

    static CellContent apply(FunctionCall call) {
        return switch (call.name()) {
            case "SUM" -> new CellNumber(total(numbers(call, 0)));
            case "SUBTOTAL" -> subtotal(call);
            case "AVERAGE" -> average(numbers(call, 0));
            case "COUNT" -> CellContent.of(numbers(call, 0).size());
            case "PRODUCT" ->
                new CellNumber(
                        numbers(call, 0).stream().reduce(LinearForm::times).orElseGet(LinearForm::new));
            case "NPV" -> presentValue(call.number(0), numbers(call, 1));
            case "SUMPRODUCT" -> sumOfProducts(call);
            case "MMULT" -> matrixProduct(call.calculation(), call.array(0), call.array(1));
            case "TRANSPOSE" -> transpose(call.calculation(), call.array(0));
            case "SUMIF" -> new CellNumber(total(selected(call, call.has(2) ? 2 : 0, 0, 1)));
            case "SUMIFS" -> new CellNumber(total(selected(call, 0, 1, (call.count() - 1) / 2)));
            case "AVERAGEIF" -> average(selected(call, call.has(2) ? 2 : 0, 0, 1));
            case "IF" -> conditional(call);
            case "IFERROR", "IFNA" -> unlessError(call);
            case "CHOOSE" -> choice(call);
            case "MIN" -> extreme(call, -1);
            case "MAX" -> extreme(call, 1);
            case "ABS" -> each(call, Scalar::abs);
            case "SQRT" -> each(call, ModelArithmetic::squareRoot);
            case "INT" -> each(call, x -> ModelArithmetic.rounded(x, 0, RoundingMode.FLOOR));
            case "ROUND" -> each(call, x -> ModelArithmetic.rounded(x, call.countOr(1, 0), RoundingMode.HALF_UP));
            case "ROUNDUP" -> each(call, x -> ModelArithmetic.rounded(x, call.countOr(1, 0), RoundingMode.UP));
            case "ROUNDDOWN", "TRUNC" ->
                each(call, x -> ModelArithmetic.rounded(x, call.countOr(1, 0), RoundingMode.DOWN));
            case "POWER" -> call.evaluation().elementwise(call.operand(0), call.operand(1), SheetOperators::power);
            default -> Lookups.apply(call).orElseGet(() -> LibraryFunctions.apply(call));
        };
    }

    private static List<LinearForm> numbers(FunctionCall call, int from) {
        List<LinearForm> numbers = new ArrayList<>();
        call.forEachNumber(from, numbers::add);
        return numbers;
    }

    private static LinearForm total(List<LinearForm> numbers) {
        LinearForm total = new LinearForm();
        numbers.forEach(numeric -> total.add(Rational.ONE, numeric));
        return total;
    }

    private static CellContent average(List<LinearForm> numbers) {
        return SheetOperators.quotient(total(numbers), LinearForm.of(Rational.of(numbers.size())));
    }

    /** A total as a table's last row has it. Excel leaves out other subtotals and some hidden rows, so those are refused. */
    private static CellContent subtotal(FunctionCall call) {
        WorkbookCells cells = call.calculation().cells();
        boolean isPlainSum = call.countOr(0, 0) % 100 == SUBTOTAL_SUM;
        for (int k = 1; k < call.count(); k++) {
            for (CellRange range : SheetOperators.rangesOf(call.whole(k))) {
                call.calculation().budget().spend(range.size());
                for (long position = 0; position < range.size(); position++) {
                    CellLocation location = range.cell(position);
                    isPlainSum &= cells.cell(location)
                                    .filter(cell -> cell.getRow().getZeroHeight())
                                    .isEmpty()
                            && cells.formulaCell(location)
                                    .filter(cell -> cell.getCellFormula().contains("SUBTOTAL"))
                                    .isEmpty();
                }
            }
        }
        if (!isPlainSum) {
            throw CellFault.notComputed("SUBTOTAL is computed here only as a plain sum");
        }
        return new CellNumber(total(numbers(call, 1)));
    }

    private static CellContent presentValue(Scalar rate, List<LinearForm> payments) {
        LinearForm growth = LinearForm.of(ModelArithmetic.sum(Rational.ONE, rate));
        LinearForm value = new LinearForm();
        LinearForm discount = LinearForm.of(Rational.ONE);
        for (LinearForm payment : payments) {
            discount = SheetOperators.quotient(discount, growth).form();
            value.add(discount.constant(), payment);
        }
        return new CellNumber(value);
    }

    private static CellContent sumOfProducts(FunctionCall call) {
        List<CellContent> factors = IntStream.range(0, Math.max(1, call.count()))
                .mapToObj(call::array)
                .toList();
        CellContent first = factors.get(0);
        if (factors.stream().anyMatch(factor -> factor.rows() != first.rows() || factor.columns() != first.columns())) {
            throw CellFault.errorValue("#VALUE!", "The ranges of SUMPRODUCT are not of one shape.");
        }
        call.calculation().budget().forecast(first.size());
        LinearForm total = new LinearForm();
        for (long position = 0; position < first.size(); position++) {
            List<LinearForm> terms = new ArrayList<>();
            for (CellContent factor : factors) {
                CellContent element = call.calculation().element(factor, position);
                terms.add(call.counts(element) ? element.form() : new LinearForm());
            }
            if (terms.stream()
                    .noneMatch(term -> term.isConstant() && term.constant().isZero())) {
                total.add(
                        terms.stream().reduce(LinearForm::times).orElseThrow(),
                        call.calculation().budget());
            }
        }
        return new CellNumber(total);
    }

    private static CellContent matrixProduct(Calculation calculation, CellContent left, CellContent right) {
        if (left.columns() != right.rows()) {
            throw CellFault.errorValue(
                    "#VALUE!",
                    "The first range of MMULT has " + left.columns() + " columns, and the second " + right.rows()
                            + " rows.");
        }
        calculation.budget().forecast(left.size() * right.columns());
        return calculation.array(left.rows(), right.columns(), (row, column) -> {
            LinearForm entry = new LinearForm();
            for (int k = 0; k < left.columns(); k++) {
                LinearForm term = calculation
                        .element(left, row, k)
                        .form()
                        .times(calculation.element(right, k, column).form());
                entry.add(term, calculation.budget());
            }
            return new CellNumber(entry);
        });
    }

    private static CellContent transpose(Calculation calculation, CellContent matrix) {
        return calculation.array(
                matrix.columns(), matrix.rows(), (row, column) -> calculation.element(matrix, column, row));
    }

    /** The numbers of one argument where each of so many ranges, from another argument on, meets the criterion after it. */
    private static List<LinearForm> selected(FunctionCall call, int summed, int firstTested, int tests) {
        Calculation calculation = call.calculation();
        CellContent shape = call.whole(firstTested);
        CellContent given = call.whole(summed);
        CellContent values = given instanceof CellRange range ? range.part(0, 0, shape.rows(), shape.columns()) : given;
        calculation.budget().forecast(shape.size());
        List<CellContent> tested = new ArrayList<>();
        List<CellContent> criteria = new ArrayList<>();
        for (int k = firstTested; k < firstTested + 2 * tests; k += 2) {
            CellContent criterion = call.operand(k + 1);
            if (criterion.size() > 1) {
                throw CellFault.notComputed(call.name() + " with an array of criteria is not computed here");
            }
            tested.add(call.whole(k));
            criteria.add(calculation.element(criterion, 0).known("A condition on"));
        }
        List<LinearForm> numbers = new ArrayList<>();
        for (long position = 0; position < shape.size(); position++) {
            long here = position;
            if (IntStream.range(0, tests)
                    .allMatch(k -> LibraryFunctions.meets(
                            calculation.element(tested.get(k), here).known("A condition on"), criteria.get(k)))) {
                CellContent value = calculation.element(values, position);
                if (call.counts(value)) {
                    numbers.add(value.form().paidFor(calculation.budget()));
                }
            }
        }
        return numbers;
    }

    private static CellContent conditional(FunctionCall call) {
        Calculation calculation = call.calculation();
        CellContent condition = call.operand(0);
        if (condition.size() == 1) {
            return branch(call, holds(calculation.element(condition, 0)));
        }
        CellContent then = branch(call, true);
        CellContent otherwise = branch(call, false);
        BiFunction<Integer, Integer, CellContent> element = (row, column) ->
                calculation.element(holds(calculation.element(condition, row, column)) ? then : otherwise, row, column);
        return calculation.array(
                Math.max(condition.rows(), Math.max(then.rows(), otherwise.rows())),
                Math.max(condition.columns(), Math.max(then.columns(), otherwise.columns())),
                element);
    }

    private static boolean holds(CellContent condition) {
        return !condition.number("A condition on").isZero();
    }

    private static CellContent branch(FunctionCall call, boolean holds) {
        return holds || call.count() > 2 ? call.whole(holds ? 1 : 2) : new CellContent.Truth(false);
    }

    /** An error in an array stops the whole of it here, and not one element, so there it is not caught. */
    private static CellContent unlessError(FunctionCall call) {
        try {
            return call.operand(0);
        } catch (CellFault fault) {
            boolean isCaught =
                    call.name().equals("IFERROR") || fault.errorCode().equals("#N/A");
            if (fault.recourse() != CellFault.Recourse.CATCH || !isCaught) {
                throw fault;
            } else if (call.evaluation().overArrays()) {
                throw CellFault.notComputed(call.name() + " within an array formula is not computed here");
            }
            return call.single(1);
        }
    }

    private static CellContent choice(FunctionCall call) {
        int chosen = call.countOr(0, 0);
        if (chosen < 1 || chosen >= call.count()) {
            throw CellFault.errorValue("#VALUE!");
        }
        return call.whole(chosen);
    }

    private static CellContent extreme(FunctionCall call, int side) {
        return CellContent.of(numbers(call, 0).stream()
                .map(numeric -> new CellNumber(numeric).number(call.name() + " of"))
                .max((a, b) -> side * ModelArithmetic.compare(a, b))
                .orElse(Rational.ZERO));
    }

    private static CellContent each(FunctionCall call, UnaryOperator<Scalar> function) {
        return call.evaluation()
                .elementwise(
                        call.operand(0),
                        CellContent.EmptyCell.BLANK,
                        (value, none) -> CellContent.of(function.apply(value.number(call.name() + " of"))));
    }
}
