package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * Some rows of a problem and their variables, by index. A part with no parts inside it is solved directly; any other is
 * solved by a master, whose own rows and variables are those that no inner part has.
 *
 * @param unit for a column drawn from a polyhedron, the variable per unit of which its rows are stated
 */
record Part(String name, List<Integer> ownRows, List<Integer> ownVariables, List<Part> parts, Optional<Integer> unit) {
    List<Integer> rows() {
        return Stream.concat(parts.stream().flatMap(part -> part.rows().stream()), ownRows.stream())
                .toList();
    }

    /** This part and those inside it, inner ones first. */
    List<Part> inOrder() {
        return Stream.concat(parts.stream().flatMap(inner -> inner.inOrder().stream()), Stream.of(this))
                .toList();
    }

    List<Integer> variables() {
        return Stream.concat(parts.stream().flatMap(part -> part.variables().stream()), ownVariables.stream())
                .toList();
    }

    /** The part by itself, under these charges. A polyhedron has its unit fixed at 1. */
    Problem alone(Problem whole, PartObjective charges) {
        List<Integer> variables = variables();
        List<Problem.Variable> own = variables.stream()
                .map(j -> new Problem.Variable(
                        whole.variables().get(j).name(),
                        charges.ofVariable(j),
                        unit.equals(Optional.of(j))
                                ? Interval.exactly(Rational.ONE)
                                : whole.variables().get(j).bounds()))
                .toList();
        List<Problem.Row> rows = rows().stream()
                .map(whole.rows()::get)
                .map(row -> new Problem.Row(
                        row.name(),
                        SparseVector.of(
                                variables.stream().map(row.coefficients()::get).toList()),
                        row.limits()))
                .toList();
        return new Problem(charges.sense(), whole.objectiveName(), Rational.ZERO, own, rows);
    }

    /** This part's entries of a vector over the whole problem's variables. */
    List<Rational> within(List<Rational> vector) {
        return variables().stream().map(vector::get).toList();
    }

    /** A vector of a length, with these values at these indexes and 0 elsewhere. */
    static List<Rational> spread(List<Rational> values, List<Integer> indexes, int length) {
        List<Rational> vector = new ArrayList<>(Collections.nCopies(length, Rational.ZERO));
        for (int k = 0; k < indexes.size(); k++) {
            vector.set(indexes.get(k), values.get(k));
        }
        return vector;
    }
}
