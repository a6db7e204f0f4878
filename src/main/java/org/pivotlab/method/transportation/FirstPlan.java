package org.pivotlab.method.transportation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;

/**
 * A first plan in the making. Each cell gets all that it can and closes exactly one line, so the m + n − 1 cells form a
 * tree even when some of them get 0.
 *
 * @param left what each line has yet to send or receive
 */
record FirstPlan(
        CostTable table, Rule rule, NavigableMap<Route, Rational> amounts, List<Rational> left, Set<Integer> closed) {
    enum Rule {
        NORTH_WEST,
        LEAST_COST,
        VOGEL
    }

    static FirstPlan empty(CostTable table, Rule rule) {
        return new FirstPlan(
                table,
                rule,
                new TreeMap<>(),
                IntStream.range(0, table.lines()).mapToObj(table::amount).toList(),
                Set.of());
    }

    boolean isComplete() {
        return amounts.size() == table.lines() - 1;
    }

    boolean isOpen(Route route) {
        return !closed.contains(route.row()) && !closed.contains(table.columnLine(route));
    }

    /** The cells that the rule may fill next. */
    List<Route> candidates() {
        return switch (rule) {
            case NORTH_WEST -> table.routes().filter(this::isOpen).limit(1).toList();
            case LEAST_COST -> cheapest(table.routes().filter(this::isOpen).toList());
            case VOGEL -> {
                List<Integer> lines = mostPenalized();
                yield lines.isEmpty()
                        ? table.routes().filter(this::isOpen).toList()
                        : lines.stream()
                                .flatMap(line -> cheapest(openIn(line)).stream())
                                .distinct()
                                .toList();
            }
        };
    }

    /** Vogel's penalty of each line with two open cells or more: its second least cost, less its least. */
    NavigableMap<Integer, BigMCost> penalties() {
        NavigableMap<Integer, BigMCost> penalties = new TreeMap<>();
        for (int line = 0; line < table.lines(); line++) {
            List<BigMCost> costs =
                    openIn(line).stream().map(table::cost).sorted().limit(2).toList();
            if (costs.size() == 2) {
                penalties.put(line, costs.get(1).minus(costs.get(0)));
            }
        }
        return penalties;
    }

    List<Integer> mostPenalized() {
        NavigableMap<Integer, BigMCost> penalties = penalties();
        BigMCost most =
                penalties.values().stream().max(Comparator.naturalOrder()).orElse(BigMCost.ZERO);
        return penalties.keySet().stream()
                .filter(line -> most.equals(penalties.get(line)))
                .toList();
    }

    Rational room(Route route) {
        return left.get(route.row()).min(left.get(table.columnLine(route)));
    }

    /** The line that filling a cell closes. When both run out it is the row, unless that is the last one open. */
    int closes(Route route) {
        boolean isLastRow = closed.stream().filter(line -> line < table.rows()).count() == table.rows() - 1;
        return left.get(route.row()).equals(room(route)) && !isLastRow ? route.row() : table.columnLine(route);
    }

    FirstPlan filled(Route route) {
        NavigableMap<Route, Rational> more = new TreeMap<>(amounts);
        more.put(route, room(route));
        List<Rational> less = new ArrayList<>(left);
        for (int line : List.of(route.row(), table.columnLine(route))) {
            less.set(line, left.get(line).minus(room(route)));
        }
        Set<Integer> struck = new HashSet<>(closed);
        struck.add(closes(route));
        return new FirstPlan(table, rule, more, less, struck);
    }

    private List<Route> openIn(int line) {
        Stream<Route> cells = line < table.rows()
                ? IntStream.range(0, table.columns()).mapToObj(j -> new Route(line, j))
                : IntStream.range(0, table.rows()).mapToObj(i -> new Route(i, line - table.rows()));
        return cells.filter(this::isOpen).toList();
    }

    private List<Route> cheapest(List<Route> routes) {
        BigMCost least =
                routes.stream().map(table::cost).min(Comparator.naturalOrder()).orElseThrow();
        return routes.stream().filter(route -> table.cost(route).equals(least)).toList();
    }
}
