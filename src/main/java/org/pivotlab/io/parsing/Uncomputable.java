package org.pivotlab.io.parsing;

import org.pivotlab.io.InputException;

/** Why a value cannot be computed, in the user's terms. The caller that knows the place in the model catches it and adds the place. */
public final class Uncomputable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final InputException.Kind kind;

    public Uncomputable(String reason) {
        this(reason, InputException.Kind.ORDINARY);
    }

    public Uncomputable(String reason, InputException.Kind kind) {
        super(reason, null, false, false);
        this.kind = kind;
    }

    public InputException.Kind kind() {
        return kind;
    }

    /** For example "A product of two variables". */
    public static Uncomputable notLinear(String what) {
        return new Uncomputable(what + " is not linear, and Pivot Lab solves linear programmes.");
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
