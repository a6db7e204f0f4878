package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Misfit;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * A problem and its blocks, after the bounds that keep a block from being a Leontief system have become shared rows. The
 * master then enforces them, as Koehler, Whinston and Wright suggest.
 */
record SharedBounds(Problem problem, List<Grouping> blocks) {
    /** @throws Misfit if the blocks are no partition */
    static SharedBounds of(Problem problem, List<Grouping> blocks) throws Misfit {
        SharedBounds best = new SharedBounds(problem, blocks);
        for (int k = 0; k < blocks.size(); k++) {
            for (SharedBounds tried : List.of(best, best.moved(k, false), best.moved(k, true))) {
                if (!blocks.get(k).isColumn()
                        && DecompositionOptions.isLeontief(
                                tried.block(k).alone(tried.problem, PartObjective.of(tried.problem)))) {
                    best = tried;
                    break;
                }
            }
        }
        return best;
    }

    private Part block(int index) throws Misfit {
        return PartTree.angular(problem, blocks).parts().get(index);
    }

    /** @param withRows whether the block's inequalities in one variable count as bounds too */
    private SharedBounds moved(int index, boolean withRows) throws Misfit {
        List<Problem.Variable> variables = new ArrayList<>(problem.variables());
        List<Problem.Row> rows = new ArrayList<>(problem.rows());
        FreshNames names = new FreshNames(rows.stream().map(Problem.Row::name).toList());
        for (int j : block(index).variables()) {
            Problem.Variable old = variables.get(j);
            if (!old.bounds().equals(Interval.NON_NEGATIVE)
                    && !old.bounds().isEmpty()
                    && old.bounds().lower().filter(lower -> lower.signum() >= 0).isPresent()) {
                Interval rest = new Interval(
                        old.bounds().lower().filter(lower -> !lower.isZero()),
                        old.bounds().upper());
                rows.add(new Problem.Row(
                        names.take("bound_" + old.name()), SparseVector.of(Map.of(j, Rational.ONE)), rest));
                variables.set(j, new Problem.Variable(old.name(), old.cost(), Interval.NON_NEGATIVE));
            }
        }
        Grouping old = blocks.get(index);
        List<Integer> kept = old.rows().stream()
                .filter(i -> !withRows
                        || Grouping.support(problem, i).size() > 1
                        || rows.get(i).limits().isPoint())
                .toList();
        return new SharedBounds(
                new Problem(problem.sense(), problem.objectiveName(), problem.constant(), variables, rows),
                kept.isEmpty()
                        ? blocks
                        : RowOperations.replaced(blocks, index, new Grouping(old.name(), kept, old.isColumn())));
    }
}
