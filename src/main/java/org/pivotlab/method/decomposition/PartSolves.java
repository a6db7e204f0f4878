package org.pivotlab.method.decomposition;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Method;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.decomposition.DecompositionOptions.Restart;
import org.pivotlab.method.large.SparseMethod;
import org.pivotlab.method.large.SparseStep;
import org.pivotlab.method.leontief.LeontiefMethod;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/** Solves the problem of a master or a block, each from the basis at which that part last stopped. */
final class PartSolves {
    private static final int MOST_SOLVES = 40_000;

    /** A problem with more rows goes to the sparse method, since its exact inverse would be slow to update. */
    private static final int MOST_ROWS_INVERTED = 30;

    /** Thrown when a solve gives no verdict, or there have been too many. */
    static final class NoVerdict extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoVerdict(String message) {
            super(message);
        }
    }

    private final DecompositionOptions options;
    private final Map<Part, ResumedSimplex> bases = new HashMap<>();
    private final Map<Part, SparseStep> sparseBases = new HashMap<>();
    private long count;

    PartSolves(DecompositionOptions options) {
        this.options = options;
    }

    PartSolves copy() {
        PartSolves copy = new PartSolves(options);
        copy.bases.putAll(bases);
        copy.sparseBases.putAll(sparseBases);
        copy.count = count;
        return copy;
    }

    long count() {
        return count;
    }

    long held() {
        return bases.values().stream()
                .mapToLong(basis -> basis.size() * (basis.size() + 1L))
                .sum();
    }

    Verdict optimized(Part part, Problem problem) {
        Method method = part.parts().isEmpty() ? options.solverOf(problem) : DecompositionOptions.simplexFor(problem);
        if (options.restart() == Restart.SCRATCH || method instanceof LeontiefMethod) {
            return verdictOf(finished(primal(method).start(problem)));
        } else if (problem.rows().size() <= MOST_ROWS_INVERTED) {
            ResumedSimplex.End end = resumed(part, problem).solved(false);
            keep(part, end.basis());
            return end.verdict();
        }
        SparseStep before = sparseBases.get(part);
        Step last = finished(
                before == null
                        ? primal(new SparseMethod()).start(problem)
                        : WorkCount.uncounted(() -> before.resumedOn(problem)));
        if (last instanceof SparseStep end) {
            sparseBases.put(part, end);
        }
        return verdictOf(last);
    }

    /** A problem that is met only once. */
    Verdict once(Problem problem) {
        if (options.restart() == Restart.LAST_BASIS && problem.rows().size() <= MOST_ROWS_INVERTED) {
            countOne();
            WorkCount.borrow(problem.rows().size() * (problem.rows().size() + 1L));
            return ResumedSimplex.start(problem).solved(false).verdict();
        }
        return verdictOf(
                finished(primal(DecompositionOptions.simplexFor(problem)).start(problem)));
    }

    /** The part's last basis, on its problem as it is now. */
    ResumedSimplex resumed(Part part, Problem problem) {
        countOne();
        ResumedSimplex before = bases.get(part);
        return before == null ? ResumedSimplex.start(problem) : before.on(problem);
    }

    ResumedSimplex basisOf(Part part) {
        return Objects.requireNonNull(bases.get(part));
    }

    void keep(Part part, ResumedSimplex basis) {
        bases.put(part, basis);
    }

    /** Of several optima the dual method might find another, and saved steps depend on which is proposed. */
    private static Settings primal(Method method) {
        return method instanceof SparseMethod ? Settings.of(method).with("algorithm", "primal") : Settings.of(method);
    }

    private Step finished(Step first) {
        countOne();
        Step last = WorkCount.uncounted(first::last);
        WorkCount.add(last.counts().getOrDefault("operations", 0L));
        WorkCount.borrow(last.counts().getOrDefault("storedNumbers", 0L));
        return last;
    }

    private void countOne() {
        if (++count > MOST_SOLVES) {
            throw new NoVerdict("The run has reached its limit of " + MOST_SOLVES + " solves of masters and blocks.");
        }
    }

    private static Verdict verdictOf(Step last) {
        if (last.outcome().orElseThrow() instanceof Outcome.Proved proved) {
            return proved.verdict();
        }
        throw new NoVerdict("A master or a block could not be solved. "
                + ((Outcome.Stopped) last.outcome().orElseThrow()).message());
    }
}
