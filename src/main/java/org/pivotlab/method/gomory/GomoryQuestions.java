package org.pivotlab.method.gomory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.gomory.GomoryAlgorithm.AtTableau;
import org.pivotlab.method.gomory.GomoryAlgorithm.Deriving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Leaving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Part;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.RatioTest;

/** What a student is asked in Gomory's method, and why a wrong move is wrong. */
final class GomoryQuestions {
    private final GomoryStep step;
    private final ColumnTableau tableau;

    GomoryQuestions(GomoryStep step) {
        this.step = step;
        tableau = step.tableau;
    }

    Optional<Question> question() {
        if (step.state instanceof Leaving leaving) {
            return Optional.of(new Question.Choose(
                    "entering variable",
                    Phrase.of("Which variable enters in place of {}?", step.basic(leaving.row())),
                    step.answers(
                            tableau.places().mapToObj(step::nonBasic).toList(),
                            "enter",
                            step.answer("None can", NarratedStep.NO_LIMIT)),
                    List.of(
                            Phrase.of("Only a negative entry in the leaving row can raise it."),
                            Phrase.of("Divide each price by the size of its entry, and take the least."))));
        } else if (step.state instanceof Deriving deriving) {
            return deriving.part() == Part.SOURCE ? coefficient(deriving.cut()) : Optional.empty();
        }
        boolean seeksSource = isFeasible() && !step.moves().contains(Move.NEXT);
        return seeksSource
                ? Optional.of(new Question.Choose(
                        "source row",
                        Phrase.of("Which row gives a cut, or is the run over?"),
                        step.answers(
                                tableau.basicRows().mapToObj(step::basic).toList(),
                                "source",
                                step.answer("Stop", NarratedStep.STOP)),
                        List.of(Phrase.of("Look for a variable that must be whole and is not. Any such row will do."))))
                : Optional.empty();
    }

    private boolean isFeasible() {
        return step.state instanceof AtTableau
                && tableau.negativeRows().findAny().isEmpty();
    }

    /** About a negative entry if there is one, since that is where the slips are made. */
    private Optional<Question> coefficient(GomoryCut cut) {
        return tableau.places()
                .filter(k -> !cut.weights().get(k).isZero())
                .boxed()
                .min(Comparator.comparing(k -> cut.entry(k).signum()))
                .map(k -> {
                    Rational answer = cut.weights().get(k);
                    Phrase rule = cut.isMixed()
                            ? Phrase.of(
                                    "Let r be what stays of the entry: all of it for a continuous variable; for a whole one its fractional part, less 1 if that is above f. The coefficient is r if that is positive, and otherwise −r f / (1 − f).")
                            : Phrase.of(
                                    "The coefficient is the entry's fractional part: how far {} is above the whole number below it, {}.",
                                    cut.entry(k),
                                    WholeNumbers.floor(cut.entry(k)));
                    return new Question.Compute(
                            "coefficient of a cut",
                            Phrase.of(
                                    "The cut will read “a sum ≥ {}”. What is the coefficient of {} in that sum?",
                                    cut.fraction(),
                                    step.nonBasic(k)),
                            answer,
                            given -> given.equals(answer) ? Optional.empty() : Optional.of(rule),
                            List.of(Phrase.of("No coefficient of a cut is negative."), rule));
                });
    }

    Reply objection(Move move) {
        if (step.state instanceof Leaving leaving && (move.is("enter", 1) || move.equals(NarratedStep.NO_LIMIT))) {
            return notEntering(tableau.line(leaving.row()), move);
        } else if (isFeasible() && move.equals(NarratedStep.STOP)) {
            return Reply.refused("The point, with {}, is not whole.", Algebra.point(step.problem(), tableau.point()));
        }
        Optional<ColumnTableau.Line> named = tableau.lines().stream()
                .filter(line -> move.names().equals(List.of(line.quantity().name())))
                .findFirst();
        if (named.isPresent() && isFeasible() && move.is("source", 1)) {
            return notASource(named.get());
        }
        return named.isPresent() && step.state instanceof AtTableau && move.is("leave", 1)
                ? Reply.refused(
                        "{} = {} breaks nothing, so it need not leave.",
                        GomoryStep.name(named.get().quantity()),
                        named.get().value())
                : Reply.outOfTurn(move);
    }

    private Reply notASource(ColumnTableau.Line line) {
        Symbol name = GomoryStep.name(line.quantity());
        if (!line.quantity().isWhole()) {
            return Reply.refused("{} need not be whole, so a cut from its row could remove whole points.", name);
        }
        return line.value().isWhole()
                ? Reply.refused(
                        "{} = {} is whole already. A cut from its row would not remove the present point.",
                        name,
                        line.value())
                : Reply.refused("No cut can be taken from the row of {} at this step.", name);
    }

    private Reply notEntering(ColumnTableau.Line leaving, Move move) {
        OptionalInt named = tableau.places()
                .filter(k -> move.names().contains(step.nonBasic(k).name()))
                .findFirst();
        if (named.isEmpty()) {
            return move.names().isEmpty()
                    ? Reply.refused("The row has a negative entry, so it can be raised.")
                    : Reply.refused("{} is not a column of the tableau.", move.name(0));
        }
        int column = named.getAsInt();
        if (leaving.entry(column).signum() >= 0) {
            return Reply.refused(
                    "The entry of {} is {}. Only a negative one raises {}.",
                    step.nonBasic(column),
                    leaving.entry(column),
                    GomoryStep.name(leaving.quantity()));
        }
        RatioTest test = RatioTest.of(
                tableau.places(), tableau.line(0)::entry, k -> leaving.entry(k).negate(), k -> false);
        return test.tied().contains(column)
                ? Reply.refused(
                        "{} ties for the least ratio, but the tie goes to the column that lowers the first variable least. The proof that the cuts end depends on that.",
                        step.nonBasic(column))
                : Reply.refused(
                        "The ratio of {} is {}, and the least is {}. A price would turn negative.",
                        step.nonBasic(column),
                        test.ratio(column),
                        test.theta());
    }
}
