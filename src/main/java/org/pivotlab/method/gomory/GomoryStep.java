package org.pivotlab.method.gomory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.gomory.GomoryAlgorithm.Added;
import org.pivotlab.method.gomory.GomoryAlgorithm.CutShort;
import org.pivotlab.method.gomory.GomoryAlgorithm.Deriving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Finished;
import org.pivotlab.method.gomory.GomoryAlgorithm.Leaving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Pivoted;
import org.pivotlab.method.gomory.GomoryAlgorithm.Source;
import org.pivotlab.method.gomory.GomoryAlgorithm.State;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.shared.integer.CutState;
import org.pivotlab.method.shared.integer.OptimumBounds;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Problem;

/** A state of Gomory's method, as a step. */
final class GomoryStep extends NarratedStep<State> implements CutState {
    private static final int MOST_POINTS_SHOWN = 40;

    final GomoryProgress progress;
    final ColumnTableau tableau;

    GomoryStep(State state) {
        super(state, GomoryNarration.LISTING, WorkCount.uncounted(() -> outcomeOf(state)));
        progress = state.progress();
        tableau = progress.tableau();
    }

    private static Optional<Outcome> outcomeOf(State state) {
        if (state instanceof Finished end) {
            return Optional.of(Outcome.checked(end.progress().setup().original(), end.verdict(), end.proof()));
        }
        return state instanceof CutShort end
                ? Optional.of(Outcome.checked(
                        end.gap(), end.proof(), GomoryNarration.cutShort(end).plain()))
                : Optional.empty();
    }

    @Override
    protected Narration narration() {
        return new GomoryNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        return new GomoryStep(GomoryAlgorithm.next(state, choice));
    }

    @Override
    protected Move moveOf(Choice choice) {
        if (choice instanceof Source source) {
            return Move.of("source", tableau.line(source.row()).quantity().name());
        }
        return choice instanceof Choice.Leave leave
                ? Move.of("leave", tableau.line(leave.place()).quantity().name())
                : Move.of(
                        "enter",
                        tableau.nonBasic(((Choice.Enter) choice).column()).name());
    }

    @Override
    protected Reply otherwise(Move move) {
        return new GomoryQuestions(this).objection(move);
    }

    @Override
    public Optional<Question> question() {
        return new GomoryQuestions(this).question();
    }

    static Symbol name(TableauRow quantity) {
        return quantity.role() == TableauRow.Role.OBJECTIVE || quantity.role() == TableauRow.Role.LEVEL
                ? Symbol.notation(quantity.name())
                : Symbol.variable(quantity.name());
    }

    Symbol basic(int row) {
        return name(tableau.line(row).quantity());
    }

    Symbol nonBasic(int column) {
        return name(tableau.nonBasic(column));
    }

    /** "Slack ≥ 0" as a row with the smallest whole numbers, and a positive one among them. */
    Problem.Row rowOf(TableauRow slack) {
        List<Rational> numbers = slack.coefficients().entries().stream()
                .map(SparseVector.Entry::value)
                .toList();
        Rational unit = WholeNumbers.commonUnit(
                Stream.concat(numbers.stream(), Stream.of(slack.constant())).toList());
        boolean isAtLeast = !numbers.isEmpty() && numbers.stream().allMatch(number -> number.signum() > 0);
        Rational factor = Rational.of(isAtLeast ? 1 : -1).dividedBy(unit);
        Rational limit = slack.constant().times(factor).negate();
        String number = slack.name().substring(progress.form().cutLetter().length());
        return new Problem.Row(
                "cut " + number,
                TableauRow.times(factor, slack.coefficients()),
                isAtLeast ? Interval.atLeast(limit) : Interval.atMost(limit));
    }

    @Override
    public Problem problem() {
        return progress.form().problem();
    }

    @Override
    public List<Problem.Row> cuts() {
        return tableau.lines().stream()
                .map(ColumnTableau.Line::quantity)
                .filter(quantity -> quantity.role() == TableauRow.Role.CUT)
                .map(this::rowOf)
                .toList();
    }

    @Override
    public Optional<Problem.Row> newest() {
        if (state instanceof Deriving deriving) {
            return Optional.of(deriving.cut())
                    .filter(cut -> deriving.part() == GomoryAlgorithm.Part.SUBSTITUTED)
                    .map(cut -> rowOf(progress.slackOf(cut).quantity()));
        }
        boolean isPivoting = state instanceof Added || state instanceof Leaving || state instanceof Pivoted;
        return isPivoting
                ? Optional.of(rowOf(tableau.line(tableau.lines().size() - 1).quantity()))
                : Optional.empty();
    }

    @Override
    public List<List<Rational>> path() {
        return progress.ranks().isEmpty()
                ? List.of()
                : progress.incumbent().map(List::of).orElse(progress.path().tail(MOST_POINTS_SHOWN));
    }

    @Override
    public List<OptimumBounds> boundsHistory() {
        return progress.boundsHistory().toList();
    }

    @Override
    public Table tableau() {
        return new GomoryTables(this).tableau();
    }

    @Override
    public Optional<Scalar> objective() {
        return progress.boundsHistory().last().bound().map(bound -> bound);
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        return Map.of("point", List.copyOf(tableau.point()));
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of("cuts", (long) progress.cuts(), "pivots", progress.pivots());
    }

    /** The tableau, and for each cut its row, its split and two sets of multipliers. */
    @Override
    protected long held() {
        return (tableau.lines().size() + 4L * progress.cuts())
                * (tableau.columns().size() + 1);
    }
}
