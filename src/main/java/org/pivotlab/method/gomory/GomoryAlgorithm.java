package org.pivotlab.method.gomory;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.Failures;
import org.pivotlab.method.gomory.FirstOptimum.Rank;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Stopped;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.RatioTest;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.problem.Gap;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Verdict;

/**
 * Gomory's cutting planes (1958, 1960): while the optimum is not whole, add a cut from a fractional row, and solve again by
 * the dual simplex method.
 *
 * <p>The dual ratio test is lexicographic, so each pivot lowers (z, x₁, x₂, …) in the order of a dictionary. A cut from the
 * first fractional one of these brings it down to its floor, or lowers one before it. So the method ends if the region is
 * bounded and z is whole at whole points. If z has a continuous variable they need not end (Cook, Kannan and Schrijver, 1990),
 * so a run that stalls makes z a row and goes on with {@link LevelCuts}, which do.
 */
final class GomoryAlgorithm {
    /** After this many cuts, one state covers many, and the source is Gomory's own. */
    static final int CUTS_TAKEN_SINGLY = 25;

    private static final int LONGEST_STRETCH = 50;
    private static final int MOST_BITS = 200;

    interface State extends AlgorithmState {
        GomoryProgress progress();

        default ColumnTableau tableau() {
            return progress().tableau();
        }
    }

    record Source(int row) implements Choice {}

    /** The rows are scaled, so that their slacks are whole. */
    record Scaled(GomoryProgress progress) implements State {}

    /** An unbounded relaxation leaves one question: whether there is any whole point. The run begins again for one. */
    record RayFound(GomoryProgress progress) implements State {}

    /** A tableau whose prices are feasible. The records differ only in how it was reached. */
    interface AtTableau extends State {
        @Override
        default List<Choice> choices() {
            List<Integer> negative = tableau()
                    .negativeRows()
                    .boxed()
                    .sorted(Comparator.comparing(i -> tableau().line(i).value()))
                    .toList();
            if (!negative.isEmpty()) {
                return Choice.among(negative, Leave::new, Plain.STOP);
            } else if (progress().isSettled() || limit(progress()).isPresent()) {
                return List.of(Plain.STOP);
            }
            return progress().cuts() >= CUTS_TAKEN_SINGLY || progress().level().isPresent() || hasStalled(progress())
                    ? List.of(Plain.GO_ON)
                    : Choice.among(sources(progress()), Source::new, Plain.STOP);
        }
    }

    record Relaxed(GomoryProgress progress) implements AtTableau {}

    record Added(GomoryProgress progress) implements AtTableau {}

    record Pivoted(GomoryProgress progress, ColumnTableau before, int row, int column) implements AtTableau {}

    /** The objective is a row from here on, and the earlier cuts are out of the tableau. */
    record Levelled(GomoryProgress progress) implements AtTableau {}

    record CutsBatched(GomoryProgress progress, int cuts) implements AtTableau {}

    /** How far the cut from a source row has been derived. */
    enum Part {
        SOURCE,
        SEPARATED,
        INEQUALITY,
        SUBSTITUTED
    }

    record Deriving(GomoryProgress progress, int row, GomoryCut cut, Part part) implements State {}

    /** The leaving row is chosen. The lexicographic ratio test leaves no tie. */
    record Leaving(GomoryProgress progress, int row) implements State {
        @Override
        public List<Choice> choices() {
            return Choice.among(entering(progress, row).stream().toList(), Enter::new, Plain.NO_LIMIT);
        }
    }

    record Finished(GomoryProgress progress, Verdict verdict, IntegerProof proof, OptionalInt blocked)
            implements State, Stopped {}

    enum Limit {
        CUTS,

        /** Every fractional row depends on a free variable that no row limits. */
        NO_SOURCE
    }

    record CutShort(GomoryProgress progress, Limit limit, Gap gap, IntegerProof proof) implements State, Stopped {}

    private GomoryAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        GomoryProgress progress = state.progress();
        if (state instanceof Deriving deriving) {
            return derive(deriving);
        } else if (state instanceof Leaving leaving) {
            return choice instanceof Enter enter
                    ? pivot(progress, leaving.row(), enter.column())
                    : blocked(progress, leaving.row());
        } else if (choice instanceof Source source) {
            return new Deriving(progress, source.row(), cutFrom(progress, source.row()), Part.SOURCE);
        } else if (choice instanceof Leave leave) {
            return new Leaving(progress, leave.place());
        } else if (choice == Plain.STOP) {
            return stop(progress);
        }
        if (state instanceof AtTableau) {
            return hasStalled(progress) ? level(progress) : cutInBatch(progress);
        }
        return relax(progress);
    }

    private static State relax(GomoryProgress progress) {
        FirstOptimum.Found found = FirstOptimum.of(progress.form());
        if (found.blocked().isPresent()) {
            return blocked(progress.at(found, Optional.empty()), found.blocked().getAsInt());
        }
        return found.ray().isEmpty()
                ? new Relaxed(progress.at(found, Optional.empty()).recorded())
                : new RayFound(GomoryProgress.start(progress.setup().withRay(found.ray())));
    }

    /** The rows that give a cut, the rule's choice first. */
    static List<Integer> sources(GomoryProgress progress) {
        ColumnTableau tableau = progress.tableau();
        Comparator<Integer> first = Comparator.naturalOrder();
        Comparator<Integer> largest = Comparator.<Integer, Boolean>comparing(i -> i == 0)
                .thenComparing(i -> WholeNumbers.fractionalPart(tableau.line(i).value()), Comparator.reverseOrder());
        boolean isGomorys =
                progress.setup().rule() == GomoryProgress.SourceRule.FIRST || progress.cuts() >= CUTS_TAKEN_SINGLY;
        return tableau.rows()
                .filter(i -> GomoryCut.canComeFrom(tableau, i))
                .boxed()
                .sorted(isGomorys ? first : largest)
                .toList();
    }

    static GomoryCut cutFrom(GomoryProgress progress, int row) {
        return GomoryCut.from(
                progress.tableau(), row, progress.signOf(row), progress.setup().prefersMixed());
    }

    private static State derive(Deriving state) {
        return switch (state.part()) {
            case SOURCE -> new Deriving(state.progress(), state.row(), state.cut(), Part.SEPARATED);
            case SEPARATED -> new Deriving(state.progress(), state.row(), state.cut(), Part.INEQUALITY);
            case INEQUALITY -> new Deriving(state.progress(), state.row(), state.cut(), Part.SUBSTITUTED);
            case SUBSTITUTED -> new Added(state.progress().with(state.cut()));
        };
    }

    /** Of the row's negative entries, the one whose column, divided by it, is least in the order of a dictionary. */
    private static Optional<Integer> entering(GomoryProgress progress, int row) {
        ColumnTableau tableau = progress.tableau();
        List<Integer> tied = tableau.places()
                .filter(k -> tableau.line(row).entry(k).signum() < 0)
                .boxed()
                .toList();
        for (Iterator<Rank> ranks = progress.ranks().iterator(); tied.size() > 1 && ranks.hasNext(); ) {
            Rank rank = ranks.next();
            List<Rational> losses = tableau.line(rank.row()).entries();
            tied = RatioTest.of(
                            tied.stream().mapToInt(k -> k),
                            k -> rank.sign() > 0 ? losses.get(k) : losses.get(k).negate(),
                            k -> tableau.line(row).entry(k).negate(),
                            k -> false)
                    .tied();
        }
        return tied.stream().findFirst();
    }

    private static State pivot(GomoryProgress progress, int row, int column) {
        GomoryProgress after = progress.afterPivot(row, column);
        return new Pivoted(
                after.tableau().negativeRows().findAny().isEmpty() ? after.recorded() : after,
                progress.tableau(),
                row,
                column);
    }

    /** Several cuts and their pivots, chosen by the rule, as one step. */
    private static State cutInBatch(GomoryProgress from) {
        int until = from.cuts() + Math.min(LONGEST_STRETCH, 1 + from.cuts() / 4);
        State state = new CutsBatched(from, 0);
        while (!(state instanceof Finished)) {
            Failures.stopIfCancelled();
            GomoryProgress progress = state.progress();
            Choice choice = state.choices().get(0);
            if (choice == Plain.STOP || (choice == Plain.GO_ON && (progress.cuts() >= until || hasStalled(progress)))) {
                return new CutsBatched(progress, progress.cuts() - from.cuts());
            }
            state = choice == Plain.GO_ON ? new Added(cutByRule(progress)) : next(state, choice);
        }
        return state;
    }

    private static GomoryProgress cutByRule(GomoryProgress progress) {
        if (progress.level().isEmpty()) {
            return progress.with(cutFrom(progress, sources(progress).get(0)));
        }
        GomoryProgress improved = progress.improved();
        LevelCuts.Made cut = LevelCuts.cut(improved);
        return improved.with(cut.slack(), cut.certificate());
    }

    /** Only mixed-integer cuts stall: the slack of each is continuous, and lengthens the fractions of the next. */
    private static boolean hasStalled(GomoryProgress progress) {
        List<ColumnTableau.Line> lines = progress.tableau().lines();
        boolean mayNotEnd = !lines.get(0).quantity().isWhole() && progress.cuts() >= CUTS_TAKEN_SINGLY;
        boolean areTooLong = lines.stream()
                        .anyMatch(line -> line.quantity().role() == TableauRow.Role.CUT
                                && !line.quantity().isWhole())
                && lines.stream().anyMatch(line -> line.value().denominator().bitLength() > MOST_BITS);
        return progress.level().isEmpty() && (mayNotEnd || areTooLong);
    }

    private static State level(GomoryProgress progress) {
        GomoryProgress.Level level = new GomoryProgress.Level(progress.tableau().limitOn(0), Optional.empty());
        return new Levelled(progress.at(FirstOptimum.integersFirst(progress.form()), Optional.of(level)));
    }

    /** No point is left: none at all, or none that beats the incumbent. */
    private static State blocked(GomoryProgress progress, int row) {
        Verdict verdict = Integrality.verdict(progress.setup().original(), progress.incumbent(), List.of());
        return new Finished(progress, verdict, progress.proof(progress.tableau().limitOn(row)), OptionalInt.of(row));
    }

    private static State stop(GomoryProgress progress) {
        Problem problem = progress.setup().original();
        IntegerProof proof = progress.proof(progress.level()
                .map(GomoryProgress.Level::bound)
                .orElse(progress.tableau().limitOn(0)));
        if (progress.isSettled()) {
            return new Finished(
                    progress,
                    Integrality.verdict(problem, Optional.of(progress.tableau().point()), progress.ray()),
                    proof,
                    OptionalInt.empty());
        }
        return new CutShort(
                progress,
                limit(progress).orElseThrow(),
                new Gap(
                        problem,
                        progress.incumbent(),
                        progress.boundsHistory().last().bound()),
                proof);
    }

    private static Optional<Limit> limit(GomoryProgress progress) {
        ColumnTableau tableau = progress.tableau();
        if (progress.cuts() >= progress.setup().mostCuts()) {
            return Optional.of(Limit.CUTS);
        }
        boolean hasSource = progress.level().isPresent()
                ? LevelCuts.source(progress).isPresent()
                : tableau.rows().anyMatch(i -> GomoryCut.canComeFrom(tableau, i));
        return hasSource ? Optional.empty() : Optional.of(Limit.NO_SOURCE);
    }
}
