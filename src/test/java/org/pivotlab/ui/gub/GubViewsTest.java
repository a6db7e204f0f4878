package org.pivotlab.ui.gub;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.testing.InWindow;

class GubViewsTest extends InWindow {
    private String said(String query) {
        return ask(() -> window.scene().lookup(query).getAccessibleText());
    }

    private void clickVariable(String name) {
        BandsView bands = lookup("#bands").query();
        Rectangle2D chip = ask(() -> bands.chipOf(Symbol.variable(name)).orElseThrow());
        clickAt(bands, new Point2D(chip.getMinX() + chip.getWidth() / 2, chip.getMinY() + chip.getHeight() / 2));
    }

    @Test
    void theStudentChoosesTheColumnTheTiedLeaverAndTheNewKey() {
        openLesson("gub-paper");
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        clickVariable("x2");
        assertThat(wordsIn("#notice")).contains("already basic");
        clickVariable("x7");
        clickVariable("x1");
        keys(KeyCode.RIGHT);
        assertThat(said("#flow")).contains("(c) swap");

        clickVariable("x3");
        assertThat(said("#bands")).isEqualTo("Keys: x₃, x₄, x₅, x₆, x₈");
        keys(KeyCode.RIGHT);
        assertThat(grids("#upper").get(1).table().cell(0, 3).content().plain()).isEqualTo("A₁ − A₃");
        keys(KeyCode.END);
        assertThat(wordsIn("#verdict")).endsWith("= 6");
    }

    @Test
    void theSetsAreChangedInTheToolbar() {
        openLesson("gub-transportation");
        clickOn("#option-sets").write("port, town", 1);
        keys(KeyCode.ENTER);
        assertThat(frame().step().counts()).containsEntry("workingBasisSize", 5L);
    }
}
