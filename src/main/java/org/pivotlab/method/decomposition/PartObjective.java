package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/**
 * The objective that a part is given: so much for each unit that it uses of a row outside it, and for each unit of true
 * cost. A variable's charge is then the paper's γ = πĀ, Eq. (20). The cost counts as one more row, after the others.
 *
 * @param columns of the whole problem, each with its cost
 */
record PartObjective(List<SparseVector> columns, Sense sense, List<Rational> rates) {
    /** The problem's own objective. */
    static PartObjective of(Problem whole) {
        List<SparseVector> rows = Stream.concat(
                        whole.rows().stream().map(Problem.Row::coefficients), Stream.of(whole.costs()))
                .toList();
        return new PartObjective(
                SparseVector.transpose(rows, whole.variables().size()),
                whole.sense(),
                Part.spread(List.of(Rational.ONE), List.of(rows.size() - 1), rows.size()));
    }

    PartObjective none(Sense newSense) {
        return new PartObjective(columns, newSense, Collections.nCopies(rates.size(), Rational.ZERO));
    }

    /** With these rows charged for at these prices. */
    PartObjective priced(List<Integer> rows, List<Rational> prices) {
        List<Rational> all = new ArrayList<>(rates);
        IntStream.range(0, rows.size())
                .forEach(k -> all.set(rows.get(k), prices.get(k).negate()));
        return new PartObjective(columns, sense, all);
    }

    int costRow() {
        return rates.size() - 1;
    }

    Rational ofVariable(int variable) {
        return columns.get(variable).dot(rates);
    }

    Rational ofProposal(Proposal proposal) {
        return proposal.totals().dot(rates);
    }
}
