package org.pivotlab.method.revised;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.elimination.Effort;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.PivotRules;
import org.pivotlab.method.shared.RatioTest;
import org.pivotlab.problem.Verdict;

/**
 * The revised simplex method in exact fractions, as in Markowitz, "The Elimination Form of the Inverse and its Application
 * to Linear Programming" (1955). The problem is never rewritten. B⁻¹ = Eₖ⁻¹ … E₁⁻¹ B₀⁻¹ is a {@link ProductForm}, through
 * which each iteration solves pB = c and Bd = a.
 */
final class RevisedAlgorithm {
    /** As {@link Effort} weighs it: a few minutes of arithmetic on long fractions. */
    private static final double MOST_EFFORT = 3e10;

    /** The choice, after any new eta, to throw the file away and invert the basis again. */
    record Reinvert() implements Choice {}

    sealed interface State extends AlgorithmState {
        RevisedProgress progress();
    }

    record Converted(RevisedProgress progress) implements State {}

    /** The question of when to reinvert, for a run whose length is known or is not. */
    record Planning(RevisedProgress progress, boolean isLengthKnown) implements State {}

    /** @param discarded the inverse that this one replaces */
    record Inverted(RevisedProgress progress, Optional<ProductForm> discarded) implements State {}

    record PhaseTwoBegun(RevisedProgress progress) implements State {}

    record Priced(RevisedProgress progress, Pricing pricing) implements State {
        @Override
        public List<Choice> choices() {
            return Choice.among(pricing.candidates(), Enter::new, Plain.STOP);
        }
    }

    record Entering(RevisedProgress progress, Edge edge) implements State {
        @Override
        public List<Choice> choices() {
            List<Integer> tied = edge.test().tied().stream()
                    .sorted(PivotRules.leaving(
                            progress.usesBland(), progress.basis().columns()))
                    .toList();
            return Choice.among(tied, Leave::new, Plain.NO_LIMIT);
        }
    }

    record Leaving(RevisedProgress progress, Edge edge, int place) implements State {}

    record Updated(RevisedProgress progress, Edge edge, int place, boolean closesCycle) implements State {
        @Override
        public List<Choice> choices() {
            return progress.isReinversionDue()
                    ? List.of(new Reinvert(), Plain.GO_ON)
                    : List.of(Plain.GO_ON, new Reinvert());
        }
    }

    record AtRest(RevisedProgress progress, Pricing pricing, Verdict verdict) implements State, Concluded {}

    record Unbounded(RevisedProgress progress, Edge edge, Verdict verdict) implements State, Concluded {}

    /** The run has used up its iterations, or else the work that it is allowed. */
    record Exhausted(RevisedProgress progress, boolean ofIterations) implements State, AlgorithmState.Stopped {}

    /**
     * The prices p, and the reduced cost c − p·a of each column that is neither basic nor artificial.
     *
     * @param candidates the columns that improve the objective, the rule's choice first
     */
    record Pricing(
            RevisedBasis basis,
            ProductForm.Solved solved,
            SortedMap<Integer, Rational> reducedCosts,
            List<Integer> outside,
            List<Integer> candidates) {
        List<Rational> prices() {
            return solved.values();
        }

        Rational reducedCost(int column) {
            return Objects.requireNonNull(reducedCosts.get(column));
        }

        Rational gain(int column) {
            return basis.sense().gain(reducedCost(column));
        }
    }

    /** An entering column in terms of the basis, and the ratio test on it. */
    record Edge(Pricing pricing, int entering, ProductForm.Solved solved, RatioTest test) {
        /** d. */
        List<Rational> direction() {
            return solved.values();
        }
    }

    private RevisedAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        RevisedProgress progress = state.progress();
        if (state instanceof Converted && progress.plan().studiesPolicy()) {
            return new Planning(progress, true);
        } else if (state instanceof Planning planning && planning.isLengthKnown()) {
            return new Planning(progress, false);
        } else if (state instanceof Converted || state instanceof Planning) {
            return new Inverted(progress, Optional.empty());
        } else if (state instanceof Priced priced) {
            return choice instanceof Enter enter ? enter(priced, enter.column()) : stop(priced);
        } else if (state instanceof Entering entering) {
            return choice instanceof Leave leave
                    ? new Leaving(progress, entering.edge(), leave.place())
                    : ray(entering);
        } else if (state instanceof Leaving leaving) {
            return update(leaving);
        } else if (choice instanceof Reinvert) {
            return new Inverted(progress.reinverted(), Optional.of(progress.inverse()));
        } else if (progress.basis().phase().endsAt(progress.basis().artificialSum())) {
            return new PhaseTwoBegun(progress.inPhaseTwo());
        }
        return progress.effort() > MOST_EFFORT ? new Exhausted(progress, false) : price(progress);
    }

    /** Solves pB = c, and prices each column from its original entries. */
    private static State price(RevisedProgress progress) {
        RevisedBasis basis = progress.basis();
        ProductForm.Solved p = progress.inverse().solveTransposed(basis.basicCosts());
        List<Integer> outside = basis.outside();
        SortedMap<Integer, Rational> reduced = new TreeMap<>();
        long products = 0;
        for (int j : outside) {
            SparseVector column = basis.column(j).entries();
            reduced.put(j, basis.cost(j).minus(column.dot(p.values())));
            products += column.entries().stream()
                    .filter(entry -> !p.values().get(entry.index()).isZero())
                    .count();
        }
        Function<Integer, Rational> gain = j -> basis.sense().gain(Objects.requireNonNull(reduced.get(j)));
        List<Integer> improving =
                outside.stream().filter(j -> gain.apply(j).signum() > 0).toList();
        List<Integer> candidates = PivotRules.bestFirst(improving, PivotRules.entering(progress.usesBland(), gain));
        return new Priced(
                progress.spending(p.work().plus(new Ledger.Work(0, products)), p.values()),
                new Pricing(basis, p, reduced, outside, candidates));
    }

    /** Solves Bd = a for the entering column alone, and tests the ratios: a division for each that is not plainly zero. */
    private static State enter(Priced priced, int column) {
        RevisedProgress progress = priced.progress();
        if (progress.iterations() >= progress.plan().mostIterations()) {
            return new Exhausted(progress, true);
        }
        RevisedBasis basis = progress.basis();
        ProductForm.Solved d =
                progress.inverse().solve(basis.column(column).entries().toDense(basis.size()));
        RatioTest test = RatioTest.of(
                IntStream.range(0, basis.size()),
                basis.values()::get,
                d.values()::get,
                place -> basis.phase() == Phase.TWO && basis.holdsArtificial(place));
        long divisions =
                test.ratios().values().stream().filter(ratio -> !ratio.isZero()).count();
        return new Entering(
                progress.spending(d.work().plus(new Ledger.Work(0, divisions)), d.values()),
                new Edge(priced.pricing(), column, d, test));
    }

    /** The values move to x − θd, and one eta joins the file. */
    private static State update(Leaving leaving) {
        RevisedProgress before = leaving.progress();
        Edge edge = leaving.edge();
        int place = leaving.place();
        Rational theta = edge.test().ratio(place);
        Eta eta = Eta.of(
                edge.direction(),
                place,
                edge.entering(),
                before.basis().columns().get(place));
        RevisedProgress after = before.pivoted(
                before.basis().after(edge.entering(), edge.direction(), place, theta), eta, !theta.isZero());
        return new Updated(after, edge, place, after.usesBland() && !before.usesBland());
    }

    private static State stop(Priced priced) {
        RevisedBasis basis = priced.progress().basis();
        return new AtRest(
                priced.progress(),
                priced.pricing(),
                basis.phase()
                        .atRest(
                                basis.form(),
                                basis.allValues(),
                                priced.pricing().prices()));
    }

    private static State ray(Entering entering) {
        RevisedBasis basis = entering.progress().basis();
        Edge edge = entering.edge();
        return new Unbounded(
                entering.progress(),
                edge,
                basis.form().unbounded(basis.allValues(), basis.edge(edge.entering(), edge.direction())));
    }
}
