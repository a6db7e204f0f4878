package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.math.Real;

/** A member of a set, or the subscripts of a member of a model object. */
record Tuple(List<Element> elements) implements Operand {
    static final Tuple EMPTY = new Tuple(List.of());

    /** Numbers are made exact, so that equal tuples are found equal. */
    Tuple {
        Element[] exact = elements.toArray(new Element[0]);
        for (int k = 0; k < exact.length; k++) {
            if (exact[k] instanceof Element.Numeric numeric && numeric.number() instanceof Real) {
                exact[k] = Element.of(ModelArithmetic.decimal(numeric.number()));
            }
        }
        elements = List.of(exact);
    }

    static Tuple of(Element element) {
        return new Tuple(List.of(element));
    }

    int size() {
        return elements.size();
    }

    Element get(int position) {
        return elements.get(position);
    }

    Tuple part(int from, int to) {
        return new Tuple(elements.subList(from, to));
    }

    Tuple followedBy(Tuple rest) {
        List<Element> joined = new ArrayList<>(elements);
        joined.addAll(rest.elements);
        return new Tuple(joined);
    }

    long weight() {
        long extra = 0;
        for (Element element : elements) {
            extra += element.weight() - 1;
        }
        return 1 + elements.size() / 4 + extra;
    }

    /** ship[Seattle,Chicago], or just the name if there are no subscripts. */
    String subscripting(String name) {
        return elements.isEmpty() ? name : name + "[" + joined() + "]";
    }

    String spelled() {
        return elements.size() == 1 ? joined() : "(" + joined() + ")";
    }

    private String joined() {
        return elements.stream().map(Element::spelled).collect(Collectors.joining(","));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tuple that && elements.equals(that.elements);
    }

    /** A list's own hash is the same for many pairs of small numbers. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (Element element : elements) {
            hash = hash * 1_000_003 + element.hashCode();
        }
        return hash;
    }
}
