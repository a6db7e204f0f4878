package org.pivotlab.io.mathprog;

import org.pivotlab.io.parsing.Uncomputable;

/**
 * Knuth's subtractive generator aₙ = (aₙ₋₅₅ − aₙ₋₂₄) mod 2³¹, as The Stanford GraphBase seeds it. It starts from the
 * seed 1, as glpsol does, so a model with random data is the same each time, and the same there.
 */
final class RandomNumbers {
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;
    private static final int SEED = 1;
    private static final int SEEDING_STRIDE = 21;
    private static final int WARM_UP_CYCLES = 5;

    /** Counted from 1. They are handed out from the top down. */
    private final int[] values = new int[LONG_LAG + 1];

    private int unused = LONG_LAG - 1;

    RandomNumbers() {
        int seed = SEED;
        int previous = SEED;
        int next = 1;
        values[LONG_LAG] = SEED;
        for (int k = SEEDING_STRIDE; k != 0; k = (k + SEEDING_STRIDE) % LONG_LAG) {
            values[k] = next;
            seed = (seed >> 1) | ((seed & 1) << 30);
            next = difference(difference(previous, next), seed);
            previous = values[k];
        }
        for (int round = 0; round < WARM_UP_CYCLES; round++) {
            cycle();
        }
    }

    int below224() {
        return next() % (1 << 24);
    }

    double uniform() {
        return next() / 0x1p31;
    }

    double uniform(double from, double to) {
        if (from >= to) {
            throw new Uncomputable("Uniform needs its first argument to be less than its second.");
        }
        double share = uniform();
        return from * (1 - share) + to * share;
    }

    /** By Marsaglia's polar method. */
    double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square > 0 && square <= 1) {
                return y * Math.sqrt(-2 * Math.log(square) / square);
            }
        }
    }

    private int next() {
        if (unused == 0) {
            cycle();
            unused = LONG_LAG;
        }
        return values[unused--];
    }

    private void cycle() {
        for (int k = 1; k <= LONG_LAG; k++) {
            values[k] = difference(values[k], values[k > SHORT_LAG ? k - SHORT_LAG : k - SHORT_LAG + LONG_LAG]);
        }
    }

    private static int difference(int a, int b) {
        return (a - b) & Integer.MAX_VALUE;
    }
}
