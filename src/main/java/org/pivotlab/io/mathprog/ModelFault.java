package org.pivotlab.io.mathprog;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pivotlab.io.InputException;

/** An error at a place in the text. On its way out it collects the member that was being worked out, and the indices. */
final class ModelFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;
    private final InputException.Kind kind;
    private final transient Deque<String> indices = new ArrayDeque<>();
    private String member = "";
    private boolean isComplete;

    ModelFault(Span place, String reason) {
        this(place, reason, InputException.Kind.ORDINARY);
    }

    ModelFault(Span place, String reason, InputException.Kind kind) {
        super(reason, null, false, false);
        this.kind = kind;
        start = place.start();
        end = place.end();
    }

    ModelFault with(Dummy index) {
        if (!isComplete && index.isNamed()) {
            indices.addFirst(index.name() + " = " + index.value().spelled());
        }
        return this;
    }

    /** Only the innermost member is named. */
    ModelFault in(String name) {
        if (!isComplete) {
            member = name;
        }
        return alone();
    }

    /** For a fault that says all by itself, whatever was being worked out when it was found. */
    ModelFault alone() {
        isComplete = true;
        return this;
    }

    InputException locatedIn(String text) {

        int line = new Span(start, end).lineIn(text);
        int column = start - text.lastIndexOf('\n', start - 1);
        return new InputException(getMessage() + whereabouts(), line, column, end - start).ofKind(kind);
    }

    /** The sentence that follows the message, if the member or the indices are known. */
    private String whereabouts() {
        String values = String.join(", ", indices);
        if (member.isEmpty()) {
            return indices.isEmpty() ? "" : " This is at " + values + ".";
        }
        return indices.isEmpty() ? " This is in " + member + "." : " This is in " + member + ", at " + values + ".";
    }
}
