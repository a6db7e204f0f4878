package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.math.DenseMatrix;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.sparse.SquareSystem;

/**
 * One activity for each of some rows, with the exact solves that proofs need. The sweeps never use these. A basis is
 * productive, or of class K, when it can make a positive amount of every one of its goods.
 *
 * @param columns in the order of their rows
 */
record LeontiefBasis(List<Activity> columns) {
    private static final int MOST_ROWS_DENSE = 25;

    LeontiefBasis {
        columns =
                columns.stream().sorted(Comparator.comparingInt(Activity::row)).toList();
    }

    /** This basis with these activities in charge of their rows. */
    LeontiefBasis with(Collection<Activity> others) {
        Map<Integer, Activity> byRow = byRow();
        others.forEach(other -> byRow.put(other.row(), other));
        return new LeontiefBasis(List.copyOf(byRow.values()));
    }

    LeontiefBasis on(List<Integer> rows) {
        Set<Integer> wanted = Set.copyOf(rows);
        return new LeontiefBasis(
                columns.stream().filter(column -> wanted.contains(column.row())).toList());
    }

    /** Solves A′v = c for its own rows, given the prices of the others. Nothing if it is not productive. */
    Optional<List<Rational>> prices(List<Rational> known) {
        List<Rational> prices = new ArrayList<>(known);
        columns.forEach(column -> prices.set(column.row(), Rational.ZERO));
        for (List<Activity> block : blocks()) {
            List<Rational> rest =
                    block.stream().map(column -> column.profitAt(prices)).toList();
            Optional<List<Rational>> solved = solveIfProductive(transposed(block), rest);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            for (int k = 0; k < block.size(); k++) {
                prices.set(block.get(k).row(), solved.get().get(k));
            }
        }
        return Optional.of(List.copyOf(prices));
    }

    /** Solves Ax = b on its own rows; each level stands at its activity's row. The basis must be productive. */
    List<Rational> levels(List<Rational> demands) {
        List<Rational> needed = new ArrayList<>(demands);
        List<Rational> levels = new ArrayList<>(Collections.nCopies(demands.size(), Rational.ZERO));
        List<List<Activity>> blocks = blocks();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            List<Activity> block = blocks.get(b);
            List<Rational> wanted =
                    block.stream().map(column -> needed.get(column.row())).toList();
            List<Rational> solved = solve(SparseVector.transpose(transposed(block), block.size()), wanted)
                    .orElseThrow();
            for (int k = 0; k < block.size(); k++) {
                levels.set(block.get(k).row(), solved.get(k));
                for (SparseVector.Entry input : block.get(k).inputs()) {
                    needed.set(
                            input.index(),
                            needed.get(input.index()).minus(input.value().times(solved.get(k))));
                }
            }
        }
        return levels;
    }

    /** Theorem 1: the matrix is of class K exactly when it takes some positive vector to a positive one. */
    private static Optional<List<Rational>> solveIfProductive(List<SparseVector> rows, List<Rational> rightSide) {
        List<Rational> ones = Collections.nCopies(rows.size(), Rational.ONE);
        boolean isProductive =
                isPositive(rows.stream().map(row -> row.dot(ones)).toList())
                        || solve(rows, ones).filter(LeontiefBasis::isPositive).isPresent();
        if (!isProductive) {
            return Optional.empty();
        }
        return rightSide.stream().allMatch(Rational::isZero) ? Optional.of(rightSide) : solve(rows, rightSide);
    }

    /** One row needs only a division. Where floating point cannot guide the sparse solve, the dense one decides. */
    private static Optional<List<Rational>> solve(List<SparseVector> rows, List<Rational> rightSide) {
        int size = rows.size();
        if (size == 1) {
            return Optional.of(List.of(rightSide.get(0).dividedBy(rows.get(0).get(0))));
        }
        Optional<List<Rational>> sparse =
                size > MOST_ROWS_DENSE ? SquareSystem.solve(rows, rightSide) : Optional.empty();
        return sparse.or(
                () -> DenseMatrix.of(size, size, (i, j) -> rows.get(i).get(j)).solve(rightSide));
    }

    private static boolean isPositive(List<Rational> vector) {
        return vector.stream().allMatch(value -> value.signum() > 0);
    }

    /** The rows of A′ on a block's own goods. */
    private static List<SparseVector> transposed(List<Activity> block) {
        Map<Integer, Integer> places = new HashMap<>();
        block.forEach(column -> places.put(column.row(), places.size()));
        return block.stream()
                .map(column -> new SparseVector(column.entries().entries().stream()
                        .filter(entry -> places.containsKey(entry.index()))
                        .map(entry -> new SparseVector.Entry(places.getOrDefault(entry.index(), 0), entry.value()))
                        .toList()))
                .toList();
    }

    private List<List<Activity>> blocks() {
        Map<Integer, Activity> byRow = byRow();
        return IrreducibleBlocks.of(columns).stream()
                .map(rows -> rows.stream()
                        .map(row -> Objects.requireNonNull(byRow.get(row)))
                        .toList())
                .toList();
    }

    private Map<Integer, Activity> byRow() {
        Map<Integer, Activity> byRow = new HashMap<>();
        columns.forEach(column -> byRow.put(column.row(), column));
        return byRow;
    }
}
