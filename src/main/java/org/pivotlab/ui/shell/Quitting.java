package org.pivotlab.ui.shell;

import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.UserFolderWriter;
import org.pivotlab.ui.document.Documents;

/** Closes the window, once all that the user has written is on disk or has been given up. */
final class Quitting {
    private final Stage stage;
    private final SolverState state;
    private final Dialogs dialogs;
    private final Documents documents;
    private final UserFolderWriter home;
    private final Runnable rememberLayout;
    private boolean isAgreed;
    private boolean isUnderWay;

    Quitting(
            Stage stage,
            SolverState state,
            Dialogs dialogs,
            Documents documents,
            UserFolderWriter home,
            Runnable rememberLayout) {
        this.stage = stage;
        this.state = state;
        this.dialogs = dialogs;
        this.documents = documents;
        this.home = home;
        this.rememberLayout = rememberLayout;
    }

    void install() {
        stage.setOnCloseRequest(event -> {
            event.consume();
            request();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            rememberLayout.run();
            home.saveAll(unseen -> {});
            documents.close(isAgreed);
        });
    }

    /** The question about unsaved work comes last, so that nothing can be typed between it and the end. */
    private void request() {
        if (isUnderWay) {
            return;
        }
        isUnderWay = true;
        rememberLayout.run();
        home.saveAll(warning -> {
            isUnderWay = false;
            state.loader().cancel();
            if (warning.map(dialogs::mayQuit).orElse(true)) {
                documents.whenFreeToLeave(() -> {
                    isAgreed = true;
                    stage.hide();
                });
            }
        });
    }
}
