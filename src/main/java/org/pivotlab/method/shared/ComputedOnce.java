package org.pivotlab.method.shared;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.math.WorkCount;

/** A costly value for pictures, which all the steps of a run share, computed when it is first asked for. */
public final class ComputedOnce<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    public ComputedOnce(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = WorkCount.uncounted(source);
        }
        return value;
    }
}
