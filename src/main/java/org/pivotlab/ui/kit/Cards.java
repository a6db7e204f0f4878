package org.pivotlab.ui.kit;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.annotation.Internal;

/** The boxes of the panel on the right, each with a coloured edge and a heading. */
@Internal
public final class Cards {
    private Cards() {}

    /** The kind is a style class, which gives the colour. */
    public static Node of(String kind, String heading, List<Node> content) {
        Label label = new Label(heading);
        label.getStyleClass().add("heading");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        VBox card = new VBox(label);
        card.getChildren().addAll(content);
        card.getStyleClass().addAll("aside", kind);
        return card;
    }
}
