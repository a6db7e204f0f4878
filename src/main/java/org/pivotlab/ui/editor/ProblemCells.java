package org.pivotlab.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Duality;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/**
 * A problem as the texts of a grid. Row 0 names the variables, row 1 is the objective, then come the constraints, and
 * last the lower bounds, the upper bounds and the types. Column 0 names the rows; the last two hold relations and right-hand sides.
 */
record ProblemCells(List<List<String>> rows) {
    static final int FIRST_CONSTRAINT = 2;
    private static final String RANGE = "..";

    static ProblemCells of(Problem problem) {
        int count = problem.variables().size();
        List<List<String>> rows = new ArrayList<>();
        rows.add(line("", problem.variables().stream().map(Problem.Variable::name), "", ""));
        String constant = problem.constant().isZero() ? "" : AlgebraWriter.number(problem.constant());
        rows.add(
                line(problem.sense() == Sense.MAXIMIZE ? "max" : "min", numbers(problem.costs(), count), "", constant));
        for (Problem.Row row : problem.rows()) {
            Interval limits = row.limits();
            boolean isRange = !limits.isPoint()
                    && limits.lower().isPresent() == limits.upper().isPresent();
            String relation =
                    isRange ? "in" : limits.isPoint() ? "=" : limits.upper().isPresent() ? "≤" : "≥";
            String rhs = isRange ? end(limits, -1) + RANGE + end(limits, 1) : AlgebraWriter.number(Duality.rhs(row));
            rows.add(line(row.name(), numbers(row.coefficients(), count), relation, rhs));
        }
        rows.add(line("lower", problem.variables().stream().map(variable -> end(variable.bounds(), -1)), "", ""));
        rows.add(line("upper", problem.variables().stream().map(variable -> end(variable.bounds(), 1)), "", ""));
        rows.add(line("type", problem.variables().stream().map(ProblemCells::typeOf), "", ""));
        return new ProblemCells(rows);
    }

    int width() {
        return rows.get(0).size();
    }

    boolean isConstraint(int row) {
        return row >= FIRST_CONSTRAINT && row < rows.size() - 3;
    }

    boolean isVariable(int column) {
        return column > 0 && column < width() - 2;
    }

    boolean isEditable(int row, int column) {
        return isVariable(column) || isConstraint(row) || (row == 1 && column != width() - 2);
    }

    /** The problem that the cells state. A fault's line and column are the cell's, counted from 1. */
    Problem read(String objectiveName) throws InputException {

        List<Problem.Variable> variables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int j = 1; isVariable(j); j++) {
            variables.add(variable(j, names));
        }
        String objective = new FreshNames(names).take(objectiveName);
        List<Problem.Row> constraints = new ArrayList<>();
        names.clear();
        for (int i = FIRST_CONSTRAINT; isConstraint(i); i++) {
            List<Rational> coefficients = new ArrayList<>();
            for (int j = 1; isVariable(j); j++) {
                coefficients.add(number(i, j));
            }
            constraints.add(new Problem.Row(name(i, 0, names), SparseVector.of(coefficients), limits(i)));
        }
        String sense = text(1, 0).toLowerCase(Locale.ROOT);
        if (!sense.matches("m(ax|in)(imi[sz]e)?")) {
            throw fault(1, 0, "This cell needs max or min.");
        }
        return new Problem(
                sense.startsWith("max") ? Sense.MAXIMIZE : Sense.MINIMIZE,
                objective,
                number(1, width() - 1),
                variables,
                constraints);
    }

    /** A binary variable keeps the part of [0, 1] that its bounds allow. */
    private Problem.Variable variable(int column, Set<String> names) throws InputException {
        int last = rows.size() - 1;
        Optional<Rational> lower = limit(last - 2, column, text(last - 2, column));
        Optional<Rational> upper = limit(last - 1, column, text(last - 1, column));
        String type = text(last, column).toLowerCase(Locale.ROOT);
        if (!type.matches("|real|int(eger)?|bin(ary)?")) {
            throw fault(last, column, "This cell needs int, bin, or nothing for a variable that need not be whole.");
        }
        Interval bounds = type.startsWith("bin")
                ? Interval.between(
                        lower.orElse(Rational.ZERO).max(Rational.ZERO),
                        upper.orElse(Rational.ONE).min(Rational.ONE))
                : new Interval(lower, upper);
        return new Problem.Variable(name(0, column, names), number(1, column), bounds, type.contains("in"));
    }

    /** A binary variable is shown by its bounds, so that either can be changed. */
    private static String typeOf(Problem.Variable variable) {
        return variable.isInteger() ? "int" : "";
    }

    private Interval limits(int row) throws InputException {
        int column = width() - 1;
        String rhs = text(row, column);
        if (rhs.contains(RANGE)) {
            Interval range = new Interval(
                    limit(row, column, rhs.substring(0, rhs.indexOf(RANGE))),
                    limit(row, column, rhs.substring(rhs.indexOf(RANGE) + 2)));
            if (range.isEmpty()) {
                throw fault(row, column, "This range ends below its start.");
            }
            return range;
        }
        return switch (text(row, column - 1)) {
            case "≤", "<=", "=<", "<" -> Interval.atMost(number(row, column));
            case "≥", ">=", "=>", ">" -> Interval.atLeast(number(row, column));
            case "=", "==" -> Interval.exactly(number(row, column));
            default ->
                throw fault(
                        row, column - 1, "This cell needs <=, >= or =, unless the right side is a range such as 1..5.");
        };
    }

    private String name(int row, int column, Set<String> taken) throws InputException {
        String name = text(row, column);
        if (name.isEmpty() || !taken.add(name)) {
            throw fault(row, column, name.isEmpty() ? "This cell needs a name." : "The name " + name + " is taken.");
        }
        return name;
    }

    private Optional<Rational> limit(int row, int column, String text) throws InputException {
        return text.strip().matches("(?i)[-+−]?(∞|inf)?") ? Optional.empty() : Optional.of(parse(row, column, text));
    }

    private Rational number(int row, int column) throws InputException {
        return text(row, column).isEmpty() ? Rational.ZERO : parse(row, column, text(row, column));
    }

    /** A cell holds one number, so a comma is a decimal comma, unless it might group thousands. */
    private static Rational parse(int row, int column, String text) throws InputException {
        if (text.matches("[-+]?[1-9][0-9]{0,2},[0-9]{3}")) {
            throw fault(
                    row,
                    column,
                    text + " may be a decimal or a whole number. Write it with a point, or with no comma.");
        }
        try {
            return Rational.parse(text.replace(',', '.'));
        } catch (NumberFormatException unreadable) {
            throw fault(row, column, String.valueOf(unreadable.getMessage()));
        }
    }

    private String text(int row, int column) {
        return rows.get(row).get(column).strip();
    }

    private static InputException fault(int row, int column, String message) {
        return new InputException(message, row + 1, column + 1, 1);
    }

    private static String end(Interval interval, int side) {
        return interval.endTowards(side).map(AlgebraWriter::number).orElse(side < 0 ? "−∞" : "∞");
    }

    private static Stream<String> numbers(SparseVector vector, int count) {
        return vector.toDense(count).stream().map(value -> value.isZero() ? "" : AlgebraWriter.number(value));
    }

    private static List<String> line(String name, Stream<String> middle, String relation, String rhs) {
        return Stream.of(Stream.of(name), middle, Stream.of(relation, rhs))
                .flatMap(part -> part)
                .toList();
    }
}
