package org.pivotlab.io.mathprog;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last value of an expression, which holds for as long as the indices that it depends on do not change. */
final class CachedValue implements Supplier<Operand> {
    private final Expression expression;
    private final List<Dummy> indices;
    private final Dummy.@Nullable Binding[] bindings;
    private @Nullable Operand value;

    CachedValue(Expression expression, List<Dummy> indices) {
        this.expression = expression;
        this.indices = indices;
        bindings = new Dummy.Binding[indices.size()];
    }

    @Override
    public Operand get() {
        if (value != null && standsStill()) {
            return value;
        }
        Operand fresh = expression.value();
        if (indices.isEmpty() && fresh instanceof TupleSet set) {
            set.kept();
        }
        // A long linear form is used once, and keeping it would only take memory.
        value = fresh instanceof Operand.Affine ? null : fresh;
        for (int k = 0; k < bindings.length; k++) {
            bindings[k] = indices.get(k).binding();
        }
        return fresh;
    }

    private boolean standsStill() {
        for (int k = 0; k < bindings.length; k++) {
            if (!Objects.equals(bindings[k], indices.get(k).binding())) {
                return false;
            }
        }
        return true;
    }
}
