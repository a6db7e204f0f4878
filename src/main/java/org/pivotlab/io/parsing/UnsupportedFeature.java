package org.pivotlab.io.parsing;

import org.pivotlab.io.InputException;

/** What solvers' files can state and a linear programme cannot, each with the sentence that refuses it. */
public enum UnsupportedFeature {
    SOS("Special ordered sets (SOS) are not supported: Pivot Lab solves linear programmes."),
    SEMI_CONTINUOUS("Semi-continuous variables are not supported: Pivot Lab solves linear programmes."),
    QUADRATIC_PROGRAMME("Quadratic programmes are not supported: Pivot Lab solves linear programmes."),
    QUADRATIC_TERM("Quadratic terms are not supported: Pivot Lab solves linear programmes."),
    INDICATOR("Indicator constraints are not supported: Pivot Lab solves linear programmes."),
    GENERAL_CONSTRAINT(
            "General constraints and piecewise-linear objectives are not supported: Pivot Lab solves linear programmes.");

    private final String message;

    UnsupportedFeature(String message) {
        this.message = message;
    }

    public InputException at(Token place) {
        return place.error(message).ofKind(InputException.Kind.UNSUPPORTED);
    }

    public static InputException function(Token name) {
        return name.error(
                        "Functions such as " + name.text() + " are not supported: Pivot Lab solves linear programmes.")
                .ofKind(InputException.Kind.UNSUPPORTED);
    }
}
