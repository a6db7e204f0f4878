package org.pivotlab.method.shared;

import java.util.List;
import org.pivotlab.math.Rational;

/**
 * Every tolerance of the floating-point code. None can cause a wrong verdict, which is checked in exact fractions: a bad one only
 * costs time, or ends a run with no verdict.
 */
public final class Tolerances {
    // The sparse simplex method, on scaled data

    /** A value this far outside its bounds counts as feasible, which gives Harris's ratio test its choice of pivots. */
    public static final double FEASIBLE = 1e-9;

    /** A reduced cost this small is not worth a pivot. If it is real, the exact check finds it. */
    public static final double OPTIMAL = 1e-9;

    /** A smaller entry may be rounding error, so it is never a pivot. */
    public static final double LEAST_PIVOT = 1e-9;

    /** A smaller pivot is trusted only if it comes from fresh factors. */
    public static final double DOUBTFUL_PIVOT = 1e-6;

    /** A smaller entry is left out of an eta, where it would only be fill-in. */
    public static final double NEGLIGIBLE = 1e-14;

    /** A sum this much smaller than the entry that it replaces in the factors is rounding error. */
    public static final double CANCELLATION = 1e-13;

    /** Rounding could take a steepest-edge weight to 0 or below, so it is kept above this. */
    public static final double LEAST_WEIGHT = 1e-4;

    // The elimination lab

    /** A floating-point solution is trusted if every component seems right to six digits. */
    public static final double TRUSTED_SOLUTION = 1e-6;

    /** A component below this share of the largest may be a rounded 0, so its error is measured against that share. */
    public static final double LEAST_SHARE_OF_A_SOLUTION = 1e-7;

    // Branch and bound on the sparse path

    /** A value this near to a whole number is not split on. If all are, the node is solved exactly. */
    public static final double WHOLE = 1e-6;

    /** The dual method adds about this much to each cost, which is far above {@link #OPTIMAL} and far below the costs. */
    public static final double DISTURBANCE = 5e-7;

    /** A price is taken to be 0, or a simple fraction, if it is this near to it. The bound is then worked out exactly. */
    public static final double NOISE_IN_PRICES = 1e-11;

    // Reinversion

    /** Expected times that differ by less than this fraction are a tie, which goes to the earlier reinversion. */
    public static final double TIED_TIMES = 1e-12;

    // The Leontief iteration

    /** Bounds are rounded outwards by this fraction, which is far above the rounding error of any sum in them. */
    public static final double OUTWARDS = 1e-12;

    /** A diagonal that B has reduced to this share of its own has been cancelled, and cannot be divided by. */
    public static final double CANCELLED_DIAGONAL = 1e-12;

    /** The sums of powers have settled when they rise by less. They start at 1, and the result is checked exactly. */
    public static final double WEIGHTS_SETTLED = 1e-3;

    /** Where all first prices are below this, the units are small, and δ is taken as a share of them. */
    public static final double SMALL_PRICES = 1e-2;

    /** Steps that keep this share of their size, while the number of selections doubles, are not shrinking. */
    public static final double NOT_SHRINKING = 0.9;

    // Bulavskii's method

    /** The tolerance is tightened no further, since residuals much below it are rounding error. */
    public static final double FINEST_SETTLING = 1e-10;

    /** The limit that pictures measure from is found to this, so that it is nearer than any iterate shown. */
    public static final double PICTURED_LIMIT = 1e-11;

    /** An iterate is replaced by the simplest fraction within this share of it: ten times the usual tolerance. */
    public static final double SIMPLE_FRACTION = 1e-5;

    /**
     * Components of a direction below this share of the largest are taken to be on their way to 0. The smaller shares are
     * for data in very different units, where a small component may be there to stay.
     */
    public static final List<Double> FADING = List.of(1e-4, 1e-8, 1e-12);

    /** Where a value is free, and any near one will do as well, it is taken from within this share. */
    public static final double PLAIN_FRACTION = 1e-1;

    /** A component below such a share of the largest may be noise, and is tried as 0. */
    public static final List<Double> NOISE = List.of(1e-3, 1e-7);

    /** When h changes by less than this share of the rows' residual, it counts as constant while v drifts. */
    public static final double AT_REST_BESIDE_DRIFT = 1e-3;

    // The interior-point method

    /** Within this share of their first distance from the limit, the iterates are worth rounding. */
    public static final double NEAR_THE_LIMIT = 1e-3;

    /** A pivot of the normal equations that is this share of its diagonal entry has no right digit left. */
    public static final double LOST_PIVOT = 1e-15;

    /** With this share of the first residual left, affine scaling turns to the costs. */
    public static final double RESIDUAL_SMALL = 1e-5;

    /** A smaller share of the first residual is rounding error. */
    public static final double RESIDUAL_GONE = 1e-11;

    /** Iterates that are this near the limit, and still round to nothing, will get no better. */
    public static final double BEYOND_FLOATING_POINT = 1e-20;

    // Practice

    /** A student's number is right within this share, since hand calculation keeps three digits. */
    public static final double HAND_CALCULATION = 5e-3;

    /** And within this of a value that is 0 but for rounding. */
    public static final double HAND_ZERO = 1e-9;

    private static final double LARGEST_DATUM = 1e40;

    private Tolerances() {}

    /** Whether this number of the problem is of a size that floating point can iterate with. */
    public static boolean isInRange(Rational datum) {
        double size = Math.abs(datum.toDouble());
        return datum.isZero() || (size <= LARGEST_DATUM && size >= 1 / LARGEST_DATUM);
    }
}
