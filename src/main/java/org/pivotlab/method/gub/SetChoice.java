package org.pivotlab.method.gub;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Misfit;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.StandardForm;

/** Chooses the equations that serve as sets: each has a positive right-hand side, and no two share a variable. */
final class SetChoice {
    private final StandardForm form;
    private final List<List<Integer>> supports;
    private final int objectiveColumn;

    /** The objective's own column, if it has one, must stay outside every set. */
    SetChoice(StandardForm form, int objectiveColumn) {
        this.form = form;
        this.objectiveColumn = objectiveColumn;
        supports = form.rows().stream()
                .map(row -> row.entries().stream()
                        .map(SparseVector.Entry::index)
                        .filter(j -> !form.columns().get(j).isArtificial())
                        .toList())
                .toList();
    }

    /** As many as a greedy choice finds, taking first the rows that overlap fewest others. */
    List<Integer> found() throws Misfit {
        List<Integer> usable = IntStream.range(0, supports.size())
                .filter(i -> obstacle(i).isEmpty())
                .boxed()
                .toList();
        if (usable.isEmpty()) {
            throw supports.isEmpty()
                    ? new Misfit("This problem has no rows, so it has no sets.")
                    : new Misfit(Explanation.of("No row can serve as a set.")
                            .then(
                                    "The first is in the way like this: {}",
                                    obstacle(0).orElseThrow()));
        }
        Set<Integer> candidates = Set.copyOf(usable);
        Map<Integer, Long> overlaps = usable.stream()
                .collect(Collectors.toMap(
                        i -> i,
                        i -> supports.get(i).stream()
                                .flatMap(j -> form.columns().get(j).entries().entries().stream())
                                .map(SparseVector.Entry::index)
                                .filter(candidates::contains)
                                .distinct()
                                .count()));
        BitSet covered = new BitSet();
        SortedSet<Integer> chosen = new TreeSet<>();
        for (int i : usable.stream()
                .sorted(Comparator.<Integer, Long>comparing(overlaps::get).thenComparing(this::needsScaling))
                .toList()) {
            if (supports.get(i).stream().noneMatch(covered::get)) {
                supports.get(i).forEach(covered::set);
                chosen.add(i);
            }
        }
        return List.copyOf(chosen);
    }

    List<Integer> named(List<String> names) throws Misfit {
        List<String> known =
                form.equations().stream().map(StandardForm.Equation::name).toList();
        Map<Integer, Integer> owners = new HashMap<>();
        SortedSet<Integer> chosen = new TreeSet<>();
        for (String name : new LinkedHashSet<>(names)) {
            int i = known.indexOf(name);
            if (i < 0) {
                throw new Misfit(Explanation.of("There is no row {} to serve as a set.", Symbol.row(name))
                        .then("The rows are {}.", Phrase.list(known)));
            } else if (obstacle(i).isPresent()) {
                throw new Misfit("{}", obstacle(i).get());
            }
            for (int j : supports.get(i)) {
                Integer other = owners.put(j, i);
                if (other != null) {
                    throw new Misfit(Explanation.of(
                                    "Rows {} and {} cannot both be sets, since {} is in both.",
                                    Symbol.row(known.get(other)),
                                    Symbol.row(name),
                                    new Conversion(form).column(j))
                            .then("A variable may belong to one set at most."));
                }
            }
            chosen.add(i);
        }
        return List.copyOf(chosen);
    }

    private boolean needsScaling(int equation) {
        return supports.get(equation).stream()
                .anyMatch(j ->
                        !form.columns().get(j).entries().get(equation).abs().equals(Rational.ONE));
    }

    private Optional<Phrase> obstacle(int equation) {
        Symbol name = new Conversion(form).equation(equation);
        if (form.equations().get(equation).rhs().isZero()) {
            return Optional.of(Phrase.of(
                    "Row {} has the right-hand side 0, which cannot be scaled to the 1 that a set needs.", name));
        }
        return supports.get(equation).contains(objectiveColumn)
                ? Optional.of(
                        Phrase.of("Row {} holds the variable that is being optimized, which belongs to no set.", name))
                : Optional.empty();
    }
}
