package org.pivotlab.scene.gub;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.method.gub.GubFacts;

/** Chooses the sets and the columns that are drawn, when not all of them fit. */
record ShownColumns(List<Integer> sets, List<Integer> columns) {
    static ShownColumns of(GubFacts facts, int mostSets, int mostColumns) {
        List<Integer> subjects = Stream.concat(
                        Stream.of(facts.entering(), facts.leaving()),
                        facts.improving().stream().limit(1))
                .filter(column -> column != GubFacts.NONE)
                .toList();
        List<Integer> sets = Stream.of(
                        subjects.stream().map(facts::setOf),
                        facts.basis().columns().stream().map(facts::setOf),
                        IntStream.range(0, facts.sets()).boxed())
                .flatMap(part -> part)
                .filter(set -> set != GubFacts.NONE)
                .distinct()
                .limit(mostSets)
                .sorted()
                .toList();
        List<Integer> all = Stream.concat(Stream.of(GubFacts.NONE), sets.stream())
                .flatMap(set -> facts.members(set).stream())
                .toList();
        Set<Integer> kept = Stream.of(
                        subjects.stream(),
                        sets.stream().map(facts.basis()::keyOf),
                        facts.basis().columns().stream().filter(all::contains),
                        all.stream())
                .flatMap(part -> part)
                .distinct()
                .limit(mostColumns)
                .collect(Collectors.toSet());
        return new ShownColumns(sets, all.stream().filter(kept::contains).toList());
    }

    /** The number of all columns. */
    static int total(GubFacts facts) {
        return IntStream.range(GubFacts.NONE, facts.sets())
                .map(set -> facts.members(set).size())
                .sum();
    }
}
