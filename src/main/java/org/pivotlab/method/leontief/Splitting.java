package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.leontief.LeontiefOptions.Multiplier;
import org.pivotlab.method.leontief.LeontiefOptions.Split;
import org.pivotlab.method.shared.Tolerances;

/**
 * The split B⁻¹A′ = R − S (Theorem 3), or BA′ = R − S (Theorem 5), of every basis of a block, carried out on the
 * columns' own numbers with nothing inverted. Koehler, Whinston and Wright, "The Solution of Leontief Substitution
 * Systems Using Matrix Iterative Techniques" (1974), Section II.
 *
 * <p>The paper gives only conditions on B and Q. Ours come from the envelope E, the least matrix that is ≥ every A′. B
 * is sI, the diagonal of E, or its lower triangle; Theorem 5 takes the reciprocals of those diagonals. A diagonal B
 * changes only Neumann's iterates. A triangular B may need a {@link BasisSearch} for Eq. (6). Q is the lower
 * triangle of R⁻¹S for E, which lies below R⁻¹S of every basis and needs only forward substitution.
 */
final class Splitting {
    /** Q is found in floating point for blocks larger than this. */
    private static final int MOST_EXACT_ROWS = 6;

    private final Block block;
    private final Split split;
    private final Split plain;
    private final boolean multipliesByB;

    /** The rows of B. Under Theorem 5 each holds 1/bᵢᵢ for its diagonal, and its other entries divided by bᵢᵢ. */
    private final List<DualRow> multiplier;
    /** The rows of Totten's Q, by place; they are empty under any other split. */
    private final List<List<DualRow.Input>> totten;

    Splitting(Block block, LeontiefOptions options, Split split) {
        this.block = block;
        this.split = split;
        plain = options.plain(split);
        List<DualRow> envelope =
                block.groups(true).stream().map(DualRow::envelope).toList();
        multipliesByB = options.multipliesByB();
        Rational asked = options.s()
                .map(given -> multipliesByB ? Rational.ONE.dividedBy(given) : given)
                .orElse(Rational.ONE);
        Rational s = plain == Split.NEUMANN ? asked.max(leastS(block)) : asked;
        multiplier = envelope.stream()
                .map(line -> options.b().isEmpty()
                        ? multiplierRow(envelope, line, options.multiplier(), s)
                        : ownRow(options.b().get(line.row()), line.row()))
                .toList();
        if (split != Split.TOTTEN) {
            totten = Collections.nCopies(block.size(), List.of());
        } else {
            totten = options.q().isEmpty()
                    ? commonPart(envelope)
                    : block.rows().stream()
                            .map(row -> block.rows().stream()
                                    .map(k -> new DualRow.Input(
                                            k, options.q().get(row).get(k)))
                                    .filter(entry -> !entry.amount().isZero())
                                    .toList())
                            .toList();
        }
    }

    /** The least s for which Neumann's S = I − A′/s has no negative entry. */
    private static Rational leastS(Block block) {
        return block.activities().stream().map(Activity::output).reduce(Rational.ZERO, Rational::max);
    }

    /**
     * Whether the best column for a row depends on those above it, through the entries of R. Neumann's R is I, so it does
     * not. Theorem 5 allows a triangular B only with Gauss-Seidel's R.
     */
    boolean areChoicesLinked() {
        return isMixed() && (multipliesByB ? plain == Split.GAUSS_SEIDEL : plain != Split.NEUMANN);
    }

    boolean searchesBases() {
        return areChoicesLinked() && BasisSearch.fits(block);
    }

    /** Whether B has an entry off its diagonal. */
    boolean isMixed() {
        return multiplier.stream().anyMatch(row -> !row.inputs().isEmpty());
    }

    /** What the rows below take from a row: BA′ combines rows of A′, and B⁻¹A′ is found from its own rows above. */
    DualRow mixedIn(List<DualRow> group, DualRow premultiplied) {
        return multipliesByB ? original(group, premultiplied.column()) : premultiplied;
    }

    /** Whether R holds this row's diagonal. It cannot if B has cancelled that, as it may in an unproductive basis. */
    boolean divides(DualRow line, int place) {
        return plain != Split.NEUMANN
                && (multiplier.get(place).inputs().isEmpty()
                        || line.diagonal().toDouble()
                                > Tolerances.CANCELLED_DIAGONAL * scale(place).toDouble());
    }

    /** The matrices of a basis, given by its column at each place. */
    SplitMatrices matrices(List<Integer> basis) {
        List<DualRow> lines = IntStream.range(0, block.size())
                .mapToObj(place -> original(block.groups(true).get(place), basis.get(place)))
                .toList();
        return SplitMatrices.of(this, premultiplied(lines), totten);
    }

    Block block() {
        return block;
    }

    Split split() {
        return split;
    }

    Split plain() {
        return plain;
    }

    /** The diagonal of B. */
    Scalar scale(int place) {
        return multiplier.get(place).diagonal();
    }

    List<DualRow> multiplier() {
        return multiplier;
    }

    List<List<DualRow.Input>> totten() {
        return totten;
    }

    private static DualRow original(List<DualRow> group, int column) {
        return group.stream()
                .filter(line -> line.column() == column)
                .findFirst()
                .orElseThrow();
    }

    /** A row of the user's own B. */
    private DualRow ownRow(List<Rational> entries, int row) {
        Rational diagonal = entries.get(row);
        List<DualRow.Input> earlier = block.rows().stream()
                .filter(k -> k < row && !entries.get(k).isZero())
                .map(k -> new DualRow.Input(
                        k, (multipliesByB ? entries.get(k).dividedBy(diagonal) : entries.get(k)).negate()))
                .toList();
        return new DualRow(
                Activity.NONE,
                row,
                Rational.ZERO,
                multipliesByB ? Rational.ONE.dividedBy(diagonal) : diagonal,
                earlier);
    }

    /** B itself, written out. */
    List<List<Scalar>> multiplierMatrix() {
        return multiplier.stream()
                .map(row -> {
                    List<Scalar> entries = new ArrayList<>(SplitMatrices.dense(block, row));
                    if (multipliesByB) {
                        entries.set(block.place(row.row()), Rational.ONE);
                        entries.replaceAll(entry -> entry.dividedBy(row.diagonal()));
                    }
                    return entries;
                })
                .toList();
    }

    private DualRow multiplierRow(List<DualRow> all, DualRow envelope, Multiplier kind, Scalar s) {
        List<DualRow.Input> earlier = envelope.inputs().stream()
                .filter(input -> kind == Multiplier.TRIANGULAR)
                .filter(input -> input.row() < envelope.row() && block.place(input.row()) >= 0)
                .map(input -> multipliesByB
                        ? new DualRow.Input(
                                input.row(),
                                input.amount()
                                        .dividedBy(all.get(block.place(input.row()))
                                                .diagonal()))
                        : input)
                .toList();
        Scalar diagonal = kind == Multiplier.SCALAR ? s : envelope.diagonal();
        return new DualRow(Activity.NONE, envelope.row(), Rational.ZERO, diagonal, earlier);
    }

    /** A row of B⁻¹A′ or BA′, in the scale of its own row of A′, from the rows chosen before it. */
    DualRow premultiplied(DualRow line, int place, List<DualRow> earlier) {
        DualRow result = line;
        for (DualRow.Input entry : multiplier.get(place).inputs()) {
            int source = block.place(entry.row());
            result = result.plus(
                    multipliesByB ? entry.amount().negate() : entry.amount().dividedBy(scale(source)),
                    earlier.get(source));
        }
        return result;
    }

    private List<DualRow> premultiplied(List<DualRow> lines) {
        List<DualRow> result = new ArrayList<>();
        lines.forEach(line -> result.add(premultiplied(line, result.size(), multipliesByB ? lines : result)));
        return result;
    }

    /** The envelope is ≥ every A′, so its R⁻¹S is ≤ that of every basis. Q is the lower triangle of it. */
    private List<List<DualRow.Input>> commonPart(List<DualRow> envelope) {
        List<DualRow> lines = block.size() <= MOST_EXACT_ROWS
                ? envelope
                : envelope.stream().map(DualRow::floating).toList();
        List<List<Scalar>> common = SplitMatrices.of(
                        this, premultiplied(lines), Collections.nCopies(block.size(), List.of()))
                .iteration();
        return IntStream.range(0, block.size())
                .mapToObj(place -> IntStream.rangeClosed(0, place)
                        .mapToObj(k -> new DualRow.Input(
                                block.rows().get(k), common.get(place).get(k)))
                        .filter(entry -> entry.amount().signum() > 0)
                        .toList())
                .toList();
    }
}
