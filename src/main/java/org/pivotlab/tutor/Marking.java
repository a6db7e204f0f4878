package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Settings;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/**
 * A student's work, marked.
 *
 * @param summary where the work stands, and what the slips did to the result
 * @param tables the work as it was read, with the slips marked
 * @param lastRight the number of the last right tableau that a run can start from, or 0
 * @param goingOn the run from there
 */
public record Marking(
        List<Slip> slips, boolean isFinished, String summary, List<Table> tables, int lastRight, Job goingOn) {
    /** With no problem, the first tableau is taken as given, as in an examination. */
    public static Marking of(String text, Optional<Problem> problem) throws InputException {
        Set<String> known = problem.stream()
                .flatMap(any -> any.variables().stream())
                .map(variable -> StudentColumns.key(variable.name()))
                .collect(Collectors.toSet());
        WrittenWork work = WrittenWork.read(
                text, known, problem.map(Problem::objectiveName).orElse("z"));
        WrittenTableau first = work.tableaux().get(0);
        List<Marker> readings = new ArrayList<>();
        for (Problem meant : problem.isPresent() ? List.of(problem.get()) : problemsOf(first)) {
            StudentColumns columns = new StudentColumns(meant, first);
            for (Marker.Signs cost : Marker.Signs.ALL) {
                for (Marker.Signs phase :
                        Marker.Signs.ALL.subList(0, problem.isPresent() && columns.form.hasArtificials() ? 4 : 1)) {
                    readings.add(new Marker(columns, work, cost, phase));
                }
            }
        }
        Marker best = Collections.min(readings, Comparator.comparingInt(marker -> marker.slips.size()));
        Problem meant = best.columns.form.problem();
        String assumed = problem.isPresent()
                ? ""
                : meant.sense() == Sense.MAXIMIZE
                        ? "The first tableau is taken as given, with its objective to be maximized. "
                        : "The first tableau is taken as given, with its objective to be minimized. ";
        return new Marking(
                List.copyOf(best.slips),
                !best.last().verdict().isEmpty(),
                assumed + summary(best),
                tables(work, best.slips),
                lastRight(best),
                goingOn(best));
    }

    /** The problems that a tableau can stand for. Which is meant shows only in the pivots that follow. */
    private static List<Problem> problemsOf(WrittenTableau first) throws InputException {
        if (first.objectives().size() != 1
                || first.lines()
                        .flatMap(row -> row.values().stream())
                        .anyMatch(number -> !number.value().bigM().isZero())) {
            throw first.fault("With no problem, the first tableau needs just one row for the objective, and no M.");
        }
        Map.Entry<String, Map<String, WrittenNumber>> objective =
                first.objectives().entrySet().iterator().next();
        BiFunction<Map<String, WrittenNumber>, String, Rational> entry =
                (row, column) -> row.getOrDefault(column, new WrittenNumber(BigMNumber.ZERO, 0))
                        .value()
                        .plain();
        List<Problem.Row> rows = new ArrayList<>();
        first.rows()
                .forEach((basic, row) -> rows.add(new Problem.Row(
                        "row" + (rows.size() + 1),
                        SparseVector.of(first.variables().stream()
                                .map(column -> entry.apply(row, column))
                                .toList()),
                        Interval.exactly(entry.apply(row, WrittenTableau.VALUE)))));
        boolean isNegated = objective.getKey().matches("(?i)\\(?-.*");
        long usual = isNegated || objective.getKey().matches("(?i)cj?-.*") ? 1 : -1;
        List<Problem> problems = new ArrayList<>();
        for (Sense sense : List.of(Sense.MAXIMIZE, Sense.MINIMIZE)) {
            for (Marker.Signs signs : Marker.Signs.ALL.subList(0, first.isDictionary() ? 1 : 4)) {
                List<Problem.Variable> variables = first.variables().stream()
                        .map(name -> new Problem.Variable(
                                name,
                                entry.apply(objective.getValue(), name).times(Rational.of(usual * signs.ofEntries())),
                                Interval.NON_NEGATIVE))
                        .toList();
                Rational constant = entry.apply(objective.getValue(), WrittenTableau.VALUE)
                        .times(Rational.of((isNegated ? -1L : 1L) * signs.ofValue()));
                problems.add(new Problem(sense, "z", constant, variables, rows));
            }
        }
        return problems;
    }

    /** How some work ends: its status, and its optimum if it has one. */
    private record Ending(String status, Optional<BigMNumber> optimum) {
        static Ending of(DecisionMarker last) {
            return new Ending(
                    last.verdict(),
                    last.verdict().equals("optimal")
                            ? Optional.of(last.tableau().at(NamedTableau.Aim.COST.key(), WrittenTableau.VALUE))
                            : Optional.empty());
        }

        static Ending of(Outcome outcome) {
            return new Ending(
                    outcome.status(),
                    outcome instanceof Outcome.Proved proved && proved.verdict() instanceof Verdict.Optimal optimal
                            ? Optional.of(BigMNumber.of(optimal.objective()))
                            : Optional.empty());
        }

        String words() {
            return optimum.map(value -> "the optimum " + value).orElse("the verdict “" + status + "”");
        }
    }

    private static String summary(Marker marker) {
        DecisionMarker last = marker.last();
        boolean isFinal = !last.verdict().isEmpty();
        if (marker.slips.isEmpty()) {
            return isFinal
                    ? "All is right, and ends in " + Ending.of(last).words() + "."
                    : "Right so far, but not finished. " + last.whatRemains();
        }
        Ending right = Ending.of(Settings.of(Methods.withId("simplex"))
                .start(marker.columns.form.problem())
                .last()
                .outcome()
                .orElseThrow());
        String count = marker.slips.size() == 1 ? "One slip. " : marker.slips.size() + " slips. ";
        if (!isFinal) {
            return count + "The last tableau is not final. Right work ends in " + right.words() + ".";
        }
        Ending reached = Ending.of(last);
        return count
                + (reached.equals(right)
                        ? "The last tableau gives " + reached.words() + ", as right work does."
                        : "The last tableau gives " + reached.words() + ", where right work gives " + right.words()
                                + ".");
    }

    private static List<Table> tables(WrittenWork work, List<Slip> slips) {
        List<Table> tables = new ArrayList<>();
        for (WrittenTableau tableau : work.tableaux()) {
            int number = tables.size() + 1;
            Table.Builder table = Table.titled(
                    "Tableau " + number + (tableau.isDictionary() ? " · the dictionary's coefficients" : ""));
            List<String> columns = tableau.columns().stream()
                    .filter(column -> !tableau.isDictionary() || !tableau.rows().containsKey(column))
                    .toList();
            table.rowOf(Stream.concat(Stream.of("basis"), columns.stream()).toList());
            BiConsumer<String, Map<String, WrittenNumber>> write = (label, row) -> table.rowOf(Stream.concat(
                            Stream.of(Cell.of(label)),
                            columns.stream()
                                    .map(column -> Cell.of(
                                                    row.containsKey(column)
                                                            ? row.get(column)
                                                                    .times(tableau.signOf(column))
                                                                    .toString()
                                                                    .replace('-', '−')
                                                            : "")
                                            .markedIf(
                                                    slips.stream()
                                                            .anyMatch(slip -> slip.tableau() == number
                                                                    && slip.row()
                                                                            .equals(label)
                                                                    && slip.column()
                                                                            .equals(column)),
                                                    Mark.VIOLATED)))
                    .toList());
            tableau.rows().forEach(write);
            table.line();
            tableau.objectives().forEach(write);
            tables.add(table.build());
        }
        return tables;
    }

    /** A run can start from a basis that is feasible and holds no artificial variable. */
    private static int lastRight(Marker marker) {
        int right = marker.slips.stream()
                .filter(slip -> slip.cause() != Slip.Cause.STOPPED_EARLY && slip.cause() != Slip.Cause.MISREAD)
                .mapToInt(slip -> slip.tableau() - 1)
                .min()
                .orElse(marker.meant.size());
        return IntStream.rangeClosed(1, right)
                .filter(number -> {
                    NamedTableau numbers = marker.meant.get(number - 1);
                    return numbers.basis().size()
                                    == marker.columns.form.equations().size()
                            && numbers.basis().stream()
                                    .noneMatch(basic -> marker.columns.isArtificial(basic)
                                            || numbers.value(basic).signum() < 0);
                })
                .max()
                .orElse(0);
    }

    private static Job goingOn(Marker marker) {
        int number = lastRight(marker);
        Map<String, String> options = number == 0
                ? Map.of()
                : Map.of(
                        "basis",
                        marker.meant.get(number - 1).basis().stream()
                                .map(basic -> marker.columns.column(basic).name())
                                .collect(Collectors.joining(", ")));
        return new Job(
                number == 0 ? "From the start" : "From your tableau " + number,
                Formats.write(marker.columns.form.problem()),
                Optional.of(Methods.withId("simplex")),
                options,
                Optional.empty());
    }
}
