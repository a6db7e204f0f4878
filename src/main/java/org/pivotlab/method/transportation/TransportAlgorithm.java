package org.pivotlab.method.transportation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.problem.Verdict;

/**
 * The transportation simplex method (Dantzig, 1951): minimize Σcᵢⱼxᵢⱼ, with each row of x adding up to its supply and
 * each column to its demand. A basis is a tree, so prices and the ratio test need only additions.
 */
final class TransportAlgorithm {
    private TransportAlgorithm() {}

    sealed interface State extends AlgorithmState {
        CostTable table();
    }

    /** The table as it was given, or with its dummies. */
    record Tabled(CostTable table, FirstPlan.Rule rule, boolean showsDummies) implements State {
        boolean isBalanced() {
            return showsDummies || !(table.hasDummyRow() || table.hasDummyColumn());
        }

        @Override
        public List<Choice> choices() {
            return isBalanced() ? List.copyOf(FirstPlan.empty(table, rule).candidates()) : List.of(Choice.Plain.GO_ON);
        }
    }

    /** One more cell of the first plan has been filled. */
    record Filled(FirstPlan before, Route route, FirstPlan plan) implements State {
        @Override
        public CostTable table() {
            return plan.table();
        }

        @Override
        public List<Choice> choices() {
            return plan.isComplete() ? List.of(Choice.Plain.GO_ON) : List.copyOf(plan.candidates());
        }
    }

    /** @param perturbedBasis the basis whose cells hold the imagined amounts ε, ε², … that break ties */
    record Progress(ShippingPlan plan, List<Route> perturbedBasis, int pivots, int degeneratePivots) {}

    sealed interface Planned extends State {
        Progress progress();

        default ShippingPlan plan() {
            return progress().plan();
        }

        @Override
        default CostTable table() {
            return plan().table;
        }
    }

    /** u and v have been found. */
    record Valued(Progress progress) implements Planned {}

    /** @param improving the cells with a negative reduced cost, the most negative first */
    record Priced(Progress progress, List<Route> improving) implements Planned {
        @Override
        public List<Choice> choices() {
            return Choice.among(improving, route -> route, Choice.Plain.STOP);
        }
    }

    /** A cell enters, and its loop has been traced through these corners. It may also be shown all at once. */
    record Tracing(Progress progress, List<Route> traced) implements Planned {
        List<Route> loop() {
            return plan().loop(traced.get(0));
        }

        List<Route> nextCorners() {
            List<Route> loop = loop();
            Route forwards = loop.get(traced.size());
            Route backwards = loop.get(loop.size() - traced.size());
            if (traced.size() == 1) {
                return List.of(forwards, backwards);
            }
            return List.of(traced.get(1).equals(loop.get(1)) ? forwards : backwards);
        }

        @Override
        public List<Choice> choices() {
            return Stream.<Choice>concat(Stream.of(Choice.Plain.GO_ON), nextCorners().stream())
                    .toList();
        }
    }

    /** @param tied the losing cells that hold just θ, the lexicographic rule's choice first */
    record Looped(Progress progress, List<Route> loop, List<Route> tied) implements Planned {
        @Override
        public List<Choice> choices() {
            return List.copyOf(tied);
        }
    }

    record Shifted(Progress progress, Looped from, Route leaving) implements Planned {}

    record Ended(Progress progress, Verdict verdict) implements Planned, AlgorithmState.Concluded {}

    static State next(State state, Choice choice) {
        if (state instanceof Tabled tabled) {
            return choice instanceof Route route
                    ? fill(FirstPlan.empty(tabled.table(), tabled.rule()), route)
                    : new Tabled(tabled.table(), tabled.rule(), true);
        } else if (state instanceof Filled filled) {
            return choice instanceof Route route ? fill(filled.plan(), route) : value(begin(filled.plan()));
        } else if (state instanceof Valued valued) {
            return price(valued.progress());
        } else if (state instanceof Priced priced) {
            return choice instanceof Route route
                    ? new Tracing(priced.progress(), List.of(route))
                    : new Ended(priced.progress(), TransportProof.atRest(priced.plan()));
        } else if (state instanceof Tracing tracing) {
            return choice instanceof Route corner ? trace(tracing, corner) : close(tracing.progress(), tracing.loop());
        } else if (state instanceof Looped looped) {
            return shift(looped, (Route) choice);
        }
        return value(((Shifted) state).progress());
    }

    private static Filled fill(FirstPlan plan, Route route) {
        return new Filled(plan, route, plan.filled(route));
    }

    private static Progress begin(FirstPlan first) {
        ShippingPlan plan = new ShippingPlan(first.table(), first.amounts());
        return new Progress(plan, perturbedBasis(plan), 0, 0);
    }

    private static State value(Progress progress) {
        ShippingPlan plan = progress.plan();
        return plan.table.endless.isPresent() && plan.isFeasible()
                ? new Ended(progress, TransportProof.unbounded(plan, plan.table.endless.get()))
                : new Valued(progress);
    }

    private static Priced price(Progress progress) {
        ShippingPlan plan = progress.plan();
        return new Priced(
                progress,
                plan.table
                        .routes()
                        .filter(route -> plan.reducedCost(route).signum() < 0)
                        .sorted(Comparator.comparing(plan::reducedCost))
                        .toList());
    }

    private static State trace(Tracing tracing, Route corner) {
        List<Route> traced =
                Stream.concat(tracing.traced().stream(), Stream.of(corner)).toList();
        return traced.size() == tracing.loop().size()
                ? close(tracing.progress(), traced)
                : new Tracing(tracing.progress(), traced);
    }

    /** The ratio test. With the imagined ε's no cell is empty, so the cost always falls and no basis comes back. */
    private static Looped close(Progress progress, List<Route> loop) {
        ShippingPlan plan = progress.plan();
        Rational theta = plan.theta(loop);
        List<Route> tied = new ArrayList<>(ShippingPlan.losing(loop));
        tied.removeIf(route -> !plan.amount(route).equals(theta));
        if (tied.size() > 1) {
            List<List<Route>> paths =
                    progress.perturbedBasis().stream().map(plan::loop).toList();
            tied.sort(Comparator.comparing(route -> epsilons(route, paths), Arrays::compare));
        }
        return new Looped(progress, loop, tied);
    }

    /** How much of each power of ε a basic cell holds: a perturbed cell's ε travels along the tree's path between its ends. */
    private static int[] epsilons(Route route, List<List<Route>> paths) {
        return paths.stream()
                .mapToInt(path -> path.lastIndexOf(route))
                .map(place -> place < 0 ? 0 : place % 2 == 1 ? 1 : -1)
                .toArray();
    }

    private static Shifted shift(Looped looped, Route leaving) {
        Progress before = looped.progress();
        ShippingPlan plan = before.plan().shifted(looped.loop(), leaving);
        boolean isDegenerate = before.plan().amount(leaving).isZero();
        boolean keepsPerturbation = isDegenerate && leaving.equals(looped.tied().get(0));
        Progress after = new Progress(
                plan,
                keepsPerturbation ? before.perturbedBasis() : perturbedBasis(plan),
                before.pivots() + 1,
                before.degeneratePivots() + (isDegenerate ? 1 : 0));
        return new Shifted(after, looped, leaving);
    }

    /** The last cell gets the largest ε, so that a fresh tie goes to the first cell. */
    private static List<Route> perturbedBasis(ShippingPlan plan) {
        return plan.amounts.keySet().stream().sorted(Comparator.reverseOrder()).toList();
    }
}
