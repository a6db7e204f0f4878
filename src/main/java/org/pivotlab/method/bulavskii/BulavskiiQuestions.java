package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Question;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.iteration.Products;

/** Asks for the next number of a sweep, and recognises the usual ways of getting it wrong. */
final class BulavskiiQuestions {
    private static final String TOPIC = "next iterate";

    /** A wrong value and why it is wrong. */
    private record Mistake(Scalar value, String reason) {}

    private final ColumnTurn turn;
    private final Inequalities form;
    private final BulavskiiNames names;
    private final Rational sigma;

    BulavskiiQuestions(ColumnTurn turn) {
        this.turn = turn;
        form = turn.progress().form();
        names = new BulavskiiNames(form);
        sigma = turn.progress().sigma();
    }

    Optional<Question> next() {
        if (turn.isColumn()) {
            return form.columns().get(turn.column()).entries().isEmpty() ? Optional.empty() : Optional.of(level());
        }
        return form.height() == 0
                ? Optional.empty()
                : Optional.of(price(turn.progress().sweeps() % form.height()));
    }

    private Question level() {
        int j = turn.column();
        Rational length = form.triangular(j, j);
        Scalar excess = turn.worth().minus(form.costs().get(j));
        Scalar stale = turn.progress()
                .perturbed()
                .worth(j, turn.sweep().before())
                .minus(form.costs().get(j));
        List<Mistake> mistakes = List.of(
                new Mistake(
                        excess.dividedBy(sigma.times(length)),
                        "A level is never negative. A column that is worth less than it costs stays at 0."),
                new Mistake(
                        Rational.ZERO,
                        "This column is worth more than it costs at the present prices, so it is bought."),
                new Mistake(
                        stale.dividedBy(sigma.times(length)),
                        "That uses v as the sweep began. The columns before this one have changed it."),
                new Mistake(excess.dividedBy(length), "That leaves out σ. The divisor is σ|a|²."),
                new Mistake(excess.dividedBy(sigma), "That leaves out |a|². The divisor is σ|a|²."));
        return compute(
                Phrase.of("With v = {}, what is {}?", Iterates.tuple(turn.prices()), names.columnName(j)),
                turn.level(),
                mistakes,
                Phrase.of(
                        "At that level the column would not just break even at the prices v − σha, nor be left at 0 because it does not pay."),
                List.of(
                        Phrase.of("Compare its worth (v, a) with its cost."),
                        Phrase.of(
                                "It is worth {}, and costs {}.",
                                SweepTable.worthWorking(turn),
                                Iterates.shown(form.costs().get(j))),
                        Phrase.of("Work out {}, and take 0 if that is negative.", SweepTable.levelWorking(turn))));
    }

    private Question price(int row) {
        BulavskiiSweep sweep = turn.sweep();
        Rational demand = form.rows().get(row).demand();
        List<Mistake> mistakes = List.of(
                new Mistake(sweep.raised().get(row), "That is v′. Step IV makes a negative price 0."),
                new Mistake(sweep.spent().get(row), "That is the price after the columns. Step III adds σp to it."),
                new Mistake(sweep.spent().get(row).plus(demand), "That adds p, and step III adds σp."),
                new Mistake(
                        sweep.before().get(row).plus(sigma.times(demand)),
                        "That adds σp to v as the sweep began. The columns have changed it since."));
        return compute(
                Phrase.of(
                        "The columns have left v = {}. What is {} after this sweep?",
                        Iterates.tuple(sweep.spent()),
                        names.price(row)),
                sweep.after().get(row),
                mistakes,
                Phrase.of(
                        "The new price differs from the one that the columns left by σp, unless that takes it below 0."),
                List.of(
                        Phrase.of("Steps III and IV remain."),
                        Phrase.of(
                                "Work out {}, and take 0 if that is negative.",
                                new Products()
                                        .plus(sweep.spent().get(row))
                                        .plus(sigma, demand)
                                        .phrase())));
    }

    private static Question compute(
            Phrase prompt, Scalar right, List<Mistake> mistakes, Phrase otherwise, List<Phrase> hints) {
        Function<Rational, Optional<Phrase>> objection = answer -> Iterates.agrees(answer, right)
                ? Optional.empty()
                : mistakes.stream()
                        .filter(mistake -> Iterates.agrees(answer, mistake.value()))
                        .map(mistake -> Phrase.from(mistake.reason()))
                        .findFirst()
                        .or(() -> Optional.of(otherwise));
        return new Question.Compute(TOPIC, prompt, right.toRational(), objection, hints);
    }
}
