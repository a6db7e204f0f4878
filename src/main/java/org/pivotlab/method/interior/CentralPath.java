package org.pivotlab.method.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.method.shared.Tolerances;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;

/**
 * The points x(μ) that minimize c·x − μΣlog xⱼ on Ax = b, for pictures. Each is found by Newton's method from the one
 * before. There are none if the region has no interior or the objective no bound.
 */
public final class CentralPath {
    /** The user's variables at one value of μ. */
    public record Station(double mu, List<Double> point) {}

    private static final int STATIONS = 71;
    private static final int STATIONS_A_DECADE = 10;
    private static final int MOST_STEPS = 80;
    /** A free variable has no barrier. This weight, relative to the others', leaves it all but free. */
    private static final double FREE_WEIGHT = 1e4;

    private final InteriorForm form;
    private double[] x;
    private double[] s;

    private CentralPath(InteriorForm form, InteriorPoint first) {
        this.form = form;
        x = first.x();
        s = Doubles.scaled(100, first.s());
    }

    /** From a large μ, near the region's analytic centre, down to a small one. */
    public static List<Station> of(Problem problem) {
        InteriorForm form = new InteriorForm(StandardForm.of(problem), true);
        InteriorPoint first = FirstPoint.of(form, List.of());
        CentralPath path = new CentralPath(form, first);
        double top = Math.ceil(Math.log10(first.mu())) + 2;
        List<Station> stations = new ArrayList<>();
        for (int k = 0; k < STATIONS; k++) {
            double mu = Math.pow(10, top - (double) k / STATIONS_A_DECADE);
            if (!path.settles(mu)) {
                break;
            }
            stations.add(new Station(
                    mu, Arrays.stream(form.userPoint(path.x)).boxed().toList()));
        }
        return stations;
    }

    private boolean settles(double mu) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double free = FREE_WEIGHT * Doubles.size(Doubles.times(x, x)) / mu;
            double[] weights = Doubles.of(x.length, j -> form.isSplit(j) ? free : x[j] / s[j]);
            double[] gradient = Doubles.of(x.length, j -> form.c[j] - (form.isSplit(j) ? 0 : mu / x[j]));
            double[] dx = new NormalEquations(form, weights)
                    .solve(gradient, form.residual(form.b, 1, x))
                    .dx();
            double[] barred = Doubles.of(x.length, j -> form.isSplit(j) ? 0 : dx[j]);
            double[] ds = Doubles.of(x.length, j -> form.isSplit(j) ? 0 : (mu - s[j] * (x[j] + dx[j])) / x[j]);
            double length = Math.min(
                    1, SelfDualNewton.SHARE / Math.max(Doubles.fastestFall(x, barred), Doubles.fastestFall(s, ds)));
            double change = Math.max(Doubles.size(Doubles.over(dx, x)), Doubles.size(Doubles.over(ds, s)));
            x = Doubles.plus(x, length, dx);
            s = Doubles.plus(s, length, ds);
            if (change < Tolerances.NEAR_THE_LIMIT) {
                return true;
            }
        }
        return false;
    }
}
