package org.pivotlab.io.mathprog;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dummy index. It has a value while the indexing expression that introduces it is being evaluated. */
final class Dummy {
    /** A value, and the set that it was drawn from. */
    record Binding(Element value, TupleSet set) {}

    private final String name;
    private final boolean isCircular;
    private @Nullable Binding binding;

    /** The name is empty for an index that is only implied, as in {@code {A, B}}. */
    Dummy(String name, boolean isCircular) {
        this.name = name;
        this.isCircular = isCircular;
    }

    String name() {
        return name;
    }

    boolean isNamed() {
        return !name.isEmpty();
    }

    /** Whether it runs over a set that AMPL calls circular. */
    boolean isCircular() {
        return isCircular;
    }

    Element value() {
        return Objects.requireNonNull(binding).value();
    }

    TupleSet set() {
        return Objects.requireNonNull(binding).set();
    }

    @Nullable
    Binding binding() {
        return binding;
    }

    void bind(@Nullable Binding newBinding) {
        binding = newBinding;
    }
}
