package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.iteration.Iterates;

/**
 * Theorem 4: the four splits from one start on the whole system, selecting in every sweep.
 *
 * @param rises whether the first sweep lowers no price, which the theorem needs
 */
record SplitRace(List<Lane> lanes, boolean rises) {
    static final int MOST_ROWS = 100;
    static final int MOST_SWEEPS = 2000;

    /**
     * One split's run.
     *
     * @param iterates from the start on
     * @param radius of R⁻¹S for its last basis
     */
    record Lane(LeontiefOptions.Split split, List<List<Scalar>> iterates, boolean finished, double radius) {}

    /** A race with no lanes if the system is too large. */
    static SplitRace of(LeontiefPlan plan) {
        List<Integer> rows = plan.partition().keptRows();
        if (rows.size() > MOST_ROWS) {
            return new SplitRace(List.of(), false);
        }
        Block whole = new Block(rows, plan.partition().kept());
        List<Lane> lanes = Stream.of(
                        LeontiefOptions.Split.TOTTEN,
                        LeontiefOptions.Split.GAUSS_SEIDEL,
                        LeontiefOptions.Split.JACOBI,
                        LeontiefOptions.Split.NEUMANN)
                .map(split -> run(new Splitting(whole, plan.options(), split), plan))
                .toList();
        boolean rises = whole.groups(true).stream()
                .allMatch(group -> group.stream()
                        .anyMatch(line -> plan.economy()
                                        .activities()
                                        .get(line.column())
                                        .profitAt(plan.start())
                                        .signum()
                                >= 0));
        return new SplitRace(lanes, rises);
    }

    private static Lane run(Splitting splitting, LeontiefPlan plan) {
        List<List<Scalar>> iterates = new ArrayList<>(List.of(Iterates.kept(plan.start())));
        while (true) {
            LeontiefSweep sweep =
                    LeontiefAlgorithm.sweep(splitting, iterates.get(iterates.size() - 1), column -> true, Set.of());
            iterates.add(sweep.after());
            boolean finished = sweep.isWithin(plan.options().delta());
            if (finished || sweep.hasRunAway() || iterates.size() > MOST_SWEEPS) {
                return new Lane(
                        splitting.split(),
                        iterates,
                        finished,
                        splitting.matrices(sweep.basis()).radius());
            }
        }
    }
}
