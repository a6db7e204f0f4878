package org.pivotlab.method.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Dantzig's and Bland's rules, as orders in which the best comes first. Ties that remain go to the lowest index. */
public final class PivotRules {
    private PivotRules() {}

    /** Bland's rule takes the first improving column, and Dantzig's the one that gains most per unit. */
    public static <G extends Comparable<G>> Comparator<Integer> entering(boolean byBland, Function<Integer, G> gain) {
        return byBland ? Comparator.naturalOrder() : Comparator.comparing(gain).reversed();
    }

    /** Of the rows that tie in the ratio test, Bland's rule takes the first variable's, and Dantzig's the top one. */
    public static Comparator<Integer> leaving(boolean byBland, List<Integer> basis) {
        return byBland ? Comparator.comparing(basis::get) : Comparator.naturalOrder();
    }

    /** The rule's choice and then the others as they stand, since sorting thousands of columns would slow each iteration. */
    public static List<Integer> bestFirst(List<Integer> candidates, Comparator<Integer> rule) {
        List<Integer> ordered = new ArrayList<>(candidates);
        if (!ordered.isEmpty()) {
            Collections.rotate(ordered.subList(0, ordered.indexOf(Collections.min(ordered, rule)) + 1), 1);
        }
        return ordered;
    }
}
