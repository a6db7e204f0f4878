package org.pivotlab.method.interior;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pivotlab.math.WorkCount;

/** Vectors of doubles, whose products are counted. No argument is changed. */
final class Doubles {
    private Doubles() {}

    static double[] of(int length, IntToDoubleFunction component) {
        double[] vector = new double[length];
        Arrays.setAll(vector, component);
        return vector;
    }

    static double[] scaled(double factor, double[] v) {
        return plus(new double[v.length], factor, v);
    }

    /** u + factor·v. */
    static double[] plus(double[] u, double factor, double[] v) {
        count(v);
        return of(u.length, k -> u[k] + factor * v[k]);
    }

    static double[] times(double[] u, double[] v) {
        count(v);
        return of(u.length, k -> u[k] * v[k]);
    }

    static double[] over(double[] u, double[] v) {
        count(u);
        return of(u.length, k -> u[k] / v[k]);
    }

    static double dot(double[] u, double[] v) {
        return Arrays.stream(times(u, v)).sum();
    }

    static double size(double[] v) {
        return Arrays.stream(v).map(Math::abs).max().orElse(0);
    }

    /** The largest share of itself that a component of x loses in a whole step. Its inverse reaches the boundary. */
    static double fastestFall(double[] x, double[] change) {
        return Math.max(0.0, -Arrays.stream(over(change, x)).min().orElse(0));
    }

    static boolean areFinite(double[] v) {
        return Arrays.stream(v).allMatch(Double::isFinite);
    }

    private static void count(double[] v) {
        WorkCount.add(Arrays.stream(v).filter(component -> component != 0).count());
    }
}
