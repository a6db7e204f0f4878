package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.method.iteration.Lazy;

/** Theorem 2 by experiment: problem II solved for a range of σ. Nothing in it depends on the run's own σ. */
public final class SigmaStudy {
    private static final int OCTAVES_BELOW = 6;
    private static final int OCTAVES_ABOVE = 5;

    private final Rational firstSigma;
    private final List<Rational> choices = new ArrayList<>();
    private final Lazy<SigmaTrials> trials;

    SigmaStudy(Inequalities form, BulavskiiIterate first, double tolerance) {
        firstSigma = first.sigma();
        Rational octave = Scales.sigma(form).dividedBy(Rational.of(1 << OCTAVES_BELOW));
        for (int k = -OCTAVES_BELOW; k < OCTAVES_ABOVE; k++) {
            for (int quarters = 4; quarters < 8; quarters++) {
                choices.add(octave.times(Rational.of(quarters, 4)));
            }
            octave = octave.plus(octave);
        }
        choices.add(octave);
        trials = new Lazy<>(() -> new SigmaTrials(form, choices, first.v(), tolerance));
    }

    /** The σ with which the run began. */
    public Rational firstSigma() {
        return firstSigma;
    }

    /** The values that are tried: rising, four to an octave, around the one that suits the data. */
    public List<Rational> choices() {
        return List.copyOf(choices);
    }

    /** The answer, its objective and the sweeps it took, with a σ marked. The first call is slow. */
    public List<Figure.Plot> figures(Rational marked) {
        return trials.get().figures(marked);
    }
}
