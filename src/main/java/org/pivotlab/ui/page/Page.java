package org.pivotlab.ui.page;

import java.util.List;
import javafx.scene.Node;

/** Something that covers the run for a while, such as the lesson browser. It is the controller of its layout. */
public interface Page {
    String title();

    /** The name of its layout in fxml/. */
    String layout();

    /** What stands beside the title. */
    default List<Node> tools() {
        return List.of();
    }

    /** Puts the keyboard where the user will begin. */
    default void takeFocus() {}

    /** Stops whatever the page is still computing. */
    default void closed() {}
}
