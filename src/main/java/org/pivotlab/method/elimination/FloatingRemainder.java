package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.sparse.ActiveMatrix;
import org.pivotlab.method.sparse.MarkowitzSearch;
import org.pivotlab.method.sparse.PackedVectors;
import org.pivotlab.problem.NamedMatrix;

/**
 * A remainder in floating point, on the sparse kernel. Rounding cannot tell a cancellation from a small number, so the
 * same pivots are made on {@link Residues}, and those alone decide which entries are zero.
 */
final class FloatingRemainder extends Remainder {
    /** Above this size the search for the lowest tied index would take time quadratic in the size. */
    static final int LARGEST_COMPLETE_SEARCH = 5000;

    private static final int LINES_SEARCHED = 64;

    private final ActiveMatrix active;
    private final Residues residues;

    FloatingRemainder(NamedMatrix matrix) {
        super(matrix.rows().size());
        active = new ActiveMatrix(size, ActiveMatrix.KEEP_ALL);
        active.load(
                PackedVectors.of(SparseVector.transpose(matrix.rows(), size)),
                IntStream.range(0, size).toArray());
        residues = new Residues(matrix);
    }

    private FloatingRemainder(FloatingRemainder other) {
        super(other);
        active = other.active.copy();
        residues = new Residues(other.residues);
    }

    @Override
    Remainder copy() {
        return new FloatingRemainder(this);
    }

    @Override
    int rho(int row) {
        return active.rowCount(row);
    }

    @Override
    int sigma(int column) {
        return active.columnCount(column);
    }

    @Override
    int[] columnsIn(int row) {
        return residues.columnsIn(row);
    }

    @Override
    int[] rowsIn(int column) {
        int[] rows = new int[sigma(column)];
        Arrays.setAll(rows, k -> active.rowAt(column, k));
        Arrays.sort(rows);
        return rows;
    }

    @Override
    Scalar value(Spot spot) {
        return new Real(active.value(spot.row(), spot.column()));
    }

    @Override
    Scalar largestIn(int column) {
        return new Real(active.largestIn(column));
    }

    /** {@link EliminationAlgorithm#markowitzPivot}, by the kernel's lists of rows and columns in the order of their counts. */
    Optional<Spot> searchOnKernel(Rational threshold) {
        MarkowitzSearch search = size <= LARGEST_COMPLETE_SEARCH
                ? MarkowitzSearch.complete(threshold.toDouble())
                : MarkowitzSearch.limited(threshold.toDouble(), LINES_SEARCHED);
        return search.find(active) ? Optional.of(new Spot(search.row(), search.column())) : Optional.empty();
    }

    /** {@link EliminationAlgorithm#eliminate}, on the kernel's packed arrays. */
    Pivot eliminateOnKernel(Spot spot) {
        PackedVectors multipliers = new PackedVectors();
        PackedVectors pivotRow = new PackedVectors();
        double pivot = active.eliminate(spot.row(), spot.column(), multipliers, pivotRow);
        List<Pivot.Term> gammas = terms(multipliers, 1);
        List<Spot> created = new ArrayList<>();
        List<Spot> cancelled = new ArrayList<>();
        residues.eliminate(spot, gammas, created::add, cancelled::add);
        cancelled.forEach(zero -> active.discard(zero.row(), zero.column()));
        return new Pivot(
                spot, new Real(pivot), new Real(1 / pivot), gammas, terms(pivotRow, -pivot), created, cancelled);
    }

    private static List<Pivot.Term> terms(PackedVectors vector, double divisor) {
        return IntStream.range(0, vector.entries())
                .mapToObj(at -> new Pivot.Term(vector.index(at), new Real(vector.value(at) / divisor)))
                .sorted(Comparator.comparingInt(Pivot.Term::index))
                .toList();
    }
}
