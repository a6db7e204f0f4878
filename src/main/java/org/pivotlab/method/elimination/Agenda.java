package org.pivotlab.method.elimination;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;

/**
 * Pivots chosen beforehand from the pattern alone, on the assumption that nothing cancels.
 *
 * @param forecast the elimination so far, continued on the pattern; the values of its planned pivots mean nothing
 * @param spots the places of all its pivots, made and planned
 */
record Agenda(Elimination forecast, List<Spot> spots) {
    static final int LARGEST_SIZE = 1000;

    /** The first agenda, made before any number is looked at. */
    static Agenda plan(Elimination done, Remainder remainder, PivotChooser chooser) {
        return complete(done, FractionRemainder.patternOf(remainder), chooser);
    }

    /** A new agenda after a failed test. It opens with an entry that is known to pass, so the work always advances. */
    static Agenda replan(Elimination done, Remainder remainder, PivotChooser chooser, Spot opening) {
        Remainder pattern = FractionRemainder.patternOf(remainder);
        return complete(done.after(EliminationAlgorithm.eliminate(pattern, opening), pattern), pattern, chooser);
    }

    private static Agenda complete(Elimination begun, Remainder pattern, PivotChooser chooser) {
        Elimination forecast = EliminationAlgorithm.complete(
                begun, pattern, new PivotChooser(chooser.rule(), Rational.ZERO, Optional.empty()));
        return new Agenda(forecast, forecast.pivots().stream().map(Pivot::spot).toList());
    }

    /** The pivot that is planned to follow these, unless the pattern ran out before it. */
    Optional<Spot> after(Elimination done) {
        return done.count() < spots.size() ? Optional.of(spots.get(done.count())) : Optional.empty();
    }
}
