package org.pivotlab.io.mathprog;

import org.pivotlab.io.parsing.Uncomputable;

/** A stretch of the text, by index. */
record Span(int start, int end) {
    ModelFault fault(String reason) {
        return new ModelFault(this, reason);
    }

    /** Counting from 1. */
    int lineIn(String text) {
        return 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
    }

    Span through(Span last) {
        return new Span(start, last.end);
    }

    ModelFault fault(Uncomputable failure) {
        return new ModelFault(this, failure.reason(), failure.kind());
    }
}
