package org.pivotlab.ui.revised;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.pivotlab.math.Rational;
import org.pivotlab.method.revised.Schedule;
import org.pivotlab.ui.kit.Layouts;

/** A slider with its name and its reading, as one row of a grid. */
final class LabelledSlider {
    private static final MathContext DIGITS = new MathContext(3);
    private static final double HEADROOM = 4;

    private final Slider slider = new Slider();
    private final Label name;
    private final Label reading = new Label();
    private final boolean isWhole;
    private boolean isBeingSet;

    /** @param onMoved called when the user moves it */
    LabelledSlider(String id, String label, boolean isWhole, GridPane grid, Runnable onMoved) {
        this.isWhole = isWhole;
        name = new Label(label);
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.setLabelFor(slider);
        reading.getStyleClass().add("reading");
        slider.setId(id);
        slider.setMin(isWhole ? 1 : 0);
        slider.setAccessibleText(label);
        slider.getStyleClass().addAll("small", "keeps-keys");
        slider.valueProperty().addListener((property, was, is) -> {
            reading.setText(decimal().toPlainString());
            if (!isBeingSet) {
                onMoved.run();
            }
        });
        grid.addRow(grid.getRowCount(), name, slider, reading);
    }

    /** Moves it, and makes its range suit the value, in steps that are round numbers. */
    void set(double value) {
        double top = isWhole ? Math.min(Schedule.LONGEST, Math.max(100, 2 * value)) : value > 0 ? HEADROOM * value : 1;
        double step = isWhole ? 1 : Math.pow(10, Math.floor(Math.log10(top / 50)));
        isBeingSet = true;
        slider.setMax(top);
        slider.setBlockIncrement(step);
        slider.setValue(value);
        reading.setText(decimal().toPlainString());
        isBeingSet = false;
    }

    Rational value() {
        return Rational.of(decimal());
    }

    int whole() {
        return (int) Math.round(slider.getValue());
    }

    void reveal(boolean isShown) {
        Stream.of(name, slider, reading).forEach(node -> Layouts.reveal(node, isShown));
    }

    private BigDecimal decimal() {
        if (isWhole) {
            return BigDecimal.valueOf(whole());
        }
        BigDecimal step = BigDecimal.valueOf(slider.getBlockIncrement()).stripTrailingZeros();
        BigDecimal value = BigDecimal.valueOf(slider.getValue());
        return (slider.isValueChanging() ? value.setScale(step.scale(), RoundingMode.HALF_UP) : value.round(DIGITS))
                .stripTrailingZeros();
    }
}
