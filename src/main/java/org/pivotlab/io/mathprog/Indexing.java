package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.parsing.Uncomputable;

/** An indexing expression, {@code {i in A, (i, k) in B: predicate}}: nested loops, and the tuples that they visit. */
final class Indexing {
    static final Indexing SCALAR = new Indexing(List.of(), null);

    /**
     * One loop. Each component of the set's members either gives a dummy its value or must equal a filter.
     *
     * @param source the set as it is written
     */
    record IndexingEntry(
            Expression set,
            String source,
            List<Dummy> dummies,
            List<Integer> dummyComponents,
            List<Expression> filters,
            List<Integer> filterComponents) {}

    private final List<IndexingEntry> entries;
    private final List<Dummy> dummies;
    private final @Nullable Expression predicate;

    Indexing(List<IndexingEntry> entries, @Nullable Expression predicate) {
        this.entries = entries;
        this.predicate = predicate;
        dummies = entries.stream().flatMap(entry -> entry.dummies().stream()).toList();
    }

    List<IndexingEntry> entries() {
        return entries;
    }

    int dimension() {
        return dummies.size();
    }

    /** The dummies' present values. */
    Tuple current() {
        return new Tuple(dummies.stream().map(Dummy::value).toList());
    }

    void forEach(Runnable action) {
        exists(() -> {
            action.run();
            return false;
        });
    }

    /** Visits the tuples in order, until the test holds. */
    boolean exists(BooleanSupplier test) {
        return restoringDummies(() -> search(0, test));
    }

    /** The tuples as a set. A plain product is not listed. */
    TupleSet toSet(Budget budget) {
        if (predicate == null && dummies.stream().noneMatch(Dummy::isNamed)) {
            TupleSet product = entries.get(0).set().set();
            int dimension = entries.get(0).dummies().size();
            for (IndexingEntry entry : entries.subList(1, entries.size())) {
                product =
                        TupleSet.CrossProduct.of(product, dimension, entry.set().set());
                dimension += entry.dummies().size();
            }
            return product;
        }
        TupleSet.ListedSet listed = new TupleSet.ListedSet(budget);
        forEach(() -> listed.add(current()));
        return listed;
    }

    /**
     * Computes something with the dummies at a tuple's values. The function is given the tuple's position in each loop.
     *
     * @param name of the object that the tuple subscripts
     * @throws Uncomputable if the loops do not visit the tuple
     */
    <T> T at(String name, Tuple tuple, Function<long[], T> computation) {
        return restoringDummies(() -> {
            long[] positions = new long[entries.size()];
            int taken = 0;
            for (int k = 0; k < positions.length; k++) {
                IndexingEntry entry = entries.get(k);
                Tuple own = tuple.part(taken, taken + entry.dummies().size());
                Tuple member = completed(entry, own);
                TupleSet set = entry.set().set();
                positions[k] = set.positionOf(member);
                if (positions[k] < 0) {
                    throw outside(name, tuple, member.spelled() + " is not in " + entry.source());
                }
                bind(entry, member, set);
                taken += own.size();
            }
            if (predicate != null && !predicate.truth()) {
                throw outside(name, tuple, "it fails the condition");
            }
            return computation.apply(positions);
        });
    }

    private static Uncomputable outside(String name, Tuple tuple, String why) {
        return new Uncomputable(tuple.subscripting(name) + " is outside the domain of " + name + ": " + why + ".");
    }

    private boolean search(int depth, BooleanSupplier test) {
        if (depth == entries.size()) {
            return (predicate == null || predicate.truth()) && test.getAsBoolean();
        }
        IndexingEntry entry = entries.get(depth);
        TupleSet set = entry.set().set();
        Tuple wanted = Expression.tupleOf(entry.filters());
        try {
            Optional<List<Tuple>> slice = set instanceof TupleSet.ListedSet listed && wanted.size() > 0
                    ? Optional.of(listed.slice(entry.filterComponents(), wanted))
                    : Optional.empty();
            long size = slice.isPresent() ? slice.get().size() : set.size();
            LongFunction<Tuple> members = slice.isPresent() ? k -> slice.get().get((int) k) : set::get;
            Budget.Forecast forecast = entry.set().budget().forecast(size);
            for (long k = 0; k < size; k++) {
                Tuple member = members.apply(k);
                if (passes(entry, member, wanted) && visit(depth, member, set, test)) {
                    return true;
                }
                forecast.roundDone();
            }
            return false;
        } catch (Uncomputable pastLimit) {
            throw entry.set().place().fault(pastLimit.reason());
        }
    }

    private boolean visit(int depth, Tuple member, TupleSet set, BooleanSupplier test) {
        IndexingEntry entry = entries.get(depth);
        bind(entry, member, set);
        try {
            return search(depth + 1, test);
        } catch (ModelFault fault) {
            for (int k = entry.dummies().size() - 1; k >= 0; k--) {
                fault.with(entry.dummies().get(k));
            }
            throw fault;
        }
    }

    private static boolean passes(IndexingEntry entry, Tuple member, Tuple wanted) {
        for (int k = 0; k < wanted.size(); k++) {
            if (!member.get(entry.filterComponents().get(k)).equals(wanted.get(k))) {
                return false;
            }
        }
        return true;
    }

    /** The member of an entry's set that gives its dummies these values. */
    private static Tuple completed(IndexingEntry entry, Tuple own) {
        if (entry.filters().isEmpty()) {
            return own;
        }
        List<Element> elements = new ArrayList<>(own.elements());
        for (int k = 0; k < entry.filters().size(); k++) {
            elements.add(entry.filterComponents().get(k), entry.filters().get(k).element());
        }
        return new Tuple(elements);
    }

    private static void bind(IndexingEntry entry, Tuple member, TupleSet set) {
        for (int k = 0; k < entry.dummies().size(); k++) {
            entry.dummies()
                    .get(k)
                    .bind(new Dummy.Binding(member.get(entry.dummyComponents().get(k)), set));
        }
    }

    /** A recursive definition enters the same loops again, and must leave them as it found them. */
    private <T> T restoringDummies(Supplier<T> work) {
        Dummy.@Nullable Binding[] before = new Dummy.Binding[dummies.size()];
        for (int k = 0; k < before.length; k++) {
            before[k] = dummies.get(k).binding();
        }
        try {
            return work.get();
        } finally {
            for (int k = 0; k < before.length; k++) {
                dummies.get(k).bind(before[k]);
            }
        }
    }
}
