package org.pivotlab.method.transportation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.NarratedStep;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.transportation.TransportAlgorithm.Filled;
import org.pivotlab.method.transportation.TransportAlgorithm.Looped;
import org.pivotlab.method.transportation.TransportAlgorithm.Planned;
import org.pivotlab.method.transportation.TransportAlgorithm.Priced;
import org.pivotlab.method.transportation.TransportAlgorithm.State;
import org.pivotlab.method.transportation.TransportAlgorithm.Tabled;
import org.pivotlab.method.transportation.TransportAlgorithm.Tracing;

/** A state of the transportation method, as a step. */
public final class TransportStep extends NarratedStep<State> {
    final TransportNames names;

    TransportStep(State state, TransportNames names) {
        super(state, TransportNarration.LISTING, state.table().network.problem());
        this.names = names;
    }

    public TransportBoard board() {
        return new TransportTables(this).board();
    }

    public int longerSide() {
        return Math.max(state.table().rows(), state.table().columns());
    }

    /** The options under which GUB takes the demands as its sets. A demand of 0 cannot be one. */
    public Map<String, String> gubOptions() {
        return Map.of(
                "sets",
                state.table().network.destinations().stream()
                        .filter(site -> !site.amount().isZero())
                        .map(RouteNetwork.Site::name)
                        .collect(Collectors.joining(", ")));
    }

    /** The cells of the table as it is typed, with its headings and without dummies. */
    public List<List<String>> typedTable() {
        return TransportTables.typed(state.table(), names);
    }

    @Override
    protected Narration narration() {
        return new TransportNarration(this).narration().showing(() -> board().tables());
    }

    @Override
    protected Step after(Choice choice) {
        return new TransportStep(TransportAlgorithm.next(state, choice), names);
    }

    @Override
    protected Move moveOf(Choice choice) {
        return moveOn((Route) choice).orElseThrow();
    }

    /** The move that a click on a cell makes. */
    Optional<Move> moveOn(Route route) {
        if (state instanceof Priced || state instanceof Looped) {
            return Optional.of(names.move(state instanceof Priced ? "enter" : "leave", route));
        } else if (state instanceof Tracing) {
            return Optional.of(names.move("corner", route));
        }
        boolean isFilling = (state instanceof Tabled tabled && tabled.isBalanced())
                || (state instanceof Filled filled && !filled.plan().isComplete());
        return isFilling ? Optional.of(names.move("fill", route)) : Optional.empty();
    }

    /** At an optimum, a cell with reduced cost 0 may enter too, and leads to another optimal basis. */
    @Override
    protected Reply otherwise(Move move) {
        Optional<Route> named =
                names.routeOf(move).filter(route -> moveOn(route).equals(Optional.of(move)));
        if (state instanceof Priced priced
                && priced.improving().isEmpty()
                && named.filter(route -> isTie(priced.plan(), route)).isPresent()) {
            return Reply.taken(after(named.orElseThrow()));
        }
        return new TransportQuestions(this).objection(move, named);
    }

    static boolean isTie(ShippingPlan plan, Route route) {
        return !plan.isBasic(route) && plan.reducedCost(route).signum() == 0;
    }

    @Override
    public Optional<Question> question() {
        return new TransportQuestions(this).question();
    }

    @Override
    protected Map<String, Long> ownCounts() {
        return state instanceof Planned planned
                ? Map.of("pivots", (long) planned.progress().pivots(), "degeneratePivots", (long)
                        planned.progress().degeneratePivots())
                : Map.of("pivots", 0L, "degeneratePivots", 0L);
    }

    /** The basic amounts, u and v. */
    @Override
    protected long held() {
        return 2L * state.table().lines() - 1;
    }

    @Override
    protected Map<String, List<Scalar>> usualQuantities() {
        if (!(state instanceof Planned planned)) {
            return Map.of();
        }
        CostTable table = state.table();
        List<Scalar> prices = IntStream.range(0, table.lines())
                .<Scalar>mapToObj(
                        line -> names.signed(planned.plan().price(line)).plain())
                .toList();
        return Map.of(
                "u",
                prices.subList(0, table.rows()),
                "v",
                prices.subList(table.rows(), table.lines()),
                "x",
                table.routes().<Scalar>map(planned.plan()::amount).toList());
    }

    @Override
    public Optional<Scalar> objective() {
        return state instanceof Planned planned && planned.plan().isFeasible()
                ? Optional.of(state.table()
                        .network
                        .problem()
                        .objectiveAt(planned.plan().point()))
                : Optional.empty();
    }
}
