package org.pivotlab.io.detection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.io.Document;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.parsing.Intervals;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * Finds where two readings of one text differ in meaning. Names of rows, their order, and whether a limit on one
 * variable is a row or a bound make no difference.
 */
public final class ReadingDifference {
    private record Constraint(Map<String, Rational> terms, Interval limits) {}

    private final Problem problem;
    private final Set<String> integers = new HashSet<>();
    private final Map<String, Rational> costs = new HashMap<>();
    private final Map<String, Interval> bounds = new LinkedHashMap<>();
    private final Map<Constraint, Problem.Row> constraints = new LinkedHashMap<>();

    private ReadingDifference(Problem problem) {
        this.problem = problem;
        for (Problem.Variable variable : problem.variables()) {
            bounds.put(variable.name(), Intervals.withoutHugeEnds(variable.bounds()));
            if (variable.isInteger()) {
                integers.add(variable.name());
            }
            if (!variable.cost().isZero()) {
                costs.put(variable.name(), variable.cost());
            }
        }
        problem.rows().forEach(this::add);
    }

    /** A doubt about the first reading that offers the second, if they differ. */
    public static Optional<Doubt> between(Document chosen, Document other, String text) {
        String how = other.readAs().orElseThrow().howRead();
        Optional<Doubt> doubt = chosen.subject() instanceof Problem ours && other.subject() instanceof Problem theirs
                ? new ReadingDifference(ours).with(new ReadingDifference(theirs), new NameLocator(text), how)
                : Optional.of(Doubt.at(0, "read %s, this is another problem".formatted(how)))
                        .filter(any -> !chosen.subject().equals(other.subject()));
        return doubt.map(found -> found.offering(other.readAs()));
    }

    private void add(Problem.Row row) {
        Map<String, Rational> terms = new HashMap<>();
        row.coefficients()
                .entries()
                .forEach(entry ->
                        terms.put(problem.variables().get(entry.index()).name(), entry.value()));
        Interval limits = Intervals.withoutHugeEnds(row.limits());
        if (terms.size() == 1) {
            terms.forEach((name, value) -> bounds.merge(name, Intervals.divided(limits, value), Intervals::common));
        } else {
            constraints.put(new Constraint(terms, limits), row);
        }
    }

    private Optional<Doubt> with(ReadingDifference other, NameLocator locator, String how) {
        for (String name : other.bounds.keySet()) {
            if (!bounds.containsKey(name) && other.uses(name)) {
                return Optional.of(bounds.keySet().stream()
                        .filter(ours -> !other.bounds.containsKey(ours) && ours.startsWith(name))
                        .findFirst()
                        .map(ours -> Doubt.at(
                                locator.lineOf(ours), "%s is one name; read %s, it is not".formatted(ours, how)))
                        .orElse(Doubt.at(
                                locator.lineOf(name),
                                "read %s, %s would be a variable of its own".formatted(how, name))));
            }
        }
        for (Map.Entry<String, Interval> ours : bounds.entrySet()) {
            String name = ours.getKey();
            Interval theirs = other.bounds.get(name);
            if (theirs == null && uses(name)) {
                return Optional.of(Doubt.at(
                        locator.lineOf(name), "%s is a variable of its own; read %s, it is not".formatted(name, how)));
            } else if (theirs != null && !theirs.equals(ours.getValue())) {
                return Optional.of(Doubt.at(
                        locator.lineOfBound(name),
                        "this gives %s; read %s, it would give %s"
                                .formatted(stated(name, ours.getValue()), how, stated(name, theirs))));
            }
        }
        return inRows(other, locator, how).or(() -> inRestrictions(other, locator, how));
    }

    private Optional<Doubt> inRestrictions(ReadingDifference other, NameLocator locator, String how) {
        return bounds.keySet().stream()
                .filter(name ->
                        other.bounds.containsKey(name) && integers.contains(name) != other.integers.contains(name))
                .findFirst()
                .map(name -> Doubt.at(
                        locator.lineOf(name),
                        integers.contains(name)
                                ? "read %s, %s would not have to be whole".formatted(how, name)
                                : "read %s, %s would have to be whole".formatted(how, name)));
    }

    private Optional<Doubt> inRows(ReadingDifference other, NameLocator locator, String how) {
        for (Map.Entry<Constraint, Problem.Row> ours : constraints.entrySet()) {
            if (!other.constraints.containsKey(ours.getKey())) {
                return Optional.of(Doubt.at(
                        locator.lineOf(problem, ours.getValue()), "read %s, this row would be another".formatted(how)));
            }
        }
        for (Map.Entry<Constraint, Problem.Row> theirs : other.constraints.entrySet()) {
            if (!constraints.containsKey(theirs.getKey())) {
                return Optional.of(Doubt.at(
                        locator.lineOf(other.problem, theirs.getValue()),
                        "read %s, this would be a row".formatted(how)));
            }
        }
        boolean sameObjective = costs.equals(other.costs)
                && problem.sense() == other.problem.sense()
                && problem.constant().equals(other.problem.constant());
        return sameObjective
                ? Optional.empty()
                : Optional.of(Doubt.at(0, "read %s, the objective would be another".formatted(how)));
    }

    private boolean uses(String name) {
        return costs.containsKey(name)
                || !Interval.NON_NEGATIVE.equals(bounds.get(name))
                || constraints.keySet().stream().anyMatch(row -> row.terms().containsKey(name));
    }

    private static String stated(String name, Interval interval) {
        return Algebra.within(Phrase.from(name), interval).plain();
    }
}
