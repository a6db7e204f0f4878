package org.pivotlab.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.pivotlab.state.PendingWork;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Layouts;

/** Says what the user is waiting for. It comes only after a moment, so that quick work makes nothing flicker. */
final class BusyBanner {
    private static final Duration PATIENCE = Duration.millis(200);

    private final ObservableList<PendingWork> activities;
    private final PauseTransition delay = new PauseTransition(PATIENCE);

    @FXML
    private HBox busy;

    @FXML
    private Label words;

    @FXML
    private Button giveUp;

    BusyBanner(SolverState state) {
        activities = state.activities();
    }

    @FXML
    void initialize() {
        delay.setOnFinished(event -> show());
        activities.addListener((InvalidationListener) changed -> {
            if (activities.isEmpty()) {
                // The next stage of the same work may be about to begin.
                Platform.runLater(this::hideIfIdle);
            } else if (busy.isVisible()) {
                show();
            } else {
                delay.play();
            }
        });
    }

    private void hideIfIdle() {
        if (activities.isEmpty()) {
            delay.stop();
            busy.setVisible(false);
        }
    }

    private void show() {
        if (!activities.isEmpty()) {
            PendingWork latest = activities.get(activities.size() - 1);
            words.setText(latest.words());
            Layouts.reveal(giveUp, latest.cancel().isPresent());
            giveUp.setOnAction(event -> latest.cancel().ifPresent(Runnable::run));
            busy.setVisible(true);
        }
    }
}
