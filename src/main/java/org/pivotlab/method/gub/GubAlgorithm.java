package org.pivotlab.method.gub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.AlgorithmState.Concluded;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.Choice.Plain;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.RatioTest;
import org.pivotlab.problem.Verdict;

/**
 * Dantzig and Van Slyke, "Generalized Upper Bounding Techniques" (1967), Section II: the revised simplex method for M
 * coupling rows and L sets, on the inverse of an M × M {@link WorkingBasis}. It maximizes x₀, and a negative Δ improves.
 */
final class GubAlgorithm {
    /** How the working basis is updated, which depends on what leaves. */
    enum Case implements Choice {
        /** The key of a set that has no other basic column. */
        A,
        /** A column that is not a key. */
        B,
        /** The key of an essential set. */
        C
    }

    /** The choice, in case (c), of the basic column that takes over as key. */
    record NewKey(int column) implements Choice {}

    /**
     * A column on its way into the basis.
     *
     * @param solved D̄ = B⁻¹Dˢ
     * @param entries Āˢ by basic column
     * @param test by basic column
     */
    record Edge(int entering, List<Rational> solved, SortedMap<Integer, Rational> entries, RatioTest test) {
        Rational entry(int column) {
            return entries.getOrDefault(column, Rational.ZERO);
        }
    }

    sealed interface State extends AlgorithmState {
        GubProgress progress();

        default WorkingBasis basis() {
            return progress().basis();
        }
    }

    /** A state at which a column is on its way in. */
    sealed interface OnEdge extends State {
        Edge edge();
    }

    /** The problem in the paper's form (1). */
    record Formed(GubProgress progress) implements State {}

    record PhaseBegun(GubProgress progress, boolean isFirst) implements State {}

    /** @param improving the columns that may enter, the rule's choice first */
    record Priced(GubProgress progress, GubPrices prices, List<Integer> improving) implements State {
        @Override
        public List<Choice> choices() {
            return Choice.among(improving, Enter::new, Plain.STOP);
        }
    }

    record Entering(GubProgress progress, Edge edge, Priced priced) implements OnEdge {
        @Override
        public List<Choice> choices() {
            return Choice.among(edge.test().tied(), Leave::new, Plain.NO_LIMIT);
        }
    }

    record Leaving(GubProgress progress, Edge edge, int leaving) implements OnEdge {
        Case update() {
            if (!basis().isKey(leaving)) {
                return Case.B;
            }
            return basis().placesOf(basis().setOf(leaving)).isEmpty() ? Case.A : Case.C;
        }

        @Override
        public List<Choice> choices() {
            return List.of(update());
        }
    }

    /** Case (c). Section IV: a key has +1 in its set, if any of the basic columns has. */
    record KeyWanted(GubProgress progress, Edge edge, int leaving) implements OnEdge {
        List<Integer> keyCandidates() {
            List<Integer> basic = basis().placesOf(basis().setOf(leaving)).stream()
                    .map(basis().columns()::get)
                    .sorted()
                    .toList();
            List<Integer> positive = basic.stream()
                    .filter(j -> basis().form().column(j).sign() > 0)
                    .toList();
            return positive.isEmpty() ? basic : positive;
        }

        @Override
        public List<Choice> choices() {
            return keyCandidates().stream().<Choice>map(NewKey::new).toList();
        }
    }

    /** The three matrices of a key swap, in turn: T, then B·T, then T·B⁻¹. */
    enum SwapPart {
        KEY_SWAP,
        NEW_BASIS,
        NEW_INVERSE
    }

    /** The old key now has this place in B. The point has not moved. */
    record Swapped(GubProgress progress, Edge edge, WorkingBasis before, int place, SwapPart part) implements OnEdge {
        int oldKey() {
            return basis().columns().get(place);
        }
    }

    record Updated(GubProgress progress, Edge edge, WorkingBasis before, int leaving) implements State {
        boolean keepsB() {
            return before.isKey(leaving);
        }
    }

    record AtRest(GubProgress progress, Verdict verdict) implements State, Concluded {}

    record Unbounded(GubProgress progress, Edge edge, Verdict verdict) implements State, Concluded {}

    private GubAlgorithm() {}

    /** The main loop, one turn at a time. */
    static State next(State state, Choice choice) {
        GubProgress progress = state.progress();
        if (state instanceof Formed) {
            return new PhaseBegun(progress, true);
        } else if (state instanceof Priced priced) {
            return choice instanceof Enter enter ? enter(priced, enter.column()) : stop(priced);
        } else if (state instanceof Entering entering) {
            return choice instanceof Leave leave
                    ? new Leaving(progress, entering.edge(), leave.place())
                    : ray(entering);
        } else if (state instanceof Leaving leaving) {
            return switch (leaving.update()) {
                case A -> replaceKey(progress, leaving.edge(), leaving.leaving());
                case B -> pivot(progress, leaving.edge(), leaving.leaving());
                case C -> new KeyWanted(progress, leaving.edge(), leaving.leaving());
            };
        } else if (state instanceof KeyWanted wanted) {
            return swapKey(wanted, ((NewKey) choice).column());
        } else if (state instanceof Swapped swapped) {
            return finishSwap(swapped);
        }
        return progress.phase().endsAt(state.basis().artificialSum())
                ? new PhaseBegun(progress.inPhaseTwo(), false)
                : price(progress);
    }

    /** π from B⁻¹, μ by Eq. (5), and Δⱼ = πAʲ + μ. */
    private static State price(GubProgress progress) {
        long before = WorkCount.now().operations();
        GubPrices prices = new GubPrices(progress.basis(), progress.isPhaseOne());
        return new Priced(
                progress.priced(WorkCount.now().operations() - before),
                prices,
                prices.improving(progress.followsBland()));
    }

    /** Only Dˢ is solved through B⁻¹. Eq. (7) spreads it over the full basis, for the ratio test (10). x₀ is free. */
    private static State enter(Priced priced, int column) {
        GubProgress progress = priced.progress();
        WorkingBasis basis = progress.basis();
        List<Rational> solved = basis.solve(column);
        SortedMap<Integer, Rational> entries = basis.representation(column, solved);
        RatioTest test = RatioTest.of(
                entries.tailMap(1).keySet().stream().mapToInt(j -> j),
                basis::value,
                j -> entries.getOrDefault(j, Rational.ZERO),
                j -> !progress.isPhaseOne() && basis.form().isArtificial(j));
        return new Entering(progress, new Edge(column, solved, entries, test), priced);
    }

    /** Case (a): the entering column becomes the key. B stays, and the values follow by Eq. (11). */
    private static State replaceKey(GubProgress progress, Edge edge, int leaving) {
        WorkingBasis next = progress.basis().withNewKey(edge.entering(), edge.solved());
        return new Updated(progress.swapped(next).after(next, true), edge, progress.basis(), leaving);
    }

    /** Case (b): the revised simplex method's pivot, on M rows. */
    private static State pivot(GubProgress progress, Edge edge, int leaving) {
        WorkingBasis before = progress.basis();
        int place = before.columns().indexOf(leaving);
        WorkingBasis next = before.pivoted(place, edge.entering(), edge.solved());
        return new Updated(progress.after(next, !edge.test().theta().isZero()), edge, before, leaving);
    }

    /** Case (c): by T of Eq. (12) the leaving key takes the new key's place in B, and brings its own entry of Āˢ. */
    private static State swapKey(KeyWanted wanted, int newKey) {
        WorkingBasis before = wanted.basis();
        Edge edge = wanted.edge();
        int place = before.columns().indexOf(newKey);
        Edge moved = new Edge(
                edge.entering(),
                RowOperations.replaced(edge.solved(), place, edge.entry(wanted.leaving())),
                edge.entries(),
                edge.test());
        return new Swapped(
                wanted.progress().swapped(before.withKeyFrom(place)), moved, before, place, SwapPart.KEY_SWAP);
    }

    /** The old key then leaves as in case (b). */
    private static State finishSwap(Swapped swap) {
        return switch (swap.part()) {
            case KEY_SWAP -> new Swapped(swap.progress(), swap.edge(), swap.before(), swap.place(), SwapPart.NEW_BASIS);
            case NEW_BASIS ->
                new Swapped(swap.progress(), swap.edge(), swap.before(), swap.place(), SwapPart.NEW_INVERSE);
            case NEW_INVERSE -> pivot(swap.progress(), swap.edge(), swap.oldKey());
        };
    }

    /** No Δ is negative. π and μ are for a maximum, so they are turned to the sense of the phase's own objective. */
    private static State stop(Priced priced) {
        GubForm form = priced.basis().form();
        Phase phase = priced.progress().phase();
        List<Rational> prices = form
                .byEquation(priced.prices().pi(), priced.prices().mu())
                .stream()
                .map(phase.sense(form.standard.problem())::gain)
                .toList();
        return new AtRest(
                priced.progress(),
                phase.atRest(form.standard, form.unscaled(priced.basis().allValues()), prices));
    }

    private static State ray(Entering entering) {
        GubForm form = entering.basis().form();
        Map<Integer, Rational> changes = new HashMap<>(Map.of(entering.edge().entering(), Rational.ONE));
        entering.edge().entries().forEach((column, entry) -> changes.put(column, entry.negate()));
        return new Unbounded(
                entering.progress(),
                entering.edge(),
                form.standard.unbounded(form.unscaled(entering.basis().allValues()), form.unscaled(changes)));
    }
}
