package org.pivotlab.method.shared;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.StandardForm;
import org.pivotlab.problem.Verdict;

/** Which objective a simplex method pursues. The sum of the artificial variables is called w. */
public enum Phase {
    /** Minimize w. */
    ONE,
    /** The user's objective. No artificial enters, and one that is still basic stays at 0. */
    TWO,
    /** The user's objective, worsened by M·w for a symbolic M larger than any number. */
    BIG_M;

    /** The phase of a first basis whose artificials add up to w. */
    public static Phase startingAt(Rational w) {
        return w.isZero() ? TWO : ONE;
    }

    /** Whether this is Phase I, and it has reached a feasible point. */
    public boolean endsAt(Rational w) {
        return this == ONE && w.isZero();
    }

    public Sense sense(Problem problem) {
        return this == ONE ? Sense.MINIMIZE : problem.sense();
    }

    /** A column's cost in Phase I or Phase II. */
    public Rational cost(StandardForm.Column column) {
        return this == ONE ? Rational.of(column.isArtificial() ? 1 : 0) : column.cost();
    }

    /** The verdict when no column improves. The prices of Phase I are a Farkas vector, and those of Phase II the duals. */
    public Verdict atRest(StandardForm form, List<Rational> values, List<Rational> prices) {
        return this == ONE ? form.infeasible(prices) : form.optimal(values, prices);
    }
}
