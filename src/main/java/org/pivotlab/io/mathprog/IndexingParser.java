package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses what stands in braces: an indexing expression or a literal set. The dummies are left in the scope. */
final class IndexingParser {
    private static final int MOST_COMPONENTS = 20;

    private final MathProgScanner scanner;
    private final Scope scope;
    private final Grammar grammar;

    IndexingParser(MathProgScanner scanner, Scope scope, Grammar grammar) {
        this.scanner = scanner;
        this.scope = scope;
        this.grammar = grammar;
    }

    static int checkedDimension(int dimension, Span place) {
        if (dimension > MOST_COMPONENTS) {
            throw place.fault("This is past the limit of " + MOST_COMPONENTS + " dimensions.");
        }
        return dimension;
    }

    /** The domain of a statement, which may have none. */
    Indexing domain() {
        return scanner.sees("{") ? indexing() : Indexing.SCALAR;
    }

    Indexing indexing() {
        Lexeme open = scanner.peek();
        scanner.expect("{");
        List<Indexing.IndexingEntry> entries = new ArrayList<>();
        if (scanner.sees("}")) {
            entries.add(literal(open, List.of()));
        } else if (seesBareCondition()) {
            scanner.next();
            return closed(open, entries, true);
        } else {
            do {
                entries.add(seesNamedEntry() ? namedEntry() : setOrMembers());
            } while (scanner.accept(","));
        }
        return closed(open, entries, scanner.accept(":"));
    }

    private Indexing closed(Lexeme open, List<Indexing.IndexingEntry> entries, boolean hasPredicate) {
        Indexing indexing = new Indexing(List.copyOf(entries), hasPredicate ? grammar.logical() : null);
        scanner.expect("}");
        checkedDimension(indexing.dimension(), scanner.since(open));
        return indexing;
    }

    /** AMPL's {@code {if condition}}, which has one empty tuple or none. */
    private boolean seesBareCondition() {
        if (!scanner.sees("if")) {
            return false;
        }
        Lexeme ahead = scanner.peek();
        while (!ahead.is("then", ";", ":") && !ahead.isEnd()) {
            ahead = scanner.after(ahead);
        }
        return !ahead.is("then");
    }

    /** A set, or else the first member of a literal one, in which case the other members are taken too. */
    private Indexing.IndexingEntry setOrMembers() {
        Lexeme start = scanner.peek();
        Scope.Parsed first = scope.watching(grammar::setLevel);
        if (first.expression().isSet()) {
            return bareEntry(first.remembered());
        }
        List<Expression> members = new ArrayList<>(List.of(first.expression()));
        if (scanner.accept(",")) {
            members.addAll(grammar.listOf(grammar::concatenation));
        }
        return literal(start, members);
    }

    private Indexing.IndexingEntry literal(Lexeme start, List<Expression> members) {
        int dimension =
                members.isEmpty() ? Expression.ANY_DIMENSION : members.get(0).components();
        for (Expression member : members) {
            if (member.components() != dimension) {
                throw member.place()
                        .fault("Each member of this set needs " + dimension + " components, as the first has.");
            }
        }
        return bareEntry(grammar.since(start, dimension, () -> {
            TupleSet.ListedSet set = new TupleSet.ListedSet(grammar.budget());
            for (Expression member : members) {
                Tuple tuple = member.tuple();
                if (!set.add(tuple)) {
                    throw member.place().fault(tuple.spelled() + " is in this set twice.");
                }
            }
            return set;
        }));
    }

    private Indexing.IndexingEntry bareEntry(Expression set) {
        int dimension = checkedDimension(Math.abs(set.dimension()), set.place());
        List<Dummy> implied =
                Stream.generate(() -> new Dummy("", false)).limit(dimension).toList();
        return new Indexing.IndexingEntry(
                set, source(set), implied, IntStream.range(0, dimension).boxed().toList(), List.of(), List.of());
    }

    /** Whether {@code i in} or {@code (…) in} comes next. */
    private boolean seesNamedEntry() {
        Lexeme ahead = scanner.peek();
        if (!ahead.isName() && !ahead.is("(")) {
            return false;
        }
        for (int open = ahead.is("(") ? 1 : 0; open > 0 && !ahead.isEnd() && !ahead.is(";"); ) {
            ahead = scanner.after(ahead);
            open += ahead.is("(") ? 1 : ahead.is(")") ? -1 : 0;
        }
        return scanner.after(ahead).is("in");
    }

    private Indexing.IndexingEntry namedEntry() {
        Lexeme first = scanner.peek();
        List<Lexeme> names = new ArrayList<>();
        List<Integer> dummyComponents = new ArrayList<>();
        List<Expression> filters = new ArrayList<>();
        List<Integer> filterComponents = new ArrayList<>();
        boolean isTuple = scanner.accept("(");
        do {
            int component = names.size() + filters.size();
            if (!isTuple || seesNewName()) {
                dummyComponents.add(component);
                names.add(scanner.next());
            } else {
                filterComponents.add(component);
                filters.add(grammar.concatenation());
            }
        } while (isTuple && scanner.accept(","));
        if (isTuple) {
            scanner.expect(")");
        }
        Span indices = scanner.since(first);
        scanner.expect("in");
        Expression set = grammar.set();
        int components = names.size() + filters.size();
        if (set.dimension() != components && set.dimension() != Expression.ANY_DIMENSION) {
            throw indices.fault("The members of " + source(set) + " have " + set.dimension() + " components, not "
                    + components + ".");
        }
        List<Dummy> dummies = names.stream()
                .map(name -> scope.introduce(name, isCircular(set)))
                .toList();
        return new Indexing.IndexingEntry(set, source(set), dummies, dummyComponents, filters, filterComponents);
    }

    /** In a tuple, a name that means nothing yet is a new dummy. Anything else selects among the set's members. */
    private boolean seesNewName() {
        Lexeme name = scanner.peek();
        return name.isName()
                && scanner.after(name).is(",", ")")
                && !scope.hasDummy(name.text())
                && scope.object(name.text())
                        .filter(object -> object.domain.dimension() == 0 && object instanceof ModelParameter)
                        .isEmpty();
    }

    boolean isCircular(Expression set) {
        return scope.object(source(set).replaceFirst(" ?\\[.*", ""))
                .filter(object -> object instanceof ModelSet named && named.isCircular())
                .isPresent();
    }

    private String source(Expression set) {
        return scanner.excerpt(set.place());
    }
}
