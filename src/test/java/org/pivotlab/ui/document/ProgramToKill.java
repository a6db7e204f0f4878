package org.pivotlab.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.stage.Stage;
import org.pivotlab.lesson.Job;
import org.pivotlab.state.Opened;
import org.pivotlab.state.SolverState;
import org.pivotlab.testing.FakeDialogs;
import org.pivotlab.ui.shell.MainWindow;

/** A program with unsaved work in its window, for a test to kill. */
public final class ProgramToKill {
    static final String TYPED = "max 7a\na <= 6";

    private ProgramToKill() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            SolverState state = new SolverState(Platform::runLater);
            new MainWindow(
                            stage,
                            state,
                            new FakeDialogs(),
                            Optional.of(Path.of(arguments[0])),
                            new Dimension2D(1000, 700))
                    .begin(Opened.of(Job.ofText("homework", "max a")));
            stage.show();
            state.edit(TYPED);
            state.whenIdle(() -> state.annotate("ask about this"));
        });
    }
}
