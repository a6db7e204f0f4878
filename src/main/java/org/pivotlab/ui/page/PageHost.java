package org.pivotlab.ui.page;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.pivotlab.ui.kit.Layouts;

/** Shows one page at a time in place of the run, under its title and a button that goes back. */
public final class PageHost {
    private final StackPane area;
    private final Node run;
    private Optional<Page> page = Optional.empty();

    @FXML
    private BorderPane frame;

    @FXML
    private HBox head;

    @FXML
    private Label pageTitle;

    public PageHost(StackPane area, Node run) {
        this.area = area;
        this.run = run;
    }

    public boolean isShowing() {
        return page.isPresent();
    }

    public void show(Page shown) {
        close();
        page = Optional.of(shown);
        Layouts.load("page", this);
        pageTitle.setText(shown.title());
        frame.setCenter(Layouts.load(shown.layout(), shown));
        head.getChildren().addAll(shown.tools());
        run.setVisible(false);
        area.getChildren().add(area.getChildren().indexOf(run) + 1, frame);
        // Its controls are not in the scene until their skins are made.
        frame.applyCss();
        frame.requestFocus();
        shown.takeFocus();
    }

    @FXML
    public void close() {
        page.ifPresent(shown -> {
            page = Optional.empty();
            shown.closed();
            area.getChildren().remove(frame);
            run.setVisible(true);
            area.getScene().getRoot().requestFocus();
        });
    }
}
