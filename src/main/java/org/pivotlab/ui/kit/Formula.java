package org.pivotlab.ui.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.state.SolverState;

/** A phrase set as displayed mathematics, on as many lines as its width needs. */
public final class Formula extends Surface {
    private static final double SCALE = 1.08;
    private static final double LEADING = 0.4;

    /** The lines that a width gives. Layout asks for the same few again and again. */
    private record Setting(double ems, NumberDisplay numerals) {}

    private static final int MOST_REMEMBERED = 8;

    private final Phrase phrase;
    private final Map<Setting, List<Box>> settings = new HashMap<>();

    public Formula(SolverState state, Phrase phrase) {
        super(state);
        this.phrase = phrase;
        getStyleClass().add("formula");
        setMinHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(NumberDisplay.of(state).plain(phrase));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return (typesetter().line(phrase).width() + 1) * SCALE * em();
    }

    @Override
    protected double computePrefHeight(double width) {
        List<Box> lines = lines(width < 0 ? computePrefWidth(-1) : width);
        return (lines.stream().mapToDouble(line -> line.height() + LEADING).sum() + LEADING) * SCALE * em();
    }

    @Override
    protected void paint(Pen pen) {
        double size = SCALE * em();
        double top = LEADING * size;
        for (Box line : lines(getWidth())) {
            double fitted = Math.min(size, getWidth() / Math.max(line.width(), 1));
            pen.write(line, getWidth() / 2, top, Pos.TOP_CENTER, fitted, pen.colour(Ink.TEXT));
            top += (line.height() + LEADING) * size;
        }
    }

    private List<Box> lines(double width) {
        if (settings.size() > MOST_REMEMBERED) {
            settings.clear();
        }
        return settings.computeIfAbsent(
                new Setting(width / (SCALE * em()) - 0.5, NumberDisplay.of(state)),
                setting -> typesetter().lines(phrase, setting.ems()));
    }

    private Typesetter typesetter() {
        return new Typesetter(NumberDisplay.of(state), true);
    }
}
