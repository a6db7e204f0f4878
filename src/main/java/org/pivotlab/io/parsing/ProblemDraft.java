package org.pivotlab.io.parsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.Document;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** A problem as a reader collects it. Variables are numbered as they first appear, and start non-negative. */
public final class ProblemDraft implements ProblemCollector {
    private record DraftRow(@Nullable String name, Map<String, Rational> terms, Interval limits) {}

    private final Map<String, Interval> bounds = new LinkedHashMap<>();
    private final List<DraftRow> rows = new ArrayList<>();
    private final Set<String> rowNames = new HashSet<>();
    private final Set<String> integers = new HashSet<>();
    private final Map<String, String> firstSpellings = new HashMap<>();
    private final Map<String, Doubt> doubts = new LinkedHashMap<>();
    private int coefficientCount;
    private Sense sense = Sense.MINIMIZE;
    private @Nullable String objectiveName;
    private LinearExpression objective = new LinearExpression();

    public void objective(Sense newSense, @Nullable String name, LinearExpression expression) {
        sense = newSense;
        objectiveName = name;
        objective = expression;
        expression.terms().keySet().forEach(this::mention);
    }

    @Override
    public void objective(Sense newSense, String name, Map<String, Rational> costs, Rational constant) {
        LinearExpression expression = new LinearExpression().add(constant);
        costs.forEach(expression::add);
        objective(newSense, name, expression);
    }

    @Override
    public void namedRow(String name, Map<String, Rational> terms, Interval limits) {
        rowNames.add(name);
        add(name, terms, limits);
    }

    public void row(@Nullable Token label, Map<String, Rational> terms, Interval limits) throws InputException {
        if (label != null && !rowNames.add(label.text())) {
            throw label.error("There is already a row called " + label.text() + ".");
        }
        terms.keySet().forEach(this::mention);
        coefficientCount += terms.size();
        InputLimits.checkSize(label, rows.size(), bounds.size(), coefficientCount);
        add(label == null ? null : label.text(), terms, limits);
    }

    /** Limits that cross become two rows, so that a Farkas vector can weigh one against the other. */
    private void add(@Nullable String name, Map<String, Rational> terms, Interval limits) {
        if (limits.isEmpty()) {
            rows.add(new DraftRow(name, terms, new Interval(limits.lower(), Optional.empty())));
            rows.add(new DraftRow(null, terms, new Interval(Optional.empty(), limits.upper())));
        } else {
            rows.add(new DraftRow(name, terms, limits));
        }
    }

    public int rowCount() {
        return rows.size();
    }

    public void mention(String variable) {
        bounds.putIfAbsent(variable, Interval.NON_NEGATIVE);
    }

    public Set<String> variables() {
        return bounds.keySet();
    }

    public Interval boundsOf(String variable) {
        return bounds.getOrDefault(variable, Interval.NON_NEGATIVE);
    }

    @Override
    public void bound(String variable, Interval interval) {
        bounds.put(variable, interval);
    }

    public void lower(String variable, Optional<Rational> lower) {
        bound(variable, new Interval(lower, boundsOf(variable).upper()));
    }

    public void upper(String variable, Optional<Rational> upper) {
        bound(variable, new Interval(boundsOf(variable).lower(), upper));
    }

    /** For a format in which letter case means nothing. */
    public String firstSpelling(Token name) {
        return firstSpellings.computeIfAbsent(name.word(), word -> name.text());
    }

    @Override
    public void integer(String variable) {
        integers.add(variable);
    }

    /** Notes that a variable is 0 or 1, and keeps it to the part of [0, 1] that its bounds allow. */
    public void binary(String variable) {
        Interval old = boundsOf(variable);
        bound(
                variable,
                Interval.between(
                        old.lower().orElse(Rational.ZERO).max(Rational.ZERO),
                        old.upper().orElse(Rational.ONE).min(Rational.ONE)));
        integer(variable);
    }

    public void warn(Token place, String text) {
        doubt(Doubt.at(place.line(), text));
    }

    /** The same words are said once, at their first place. */
    @Override
    public void doubt(Doubt doubt) {
        doubts.putIfAbsent(doubt.text(), doubt);
    }

    /** In a solver's file 2e1 is twenty, even where two times a variable e1 was meant. */
    public void doubtExponents(List<Token> tokens) {
        for (int k = 1; k + 1 < tokens.size(); k++) {
            Token number = tokens.get(k);
            int e = number.is(Token.Type.NUMBER) ? number.word().indexOf('e') : -1;
            if (e > 0
                    && bounds.containsKey(number.text().substring(e))
                    && !tokens.get(k - 1).is(Token.Type.RELATION)
                    && !tokens.get(k + 1).is(Token.Type.NAME)) {
                warn(
                        number,
                        number.text() + " is read as a number; for a term, put a blank before "
                                + number.text().substring(e));
            }
        }
    }

    public Document finish(String format) throws InputException {
        return finish(format, UnaryOperator.identity());
    }

    /** Finishes with each name turned from its spelling into what it means. */
    public Document finish(String format, UnaryOperator<String> meaning) throws InputException {
        InputLimits.checkSize(null, rows.size(), bounds.size(), coefficientCount);
        if (bounds.isEmpty()) {
            throw new InputException("The problem has no variables.", 1, 1, 1);
        }
        Map<String, Integer> indexes = new HashMap<>();
        List<Problem.Variable> variables = new ArrayList<>();
        bounds.forEach((name, interval) -> {
            indexes.put(name, variables.size());
            variables.add(new Problem.Variable(
                    meaning.apply(name),
                    objective.terms().getOrDefault(name, Rational.ZERO),
                    interval,
                    integers.contains(name)));
        });
        FreshNames freshRows = new FreshNames(rowNames);
        List<Problem.Row> finished = new ArrayList<>();
        for (DraftRow row : rows) {
            Map<Integer, Rational> coefficients = new HashMap<>();
            row.terms().forEach((name, value) -> coefficients.put(indexes.get(name), value));
            String name = row.name() != null ? row.name() : freshRows.take("c" + (finished.size() + 1));
            finished.add(new Problem.Row(meaning.apply(name), SparseVector.of(coefficients), row.limits()));
        }
        if (!integers.isEmpty()) {
            doubt(Doubt.RELAXED);
        }
        return new Document(
                new Problem(sense, meaning.apply(chosenObjectiveName()), objective.constant(), variables, finished),
                format,
                Optional.empty(),
                List.copyOf(doubts.values()));
    }

    private String chosenObjectiveName() {
        if (objectiveName != null) {
            return new FreshNames(variables()).take(objectiveName);
        }
        return new FreshNames(variables()).take(variables().contains("z") ? "f" : "z");
    }
}
