package org.pivotlab.method.leontief;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows that are swept together, with the activities that make each. A row's place is its position in the block. */
final class Block {
    private final List<Integer> rows;
    private final List<Activity> activities;
    private final List<List<DualRow>> exact;
    private final List<List<DualRow>> floating;

    /** The rows are in file order; activities that make other rows are passed over. */
    Block(List<Integer> rows, List<Activity> candidates) {
        this.rows = rows;
        activities = candidates.stream()
                .filter(activity -> place(activity.row()) >= 0)
                .toList();
        Map<Integer, List<DualRow>> byRow = activities.stream()
                .map(DualRow::of)
                .collect(Collectors.groupingBy(DualRow::row, TreeMap::new, Collectors.toList()));
        exact = List.copyOf(byRow.values());
        floating = exact.stream()
                .map(group -> group.stream().map(DualRow::floating).toList())
                .toList();
    }

    List<Integer> rows() {
        return rows;
    }

    int size() {
        return rows.size();
    }

    /** Negative for a row outside the block. */
    int place(int row) {
        return Collections.binarySearch(rows, row);
    }

    List<Activity> activities() {
        return activities;
    }

    /** The candidates of each place, with exact or floating numbers. */
    List<List<DualRow>> groups(boolean exactly) {
        return exactly ? exact : floating;
    }

    /** Every choice of one column for each row, or none if there are more than {@code most}. */
    List<List<Integer>> bases(int most) {
        List<List<Integer>> bases = List.of(List.of());
        for (List<DualRow> group : exact) {
            bases = bases.stream()
                    .flatMap(basis -> group.stream()
                            .map(line -> Stream.concat(basis.stream(), Stream.of(line.column()))
                                    .toList()))
                    .toList();
            if (bases.size() > most) {
                return List.of();
            }
        }
        return bases;
    }

    long nonzeros() {
        return activities.stream()
                .mapToLong(activity -> activity.entries().entries().size())
                .sum();
    }
}
