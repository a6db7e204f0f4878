package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Verdict;

/** The last step: a verdict that goes before the checker, or a stop that says what the signs were. */
final class EndStep extends BulavskiiStep {
    private final Outcome outcome;
    private final Explanation explanation;
    private final Table table;

    private EndStep(Progress progress, Outcome outcome, Explanation explanation, Table table) {
        super(progress);
        this.outcome = outcome;
        this.explanation = explanation;
        this.table = table;
    }

    private static Step proved(Progress progress, Verdict verdict, Explanation why, Table table) {
        return new EndStep(progress, Outcome.checked(progress.form().standard().problem(), verdict), why, table);
    }

    /** The exact answer to problem II, if known, tells how large σ might have been. */
    static Step optimal(
            Progress progress,
            Finish.Pair optimum,
            List<? extends Scalar> h,
            List<? extends Scalar> v,
            Optional<Finish.Pair> exact) {
        Inequalities form = progress.form();
        Explanation why = Explanation.of(
                        "Solved exactly at the true costs, the active rows and columns give a feasible h, and prices at which no column is profitable. So σ = {} was small enough.",
                        Iterates.exact(progress.sigma()))
                .formula("h = {}", Iterates.exactTuple(optimum.h()))
                .formula("v = {}", Iterates.exactTuple(optimum.v()));
        if (!v.equals(optimum.v())) {
            why = why.remark(
                    "Two sets of prices",
                    "{} prices the perturbed costs c + σBh, and is not the programme's dual solution.",
                    V_SIGMA);
        }
        if (exact.filter(pair -> form.cost(pair.h()).equals(form.cost(optimum.h())))
                .isPresent()) {
            why = why.remark(
                    "Theorem 2",
                    "The same h answers problem II for every σ{}.",
                    Threshold.reach(form, progress.sigma(), exact.get(), optimum.v())
                            .map(reach -> Phrase.of(" up to {}", reach))
                            .orElse(Phrase.empty()));
        }
        Table table = Tables.answers(
                form,
                List.of(
                        new Tables.Answer(Phrase.of("problem II, σ = {}", Iterates.exact(progress.sigma())), h, v),
                        new Tables.Answer(Phrase.of("the programme"), optimum.h(), optimum.v())));
        return proved(progress, form.optimal(optimum.h(), optimum.v()), why, table);
    }

    static Step infeasible(Progress progress, Sweep sweep, List<Rational> y) {
        Inequalities form = progress.form();
        Explanation why = Explanation.of(
                        "The prices do not settle: the last sweep moved them by {}. That is only a sign, but the direction y that it points to is a proof. The rows weighted by y ask for a positive amount, and no column supplies any.",
                        Iterates.exactTuple(
                                sweep.drift().stream().map(Iterates::brief).toList()))
                .formula("y = {}", Iterates.exactTuple(y));
        return proved(progress, form.infeasible(y), why, Tables.combination(form, y));
    }

    static Step unbounded(Progress progress, List<Rational> point, List<Rational> ray) {
        Inequalities form = progress.form();
        List<Integer> moving = Sweep.positive(ray);
        Explanation sign = form.zeroColumns().containsAll(moving)
                ? Explanation.of(
                        "{} is in no row, and the sweeps have found a feasible point.",
                        Phrase.list(form.columnNames(moving)))
                : Explanation.of(
                        "{} moved away when σ was halved: only the perturbation holds it back. That is only a sign, but the direction d that it points to is a proof.",
                        H_SIGMA);
        Explanation why = sign.then("Along d no row loses anything, and c·d = {}.", form.cost(ray))
                .formula("d = {}", Iterates.exactTuple(ray));
        return proved(progress, form.standard().unbounded(point, ray), why, Tables.ray(form, point, ray));
    }

    static Step unsettled(Progress progress, Sweep sweep) {
        Explanation why = Explanation.of(
                "After {} the residual is still {}.",
                Phrase.count(progress.sweeps(), "sweep"),
                Iterates.rounded(progress.last().residual(), 3));
        boolean drifts = progress.last().change() < 1e-3 * progress.last().residual()
                && !Sweep.positive(sweep.drift()).isEmpty();
        why = drifts
                ? why.then(
                        "h is at rest while v drifts. An infeasible problem does that, but so does too small a σ, and no proof was found.")
                : why.then("Nothing is proved. More sweeps, or another σ, may settle it.");
        return stopped(progress, why, Tables.problem(progress.form()));
    }

    static Step overflow(Progress progress) {
        Explanation why =
                Explanation.of("The iterates have outgrown floating point. Try a σ nearer to the sizes of the data.");
        return stopped(progress, why, Tables.problem(progress.form()));
    }

    static Step stopped(Progress progress, Explanation why, Table table) {
        return new EndStep(progress, new Outcome.Stopped(Outcome.Reason.LIMIT, why.plain()), why, table);
    }

    @Override
    public String kind() {
        return outcome.status();
    }

    @Override
    public String title() {
        return outcome instanceof Outcome.Proved ? "The exact check: " + outcome.status() : "Stopped without a verdict";
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public List<Table> working() {
        return List.of(table);
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(outcome);
    }

    @Override
    public Optional<Scalar> objective() {
        return outcome instanceof Outcome.Proved proved && proved.verdict() instanceof Verdict.Optimal optimal
                ? Optional.of(optimal.objective())
                : super.objective();
    }

    @Override
    Step advance(Progress paced) {
        throw new IllegalStateException("The last step has no next.");
    }
}
