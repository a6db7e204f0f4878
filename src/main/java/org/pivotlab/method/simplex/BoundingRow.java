package org.pivotlab.method.simplex;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;

/**
 * The dual method's start on any problem. The row "sum of the improving variables ≤ M" is added, and one pivot in it
 * makes the prices feasible. M is a round number, raised whenever the result depends on it. That ends, because past the
 * last value at which any basis changes sign, the result is the same for every larger M.
 */
final class BoundingRow {
    private static final Rational TEN = Rational.of(10);

    private BoundingRow() {}

    /** What the bounding row asks for before any pricing. */
    static Optional<Supplier<Step>> interlude(Position position) {
        Tableau tableau = position.tableau();
        if (!tableau.improvingColumns().isEmpty()) {
            return Optional.of(() -> add(position));
        }
        boolean isSettled = position.policy().unbounded().isPresent()
                && tableau.negativeRows().isEmpty();
        return isSettled ? Optional.of(() -> settle(position)) : Optional.empty();
    }

    /** A negative row with no negative entry proves infeasibility, unless a larger M would cure it. */
    static Step afterBlockedRow(Position position, int row) {
        Tableau tableau = position.tableau();
        Names names = new Names(tableau);
        if (position.policy().unbounded().isPresent()
                && !tableau.entry(row, slack(tableau)).isZero()) {
            Phrase why = Phrase.of("Nothing can raise {}, but only because of the bounding row", names.basic(row));
            return raise(position, tableau.ratio(row, slack(tableau)).abs(), why);
        }
        List<Rational> multipliers = tableau.form().equations().stream()
                .map(equation -> tableau.entry(row, equation.unitColumn()).negate())
                .toList();
        Explanation text = Explanation.of(
                        "{} is {}, and no entry in its row is negative, so no variable can raise it.",
                        names.basic(row),
                        tableau.value(row))
                .remark(
                        "Infeasibility",
                        "The row says that a sum of non-negative terms is negative. The dual problem {}.",
                        hasDualPoint(position) ? "is unbounded" : "has no optimum either");
        return new DualVerdictStep(position, tableau.form().infeasible(multipliers), Focus.NONE.withLeaving(row), text);
    }

    /** The prices are feasible for the problem's own dual unless they lean on the bounding row. */
    private static boolean hasDualPoint(Position position) {
        Tableau tableau = position.tableau();
        return position.policy().unbounded().isEmpty()
                || tableau.gain(slack(tableau)).signum() == 0;
    }

    private static Step add(Position position) {
        Tableau tableau = position.tableau();
        List<Integer> improving = tableau.improvingColumns();
        Rational limit =
                roundAbove(tableau.rows().mapToObj(i -> tableau.value(i).abs()).reduce(Rational.ONE, Rational::max));
        Map<Integer, Rational> ones = improving.stream().collect(Collectors.toMap(j -> j, j -> Rational.ONE));
        Tableau larger = tableau.extendedTo(Forms.withBound(tableau.form(), SparseVector.of(ones), limit));
        int best = Collections.min(improving, PivotRule.DANTZIG.entering(tableau));
        Names names = new Names(larger);
        Explanation text = Explanation.of(
                        "A temporary row caps the variables with {} reduced costs. A pivot in it, under the best of them, {}, makes the prices feasible. The cap is raised if it turns out to matter.",
                        names.improvingSign(),
                        names.column(best))
                .formula(
                        "{} ≤ {}",
                        improving.size() > 8 ? "their sum" : Phrase.join(" + ", names.columns(improving)),
                        limit);
        Position bounded = position.amended(larger, Optional.of(tableau.form()));
        return new BoundingStep(bounded, larger.basis().size() - 1, best, text);
    }

    /** The tableau is optimal with the bounding row in it. */
    private static Step settle(Position position) {
        Tableau tableau = position.tableau();
        int slack = slack(tableau);
        if (tableau.userCost(slack).isZero()) {
            return release(position);
        }
        Rational price = tableau.userCost(slack).abs();
        Optional<Rational> room = tableau.rows()
                .filter(i -> tableau.entry(i, slack).signum() < 0)
                .mapToObj(i -> tableau.ratio(i, slack).abs())
                .reduce(Rational::min);
        if (room.isPresent()) {
            return raise(
                    position,
                    room.get(),
                    Phrase.of("The point is feasible, but the bounding row holds it back, with the price {}", price));
        }
        List<Rational> outward =
                tableau.edge(slack).stream().map(Rational::negate).toList();
        Explanation text = Explanation.of(
                        "The point is feasible, and each unit added to the cap improves {} by {}. No entry under its slack {} is negative, so the cap can be raised for ever.",
                        new Names(tableau).objective(),
                        price,
                        new Names(tableau).column(slack))
                .remark("Unboundedness", "There is no optimum, and the dual problem has no feasible point.");
        return new DualVerdictStep(
                position, tableau.form().unbounded(tableau.values(), outward), Focus.entering(slack), text);
    }

    private static Step raise(Position position, Rational atLeastBy, Phrase why) {
        Tableau tableau = position.tableau();
        int last = tableau.form().equations().size() - 1;
        Rational old = tableau.form().equations().get(last).rhs();
        Rational limit = roundAbove(old.plus(atLeastBy.max(old)));
        Tableau raised =
                tableau.shiftedTo(Forms.withRhs(tableau.form(), tableau.form().problem(), Map.of(last, limit)));
        Explanation text = Explanation.of(
                "{}. So its cap is raised from {} to {}, which changes only the values.", why, old, limit);
        return new AmendedStep(
                position.amended(raised, position.policy().unbounded()), "raise", "Raising the cap", text);
    }

    /** A slack that is not basic enters at no cost, in whichever direction another variable stops it first. */
    private static Step release(Position position) {
        Tableau tableau = position.tableau();
        int slack = slack(tableau);
        int row = tableau.rows()
                .filter(i -> !tableau.entry(i, slack).isZero())
                .boxed()
                .min(Comparator.comparing(i -> tableau.ratio(i, slack).abs()))
                .orElseThrow();
        Tableau plain = tableau.pivot(row, slack)
                .reducedTo(position.policy().unbounded().orElseThrow());
        Explanation text = Explanation.of(
                tableau.basis().contains(slack)
                        ? "The point is feasible and the bounding row's slack {} is basic, so that row holds nothing back. It is removed."
                        : "The point is feasible and the bounding row has the price 0. Its slack {} is pivoted in at no cost, and the row is removed.",
                new Names(tableau).column(slack));
        return new AmendedStep(position.amended(plain, Optional.empty()), "release", "Removing the bounding row", text);
    }

    private static int slack(Tableau tableau) {
        return tableau.valueColumn() - 1;
    }

    /** The first of 1, 2, 5, 10, 20, … that is larger. */
    private static Rational roundAbove(Rational value) {
        for (Rational power = Rational.ONE; ; power = power.times(TEN)) {
            for (int digit : new int[] {1, 2, 5}) {
                if (power.times(Rational.of(digit)).isGreaterThan(value)) {
                    return power.times(Rational.of(digit));
                }
            }
        }
    }
}
