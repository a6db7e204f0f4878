package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Failures;
import org.pivotlab.method.Method;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Proof;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.shared.integer.IntegerMethod;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;

/**
 * One method's whole run on a problem, measured so that methods can be set side by side.
 *
 * @param result the verdict, or why there is none
 * @param curve the method's estimate of the objective at each step at which it changed
 */
public record Comparison(
        Method method, boolean fits, Phrase result, int steps, Map<String, Long> counts, List<Reading> curve) {
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    private static final Phrase CUT_SHORT = Phrase.of("cut short after 5 s");

    /** The estimate after some steps, which took some operations. */
    public record Reading(int step, long operations, double objective) {}

    /** Runs a method under its usual options, or under the job's if it is the job's own. A slow one is cut short. */
    public static Comparison of(Job job, Method method) {
        Step step;
        try {
            Job.Prepared run = job.with(Optional.of(method), Map.of()).prepare();
            if (method instanceof IntegerMethod && run.subject() instanceof Problem problem && !problem.hasIntegers()) {
                return new Comparison(method, false, Phrase.of("No variable has to be whole."), 0, Map.of(), List.of());
            }
            step = run.start();
        } catch (InputException unreadable) {
            return new Comparison(method, false, Phrase.from(unreadable.reason()), 0, Map.of(), List.of());
        }
        List<Reading> curve = new ArrayList<>();
        long start = System.nanoTime();
        for (int index = 0; ; index++) {
            Failures.stopIfCancelled();
            Optional<Double> objective = step.objective().map(Scalar::toDouble);
            boolean isLast = step.outcome().isPresent() || System.nanoTime() - start > PATIENCE_NANOS;
            if (objective.isPresent()
                    && (isLast || curve.isEmpty() || curve.get(curve.size() - 1).objective() != objective.get())) {
                curve.add(new Reading(index, step.counts().getOrDefault("operations", 0L), objective.get()));
            }
            if (isLast) {
                boolean fits = step.outcome()
                        .filter(outcome -> outcome.status().equals("not-applicable"))
                        .isEmpty();
                return new Comparison(
                        method, fits, fits ? result(step) : step.explanation().text(), index, step.counts(), curve);
            }
            step = step.next();
        }
    }

    public static Table table(List<Comparison> runs) {
        Table.Builder table = Table.titled("Operations are all multiplications and divisions, exact solves included")
                .row("method", "result", "steps", "operations", "stored numbers");
        for (Comparison run : runs) {
            if (run.fits()) {
                table.row(
                        run.method().name(),
                        run.result(),
                        run.steps(),
                        run.count("operations"),
                        run.count("storedNumbers"));
            }
        }
        return table.build();
    }

    private Object count(String key) {
        Long count = counts.get(key);
        if (count == null) {
            return "not counted";
        }
        return result.equals(CUT_SHORT) ? Phrase.of("over {}", count) : count;
    }

    private static Phrase result(Step last) {
        return last.outcome()
                .map(outcome -> outcome instanceof Outcome.Proved proved
                        ? Phrase.of(
                                proved.problem().hasIntegers()
                                                && proved.integerProof().isEmpty()
                                        ? "{} (relaxed)"
                                        : "{}",
                                new Proof(proved).headline())
                        : Phrase.from(outcome.status()))
                .orElse(CUT_SHORT);
    }
}
