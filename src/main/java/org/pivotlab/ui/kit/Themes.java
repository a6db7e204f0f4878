package org.pivotlab.ui.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.value.ChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.Option;
import org.pivotlab.state.Display;

/** Dresses a scene in the chosen theme and type size. */
@Internal
public final class Themes {
    private static final double USUAL_PIXELS = 14;
    public static final double PRESENTING = 1.3;

    private Themes() {}

    public static void style(Scene scene) {
        Typeface.load();
        scene.getStylesheets().add(Layouts.resource("pivotlab.css").toExternalForm());
    }

    /** Gives a scene that is off the screen a theme of its own. */
    public static void dress(Scene scene, Display.Theme theme) {
        if (!baseOf(theme).equals(scene.getUserAgentStylesheet())) {
            scene.setUserAgentStylesheet(baseOf(theme));
        }
        mark(scene, theme);
    }

    private static String baseOf(Display.Theme theme) {
        return theme == Display.Theme.DARK
                ? new PrimerDark().getUserAgentStylesheet()
                : new PrimerLight().getUserAgentStylesheet();
    }

    private static void mark(Scene scene, Display.Theme theme) {
        for (Display.Theme any : Display.Theme.values()) {
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass(Option.spelling(any)), any == theme);
        }
    }

    public static void bind(Scene scene, Display display) {
        style(scene);
        ChangeListener<Object> dresser = (property, was, is) -> dress(scene, display);
        display.theme().addListener(dresser);
        display.zoom().addListener(dresser);
        scene.heightProperty().addListener(dresser);
        scene.widthProperty().addListener(dresser);
        display.presenting().addListener(dresser);
        dress(scene, display);
    }

    private static void dress(Scene scene, Display display) {
        Display.Theme theme = display.theme().get();
        if (!baseOf(theme).equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(baseOf(theme));
        }
        mark(scene, theme);
        // On a projector the type keeps its share of the screen. In a window it grows more slowly, so that more fits.
        double room = Math.max(1, Math.min(scene.getHeight() / 768, scene.getWidth() / 1366));
        double pixels = USUAL_PIXELS
                * display.zoom().get()
                * (display.presenting().get() ? PRESENTING * room : Math.sqrt(room));
        scene.setUserData((double) Math.round(pixels));
        scene.getRoot().setStyle("-fx-font-size: " + Math.round(pixels) + "px;");
    }

    /** The size of a scene's ordinary type. */
    public static double pixels(Scene scene) {
        return scene.getUserData() instanceof Double size ? size : USUAL_PIXELS;
    }
}
