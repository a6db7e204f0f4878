package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;

/** Problem II's answer, and the rows and columns that it points to. It is not yet an answer to the programme. */
final class SettledStep extends BulavskiiStep {
    private static final int MOST_HALVINGS = 60;
    private static final double FINEST_TOLERANCE = 1e-10;

    private final Sweep sweep;
    private final boolean withinTolerance;
    private final Finish finish;
    private final Optional<Finish.Pair> exact;

    /** If the sweep is not within the tolerance, its active rows and columns have been proved right. */
    SettledStep(Progress progress, Sweep sweep, boolean withinTolerance) {
        super(progress);
        this.sweep = sweep;
        this.withinTolerance = withinTolerance;
        finish = new Finish(progress.sweeper(), sweep);
        exact = finish.problemTwo();
    }

    @Override
    Step advance(Progress paced) {
        Optional<Finish.Pair> optimum = finish.optimum();
        if (optimum.isPresent()) {
            return EndStep.optimal(paced, optimum.get(), h(), v(), exact);
        }
        Optional<List<Rational>> point = finish.point();
        Optional<List<Rational>> ray =
                finish.freeRay().or(() -> progress.stage().earlier().flatMap(finish::ray));
        if (point.isPresent() && ray.isPresent()) {
            return EndStep.unbounded(paced, point.get(), ray.get());
        }
        Explanation failure = failure(point.isPresent());
        if (Math.max(sweep.activeRows().size(), sweep.activeColumns().size()) > Snap.MOST_UNKNOWNS) {
            Explanation why = Explanation.of(
                    "More than {} rows or columns are active, too many to solve exactly.", Snap.MOST_UNKNOWNS);
            return EndStep.stopped(paced, why, table());
        } else if (progress.tuning().holds()) {
            return EndStep.stopped(
                    paced,
                    failure.then(
                            "σ is held at {}, so the run ends with problem II's answer only.", Iterates.exact(sigma())),
                    table());
        } else if (progress.stage().halvings() >= MOST_HALVINGS
                || progress.sweeps() >= progress.tuning().mostSweeps()) {
            return EndStep.stopped(
                    paced,
                    failure.then(
                            "The run ends after {} and {} of σ.",
                            Phrase.count(progress.sweeps(), "sweep"),
                            Phrase.count(progress.stage().halvings(), "halving")),
                    table());
        }
        double tolerance = progress.stage().tolerance();
        return ResumeStep.halved(
                paced,
                exact.isPresent() ? tolerance : Math.min(tolerance, Math.max(tolerance / 10, FINEST_TOLERANCE)),
                failure,
                table());
    }

    private Explanation failure(boolean feasible) {
        Explanation text = feasible
                ? Explanation.of(
                        "{} is feasible, but the exact check fails: no prices on the active rows ({}) make the active columns ({}) break even at the true costs and leave no other column profitable.",
                        H_SIGMA,
                        listed(form.rowNames(sweep.activeRows())),
                        listed(form.columnNames(sweep.activeColumns())))
                : Explanation.of(
                        "The exact check fails: no feasible point on the active columns makes the active rows tight.");
        text = text.then(
                exact.isPresent()
                        ? "So σ = {} was too large."
                        : "So σ = {} was too large, or the sweeps stopped too soon.",
                Iterates.shown(sigma()));
        double before = progress.stage().earlier().map(Iterates::size).orElse(Double.POSITIVE_INFINITY);
        return Iterates.size(h()) > 1.5 * before
                ? text.remark(
                        "A sign of unboundedness",
                        "{} grows as σ falls. That is no verdict until its direction is proved to be a ray.",
                        H_SIGMA)
                : text;
    }

    private static Phrase listed(List<Symbol> names) {
        return names.isEmpty() ? Phrase.of("none") : Phrase.list(names);
    }

    private List<? extends Scalar> h() {
        return exact.isPresent() ? exact.get().h() : sweep.h();
    }

    private List<? extends Scalar> v() {
        return exact.isPresent() ? exact.get().v() : sweep.after();
    }

    private Table table() {
        return Tables.answers(
                form, List.of(new Tables.Answer(Phrase.of("problem II, σ = {}", Iterates.exact(sigma())), h(), v())));
    }

    @Override
    public String kind() {
        return "settled";
    }

    @Override
    public String title() {
        return "Problem II's answer";
    }

    @Override
    public Explanation explanation() {
        String relation = exact.isPresent() ? "=" : "≈";
        return Explanation.of(
                        withinTolerance
                                ? "The sweeps have settled on the answer to problem II, whose costs are perturbed."
                                : "The sweeps are slow, but exact equations confirm the rows and columns they point to.")
                .then(
                        "Active are the columns in use ({}) and the rows with a price ({}). Next these are solved exactly at the true costs.",
                        listed(form.columnNames(sweep.activeColumns())),
                        listed(form.rowNames(sweep.activeRows())))
                .formula("{} {} {}", H_SIGMA, relation, Iterates.exactTuple(h()))
                .formula("{} {} {}", V_SIGMA, relation, Iterates.exactTuple(v()));
    }

    @Override
    public List<Table> working() {
        return List.of(table());
    }

    @Override
    public Map<String, List<Scalar>> quantities() {
        return Map.of("h", List.copyOf(h()), "v", List.copyOf(v()), "sigma", List.of(sigma()));
    }
}
