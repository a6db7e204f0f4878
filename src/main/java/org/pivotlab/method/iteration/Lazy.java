package org.pivotlab.method.iteration;

import java.util.function.Supplier;
import org.pivotlab.method.shared.ComputedOnce;

/** A value that is computed when it is first asked for, and is not counted as a run's work. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> value;

    public Lazy(Supplier<T> source) {
        value = new ComputedOnce<>(source);
    }

    @Override
    public T get() {
        return value.get();
    }
}
