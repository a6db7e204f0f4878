package org.pivotlab.method.gomory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Failures;
import org.pivotlab.method.shared.RatioTest;

/**
 * Solves the relaxation lexicographically: the objective is made as large as possible, then the first integer variable
 * among the optima, and so on. After that every column worsens the first ranked quantity that it changes, which the dual
 * pivots preserve. All choices here are Bland's, so it ends.
 */
final class FirstOptimum {
    /** A quantity in the lexicographic order. The sign is −1 if it has no largest value, and is made least instead. */
    record Rank(int row, int sign) {}

    /**
     * @param blocked a line that shows the relaxation to be infeasible
     * @param ray empty unless it is unbounded
     */
    record Found(ColumnTableau tableau, List<Rank> ranks, int pivots, OptionalInt blocked, List<Rational> ray) {}

    private final List<Rank> ranks = new ArrayList<>();
    private ColumnTableau tableau;
    private int pivots;

    private FirstOptimum(ColumnTableau tableau) {
        this.tableau = tableau;
    }

    static Found of(WholeForm form) {
        return new FirstOptimum(ColumnTableau.of(form)).solve();
    }

    /** The same for a relaxation that has an optimum, with the integer variables before the objective. */
    static Found integersFirst(WholeForm form) {
        FirstOptimum first = new FirstOptimum(ColumnTableau.of(form));
        first.reachFeasibility();
        first.rankFrom(0);
        return new Found(first.tableau, List.copyOf(first.ranks), first.pivots, OptionalInt.empty(), List.of());
    }

    private Found solve() {

        OptionalInt blocked = reachFeasibility();
        List<Rational> ray = blocked.isPresent() ? List.of() : raise(new Rank(0, 1));
        if (blocked.isEmpty() && ray.isEmpty()) {
            rankFrom(1);
        }
        return new Found(tableau, List.copyOf(ranks), pivots, blocked, ray);
    }

    private void rankFrom(int first) {
        Comparator<Integer> integersFirst = Comparator.comparing(
                i -> !(isVariable(i) && tableau.line(i).quantity().isWhole()));
        for (int row : tableau.rows().skip(first).boxed().sorted(integersFirst).toList()) {
            if (!raise(new Rank(row, 1)).isEmpty()) {
                raise(new Rank(row, -1));
            }
        }
    }

    private boolean isVariable(int row) {
        return tableau.line(row).quantity().role() == TableauRow.Role.VARIABLE;
    }

    /** A variable that may be negative becomes basic and stays so. The last lines are those of the bounds. */
    private void bringInIfFree(int column) {
        if (!tableau.nonBasic(column).isRestricted()) {
            restrictedRows()
                    .filter(i -> !tableau.line(i).entry(column).isZero())
                    .max()
                    .ifPresent(row -> pivot(row, column));
        }
    }

    private OptionalInt reachFeasibility() {
        tableau.places().forEach(this::bringInIfFree);
        for (OptionalInt row = tableau.negativeRows().findFirst();
                row.isPresent();
                row = tableau.negativeRows().findFirst()) {
            ColumnTableau.Line line = tableau.line(row.getAsInt());
            Optional<Integer> column = firstColumn(k -> line.entry(k).signum() < 0);
            if (column.isEmpty()) {
                return row;
            }
            pivot(row.getAsInt(), column.get());
        }
        return OptionalInt.empty();
    }

    /** Optimizes a quantity without touching those ranked before it, and ranks it; or returns a ray that improves it. */
    private List<Rational> raise(Rank rank) {
        while (true) {
            ColumnTableau.Line line = tableau.line(rank.row());
            IntUnaryOperator gain = k -> -rank.sign() * line.entry(k).signum();
            Optional<Integer> entering = firstColumn(k ->
                    (tableau.nonBasic(k).isRestricted() ? gain.applyAsInt(k) > 0 : gain.applyAsInt(k) != 0)
                            && ranks.stream()
                                    .allMatch(earlier ->
                                            tableau.line(earlier.row()).entry(k).isZero()));
            if (entering.isEmpty()) {
                ranks.add(rank);
                return List.of();
            }
            int column = entering.get();
            List<Integer> tied = RatioTest.of(
                            restrictedRows(),
                            i -> tableau.line(i).value(),
                            i -> tableau.line(i).entry(column),
                            i -> false)
                    .tied();
            if (tied.isEmpty()) {
                Rational direction = Rational.of(-gain.applyAsInt(column));
                return tableau.places()
                        .mapToObj(j -> direction.times(tableau.line(j + 1).entry(column)))
                        .toList();
            }
            pivot(tied.get(0), column);
        }
    }

    private Optional<Integer> firstColumn(IntPredicate test) {
        return tableau.places().filter(test).boxed().min(Comparator.comparing(tableau.columns()::get));
    }

    private IntStream restrictedRows() {
        return tableau.rows().filter(i -> tableau.line(i).quantity().isRestricted());
    }

    private void pivot(int row, int column) {
        Failures.stopIfCancelled();
        tableau = tableau.pivot(row, column);
        pivots++;
    }
}
