package org.pivotlab.io;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pivotlab.io.solvers.PortableProblem;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Duality;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** The formats in which a problem can be written for other solvers. Comments at the top say what had to change. */
public enum SolverFormat {
    /** CPLEX LP. */
    LP,
    /** Free MPS, laid out so that with short names and numbers it is fixed MPS too. */
    MPS;

    private static final int TERMS_TO_A_LINE = 6;

    public String write(Problem problem) {
        PortableProblem portable = new PortableProblem(problem);
        if (this == MPS && problem.sense() == Sense.MAXIMIZE) {
            portable.notes.add("Not all solvers read OBJSENSE, so the objective is negated and is to be minimized.");
        }
        StringBuilder text = new StringBuilder();
        portable.notes.forEach(
                note -> text.append(this == LP ? "\\ " : "* ").append(note).append('\n'));
        if (this == LP) {
            writeLp(portable.problem, text);
        } else {
            writeMps(portable.problem, text);
        }
        return text.toString();
    }

    private static void writeLp(Problem problem, StringBuilder text) {
        text.append(problem.sense() == Sense.MAXIMIZE ? "Maximize\n " : "Minimize\n ")
                .append(problem.objectiveName())
                .append(':');
        List<SparseVector.Entry> costs = IntStream.range(0, problem.variables().size())
                .mapToObj(j ->
                        new SparseVector.Entry(j, problem.variables().get(j).cost()))
                .toList();
        writeTerms(problem, costs, text);
        text.append("\nSubject To\n");
        for (Problem.Row row : problem.rows()) {
            List<SparseVector.Entry> entries = row.coefficients().entries();
            text.append(' ').append(row.name()).append(':');
            writeTerms(problem, entries.isEmpty() ? List.of(new SparseVector.Entry(0, Rational.ZERO)) : entries, text);
            text.append(relation(row, " = ", " <= ", " >= "))
                    .append(PortableProblem.number(Duality.rhs(row)))
                    .append('\n');
        }
        text.append("Bounds\n");
        for (Problem.Variable variable : problem.variables()) {
            Interval bounds = variable.bounds();
            if (!bounds.equals(Interval.NON_NEGATIVE)) {
                text.append(' ')
                        .append(bounds.lower().map(PortableProblem::number).orElse("-inf"))
                        .append(" <= ")
                        .append(variable.name());
                text.append(" <= ")
                        .append(bounds.upper().map(PortableProblem::number).orElse("+inf"))
                        .append('\n');
            }
        }
        if (problem.hasIntegers()) {
            text.append("Generals\n");
            problem.variables().stream()
                    .filter(Problem.Variable::isInteger)
                    .forEach(
                            variable -> text.append(' ').append(variable.name()).append('\n'));
        }
        text.append("End\n");
    }

    private static void writeTerms(Problem problem, List<SparseVector.Entry> entries, StringBuilder text) {
        for (int k = 0; k < entries.size(); k++) {
            Rational value = entries.get(k).value();
            text.append(k > 0 && k % TERMS_TO_A_LINE == 0 ? "\n  " : "").append(value.signum() < 0 ? " - " : " + ");
            text.append(PortableProblem.number(value.abs()))
                    .append(' ')
                    .append(problem.variables().get(entries.get(k).index()).name());
        }
    }

    private static void writeMps(Problem problem, StringBuilder text) {
        text.append("NAME          PIVOTLAB\nROWS\n").append(card("N", problem.objectiveName(), "", ""));
        problem.rows().forEach(row -> text.append(card(relation(row, "E", "L", "G"), row.name(), "", "")));
        text.append("COLUMNS\n");
        List<SparseVector> columns = problem.columns();
        for (int j = 0; j < columns.size(); j++) {
            Problem.Variable variable = problem.variables().get(j);
            Rational cost = problem.sense().gain(variable.cost()).negate();
            text.append(marker(variable, "INTORG"));
            text.append(card("", variable.name(), problem.objectiveName(), PortableProblem.number(cost)));
            for (SparseVector.Entry entry : columns.get(j).entries()) {
                text.append(card(
                        "",
                        variable.name(),
                        problem.rows().get(entry.index()).name(),
                        PortableProblem.number(entry.value())));
            }
            text.append(marker(variable, "INTEND"));
        }
        text.append("RHS\n");
        problem.rows()
                .forEach(row -> text.append(card("", "RHS", row.name(), PortableProblem.number(Duality.rhs(row)))));
        text.append("BOUNDS\n");
        problem.variables().forEach(variable -> writeMpsBounds(variable, text));
        text.append("ENDATA\n");
    }

    private static String marker(Problem.Variable variable, String word) {
        return variable.isInteger() ? "    MARKER    'MARKER'                 '" + word + "'\n" : "";
    }

    /** An integer column with no upper bound says so, since some solvers would take it to be 0 or 1. */
    private static void writeMpsBounds(Problem.Variable variable, StringBuilder text) {
        Interval bounds = variable.bounds();
        if (bounds.lower().isEmpty()) {
            text.append(card(bounds.upper().isEmpty() ? "FR" : "MI", "BOUND", variable.name(), ""));
        }
        bounds.lower()
                .filter(lower -> !lower.isZero())
                .ifPresent(lower -> text.append(card("LO", "BOUND", variable.name(), PortableProblem.number(lower))));
        if (variable.isInteger() && bounds.lower().isPresent() && bounds.upper().isEmpty()) {
            text.append(card("PL", "BOUND", variable.name(), ""));
        }
        bounds.upper()
                .ifPresent(upper -> text.append(card("UP", "BOUND", variable.name(), PortableProblem.number(upper))));
    }

    private static String card(String type, String first, String second, String number) {
        return String.format(Locale.ROOT, " %-2s %-8s  %-8s  %12s", type, first, second, number)
                        .stripTrailing() + "\n";
    }

    private static String relation(Problem.Row row, String equal, String atMost, String atLeast) {
        return row.limits().isPoint() ? equal : row.limits().upper().isPresent() ? atMost : atLeast;
    }
}
