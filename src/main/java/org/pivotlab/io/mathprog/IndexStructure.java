package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.io.mathprog.StructureOffer.RowGroup;
import org.pivotlab.io.mathprog.StructureOffer.Use;
import org.pivotlab.problem.Interval;

/** Finds the families of constraints that can be GUB sets, and the indices that cut a model into blocks or stages. */
final class IndexStructure {
    /** The work of nested decomposition grows fast with the stages, so more periods than this are joined. */
    private static final int MOST_STAGES = 6;

    /** One subscript of one family. */
    private record Subscript(RowFamily family, int position, String dummy, String set, Set<Element> values) {
        /** Whether both run over one set, or are one letter over much the same, as t in 1..T and t in 2..T are. */
        boolean isSameIndexAs(Subscript other) {
            return set.equals(other.set)
                    || (!dummy.isEmpty() && dummy.equals(other.dummy) && !Collections.disjoint(values, other.values));
        }

        Map<Element, List<ExpandedRow>> rowsByValue() {
            return family.rows().stream()
                    .collect(Collectors.groupingBy(
                            row -> row.subscripts().get(position), LinkedHashMap::new, Collectors.toList()));
        }
    }

    private IndexStructure() {}

    static List<StructureOffer> offers(List<RowFamily> families) {
        List<StructureOffer> offers = new ArrayList<>();
        families.stream()
                .filter(IndexStructure::servesAsSets)
                .forEach(family -> offers.add(
                        new StructureOffer(Use.GUB_SETS, family.name(), List.of(group(family.name(), family.rows())))));
        List<List<Subscript>> indices = indices(families);
        indices.forEach(index -> blocks(index).ifPresent(offers::add));
        indices.forEach(index -> stages(index).ifPresent(offers::add));
        return offers;
    }

    private static boolean servesAsSets(RowFamily family) {
        Set<String> seen = new HashSet<>();
        return family.rows().size() > 1
                && family.rows().stream()
                        .allMatch(row -> hasOneNonZeroLimit(row.limits())
                                && !row.terms().isEmpty()
                                && row.terms().keySet().stream().allMatch(seen::add));
    }

    private static boolean hasOneNonZeroLimit(Interval limits) {
        return (limits.isPoint() || limits.lower().isEmpty() || limits.upper().isEmpty())
                && limits.lower()
                        .or(limits::upper)
                        .filter(limit -> !limit.isZero())
                        .isPresent();
    }

    /** The subscripts of all families, sorted into indices. Each has at most one of a family, and its fullest first. */
    private static List<List<Subscript>> indices(List<RowFamily> families) {
        List<List<Subscript>> indices = new ArrayList<>();
        for (RowFamily family : families) {
            for (Subscript subscript : subscripts(family)) {
                indices.stream()
                        .filter(index ->
                                !index.get(index.size() - 1).family().name().equals(family.name()))
                        .filter(index -> index.get(0).isSameIndexAs(subscript))
                        .findFirst()
                        .ifPresentOrElse(
                                index -> index.add(subscript), () -> indices.add(new ArrayList<>(List.of(subscript))));
            }
        }
        indices.forEach(index ->
                index.sort(Comparator.comparing(subscript -> -subscript.values().size())));
        return indices;
    }

    private static List<Subscript> subscripts(RowFamily family) {
        List<Subscript> subscripts = new ArrayList<>();
        for (Indexing.IndexingEntry entry : family.domain().entries()) {
            for (Dummy dummy : entry.dummies()) {
                int position = subscripts.size();
                String set = entry.dummies().size() == 1 && entry.filters().isEmpty()
                        ? entry.source()
                        : (dummy.isNamed() ? dummy.name() : "subscript " + (position + 1)) + " of " + entry.source();
                Set<Element> values = family.rows().stream()
                        .map(row -> row.subscripts().get(position))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
                subscripts.add(new Subscript(family, position, dummy.name(), set, values));
            }
        }
        return subscripts;
    }

    /** A family that would put a variable into two blocks is left among the shared rows. The largest are tried first. */
    private static Optional<StructureOffer> blocks(List<Subscript> index) {
        Map<String, Element> owners = new HashMap<>();
        Map<Element, List<ExpandedRow>> blocks = new LinkedHashMap<>();
        for (Subscript subscript : index.stream()
                .sorted(Comparator.comparing(each -> -each.family().rows().size()))
                .toList()) {
            Map<String, Element> claimed = new HashMap<>();
            boolean keepsApart = subscript.family().rows().stream().allMatch(row -> {
                Element value = row.subscripts().get(subscript.position());
                return row.terms().keySet().stream()
                        .allMatch(
                                variable -> owners.getOrDefault(variable, value).equals(value)
                                        && claimed.computeIfAbsent(variable, any -> value)
                                                .equals(value));
            });
            if (keepsApart) {
                owners.putAll(claimed);
                addRows(blocks, subscript);
            }
        }
        List<RowGroup> groups = blocks.entrySet().stream()
                .map(block -> group(block.getKey().text(), block.getValue()))
                .toList();
        return groups.size() < 2
                ? Optional.empty()
                : Optional.of(new StructureOffer(Use.BLOCKS, index.get(0).set(), groups));
    }

    /** The periods must form a staircase: each brings in new variables, and uses some that came before. */
    private static Optional<StructureOffer> stages(List<Subscript> index) {
        Map<Element, List<ExpandedRow>> byValue = new LinkedHashMap<>();
        index.forEach(subscript -> addRows(byValue, subscript));
        List<Element> periods = new ArrayList<>(byValue.keySet());
        if (periods.stream().allMatch(Element.Numeric.class::isInstance)) {
            periods.sort(Element::compare);
        }
        Set<String> earlier = new HashSet<>();
        for (Element period : periods) {
            Set<String> used = byValue.getOrDefault(period, List.of()).stream()
                    .flatMap(row -> row.terms().keySet().stream())
                    .collect(Collectors.toSet());
            boolean isLinked = earlier.isEmpty() || !Collections.disjoint(earlier, used);
            if (!earlier.addAll(used) || !isLinked) {
                return Optional.empty();
            }
        }
        int each = (periods.size() + MOST_STAGES - 1) / MOST_STAGES;
        List<RowGroup> groups = new ArrayList<>();
        for (int first = 0; first < periods.size(); first += each) {
            List<Element> joined = periods.subList(first, Math.min(periods.size(), first + each));
            String label = joined.get(0).text()
                    + (joined.size() > 1 ? "–" + joined.get(joined.size() - 1).text() : "");
            groups.add(group(
                    label,
                    joined.stream()
                            .flatMap(period -> byValue.getOrDefault(period, List.of()).stream())
                            .toList()));
        }
        return groups.size() < 2
                ? Optional.empty()
                : Optional.of(new StructureOffer(Use.STAGES, index.get(0).set(), groups));
    }

    private static void addRows(Map<Element, List<ExpandedRow>> groups, Subscript subscript) {
        subscript
                .rowsByValue()
                .forEach((value, rows) ->
                        groups.computeIfAbsent(value, any -> new ArrayList<>()).addAll(rows));
    }

    private static RowGroup group(String label, List<ExpandedRow> rows) {
        return new RowGroup(label, rows.stream().map(ExpandedRow::name).toList());
    }
}
