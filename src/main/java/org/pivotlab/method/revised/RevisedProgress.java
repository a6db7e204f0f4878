package org.pivotlab.method.revised;

import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Trail;
import org.pivotlab.method.elimination.Effort;
import org.pivotlab.method.shared.CycleGuard;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.problem.StandardForm;

/**
 * A basis and its inverse, with all else that decides how the run goes on.
 *
 * @param isEscaping whether a basis has come round again, so that Bland's rule holds until the point moves
 * @param effort the work done, weighted by the length of the fractions
 */
record RevisedProgress(
        Plan plan,
        RevisedBasis basis,
        ProductForm inverse,
        Ledger ledger,
        Trail<Journey.Visit> path,
        CycleGuard cycleGuard,
        boolean isEscaping,
        double effort) {

    /** What the options settle for the whole run. */
    record Plan(boolean byBland, ReinversionPolicy policy, boolean studiesPolicy, int mostIterations) {}

    static RevisedProgress start(StandardForm form, Plan plan) {
        RevisedBasis basis = RevisedBasis.first(form);
        ProductForm inverse = ProductForm.invert(form.matrixOf(basis.columns()));
        return new RevisedProgress(
                plan,
                basis,
                inverse,
                Ledger.start(inverse),
                Trail.of(visit(0, basis)),
                CycleGuard.at(basis.columns()),
                false,
                0);
    }

    int iterations() {
        return ledger.iterations();
    }

    boolean usesBland() {
        return plan.byBland() || isEscaping;
    }

    boolean isReinversionDue() {
        return plan.policy().isDue(ledger, inverse.etas().size());
    }

    /** Books work on numbers about as long as these. */
    RevisedProgress spending(Ledger.Work work, List<Rational> numbers) {
        double weight = numbers.stream()
                .filter(number -> !number.isZero())
                .mapToDouble(Effort::of)
                .average()
                .orElse(1);
        double scanning = basis.form().columns().size() * Effort.of(Rational.ZERO);
        return new RevisedProgress(
                plan,
                basis,
                inverse,
                ledger.spending(work),
                path,
                cycleGuard,
                isEscaping,
                effort + work.total() * weight + scanning);
    }

    /** Making the eta takes a product for each of its entries, and moving the point takes as many again. */
    RevisedProgress pivoted(RevisedBasis next, Eta eta, boolean hasMoved) {
        ProductForm longer = inverse.with(eta);
        Ledger updatedLedger = ledger.spending(new Ledger.Work(0, hasMoved ? 2L * eta.size() : eta.size()))
                .endingIteration(longer);
        CycleGuard bases = cycleGuard.after(next.columns(), hasMoved || isEscaping);
        return new RevisedProgress(
                plan,
                next,
                longer,
                updatedLedger,
                path.then(visit(iterations() + 1, next)),
                bases,
                !hasMoved && (isEscaping || bases.hasCycled()),
                effort);
    }

    RevisedProgress reinverted() {
        ProductForm fresh = ProductForm.invert(basis.form().matrixOf(basis.columns()));
        return new RevisedProgress(
                plan,
                basis,
                fresh,
                ledger.reinverting(fresh),
                path,
                cycleGuard,
                isEscaping,
                effort + fresh.form().elimination().effort());
    }

    RevisedProgress inPhaseTwo() {
        return new RevisedProgress(
                plan, basis.in(Phase.TWO), inverse, ledger, path, CycleGuard.at(basis.columns()), false, effort);
    }

    private static Journey.Visit visit(int iteration, RevisedBasis basis) {
        boolean drawn = basis.form().offsets().size() <= Journey.DRAWN_VARIABLES;
        List<Rational> point = drawn ? basis.form().point(basis.allValues()) : List.of();
        return new Journey.Visit(iteration, point, basis.objective(), basis.artificialSum());
    }
}
