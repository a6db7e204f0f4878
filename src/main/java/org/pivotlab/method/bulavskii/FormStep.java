package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.StandardForm;

/** The first step: the problem as min c·h, Ah ≥ p, h ≥ 0. */
final class FormStep extends BulavskiiStep {
    FormStep(Progress progress) {
        super(progress);
    }

    @Override
    public String kind() {
        return "inequalities";
    }

    @Override
    public String title() {
        return "Problem I";
    }

    @Override
    public Explanation explanation() {
        Explanation opening =
                Explanation.of("The method works on min c·h with Ah ≥ p and h ≥ 0, which the paper calls problem I.");
        Explanation text = opening;
        if (form.standard().problem().sense() == Sense.MAXIMIZE) {
            text = text.then("Maximizing is minimizing with the costs negated.");
        }
        text = mention(
                text, equation -> equation.side() > 0 && !equation.isBound(), "A ≤ row is multiplied by −1: {}.");
        text = mention(
                text,
                equation -> equation.side() == 0,
                "An equation becomes two opposite inequalities, its .min and its .max: {}.");
        text = mention(text, StandardForm.Equation::isBound, "An upper bound becomes a row: {}.");
        List<Phrase> substitutions = substitutions();
        if (!substitutions.isEmpty()) {
            text = text.then("A variable whose bound is not “≥ 0” is written in non-negative ones.")
                    .formula("{}", Phrase.list(substitutions));
        }
        if (text.equals(opening)) {
            text = text.then("This problem has that form as it stands.");
        }
        return form.zeroColumns().isEmpty()
                ? text
                : text.remark(
                        "Zero column",
                        "The paper divides by |a|², so a column that is in no row is held at 0 and priced at the end: {}.",
                        Phrase.list(form.columnNames(form.zeroColumns())));
    }

    private Explanation mention(Explanation text, Predicate<StandardForm.Equation> wanted, String sentence) {
        List<Symbol> names = form.standard().equations().stream()
                .filter(wanted)
                .map(equation -> Symbol.row(equation.name()))
                .toList();
        return names.isEmpty() ? text : text.then(sentence, Phrase.list(names));
    }

    private List<Phrase> substitutions() {
        StandardForm standard = form.standard();
        Map<Integer, Sum> sums = new TreeMap<>();
        for (int j : form.allColumns()) {
            StandardForm.Column column = standard.columns().get(j);
            if (!column.name()
                    .equals(standard.problem().variables().get(column.source()).name())) {
                sums.computeIfAbsent(
                                column.source(),
                                source -> new Sum().plus(standard.offsets().get(source)))
                        .plus(Rational.of(column.kind() == StandardForm.Kind.PLUS ? 1 : -1), form.columnName(j));
            }
        }
        List<Symbol> variables = Algebra.variables(standard.problem());
        return sums.entrySet().stream()
                .map(sum -> Phrase.of(
                        "{} = {}", variables.get(sum.getKey()), sum.getValue().phrase()))
                .toList();
    }

    @Override
    public List<Table> working() {
        return List.of(Tables.problem(form));
    }

    @Override
    Step advance(Progress paced) {
        return new PerturbationStep(paced);
    }
}
