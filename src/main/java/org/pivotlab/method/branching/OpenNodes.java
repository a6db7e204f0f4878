package org.pivotlab.method.branching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.shared.integer.Subproblem;

/** The nodes that wait to be solved: an immutable leftist heap, so that every step can keep its own at little cost. */
final class OpenNodes {
    record Waiting(Subproblem node, Relaxation.Restart restart) {}

    /** @param rightDepth the length of the path down the right, which is the shortest */
    private record Heap(
            Waiting top,
            int rightDepth,
            @Nullable Heap left,
            @Nullable Heap right) {}

    private final Comparator<Subproblem> order;
    private final @Nullable Heap heap;
    /** One that goes before the heap's, whatever the order. */
    private final @Nullable Waiting favoured;

    private final int size;

    private OpenNodes(Comparator<Subproblem> order, @Nullable Heap heap, @Nullable Waiting favoured, int size) {
        this.order = order;
        this.heap = heap;
        this.favoured = favoured;
        this.size = size;
    }

    static OpenNodes none(Comparator<Subproblem> order) {
        return new OpenNodes(order, null, null, 0);
    }

    OpenNodes with(Waiting waiting) {
        return new OpenNodes(order, adding(waiting), favoured, size + 1);
    }

    OpenNodes withFirst(Waiting waiting) {
        return new OpenNodes(order, favoured == null ? heap : adding(favoured), waiting, size + 1);
    }

    OpenNodes without(int number) {
        if (first().number() != number) {
            return keeping(node -> node.number() != number);
        }
        Heap rest = favoured != null || heap == null ? heap : merged(heap.left, heap.right);
        return new OpenNodes(order, rest, null, size - 1);
    }

    OpenNodes keeping(Predicate<Subproblem> stays) {
        OpenNodes kept = none(order);
        for (Waiting waiting : all()) {
            kept = stays.test(waiting.node) ? kept.with(waiting) : kept;
        }
        return kept;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    Subproblem first() {
        return head().node;
    }

    Waiting get(int number) {
        return first().number() == number
                ? head()
                : all().stream()
                        .filter(waiting -> waiting.node.number() == number)
                        .findFirst()
                        .orElseThrow();
    }

    Stream<Subproblem> nodes() {
        return all().stream().map(Waiting::node);
    }

    /** The numbers kept to restart from. Two children of one node share theirs. */
    long held() {
        Map<Integer, Long> byParent = new HashMap<>();
        all().forEach(waiting -> byParent.put((waiting.node.number() + 1) / 2, waiting.restart.size()));
        return byParent.values().stream().mapToLong(Long::longValue).sum();
    }

    List<Subproblem> inOrder() {
        return nodes().sorted(Comparator.<Subproblem, Boolean>comparing(node -> node.number() != first().number())
                        .thenComparing(order))
                .toList();
    }

    private Waiting head() {
        return favoured != null ? favoured : Objects.requireNonNull(heap).top;
    }

    private List<Waiting> all() {
        List<Waiting> all = new ArrayList<>(Stream.ofNullable(favoured).toList());
        for (Deque<Heap> left = new ArrayDeque<>(Stream.ofNullable(heap).toList()); !left.isEmpty(); ) {
            Heap part = left.pop();
            all.add(part.top);
            Optional.ofNullable(part.left).ifPresent(left::push);
            Optional.ofNullable(part.right).ifPresent(left::push);
        }
        return all;
    }

    private @Nullable Heap adding(Waiting waiting) {
        return merged(heap, new Heap(waiting, 1, null, null));
    }

    private @Nullable Heap merged(@Nullable Heap one, @Nullable Heap other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        } else if (order.compare(one.top.node, other.top.node) > 0) {
            return merged(other, one);
        }
        Heap rest = merged(one.right, other);
        return rightDepth(one.left) >= rightDepth(rest)
                ? new Heap(one.top, rightDepth(rest) + 1, one.left, rest)
                : new Heap(one.top, rightDepth(one.left) + 1, rest, one.left);
    }

    private static int rightDepth(@Nullable Heap part) {
        return part == null ? 0 : part.rightDepth;
    }
}
