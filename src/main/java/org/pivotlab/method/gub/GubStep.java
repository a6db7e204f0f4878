package org.pivotlab.method.gub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.stage.Stage;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.gub.GubAlgorithm.Case;
import org.pivotlab.method.gub.GubAlgorithm.Edge;
import org.pivotlab.method.gub.GubAlgorithm.Entering;
import org.pivotlab.method.gub.GubAlgorithm.KeyWanted;
import org.pivotlab.method.gub.GubAlgorithm.Leaving;
import org.pivotlab.method.gub.GubAlgorithm.NewKey;
import org.pivotlab.method.gub.GubAlgorithm.OnEdge;
import org.pivotlab.method.gub.GubAlgorithm.Priced;
import org.pivotlab.method.gub.GubAlgorithm.State;
import org.pivotlab.method.gub.GubAlgorithm.SwapPart;
import org.pivotlab.method.gub.GubAlgorithm.Swapped;
import org.pivotlab.method.gub.GubAlgorithm.Updated;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Choice.Enter;
import org.pivotlab.method.shared.Choice.Leave;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;

/** A state of the GUB method, as a step. */
final class GubStep extends NarratedStep<State> implements GubState {
    final GubProgress progress;
    final WorkingBasis basis;
    final GubForm form;
    final GubNames names;

    GubStep(State state) {
        super(state, GubNarration.LISTING, state.basis().form().standard.problem());
        progress = state.progress();
        basis = progress.basis();
        form = basis.form();
        names = new GubNames(basis);
    }

    @Override
    protected Narration narration() {
        return new GubNarration(this).narration();
    }

    @Override
    protected Step after(Choice choice) {
        return new GubStep(GubAlgorithm.next(state, choice));
    }

    @Override
    protected Move moveOf(Choice choice) {
        if (choice instanceof Enter enter) {
            return move("enter", enter.column());
        } else if (choice instanceof Leave leave) {
            return move("leave", leave.place());
        }
        return choice instanceof NewKey key
                ? move("key", key.column())
                : Move.of("case", Option.spelling((Case) choice));
    }

    private Move move(String verb, int column) {
        return Move.of(verb, form.column(column).name());
    }

    /** The move that a click on a column makes. */
    Optional<Move> moveOn(int column) {
        if (state instanceof Priced || state instanceof Entering) {
            return Optional.of(move(state instanceof Priced ? "enter" : "leave", column));
        }
        return state instanceof KeyWanted ? Optional.of(move("key", column)) : Optional.empty();
    }

    @Override
    protected Reply otherwise(Move move) {
        return new GubQuestions(this).objection(move);
    }

    @Override
    public Optional<Question> question() {
        return new GubQuestions(this).question();
    }

    /** The columns that the step is about. */
    GubFocus focus() {
        if (state instanceof Priced priced) {
            return new GubFocus(-1, -1, -1, priced.improving());
        } else if (state instanceof Entering entering) {
            return new GubFocus(entering.edge().entering(), -1, -1, List.of());
        } else if (state instanceof Leaving leaving) {
            return new GubFocus(leaving.edge().entering(), leaving.leaving(), -1, List.of());
        } else if (state instanceof KeyWanted wanted) {
            return new GubFocus(wanted.edge().entering(), wanted.leaving(), -1, wanted.keyCandidates());
        } else if (state instanceof Swapped swap) {
            return new GubFocus(
                    swap.edge().entering(),
                    swap.oldKey(),
                    swap.part() == SwapPart.KEY_SWAP ? swap.oldKey() : -1,
                    List.of());
        }
        return state instanceof Updated updated && updated.keepsB()
                ? new GubFocus(-1, -1, updated.leaving(), List.of())
                : GubFocus.NONE;
    }

    @Override
    public Stage stage() {
        return GubNarration.STAGES.get(line() - 1);
    }

    @Override
    public List<Table> workingBasis() {
        return List.of(BasisTables.matrix(basis, "B", Set.of()), BasisTables.kept(basis, basis));
    }

    @Override
    public Table matrix() {
        return new SetTables(this).matrix();
    }

    @Override
    public List<Band> bands(int most) {
        return new SetTables(this).bands(most);
    }

    @Override
    public int workingSize() {
        return form.size();
    }

    @Override
    public List<String> setNames() {
        return form.setRows.stream()
                .map(i -> form.standard.equations().get(i).name())
                .toList();
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return Map.of(
                "workingBasisSize",
                (long) form.size(),
                "sets",
                (long) form.sets(),
                "keySwaps",
                progress.keySwaps(),
                "pivots",
                (long) progress.iterations(),
                "pricingOperations",
                progress.pricing());
    }

    /** The inverse; the values, π and the entering column; and μ. */
    @Override
    protected long held() {
        return basis.inverse().storedNumbers() + 3L * form.size() + form.sets();
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        Map<String, List<Scalar>> quantities = new HashMap<>();
        List<SparseVector> differences =
                basis.columns().stream().map(basis::difference).toList();
        quantities.put(
                "B",
                IntStream.range(0, form.size())
                        .boxed()
                        .flatMap(i -> differences.stream().<Scalar>map(column -> column.get(i)))
                        .toList());
        quantities.put(
                "B⁻¹",
                basis.inverse().rows().stream().<Scalar>flatMap(List::stream).toList());
        quantities.put("d", List.copyOf(WorkingBasis.reducedRhs(form, basis.keys())));
        quantities.put("values", List.copyOf(basis.allValues().values()));
        quantities.put("x₀", List.of(basis.values().get(0)));
        if (state instanceof OnEdge on) {
            Edge edge = on.edge();
            quantities.put("Dˢ", List.copyOf(basis.difference(edge.entering()).toDense(form.size())));
            quantities.put("B⁻¹Dˢ", List.copyOf(edge.solved()));
            quantities.put(
                    "Āˢ",
                    basis.allValues().keySet().stream().<Scalar>map(edge::entry).toList());
            if (!edge.test().ratios().isEmpty()) {
                quantities.put("θ", List.of(edge.test().theta()));
            }
        }
        return quantities;
    }

    @Override
    public Optional<Journey> journey() {
        return Optional.of(new Journey(form.standard.problem(), progress.path()));
    }

    @Override
    public Optional<String> event() {
        return Optional.ofNullable(
                switch (kind()) {
                    case "key-swap" -> "key swap";
                    case "key-replaced" -> "new key";
                    case "phase-two" -> "Phase II";
                    default -> null;
                });
    }
}
