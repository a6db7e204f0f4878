package org.pivotlab.method.elimination;

import java.util.stream.IntStream;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.NamedMatrix;

/**
 * The fewest non-zeros that any agenda gives, lucky cancellations included. What remains after some pivots depends only
 * on which rows and columns they used, so a dynamic programme over those two sets tries every agenda at once.
 */
final class BestAgenda {
    static final int LARGEST_SIZE = 10;

    private final int size;
    private final Modulus modulus;

    /** By sets of eliminated rows and columns: one more than the fewest non-zeros still to come, or 0 if not known. */
    private final byte[] known;

    BestAgenda(NamedMatrix matrix) {
        size = matrix.rows().size();
        modulus = Modulus.suiting(matrix);
        known = new byte[1 << (2 * size)];
        long[] entries = new long[size * size];
        for (int row = 0; row < size; row++) {
            for (SparseVector.Entry entry : matrix.rows().get(row).entries()) {
                entries[row * size + entry.index()] = modulus.of(entry.value());
            }
        }
        search(0, entries);
    }

    int nonZeros() {
        return known[0] - 1;
    }

    /** The fewest non-zeros that this pivot and the best ones after it add to the elimination form. */
    int costFrom(Remainder remainder, Spot spot) {
        int state = IntStream.concat(
                        remainder.eliminatedRows.stream().map(row -> row + size), remainder.eliminatedColumns.stream())
                .map(bit -> 1 << bit)
                .sum();
        int own = remainder.rho(spot.row()) + remainder.sigma(spot.column()) - 1;
        return own + known[after(state, spot.row(), spot.column())] - 1;
    }

    private void search(int state, long[] entries) {
        int[] rho = new int[size];
        int[] sigma = new int[size];
        for (int at = 0; at < entries.length; at++) {
            if (entries[at] != 0) {
                rho[at / size]++;
                sigma[at % size]++;
            }
        }
        int least = Integer.MAX_VALUE;
        for (int row = 0; row < size; row++) {
            for (int column = 0; rho[row] > 0 && column < size; column++) {
                if (entries[row * size + column] != 0) {
                    int next = after(state, row, column);
                    if (known[next] == 0) {
                        search(next, eliminated(entries, row, column));
                    }
                    least = Math.min(least, rho[row] + sigma[column] - 1 + known[next] - 1);
                }
            }
        }
        known[state] = (byte) (least == Integer.MAX_VALUE ? 1 : least + 1);
    }

    private int after(int state, int row, int column) {
        return state | (1 << (row + size)) | (1 << column);
    }

    /** Changed rows come out multiplied by the pivot, which saves a division and moves no zero. */
    private long[] eliminated(long[] entries, int row, int column) {
        long pivot = entries[row * size + column];
        long[] next = entries.clone();
        for (int i = 0; i < size; i++) {
            long below = entries[i * size + column];
            for (int j = 0; below != 0 && j < size; j++) {
                next[i * size + j] = modulus.minus(
                        modulus.times(pivot, entries[i * size + j]), modulus.times(below, entries[row * size + j]));
            }
        }
        return next;
    }
}
