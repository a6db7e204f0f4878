package org.pivotlab.io.mathprog;

import org.pivotlab.io.evaluation.LinearForm;

/** The value of an expression. A truth value is the number 1 or 0. */
sealed interface Operand permits Element, Tuple, TupleSet, Operand.Affine {
    /** An expression in which some variable is left. Its form is shared, and never added to. */
    record Affine(LinearForm form) implements Operand {}

    static Operand of(LinearForm form) {
        return form.isConstant() ? Element.of(form.constant()) : new Affine(form);
    }
}
