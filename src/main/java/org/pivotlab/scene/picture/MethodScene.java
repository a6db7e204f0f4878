package org.pivotlab.scene.picture;

import java.util.List;

/** One step of a method, as beats. */
public interface MethodScene {
    /** There is at least one. */
    List<Beat> beats();

    /** Whether → passes the step on its way to the next, as it does most sweeps of a long iteration. */
    default boolean isPassed() {
        return false;
    }
}
