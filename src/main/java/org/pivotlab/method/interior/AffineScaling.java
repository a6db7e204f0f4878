package org.pivotlab.method.interior;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.pivotlab.method.shared.Tolerances;

/**
 * A step of affine scaling (Dikin, 1967): the best direction within the ellipsoid Σ(dxⱼ/xⱼ)² ≤ 1, which is dx = −X²s
 * with s = c − Aᵀy and y = (AX²Aᵀ)⁻¹AX²c. Until Ax = b, what is minimized is the share of the residual that is left.
 */
final class AffineScaling {
    /** With no longer a step, y converges even on degenerate problems (Tsuchiya and Muramatsu, 1995). */
    static final double SHARE = 2.0 / 3;

    /** The further share that a variable may lose, to remove the rest of the residual. */
    private static final double CORRECTION_SHARE = 0.3;
    /** No variable grows by more than this factor in one step. */
    static final double MOST_GROWTH = 10;
    /** A variable that keeps this share of itself in a step is not tending to 0. */
    private static final double KEPT = 0.9;

    private AffineScaling() {}

    static InteriorMove from(InteriorForm form, InteriorPoint at, InteriorPoint first) {
        NormalEquations normal = new NormalEquations(form, Doubles.times(at.x(), at.x()));
        NormalEquations.Solution correction = normal.solve(new double[form.width], form.residual(form.b, 1, at.x()));
        double fall = Doubles.fastestFall(at.x(), correction.dx());
        // A region with no interior is reached only in the limit, so the costs cannot wait for it.
        boolean isNear = at.unmet() < Tolerances.RESIDUAL_GONE || (at.unmet() < Tolerances.RESIDUAL_SMALL && fall < 2);
        return isNear ? improve(form, at, first, normal, correction) : approach(form, at, correction, fall);
    }

    private static InteriorMove approach(
            InteriorForm form, InteriorPoint at, NormalEquations.Solution correction, double fall) {
        double length = Math.min(1, SHARE / fall);
        double[] x = Doubles.plus(at.x(), length, correction.dx());
        double[] y = Doubles.scaled(1 / Math.max(Doubles.size(correction.dy()), Double.MIN_NORMAL), correction.dy());
        InteriorPoint to = new InteriorPoint(x, y, Doubles.scaled(-1, form.priced(y)), 1, 0, at.unmet() * (1 - length));
        return new InteriorMove(
                correction.dx(), 0, 1 / fall, length, to, true, InteriorMove.Limit.FARKAS, kept(at.x(), x), length);
    }

    private static InteriorMove improve(
            InteriorForm form,
            InteriorPoint at,
            InteriorPoint first,
            NormalEquations normal,
            NormalEquations.Solution correction) {
        double[] x = at.x();
        NormalEquations.Solution best = normal.solve(form.c, new double[form.height]);
        double largest = Doubles.size(Doubles.over(best.dx(), x));
        boolean isLevel = largest <= Tolerances.CANCELLATION * Doubles.size(Doubles.times(form.c, x));
        double[] dx = Doubles.scaled(isLevel ? 0 : 1 / largest, best.dx());
        double boundary = 1 / Doubles.fastestFall(x, dx);
        double length = Math.min(MOST_GROWTH, SHARE * boundary);
        double correctedShare = Math.min(1, CORRECTION_SHARE / Doubles.fastestFall(x, correction.dx()));
        double[] next = Doubles.plus(Doubles.plus(x, length, dx), correctedShare, correction.dx());
        double[] y = prices(form, x, best.dy(), correction);
        InteriorPoint to = new InteriorPoint(
                next, y, Doubles.plus(form.c, -1, form.priced(y)), 1, 0, at.unmet() * (1 - correctedShare));

        double[] growth = Doubles.over(next, first.x());
        double most = Doubles.size(growth);
        double gap = isLevel ? 0 : to.gap() / (first.gap() + Math.abs(Doubles.dot(form.c, next)));
        boolean isRunning = IntStream.range(0, x.length).anyMatch(j -> growth[j] == most && next[j] > 2 * x[j]);
        if (isRunning && 1 / most < gap) {
            BitSet growing = InteriorMove.columns(x.length, j -> growth[j] > Math.sqrt(most));
            return new InteriorMove(dx, 0, boundary, length, to, false, InteriorMove.Limit.RAY, growing, 1 / most);
        }
        return new InteriorMove(
                dx, 0, boundary, length, to, false, InteriorMove.Limit.POINT, kept(x, next), Math.max(gap, to.unmet()));
    }

    /** A variable that the rows force to 0 may have s < 0. Enough of the residual's own prices makes it positive. */
    private static double[] prices(InteriorForm form, double[] x, double[] y, NormalEquations.Solution correction) {
        double[] s = Doubles.plus(form.c, -1, form.priced(y));
        double[] pull = form.priced(correction.dy());
        double margin = Tolerances.NEAR_THE_LIMIT * Doubles.size(form.c);
        double needed = IntStream.range(0, x.length)
                .filter(j -> x[j] * pull[j] < KEPT - 1)
                .mapToDouble(j -> (s[j] - margin) / pull[j])
                .reduce(0, Math::max);
        return Doubles.plus(y, 2 * needed, correction.dy());
    }

    private static BitSet kept(double[] before, double[] after) {
        return InteriorMove.columns(before.length, j -> after[j] > KEPT * before[j]);
    }
}
