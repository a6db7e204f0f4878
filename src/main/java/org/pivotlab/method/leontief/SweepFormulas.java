package org.pivotlab.method.leontief;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.iteration.Products;

/** The formulas of a sweep with its numbers in. */
final class SweepFormulas {
    private static final int MOST_WRITTEN_OUT = 2;

    private final LeontiefSweep sweep;
    private final Splitting splitting;
    private final LeontiefNames names;
    private final Economy economy;

    SweepFormulas(LeontiefProgress before, LeontiefSweep sweep) {
        this.sweep = sweep;
        splitting = before.work().splitting();
        names = LeontiefNames.of(before.plan());
        economy = names.economy();
    }

    /** Whether a row's price is already of this sweep when another row uses it. */
    boolean isFresh(int input, int row) {
        return splitting.plain() == LeontiefOptions.Split.GAUSS_SEIDEL
                && input < row
                && splitting.block().place(input) >= 0;
    }

    List<Integer> freshInputs(LeontiefSweep.Component component) {
        return component.candidates().stream()
                .flatMap(candidate -> candidate.line().inputs().stream())
                .map(DualRow.Input::row)
                .filter(input -> isFresh(input, component.row()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The price of an input as a candidate sees it, in the user's sense. */
    Scalar inputPrice(int input, LeontiefSweep.Candidate candidate) {
        return economy.shown(
                isFresh(input, candidate.line().row())
                        ? sweep.above(candidate, splitting.block().place(input)).value()
                        : sweep.before().get(input));
    }

    List<Scalar> values(LeontiefSweep.Component component) {
        return component.candidates().stream()
                .map(candidate -> economy.shown(candidate.value()))
                .toList();
    }

    /** "(2 + 0.4 × 8.2) / 0.8". */
    Phrase candidate(LeontiefSweep.Candidate candidate, int place) {
        DualRow line = candidate.line();
        Products sum = new Products().plus(economy.signed(line.gain()));
        line.inputs().forEach(input -> sum.plus(input.amount(), inputPrice(input.row(), candidate)));
        if (splitting.divides(line, place)) {
            return divided(sum.phrase(), line.diagonal());
        }
        Scalar own = inputPrice(line.row(), candidate);
        sum.plus(line.diagonal().negate(), own);
        Phrase step = divided(sum.phrase(), splitting.scale(place));
        return Phrase.of(step instanceof Phrase.Quotient ? "{} + {}" : "{} + ({})", own, step);
    }

    private static Phrase divided(Phrase sum, Scalar divisor) {
        return divisor.minus(Rational.ONE).isZero() ? sum : Phrase.quotient(sum, Iterates.shown(divisor));
    }

    /** The winner written out, and for a selection among few, the losers too. */
    Phrase formula(int place) {
        LeontiefSweep.Component component = sweep.components().get(place);
        List<LeontiefSweep.Candidate> candidates = component.candidates();
        if (candidates.size() == 1 || candidates.size() > MOST_WRITTEN_OUT || isChosenWithQ(place)) {
            Phrase working = candidate(component.winner(), place);
            return needsNoWorking(component.winner().line(), place)
                    ? Phrase.of("{} = {}", names.price(component.row()), working)
                    : equation(component, working);
        }
        return equation(
                component,
                best(candidates.stream().map(each -> candidate(each, place)).toList()));
    }

    /** "v₁ = max(2.5, 3) = 3", or the one candidate written out. */
    Phrase summary(int place) {
        LeontiefSweep.Component component = sweep.components().get(place);
        Phrase plain =
                component.candidates().size() == 1 || component.candidates().size() > 4 || isChosenWithQ(place)
                        ? formula(place)
                        : equation(component, best(values(component)));
        return isCorrected(place) ? Phrase.of("{} → {}", plain, economy.shown(component.value())) : plain;
    }

    boolean isCorrected(int place) {
        return !splitting.totten().get(place).isEmpty();
    }

    /** Whether the candidates stand under different rows, so that only their corrected prices can be compared. */
    boolean isChosenWithQ(int place) {
        return isCorrected(place)
                && sweep.components().get(place).candidates().stream()
                        .anyMatch(
                                candidate -> !sweep.otherColumnsAbove(candidate).isEmpty());
    }

    /** Totten's step from the companion's, for the winner. */
    Phrase correction(int place) {
        LeontiefSweep.Component component = sweep.components().get(place);
        Scalar old = sweep.before().get(component.row());
        Products sum =
                new Products().plus(economy.signed(component.winner().value().minus(old)));
        Scalar own = Rational.ZERO;
        for (DualRow.Input entry : splitting.totten().get(place)) {
            if (entry.row() == component.row()) {
                own = entry.amount();
            } else {
                Scalar price = sweep.above(component.winner(), splitting.block().place(entry.row()))
                        .corrected();
                sum.plus(
                        entry.amount(),
                        economy.signed(price.minus(sweep.before().get(entry.row()))));
            }
        }
        Phrase step = Phrase.quotient(sum.phrase(), Phrase.of("1 − {}", Iterates.shown(own)));
        return Phrase.of("{} + {} = {}", economy.shown(old), step, economy.shown(component.value()));
    }

    private Phrase best(List<?> candidates) {
        return Phrase.of("{}{}", names.either("max", "min"), Phrase.tuple(candidates));
    }

    private Phrase equation(LeontiefSweep.Component component, Phrase working) {
        return Phrase.of(
                "{} = {} = {}",
                names.price(component.row()),
                working,
                economy.shown(component.winner().value()));
    }

    /** Whether a column's price is just its gain, and that is not a fraction to be followed by its decimal. */
    private boolean needsNoWorking(DualRow line, int place) {
        boolean isFraction = Iterates.shown(line.gain()) instanceof Rational gain && !gain.isWhole();
        return !isFraction
                && line.inputs().isEmpty()
                && splitting.divides(line, place)
                && line.diagonal().minus(Rational.ONE).isZero();
    }
}
