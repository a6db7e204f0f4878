package org.pivotlab.ui.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.pivotlab.testing.InWindow;

class OpeningSizeTest extends InWindow {
    @Test
    void aWindowThatFallsToTheToolkitsDefaultGetsItsSizeBack() {
        Stage dialog = ask(Stage::new);
        command(() -> {
            dialog.setScene(new Scene(new StackPane(), 640, 400));
            OpeningSize.guard(dialog);
            dialog.show();
        });
        command(() -> {
            dialog.setWidth(200);
            dialog.setHeight(200);
        });
        await(() -> dialog.getWidth() > 200);

        assertThat(ask(() -> List.of(dialog.getWidth(), dialog.getHeight()))).containsExactly(640.0, 400.0);
        command(dialog::close);
    }
}
