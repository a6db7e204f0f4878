package org.pivotlab.ui.kit;

import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.state.SolverState;

/** How the window writes numbers now. */
record NumberDisplay(NumberStyle style, int digits) {
    static NumberDisplay of(SolverState state) {
        return new NumberDisplay(
                state.display().numbers().get(),
                state.display().presentation().digits.get());
    }

    boolean showsAsFraction(Scalar number) {
        return style.showsAsFraction(number);
    }

    String format(Scalar number) {
        return style.format(number, digits);
    }

    String plain(Phrase phrase) {
        return PlainText.of(phrase, style, digits);
    }
}
