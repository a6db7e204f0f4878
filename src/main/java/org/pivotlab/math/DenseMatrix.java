package org.pivotlab.math;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An immutable matrix of exact fractions, with the solves that proofs need. */
public final class DenseMatrix {
    /** Gives the entry at a place. */
    @FunctionalInterface
    public interface Entries {
        Rational at(int row, int column);
    }

    private final int columns;
    private final Rational[][] entries;

    private DenseMatrix(int rows, int columns, Entries source) {
        this.columns = columns;
        entries = new Rational[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                entries[i][j] = source.at(i, j);
            }
        }
    }

    public static DenseMatrix of(int rows, int columns, Entries entries) {
        return new DenseMatrix(rows, columns, entries);
    }

    public static DenseMatrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? Rational.ONE : Rational.ZERO);
    }

    public int rows() {
        return entries.length;
    }

    public int columns() {
        return columns;
    }

    public Rational get(int row, int column) {
        return entries[row][column];
    }

    public List<Rational> row(int row) {
        return List.of(entries[row]);
    }

    public List<Rational> column(int column) {
        return Arrays.stream(entries).map(row -> row[column]).toList();
    }

    public DenseMatrix transpose() {
        return of(columns, rows(), (i, j) -> entries[j][i]);
    }

    public List<Rational> times(List<Rational> vector) {
        return IntStream.range(0, rows())
                .mapToObj(i -> SparseVector.of(row(i)).dot(vector))
                .toList();
    }

    /** The one X with AX = B, or nothing if there is none or there are many. */
    public Optional<DenseMatrix> solve(DenseMatrix rightSides) {
        WorkCount.solveExactly((long) rows() * (columns + rightSides.columns));
        Echelon echelon = new Echelon(this, rightSides, false);
        if (echelon.rank() < columns || !echelon.isConsistent()) {
            return Optional.empty();
        }
        List<List<Rational>> solutions = IntStream.range(0, rightSides.columns)
                .mapToObj(echelon::solution)
                .toList();
        return Optional.of(
                of(columns, rightSides.columns, (i, j) -> solutions.get(j).get(i)));
    }

    /** The one x with Ax = b, or nothing if there is none or there are many. */
    public Optional<List<Rational>> solve(List<Rational> rightSide) {
        return solve(asColumn(rightSide)).map(solution -> solution.column(0));
    }

    /**
     * Some x with Ax = b, or nothing if there is none. An unknown whose column is a combination of earlier columns is
     * left at 0.
     */
    public Optional<List<Rational>> anySolution(List<Rational> rightSide) {
        WorkCount.solveExactly(rows() * (columns + 1L));
        Echelon echelon = new Echelon(this, asColumn(rightSide), true);
        return echelon.isConsistent() ? Optional.of(echelon.solution(0)) : Optional.empty();
    }

    public Optional<DenseMatrix> inverse() {
        return solve(identity(rows()));
    }

    private static DenseMatrix asColumn(List<Rational> vector) {
        return of(vector.size(), 1, (i, j) -> vector.get(i));
    }
}
