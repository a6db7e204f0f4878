package org.pivotlab.method.decomposition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;

/**
 * A column of a master: a point of a part's region, or a homogeneous solution, which is a ray of it.
 *
 * @param totals the paper's S = ĀX: what it uses of each row outside the part, and what it costs, as in {@link PartObjective}
 * @param plan the X itself, over all the problem's variables. Eq. (35) lets it be forgotten
 */
record Proposal(Part part, SparseVector totals, boolean isRay, Optional<SparseVector> plan) {
    static Proposal of(Part part, List<Rational> values, boolean isRay, PartObjective charges) {
        List<Integer> variables = part.variables();
        SparseVector totals = combined(outside(part, variables.stream().map(charges.columns()::get)), values);
        return new Proposal(
                part,
                totals,
                isRay,
                Optional.of(SparseVector.of(
                        Part.spread(values, variables, charges.columns().size()))));
    }

    /** Σ weight × vector. */
    static SparseVector combined(List<SparseVector> vectors, List<Rational> weights) {
        Map<Integer, Rational> sum = new HashMap<>();
        for (int k = 0; k < vectors.size(); k++) {
            Rational weight = weights.get(k);
            vectors.get(k)
                    .entries()
                    .forEach(entry -> sum.merge(entry.index(), weight.times(entry.value()), Rational::plus));
        }
        return SparseVector.of(sum);
    }

    /** Columns without their entries in a part's rows. */
    static List<SparseVector> outside(Part part, Stream<SparseVector> columns) {
        Set<Integer> inside = Set.copyOf(part.rows());
        return columns.map(column -> new SparseVector(column.entries().stream()
                        .filter(entry -> !inside.contains(entry.index()))
                        .toList()))
                .toList();
    }

    /** Whether its weight counts in a convexity row: the paper's δ. */
    boolean isMixed() {
        return !isRay && part.unit().isEmpty();
    }

    Proposal withoutPlan() {
        return new Proposal(part, totals, isRay, Optional.empty());
    }

    /** The values of the part's variables, if the plan is known. */
    Optional<List<Rational>> values() {
        return plan.map(known -> part.variables().stream().map(known::get).toList());
    }

    long size() {
        return (long) totals.entries().size()
                + plan.map(known -> known.entries().size()).orElse(0);
    }
}
