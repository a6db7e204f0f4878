package org.pivotlab.method.bulavskii;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.ColumnDone;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.Formed;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.Optimal;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.State;
import org.pivotlab.method.bulavskii.BulavskiiAlgorithm.Swept;
import org.pivotlab.method.iteration.AtPace;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.method.iteration.Pace;
import org.pivotlab.method.iteration.UserValues;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.problem.Outcome;

/** A state of Bulavskii's method, as a step. */
final class BulavskiiStep extends NarratedStep<State> implements BulavskiiBoards {
    private static final int ITERATES_IN_PRINT = 4;

    final BulavskiiProgress progress;
    private final Inequalities form;
    private final BulavskiiTables tables;
    private final SigmaStudy study;

    private BulavskiiStep(State state, SigmaStudy study) {
        super(
                state,
                BulavskiiNarration.LISTING,
                state.progress().form().standard().problem());
        this.study = study;
        progress = state.progress();
        form = progress.form();
        tables = new BulavskiiTables(form);
    }

    static Step first(BulavskiiProgress start) {
        return new BulavskiiStep(
                new Formed(start),
                new SigmaStudy(start.form(), start.last(), start.options().tolerance()));
    }

    @Override
    protected Narration narration() {
        return new BulavskiiNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        return new BulavskiiStep(BulavskiiAlgorithm.next(state, choice), study);
    }

    @Override
    protected Move moveOf(Choice choice) {
        return ((AtPace) choice).pace().byPart() ? pace().toParts() : pace().toSweeps();
    }

    @Override
    protected Reply otherwise(Move move) {
        return pace().after(move)
                .filter(pace -> outcome().isEmpty())
                .map(pace -> Reply.taken(after(new AtPace(pace))))
                .orElseGet(() -> Reply.outOfTurn(move));
    }

    @Override
    public Optional<Outcome> outcome() {
        return state instanceof AlgorithmState.Stopped
                ? Optional.of(
                        new Outcome.Stopped(Outcome.Reason.LIMIT, explanation().plain()))
                : super.outcome();
    }

    @Override
    public Optional<Question> question() {
        return BulavskiiAlgorithm.upcoming(state)
                .filter(turn -> !turn.sweep().hasRunAway())
                .flatMap(turn -> new BulavskiiQuestions(turn).next());
    }

    @Override
    public List<Table> working() {
        return narration().tables().apply(Notation.USUAL);
    }

    @Override
    public List<Table> tables(Notation notation) {
        return state instanceof Swept
                ? List.of(working().get(0), tables.iterates(progress, ITERATES_IN_PRINT))
                : working();
    }

    @Override
    public Map<String, Map<String, Scalar>> iterates() {
        return state instanceof Swept swept
                ? Map.of(
                        "v",
                        form.duals(swept.whole().sweep().after()),
                        "h",
                        UserValues.point(form.standard(), swept.whole().sweep().h()))
                : Map.of();
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of(
                "sweeps",
                (long) progress.sweeps(),
                "halvings",
                (long) progress.round().halvings(),
                "exactSolves",
                exactSolves());
    }

    /** v and the v before it; h, the h before it, and each column's σ|a|². */
    @Override
    protected long held() {
        return 2L * form.height() + 3L * form.width();
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        return state instanceof ColumnDone
                ? Map.of()
                : Map.of("h", progress.last().h(), "v", progress.last().v(), "sigma", List.of(progress.sigma()));
    }

    @Override
    public Optional<Scalar> objective() {
        return state instanceof Optimal optimal
                ? Optional.of(form.objective(optimal.optimum().h()))
                : Optional.of(form.objective(progress.last().h())).filter(value -> Double.isFinite(value.toDouble()));
    }

    @Override
    public Pace pace() {
        return progress.pace();
    }

    @Override
    public Optional<Table> iterateTable(int mostRows) {
        return Optional.of(tables.iterates(progress, mostRows));
    }

    @Override
    public Map<String, Supplier<Figure>> figures() {
        Optional<ColumnTurn> shown = state instanceof ColumnDone done
                ? Optional.of(done.turn())
                : state instanceof Swept swept ? Optional.of(swept.whole()) : Optional.empty();
        return new BulavskiiFigures(progress, shown).byName();
    }

    @Override
    public Table triangularMatrix() {
        return tables.triangular();
    }

    @Override
    public SigmaStudy study() {
        return study;
    }

    @Override
    public Optional<String> event() {
        return Optional.ofNullable(
                switch (kind()) {
                    case "settled" -> "settling";
                    case "halve" -> "halving of σ";
                    case "rescale", "sum-rows" -> "change of units";
                    default -> null;
                });
    }
}
