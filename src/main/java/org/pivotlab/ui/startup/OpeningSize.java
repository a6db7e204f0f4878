package org.pivotlab.ui.startup;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Gives windows and dialogs their size back. Under some Linux window managers, JavaFX 21 lets a new window fall to
 * GTK's default of 200 × 200 just after it has opened (compare JDK-8316423).
 */
public final class OpeningSize {
    private static final double GTK_DEFAULT = 200;

    private OpeningSize() {}

    /** Watches every window that opens from now on. */
    public static void guardAll() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(Stage.class::isInstance)
                        .forEach(OpeningSize::guard);
            }
        });
    }

    /** The window is listed just before it is given its size. */
    static void guard(Window window) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            Scene scene = window.getScene();
            Dimension2D wanted = new Dimension2D(scene.getWidth(), scene.getHeight());
            Point2D corner = new Point2D(window.getX(), window.getY());
            scene.heightProperty().addListener((property, was, is) -> {
                if (is.doubleValue() == GTK_DEFAULT) {
                    Platform.runLater(() -> restore(window, wanted, corner));
                }
            });
        });
    }

    private static void restore(Window window, Dimension2D wanted, Point2D corner) {
        Scene scene = window.getScene();
        boolean hasFallen = scene != null && scene.getWidth() == GTK_DEFAULT && scene.getHeight() == GTK_DEFAULT;
        // The scene lags behind the window, which may have been restored already.
        if (hasFallen && window.getWidth() < wanted.getWidth()) {
            window.setWidth(wanted.getWidth() + window.getWidth() - GTK_DEFAULT);
            window.setHeight(wanted.getHeight() + window.getHeight() - GTK_DEFAULT);
            window.setX(corner.getX());
            window.setY(corner.getY());
        }
    }
}
