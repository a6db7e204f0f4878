package org.pivotlab.method;

import org.pivotlab.annotation.Internal;
import org.pivotlab.method.board.Explanation;

/** Why a method cannot start as asked. */
public final class Misfit extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Explanation why;

    public Misfit(String template, Object... arguments) {
        this(Explanation.of(template, arguments));
    }

    @Internal
    public Misfit(Explanation why) {
        this.why = why;
    }

    public Explanation why() {
        return why;
    }
}
