package org.pivotlab.method.branching;

import java.util.Optional;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Subproblem;

/** What a unit of each branch has cost the objective so far, on average (Bénichou and others, 1971). Immutable. */
final class PseudoCosts {
    /** So that a zero estimate for one branch does not hide the estimate for the other. */
    private static final double LEAST_SHARE = 1e-3;

    /** At 2j for branches down on variable j, at 2j + 1 for branches up, and in the last place for all together. */
    private final double[] losses;

    private final int[] counts;

    private PseudoCosts(double[] losses, int[] counts) {
        this.losses = losses;
        this.counts = counts;
    }

    static PseudoCosts none(int variables) {
        return new PseudoCosts(new double[2 * variables + 1], new int[2 * variables + 1]);
    }

    /** With what a solved node has shown. An infeasible one counts as twice the usual loss. */
    PseudoCosts after(Subproblem node) {
        if (node.origin().isEmpty()) {
            return this;
        }
        Subproblem.Origin origin = node.origin().get();
        Branch branch = origin.branch();
        int place = 2 * branch.variable() + (branch.side() > 0 ? 0 : 1);
        double before = origin.parent()
                .known()
                .flatMap(Subproblem.Finding::value)
                .orElseThrow()
                .toDouble();
        double distance = Math.max(
                Tolerances.WHOLE,
                Math.abs(origin.from().toDouble() - branch.limit().toDouble()));
        Optional<Double> loss = node.known()
                .flatMap(Subproblem.Finding::value)
                .map(value -> Math.abs(value.toDouble() - before) / distance);
        PseudoCosts next = new PseudoCosts(losses.clone(), counts.clone());
        next.note(place, loss.orElse(2 * usual()));
        loss.ifPresent(seen -> next.note(losses.length - 1, seen));
        WorkCount.add(2);
        return next;
    }

    /** The product of the losses expected on the two sides. The largest is the best to split on. */
    double score(int variable, double value) {
        double part = value - Math.floor(value);
        WorkCount.add(8);
        return rate(2 * variable) * part * rate(2 * variable + 1) * (1 - part);
    }

    private void note(int place, double loss) {
        losses[place] += loss;
        counts[place]++;
    }

    private double rate(int place) {
        return counts[place] == 0 ? usual() : Math.max(LEAST_SHARE * usual(), losses[place] / counts[place]);
    }

    private double usual() {
        int all = losses.length - 1;
        return losses[all] == 0 ? 1 : losses[all] / counts[all];
    }
}
