package org.pivotlab.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pivotlab.io.Document;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Gap;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/** The JSON fields and the exit status for the result of one file. docs/command-line.md lists the fields. */
record Report(Map<String, Object> fields, int exitStatus) {
    static final int VERDICT = 0;
    static final int BAD_INPUT = 2;
    static final int NO_VERDICT = 3;

    /** A warning of its own, since scripts look for the exact words of the one before it. */
    private static final Doubt KEEPING_INTEGERS =
            Doubt.departure("--method branch-and-bound keeps the integer restrictions");

    static Report of(String file, Job.Prepared run, Step last, int steps) {
        Outcome outcome = last.outcome().orElseThrow();
        Map<String, Object> fields = opening(file, run.settings().method().id(), outcome.status());
        if (outcome instanceof Outcome.Proved proved) {
            addProof(fields, proved.problem(), proved.verdict());
            if (proved.integerProof().isPresent()) {
                fields.keySet().removeAll(List.of("dual", "farkas"));
            }
        } else if (outcome instanceof Outcome.Stopped stopped) {
            fields.put("message", stopped.message());
            stopped.gap().ifPresent(gap -> addGap(fields, gap));
        } else if (outcome instanceof Outcome.Completed completed) {
            fields.put("message", completed.message());
        }
        Map<String, Long> stats = new TreeMap<>(last.counts());
        stats.put("steps", (long) steps);
        fields.put("certified", outcome instanceof Outcome.Proved);
        fields.put("stats", stats);
        run.document().readAs().ifPresent(format -> fields.put("format", format.id()));
        fields.put(
                "warnings", doubts(run.document()).stream().map(Doubt::describe).toList());
        return new Report(fields, outcome instanceof Outcome.Stopped ? NO_VERDICT : VERDICT);
    }

    static Report ofError(String file, String method, InputException fault) {
        Map<String, Object> fields = opening(file, method, "error");
        fields.put("message", fault.reason() + offer(fault));
        if (fault.hasPlace()) {
            fields.put("line", fault.line());
            fields.put("column", fault.column());
        }
        fields.put("certified", false);
        fields.put("warnings", List.of());
        return new Report(fields, BAD_INPUT);
    }

    /** A document's doubts, each with the flag that gives its other reading. */
    static List<Doubt> doubts(Document document) {
        return document.doubts().stream()
                .flatMap(doubt -> doubt.equals(Doubt.RELAXED) ? Stream.of(doubt, KEEPING_INTEGERS) : Stream.of(doubt))
                .map(doubt -> new Doubt(
                        doubt.text()
                                + doubt.otherReading()
                                        .map(other -> " (for the other reading, add --as " + other.id() + ")")
                                        .orElse(""),
                        doubt.line(),
                        doubt.isDeparture(),
                        doubt.otherReading()))
                .toList();
    }

    /** The sentence to follow a fault that another format would not find. */
    static String offer(InputException fault) {
        return fault.otherReading()
                .map(other -> " Add --as " + other.id() + " to read it " + other.howRead() + ".")
                .orElse("");
    }

    private static Map<String, Object> opening(String file, String method, String status) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", file);
        fields.put("method", method);
        fields.put("status", status);
        return fields;
    }

    private static void addProof(Map<String, Object> fields, Problem problem, Verdict verdict) {
        List<String> variables =
                problem.variables().stream().map(Problem.Variable::name).toList();
        List<String> rows = problem.rows().stream().map(Problem.Row::name).toList();
        if (verdict instanceof Verdict.Optimal optimal) {
            fields.put("objective", optimal.objective());
            fields.put("primal", named(variables, optimal.primal()));
            fields.put("dual", named(rows, optimal.dual()));
        } else if (verdict instanceof Verdict.Unbounded unbounded) {
            fields.put("primal", named(variables, unbounded.primal()));
            fields.put("ray", named(variables, unbounded.ray()));
        } else if (verdict instanceof Verdict.Infeasible infeasible) {
            fields.put("farkas", named(rows, infeasible.farkas()));
        }
    }

    private static void addGap(Map<String, Object> fields, Gap gap) {
        List<String> variables =
                gap.problem().variables().stream().map(Problem.Variable::name).toList();
        gap.objective().ifPresent(objective -> fields.put("objective", objective));
        gap.best().ifPresent(best -> fields.put("primal", named(variables, best)));
        gap.bound().ifPresent(bound -> fields.put("bound", bound));
        gap.width().ifPresent(width -> fields.put("gap", width));
    }

    /** To write out fractions of thousands of digits can take as long as to find them, so it is shared among the cores. */
    private static Map<String, String> named(List<String> names, List<Rational> values) {
        List<String> written = values.parallelStream().map(Rational::toString).toList();
        Map<String, String> map = new LinkedHashMap<>();
        for (int k = 0; k < values.size(); k++) {
            map.put(names.get(k), written.get(k));
        }
        return map;
    }
}
