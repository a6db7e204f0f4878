package org.pivotlab.method.gub;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Sense;

/** The first step: which rows are sets, and how the problem was brought to the paper's form. */
final class FormStep extends GubStep {
    FormStep(Position position) {
        super(position);
    }

    @Override
    public String kind() {
        return "sets";
    }

    @Override
    public String title() {
        return "The sets";
    }

    @Override
    public Stage stage() {
        return Stage.START;
    }

    @Override
    public Explanation explanation() {
        List<Phrase> sets =
                IntStream.range(0, form.sets()).mapToObj(form::setName).toList();
        Explanation text = sets.isEmpty()
                ? Explanation.of("No row is taken as a set, so this is the revised simplex method with a full inverse.")
                : Explanation.of(
                        sets.size() == 1
                                ? "Row {} is a set: its variables{} add up to 1."
                                : "Rows {} are sets: the variables of each{} add up to 1, and no variable is in two.",
                        Phrase.list(sets),
                        negative().isEmpty() ? "" : ", with their signs,");
        text = text.then(
                "The basis has {}, {} a {} × {} matrix will be inverted.",
                Phrase.count(form.size() + form.sets(), "column"),
                sets.isEmpty() ? "and" : "but only",
                form.size(),
                form.size());
        if (form.definesObjective()) {
            boolean isNegated = form.standard.problem().sense() == Sense.MINIMIZE;
            text = text.then(
                    "One coupling row is added to define {}, {}which is maximized.",
                    form.symbol(0),
                    isNegated ? "minus the objective, " : "the objective, ");
        }
        return withRemarks(text);
    }

    private Explanation withRemarks(Explanation plain) {
        Explanation text = plain;
        List<Integer> slacks = columns(column -> column.set() != GubForm.NO_SET
                && !form.standard.columns().get(column.source()).isStructural());
        if (!slacks.isEmpty()) {
            text = text.remark(
                    "Slacks", "An inequality becomes a set by taking in its slack: {}.", Phrase.list(symbols(slacks)));
        }
        List<Phrase> scalings = columns(column -> !column.scale().equals(Rational.ONE)).stream()
                .map(j -> Phrase.of(
                        "{} = {}",
                        new Conversion(form.standard).column(form.column(j).source()),
                        Sum.leading(form.column(j).scale(), form.symbol(j))))
                .toList();
        if (!scalings.isEmpty()) {
            text = text.remark(
                    "Scaling",
                    "To make a set's numbers 1, variables are measured in new units: {}.",
                    Phrase.list(scalings));
        }
        return negative().isEmpty()
                ? text
                : text.remark(
                        "Negative coefficients",
                        "For {} the key is added instead of subtracted, and μ is subtracted instead of added.",
                        Phrase.list(symbols(negative())));
    }

    private List<Integer> negative() {
        return columns(column -> column.sign() < 0);
    }

    private List<Integer> columns(Predicate<GubForm.Column> test) {
        return IntStream.range(0, form.firstArtificial)
                .filter(j -> form.column(j).source() >= 0 && test.test(form.column(j)))
                .boxed()
                .toList();
    }

    @Override
    public List<Table> tables() {
        return List.of(matrix());
    }

    @Override
    Step following() {
        return new BasisStep(position, true);
    }
}
