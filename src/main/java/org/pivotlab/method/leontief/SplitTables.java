package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;

/** The matrices of a split, for a block that is small enough to show them. */
final class SplitTables {
    private static final int MOST_ROWS = 12;
    private static final int MOST_BASES = 8;

    private final LeontiefProgress progress;
    private final Splitting splitting;
    private final Block block;
    private final LeontiefNames names;

    SplitTables(LeontiefProgress progress) {
        this.progress = progress;
        splitting = progress.work().splitting();
        block = splitting.block();
        names = LeontiefNames.of(progress.plan());
    }

    /** B and Q, where the options call for them. They are the same for every basis. */
    List<Table> fixed() {
        List<Table> tables = new ArrayList<>();
        if (fits() && progress.plan().options().hasMatrixB()) {
            tables.add(matrix("B", splitting.multiplierMatrix()));
        }
        if (fits() && splitting.split() == LeontiefOptions.Split.TOTTEN) {
            tables.add(matrix("Q", splitting.totten().stream().map(this::dense).toList()));
        }
        return tables;
    }

    /** Before the first selection, a productive basis stands in as an example. */
    List<Table> ofBasis() {
        if (!fits()) {
            return List.of();
        }
        boolean example = progress.basis().isEmpty();
        List<Integer> basis = example
                ? progress.work().productiveBasis().on(block.rows()).columns().stream()
                        .map(Activity::index)
                        .toList()
                : progress.basis();
        SplitMatrices matrices = splitting.matrices(basis);
        Scalar radius = Iterates.rounded(matrices.radius(), 4);
        return List.of(
                matrix(Phrase.of(example ? "R if J = {}" : "R for J = {}", names.basis(basis)), matrices.r()),
                matrix("S", matrices.s()),
                matrix(Phrase.of("R⁻¹S, spectral radius {}", radius), matrices.iteration()));
    }

    /** The paper's N: every choice of one column for each row, if there are few. */
    List<List<Integer>> bases() {
        return fits() ? block.bases(MOST_BASES) : List.of();
    }

    boolean isProductive(List<Integer> basis) {
        return progress.work().basis(basis).prices(progress.work().known()).isPresent();
    }

    Optional<Table> ofAllBases() {
        boolean hasSwept = progress.sweeps() > 0;
        Table.Builder table = Table.titled(hasSwept ? "The bases, and how fast their sweeps converge" : "The bases")
                .rowOf(hasSwept ? List.of("J", "productive", "spectral radius of R⁻¹S") : List.of("J", "productive"));
        for (List<Integer> basis : bases()) {
            List<Object> cells = List.of(
                    Cell.of(names.basis(basis)).about(names.columns(basis)),
                    isProductive(basis) ? "yes" : Cell.of("no").marked(Mark.VIOLATED),
                    Iterates.rounded(splitting.matrices(basis).radius(), 4));
            table.rowOf(cells.subList(0, hasSwept ? 3 : 2));
        }
        return bases().isEmpty() ? Optional.empty() : Optional.of(table.build());
    }

    boolean fits() {
        return block.size() > 0 && block.size() <= MOST_ROWS;
    }

    private List<Scalar> dense(List<DualRow.Input> entries) {
        List<Scalar> row = new ArrayList<>(Collections.nCopies(block.size(), Rational.ZERO));
        entries.forEach(entry -> row.set(block.place(entry.row()), entry.amount()));
        return row;
    }

    private Table matrix(Object title, List<List<Scalar>> entries) {
        return new Table(Phrase.from(title), block.size() + 1, block.size() + 1, Table.Ruling.HEADERS, (i, k) -> {
            if (i == 0 || k == 0) {
                return i + k == 0 ? Cell.BLANK : Cell.of(names.row(block.rows().get(i + k - 1)));
            }
            Scalar entry = entries.get(i - 1).get(k - 1);
            return Cell.of(Iterates.brief(entry))
                    .about(names.row(block.rows().get(i - 1)))
                    .markedIf(entry.isZero(), Mark.MUTED);
        });
    }
}
