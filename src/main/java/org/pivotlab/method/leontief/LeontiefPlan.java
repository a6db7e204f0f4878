package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.iteration.Lazy;
import org.pivotlab.method.iteration.Pace;
import org.pivotlab.method.shared.AlgorithmState;

/** What stays the same through a run: the paper's Step 1, as far as it concerns the whole system. */
final class LeontiefPlan {
    private final Economy written;
    private final LeontiefOptions options;
    private final VeinottPartition partition;
    private final List<Rational> units;
    private final List<List<Integer>> blocks;
    private final List<Rational> start;
    private final Lazy<SplitRace> race = new Lazy<>(() -> SplitRace.of(this));
    private final Lazy<Optional<List<Rational>>> limit = new Lazy<>(this::runToTheEnd);

    /** The start is in the user's sense. */
    LeontiefPlan(Economy written, LeontiefOptions options, List<Rational> start) {
        this.written = written;
        this.options = options;
        VeinottPartition plain = VeinottPartition.of(written);
        units = options.similarity() ? similarUnits(plain) : Collections.nCopies(written.size(), Rational.ONE);
        partition = isTransformed() ? VeinottPartition.of(written.rescaled(units)) : plain;
        blocks = options.byBlocks() || partition.kept().isEmpty()
                ? IrreducibleBlocks.of(partition.kept())
                : List.of(partition.keptRows());
        this.start = written.rows().stream()
                .map(row ->
                        written.signed(start.get(row).dividedBy(units.get(row))).toRational())
                .toList();
    }

    /** The diagonal of B⁻¹. Where no weights serve every basis, those of one productive basis are taken. */
    private static List<Rational> similarUnits(VeinottPartition partition) {
        List<Integer> rows = partition.keptRows();
        Optional<Weights> weights = Weights.of(new Block(rows, partition.kept()))
                .or(() -> Weights.of(new Block(rows, partition.basis().columns())));
        List<Rational> units =
                new ArrayList<>(Collections.nCopies(partition.economy().size(), Rational.ONE));
        for (int place = 0; place < rows.size() && weights.isPresent(); place++) {
            units.set(rows.get(place), weights.get().values().get(place));
        }
        return units;
    }

    /** The economy before any similarity transformation. */
    Economy written() {
        return written;
    }

    /** The economy that is swept. */
    Economy economy() {
        return partition.economy();
    }

    LeontiefOptions options() {
        return options;
    }

    VeinottPartition partition() {
        return partition;
    }

    /** v = B⁻¹u is each swept price times its unit. */
    List<Rational> units() {
        return units;
    }

    boolean isTransformed() {
        return !units.stream().allMatch(Rational.ONE::equals);
    }

    List<List<Integer>> blocks() {
        return blocks;
    }

    List<Rational> start() {
        return start;
    }

    SplitRace race() {
        return race.get();
    }

    /** The prices at which this run will end, if it solves every block. Only pictures look ahead to them. */
    Optional<List<Rational>> limit() {
        return limit.get();
    }

    private Optional<List<Rational>> runToTheEnd() {
        LeontiefAlgorithm.State first = new LeontiefAlgorithm.Recognised(
                LeontiefProgress.start(this).at(new Pace(options.pace().part(), false)));
        return AlgorithmState.run(first, LeontiefAlgorithm::next)
                .filter(state -> state instanceof LeontiefAlgorithm.BlockSolved
                        && state.progress().work().isLast())
                .findFirst()
                .map(solved -> solved.progress().work().known());
    }
}
