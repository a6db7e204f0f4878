package org.pivotlab.method.revised;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.CycleGuard;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.StandardForm;

/**
 * A feasible basis of a standard form. In Phase I it minimizes w, the sum of the artificial variables. An artificial
 * never enters; one that is still basic in Phase II is 0, and leaves as soon as a pivot would move it.
 *
 * @param columns the basic column in each place
 * @param objective the user's objective at this point
 */
record RevisedBasis(StandardForm form, Phase phase, List<Integer> columns, List<Rational> values, Rational objective) {
    static RevisedBasis first(StandardForm form) {
        List<Integer> units =
                form.equations().stream().map(StandardForm.Equation::unitColumn).toList();
        RevisedBasis basis = new RevisedBasis(form, Phase.ONE, units, form.rhs(), form.constant());
        return basis.in(Phase.startingAt(basis.artificialSum()));
    }

    RevisedBasis in(Phase other) {
        return new RevisedBasis(form, other, columns, values, objective);
    }

    int size() {
        return columns.size();
    }

    StandardForm.Column column(int index) {
        return form.columns().get(index);
    }

    boolean isPhaseOne() {
        return phase == Phase.ONE;
    }

    /** A column's cost in this phase. */
    Rational cost(int column) {
        return phase.cost(column(column));
    }

    List<Rational> basicCosts() {
        return columns.stream().map(this::cost).toList();
    }

    Sense sense() {
        return phase.sense(form.problem());
    }

    boolean holdsArtificial(int place) {
        return column(columns.get(place)).isArtificial();
    }

    Rational artificialSum() {
        return IntStream.range(0, size())
                .filter(this::holdsArtificial)
                .mapToObj(values::get)
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** The objective of this phase. */
    Rational pursued() {
        return isPhaseOne() ? artificialSum() : objective;
    }

    /** The columns that could enter. */
    List<Integer> outside() {
        BitSet members = CycleGuard.members(columns);
        return IntStream.range(0, form.columns().size())
                .filter(j -> !members.get(j) && !column(j).isArtificial())
                .boxed()
                .toList();
    }

    /** The value of every column. */
    List<Rational> allValues() {
        return spread(values);
    }

    /** The change of every column for each unit of an entering one. */
    List<Rational> edge(int entering, List<Rational> direction) {
        List<Rational> edge = spread(direction.stream().map(Rational::negate).toList());
        edge.set(entering, Rational.ONE);
        return edge;
    }

    /** The entering column takes a place, and the values move by θ along its direction d: x − θd. */
    RevisedBasis after(int entering, List<Rational> direction, int place, Rational step) {
        List<Integer> newColumns = new ArrayList<>(columns);
        List<Rational> newValues = new ArrayList<>(values);
        Rational rate = column(entering).cost();
        for (int i = 0; i < size() && !step.isZero(); i++) {
            if (!direction.get(i).isZero()) {
                newValues.set(i, values.get(i).minus(step.times(direction.get(i))));
                rate = rate.minus(column(columns.get(i)).cost().times(direction.get(i)));
            }
        }
        newColumns.set(place, entering);
        newValues.set(place, step);
        return new RevisedBasis(form, phase, newColumns, newValues, objective.plus(step.times(rate)));
    }

    private List<Rational> spread(List<Rational> byPlace) {
        List<Rational> all = new ArrayList<>(Collections.nCopies(form.columns().size(), Rational.ZERO));
        for (int place = 0; place < size(); place++) {
            all.set(columns.get(place), byPlace.get(place));
        }
        return all;
    }
}
