package org.pivotlab.ui.kit;

import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import org.pivotlab.annotation.Internal;

/** DejaVu Sans, which is packed with the program so that every computer has each symbol and lays the window out alike. */
@Internal
public final class Typeface {
    /** The style sheet names the same family, and DejaVu Sans Mono for the editor. */
    public static final String FAMILY = "DejaVu Sans";

    private static final List<String> FACES =
            List.of("Sans", "Sans-Bold", "Sans-Oblique", "Sans-BoldOblique", "SansMono", "SansMono-Bold");

    private static final Map<Face, Font> FONTS = new HashMap<>();
    private static boolean isLoaded;

    private record Face(boolean isBold, boolean isItalic, double size) {}

    /** JFreeChart measures text with AWT, which is slow to start and so waits for the first chart. */
    private static final class ForCharts {
        static final java.awt.Font FONT = create();

        private static java.awt.Font create() {
            try (InputStream face = open("Sans")) {
                return java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, face);
            } catch (IOException | FontFormatException noTemporaryFolder) {
                return java.awt.Font.decode(FAMILY);
            }
        }
    }

    private Typeface() {}

    /** Makes the faces known to JavaFX, which must have started. They take the place of installed ones of that name. */
    public static synchronized void load() {
        if (!isLoaded) {
            isLoaded = true;
            FACES.forEach(name -> Font.loadFont(
                    Objects.requireNonNull(Typeface.class.getResource(path(name)), name)
                            .toExternalForm(),
                    0));
        }
    }

    public static Font font(FontPosture posture, double size) {
        load();
        return Font.font(FAMILY, posture, size);
    }

    /** Sizes go in quarter pixels, so that few fonts are ever made. */
    public static Font font(boolean isBold, boolean isItalic, double size) {
        load();
        return FONTS.computeIfAbsent(
                new Face(isBold, isItalic, Math.max(1, Math.rint(size * 4) / 4)),
                face -> Font.font(
                        FAMILY,
                        isBold ? FontWeight.BOLD : FontWeight.NORMAL,
                        isItalic ? FontPosture.ITALIC : FontPosture.REGULAR,
                        face.size()));
    }

    public static java.awt.Font chartFont(int size) {
        return ForCharts.FONT.deriveFont((float) size);
    }

    private static InputStream open(String name) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(path(name)), name);
    }

    private static String path(String name) {
        return "/fonts/DejaVu" + name + ".ttf";
    }
}
