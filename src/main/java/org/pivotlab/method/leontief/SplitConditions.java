package org.pivotlab.method.leontief;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/**
 * The conditions of Theorems 3 and 5 on B, and of Totten's split on Q. A split that meets them is a monotonic
 * contraction.
 *
 * <p>Under Theorem 3 the user's B is checked against every column. Under Theorem 5 a triangular B is checked against
 * every productive basis, for B⁻¹R of class K and B⁻¹S ≥ 0, and so is the user's Q, for 0 ≤ Q ≤ R⁻¹S.
 */
final class SplitConditions {
    static final int MOST_BASES = 1024;
    static final int MOST_ROWS = 20;

    enum Condition {
        SQUARE,
        TRIANGULAR,
        CLASS_K,
        /** B ≥ A′. */
        THEOREM_3,
        /** B⁻¹R is of class K. */
        THEOREM_5_R,
        /** B⁻¹S ≥ 0. */
        THEOREM_5_S,
        /** 0 ≤ Q ≤ R⁻¹S. */
        TOTTEN,
        FEW_BASES
    }

    /**
     * An entry that breaks a condition.
     *
     * @param limit what it may not pass
     * @param columns the basis, or the one column, for which it does
     */
    record Breach(
            Condition condition,
            String matrix,
            int row,
            int column,
            Scalar value,
            Scalar limit,
            List<Integer> columns) {
        static Breach ofWhole(Condition condition, String matrix) {
            return new Breach(condition, matrix, 0, 0, Rational.ZERO, Rational.ZERO, List.of());
        }
    }

    private SplitConditions() {}

    /** The first breach by a B or Q that does not meet the conditions by construction. */
    static Optional<Breach> of(LeontiefPlan plan) {
        LeontiefOptions options = plan.options();
        return shape("B", Condition.CLASS_K, options.b(), plan)
                .or(() -> shape("Q", Condition.TOTTEN, options.q(), plan))
                .or(() -> againstColumns(plan))
                .or(() -> plan.blocks().stream()
                        .flatMap(rows -> againstBases(plan, rows).stream())
                        .findFirst());
    }

    private static Optional<Breach> shape(
            String name, Condition ofSign, List<List<Rational>> matrix, LeontiefPlan plan) {
        int size = plan.economy().size();
        if (!matrix.isEmpty() && (matrix.size() != size || matrix.stream().anyMatch(row -> row.size() != size))) {
            return Optional.of(Breach.ofWhole(Condition.SQUARE, name));
        }
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = 0; k < size; k++) {
                Rational entry = matrix.get(i).get(k);
                boolean hasWrongSign =
                        ofSign == Condition.TOTTEN ? entry.signum() < 0 : (entry.signum() > 0) != (i == k);
                if (hasWrongSign || (k > i && !entry.isZero())) {
                    return Optional.of(new Breach(
                            hasWrongSign ? ofSign : Condition.TRIANGULAR, name, i, k, entry, Rational.ZERO, List.of()));
                }
            }
        }
        return Optional.empty();
    }

    /** Row i of any A′ is a column that makes good i. */
    private static Optional<Breach> againstColumns(LeontiefPlan plan) {
        List<List<Rational>> b = plan.options().b();
        for (Activity column : b.isEmpty() || plan.options().multipliesByB()
                ? List.<Activity>of()
                : plan.partition().kept()) {
            for (int k : plan.partition().keptRows()) {
                Rational entry = b.get(column.row()).get(k);
                if (entry.isLessThan(column.entries().get(k))) {
                    return Optional.of(new Breach(
                            Condition.THEOREM_3,
                            "B",
                            column.row(),
                            k,
                            entry,
                            column.entries().get(k),
                            List.of(column.index())));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Breach> againstBases(LeontiefPlan plan, List<Integer> rows) {
        LeontiefOptions options = plan.options();
        boolean testsB = options.multipliesByB()
                && (options.multiplier() == LeontiefOptions.Multiplier.TRIANGULAR
                        || !options.b().isEmpty());
        if (!testsB && options.q().isEmpty()) {
            return Optional.empty();
        }
        Block block = new Block(rows, plan.partition().kept());
        List<List<Integer>> bases = block.size() <= MOST_ROWS ? block.bases(MOST_BASES) : List.of();
        if (bases.isEmpty()) {
            return Optional.of(Breach.ofWhole(Condition.FEW_BASES, testsB ? "B" : "Q"));
        }
        Splitting plain = new Splitting(block, options, options.plain(options.split()));
        Splitting chosen = new Splitting(block, options, options.split());
        return bases.stream()
                .filter(basis -> new LeontiefBasis(basis.stream()
                                .map(plan.economy().activities()::get)
                                .toList())
                        .prices(plan.start())
                        .isPresent())
                .flatMap(basis -> (testsB ? theoremFive(plain, basis) : Optional.<Breach>empty())
                        .or(() -> totten(chosen, plain.matrices(basis), basis)).stream())
                .findFirst();
    }

    /** B⁻¹R is triangular, so it is of class K if its diagonal is positive and nothing else is. */
    private static Optional<Breach> theoremFive(Splitting splitting, List<Integer> basis) {
        SplitMatrices split = splitting.matrices(basis);
        List<List<Scalar>> r = new SplitMatrices(splitting.multiplierMatrix(), split.r()).iteration();
        List<List<Scalar>> s = new SplitMatrices(splitting.multiplierMatrix(), split.s()).iteration();
        List<Integer> rows = splitting.block().rows();
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < rows.size(); k++) {
                if ((r.get(i).get(k).signum() > 0) != (i == k)) {
                    return Optional.of(new Breach(
                            Condition.THEOREM_5_R,
                            "B⁻¹R",
                            rows.get(i),
                            rows.get(k),
                            r.get(i).get(k),
                            Rational.ZERO,
                            basis));
                } else if (s.get(i).get(k).signum() < 0) {
                    return Optional.of(new Breach(
                            Condition.THEOREM_5_S,
                            "B⁻¹S",
                            rows.get(i),
                            rows.get(k),
                            s.get(i).get(k),
                            Rational.ZERO,
                            basis));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Breach> totten(Splitting splitting, SplitMatrices companion, List<Integer> basis) {
        List<List<Scalar>> most = companion.iteration();
        Block block = splitting.block();
        for (int place = 0; place < block.size(); place++) {
            for (DualRow.Input entry : splitting.totten().get(place)) {
                Scalar limit = most.get(place).get(block.place(entry.row()));
                if (entry.amount().isGreaterThan(limit)) {
                    return Optional.of(new Breach(
                            Condition.TOTTEN, "Q", block.rows().get(place), entry.row(), entry.amount(), limit, basis));
                }
            }
        }
        return Optional.empty();
    }
}
