package org.pivotlab.method.revised;

import java.util.Set;

/** When to throw the eta file away and invert the basis again. */
sealed interface ReinversionPolicy {
    /** The paper's best interval is where γI² = α. This measures both sides, and needs no model. */
    record Measured() implements ReinversionPolicy {}

    record Every(int interval) implements ReinversionPolicy {}

    /** With no iterations listed, this never reinverts. */
    record After(Set<Integer> iterations) implements ReinversionPolicy {}

    default boolean isDue(Ledger ledger, int etas) {
        if (this instanceof Every every) {
            return etas >= every.interval();
        }
        return this instanceof After after
                ? after.iterations().contains(ledger.iterations())
                : ledger.etaWorkSinceInversion() >= ledger.lastInversion();
    }
}
