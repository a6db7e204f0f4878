package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Misfit;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/** Turns groups of rows into a tree of parts: side by side under one master, or each inside the next. */
final class PartTree {
    private PartTree() {}

    static Part angular(Problem problem, List<Grouping> groups) throws Misfit {
        if (groups.isEmpty()) {
            throw new Misfit("This problem has no block: it takes a row to make one, and another to share.");
        }
        Map<Integer, Grouping> owners = new HashMap<>();
        List<Part> blocks = new ArrayList<>();
        for (Grouping group : groups) {
            List<Integer> variables = variablesOf(problem, group.rows());
            for (int j : variables) {
                Grouping other = owners.put(j, group);
                if (other != null) {
                    throw new Misfit(
                            Explanation.of(
                                            "{} is in the rows of both block {} and block {}.",
                                            Algebra.variables(problem).get(j),
                                            other.name(),
                                            group.name())
                                    .then(
                                            "Blocks may share no variable: join the two, or leave the rows that link them to the master."));
                }
            }
            Optional<Integer> unit =
                    group.isColumn() ? Optional.of(unitOf(problem, group, variables)) : Optional.empty();
            blocks.add(new Part(group.name(), group.rows(), variables, List.of(), unit));
        }
        return top(problem, "the master", blocks);
    }

    /** The last stage is the master, and all before it are its one block. Rows in no stage join the last. */
    static Part staged(Problem problem, List<Grouping> stages) throws Misfit {
        if (stages.size() < 2 || stages.stream().anyMatch(Grouping::isColumn)) {
            throw new Misfit(Explanation.of("Nested decomposition needs at least two stages of ordinary rows.")
                    .then("Name them under Stages, as “r1, r2; r3, r4”."));
        }
        List<Part> earlier = List.of();
        Set<Integer> seen = new HashSet<>();
        for (Grouping stage : stages.subList(0, stages.size() - 1)) {
            List<Integer> fresh = variablesOf(problem, stage.rows()).stream()
                    .filter(j -> !seen.contains(j))
                    .toList();
            seen.addAll(fresh);
            earlier = List.of(new Part(stage.name(), stage.rows(), fresh, earlier, Optional.empty()));
        }
        return top(problem, stages.get(stages.size() - 1).name(), earlier);
    }

    private static Part top(Problem problem, String name, List<Part> parts) {
        Part inner = new Part(name, List.of(), List.of(), parts, Optional.empty());
        return new Part(
                name,
                others(inner.rows(), problem.rows().size()),
                others(inner.variables(), problem.variables().size()),
                parts,
                Optional.empty());
    }

    private static List<Integer> others(List<Integer> taken, int count) {
        Set<Integer> excluded = Set.copyOf(taken);
        return IntStream.range(0, count)
                .filter(k -> !excluded.contains(k))
                .boxed()
                .toList();
    }

    private static List<Integer> variablesOf(Problem problem, List<Integer> rows) {
        return rows.stream()
                .flatMap(i -> Grouping.support(problem, i).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Rows stated per unit of a variable have no constant, so they scale with it. */
    private static int unitOf(Problem problem, Grouping group, List<Integer> variables) throws Misfit {
        for (int i : group.rows()) {
            if (!passesThroughZero(problem.rows().get(i).limits())) {
                throw new Misfit(
                        "Row {} describes the column of {}, so its constant must be written as a multiple of {}.",
                        Symbol.row(problem.rows().get(i).name()),
                        group.name(),
                        group.name());
            }
        }
        for (int j : variables) {
            if (!passesThroughZero(problem.variables().get(j).bounds())) {
                throw new Misfit(
                        "{} is an entry of a column, so its bounds must be rows, per unit of {}.",
                        Algebra.variables(problem).get(j),
                        group.name());
            }
        }
        return variables.stream()
                .filter(j -> problem.variables().get(j).name().equals(group.name())
                        && problem.variables().get(j).bounds().equals(Interval.NON_NEGATIVE))
                .findFirst()
                .orElseThrow(() ->
                        new Misfit("The rows of column {} have no non-negative variable of that name.", group.name()));
    }

    private static boolean passesThroughZero(Interval interval) {
        return Stream.of(interval.lower(), interval.upper())
                .flatMap(Optional::stream)
                .allMatch(Rational::isZero);
    }
}
