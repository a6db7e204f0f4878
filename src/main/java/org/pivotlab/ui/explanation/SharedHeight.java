package org.pivotlab.ui.explanation;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** A scrolling text above a docked panel. The text is served first; the panel gets what is left, down to its least height. */
final class SharedHeight extends Region {
    private final ScrollPane text;
    private final Region docked;

    SharedHeight(ScrollPane text, Region docked) {
        this.text = text;
        this.docked = docked;
        getChildren().addAll(text, docked);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        text.getContent().layoutBoundsProperty().addListener((property, was, is) -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double left = getHeight() - text.getContent().prefHeight(width) - 2;
        double least = Math.min(docked.minHeight(width), getHeight() / 3);
        double below = Math.floor(Math.min(docked.prefHeight(width), Math.max(left, least)));
        text.resizeRelocate(0, 0, width, getHeight() - below);
        docked.resizeRelocate(0, getHeight() - below, width, below);
    }
}
