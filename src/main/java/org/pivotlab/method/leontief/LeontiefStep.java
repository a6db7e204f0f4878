package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.AtPace;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.method.iteration.Pace;
import org.pivotlab.method.leontief.LeontiefAlgorithm.BlockSolved;
import org.pivotlab.method.leontief.LeontiefAlgorithm.ComponentDone;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Ended;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Optimal;
import org.pivotlab.method.leontief.LeontiefAlgorithm.OutOfRestarts;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Restarted;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Select;
import org.pivotlab.method.leontief.LeontiefAlgorithm.State;
import org.pivotlab.method.leontief.LeontiefAlgorithm.Swept;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;

/** A state of the composite algorithm, as a step. */
final class LeontiefStep extends NarratedStep<State> implements LeontiefBoards {
    private static final int ITERATES_IN_PRINT = 4;

    final LeontiefProgress progress;
    final LeontiefPlan plan;
    final Economy economy;
    final LeontiefNames names;

    LeontiefStep(State state) {
        super(
                state,
                LeontiefNarration.LISTING,
                state.progress().plan().economy().form().problem());
        progress = state.progress();
        plan = progress.plan();
        economy = plan.economy();
        names = LeontiefNames.of(plan);
    }

    @Override
    protected Narration narration() {
        return new LeontiefNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        State next = LeontiefAlgorithm.next(state, choice);
        return next instanceof OutOfRestarts
                ? Halt.limit(Explanation.of(
                        "The sweeps have been started again {} times and have selected no optimal basis. Try a smaller δ.",
                        Postprocessing.MOST_RESTARTS))
                : new LeontiefStep(next);
    }

    @Override
    protected Move moveOf(Choice choice) {
        return names.selecting(((Select) choice).column());
    }

    /** A best column may be selected at any pace, and any step but the last takes a change of pace. */
    @Override
    protected Reply otherwise(Move move) {
        Optional<ComponentTurn> turn = move.is("select", 1) ? LeontiefAlgorithm.upcoming(state) : Optional.empty();
        if (turn.isPresent()) {
            return turn.get().component().best().stream()
                    .map(best -> new Select(best.line().column()))
                    .filter(select -> moveOf(select).equals(move))
                    .findFirst()
                    .map(select -> Reply.taken(after(select)))
                    .orElseGet(() -> new PriceQuestion(turn.get()).against(move));
        }
        return pace().after(move)
                .filter(pace -> outcome().isEmpty())
                .map(pace -> Reply.taken(after(new AtPace(pace))))
                .orElseGet(() -> Reply.outOfTurn(move));
    }

    @Override
    public Optional<Question> question() {
        return LeontiefAlgorithm.upcoming(state).flatMap(turn -> new PriceQuestion(turn).question());
    }

    @Override
    public List<Table> working() {
        return narration().tables().apply(Notation.USUAL);
    }

    /** A handout adds the latest iterates when they have changed, and R and S when they have. */
    @Override
    public List<Table> tables(Notation notation) {
        List<Table> tables = new ArrayList<>(working());
        if (state instanceof Swept || state instanceof Restarted || state instanceof BlockSolved) {
            iterateTable(ITERATES_IN_PRINT).ifPresent(tables::add);
        }
        if (state instanceof Swept swept
                && !swept.sweep().basis().equals(swept.before().basis())
                && !progress.work().needsOneSweep()) {
            tables.addAll(splitMatrices());
        }
        return tables;
    }

    @Override
    public Map<String, Map<String, Scalar>> iterates() {
        return state instanceof Swept swept
                ? Map.of("v", economy.duals(swept.sweep().after()))
                : Map.of();
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of(
                "sweeps",
                (long) progress.sweeps(),
                "eliminated",
                (long) progress.struck().size(),
                "exactSolves",
                exactSolves());
    }

    @Override
    protected long held() {
        Splitting splitting = progress.work().splitting();
        long vectors = splitting.split() == LeontiefOptions.Split.GAUSS_SEIDEL ? 1 : 2;
        long boundVectors =
                plan.options().eliminates() && progress.work().weights().isPresent() ? 3 : 0;
        long matrices = Stream.concat(
                        splitting.totten().stream(),
                        splitting.multiplier().stream().map(DualRow::inputs))
                .mapToLong(List::size)
                .sum();
        matrices += splitting.searchesBases() ? BasisSearch.storedNumbers(splitting.block()) : 0;
        // The exact prices from which the sweeps last started are one more vector.
        return (vectors + boundVectors + 1) * economy.size() + matrices;
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        List<Scalar> prices =
                progress.last().prices().stream().map(economy::shown).toList();
        return state instanceof ComponentDone
                ? Map.of()
                : Map.of(names.letter(), prices, "J", numbered(progress.basis()));
    }

    /** Columns as the paper names them, counting from 1. */
    static List<Scalar> numbered(List<Integer> columns) {
        return columns.stream().<Scalar>map(column -> Rational.of(column + 1L)).toList();
    }

    @Override
    public Optional<Scalar> objective() {
        if (state instanceof Ended) {
            return state instanceof Optimal
                    ? Optional.of(economy.worth(List.copyOf(progress.work().known())))
                    : Optional.empty();
        }
        return Optional.of(economy.worth(progress.last().prices())).filter(worth -> Double.isFinite(worth.toDouble()));
    }

    @Override
    public Pace pace() {
        return progress.pace();
    }

    @Override
    public Optional<Table> iterateTable(int mostRows) {
        return plan.blocks().isEmpty() ? Optional.empty() : Optional.of(IterateTable.of(progress, mostRows));
    }

    @Override
    public Map<String, Supplier<Figure>> figures() {
        return new LeontiefFigures(progress, state instanceof ComponentDone done ? partialPath(done.turn()) : List.of())
                .byName();
    }

    /** The prices of a sweep that is partly done, after each of its components so far. */
    private static List<List<Scalar>> partialPath(ComponentTurn turn) {
        List<Scalar> prices = new ArrayList<>(turn.sweep().before());
        List<List<Scalar>> path = new ArrayList<>();
        for (LeontiefSweep.Component done : turn.sweep().components().subList(0, turn.place() + 1)) {
            prices.set(done.row(), done.value());
            path.add(List.copyOf(prices));
        }
        return path;
    }

    @Override
    public Table signPattern() {
        return SignPattern.of(progress);
    }

    @Override
    public List<Table> splitMatrices() {
        return new SplitTables(progress).ofBasis();
    }

    @Override
    public boolean hasSplitMatrices() {
        return progress.sweeps() > 0 && new SplitTables(progress).fits();
    }

    @Override
    public Optional<String> event() {
        if (state instanceof Swept swept) {
            return Optional.of("new basis")
                    .filter(name -> !swept.sweep().basis().equals(swept.before().basis()));
        } else if (state instanceof LeontiefAlgorithm.Eliminated test) {
            return Optional.of("struck column").filter(name -> !test.struck().isEmpty());
        }
        return state instanceof Restarted
                ? Optional.of("restart")
                : Optional.of("exact prices").filter(name -> state instanceof BlockSolved);
    }
}
