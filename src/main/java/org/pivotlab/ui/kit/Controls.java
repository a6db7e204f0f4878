package org.pivotlab.ui.kit;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.pivotlab.annotation.Internal;

/** The plain controls of lists that are filled in code. */
@Internal
public final class Controls {
    private static final double WIDEST_TEXT = 900;
    private static final int LONGEST_QUOTE = 40;

    private Controls() {}

    public static Label paragraph(String text, String... styleClasses) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(WIDEST_TEXT);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    public static Button button(String text, String id, Runnable command) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> command.run());
        return button;
    }

    public static MenuItem item(String text, Runnable command) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> command.run());
        return item;
    }

    /** The start of a user's line, for a menu. */
    public static String shortened(String line) {
        return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line;
    }
}
