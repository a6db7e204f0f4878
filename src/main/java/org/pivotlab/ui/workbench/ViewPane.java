package org.pivotlab.ui.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.View;
import org.pivotlab.ui.kit.ViewTab;

/** One half of the middle of the window: a strip of tabs, and the one view that is in front. */
public final class ViewPane extends BorderPane {
    private static final double LEAST_MAGNIFIED = 1.25;

    private final SolverState state;
    private final FlowPane strip = new FlowPane();
    private final HBox header = new HBox(strip);
    private final Map<ViewTab, View> made = new HashMap<>();
    private List<ViewTab> offered = List.of();
    private final ScrollPane magnifier = new ScrollPane();
    private final StackPane magnified = new StackPane();
    private String wanted = "";
    private Runnable onChosen = () -> {};
    private Optional<Node> front = Optional.empty();

    ViewPane(SolverState state) {
        this.state = state;
        getStyleClass().add("slot");
        header.getStyleClass().add("slot-header");
        HBox.setHgrow(strip, Priority.ALWAYS);
        setTop(header);
        setMinSize(0, 0);
        strip.setMinWidth(0);
        magnifier.setContent(magnified);
        magnifier.setMinSize(0, 0);
        magnifier.setHvalue(0.5);
        magnifier.setVvalue(0.5);
        magnifier.layoutBoundsProperty().addListener((property, was, is) -> magnify());
    }

    /** For a tab that the user has clicked. */
    void setOnChosen(Runnable action) {
        onChosen = action;
    }

    /** The view in front. */
    Node view() {
        return front.orElse(this);
    }

    /** A picture fits itself to its room, so zooming in far gives it more room than can be seen, and scroll bars. Tables scroll by themselves. */
    private void place(Node view) {
        front = Optional.of(view);
        if (state.display().zoom().get() < LEAST_MAGNIFIED || view.lookup(".board") != null) {
            setCenter(view);
            return;
        }
        setCenter(magnifier);
        if (!magnified.getChildren().equals(List.of(view))) {
            magnified.getChildren().setAll(List.of(view));
        }
        magnify();
    }

    private void magnify() {
        double scale = state.display().zoom().get();
        magnified.setPrefSize(scale * magnifier.getWidth(), scale * magnifier.getHeight());
    }

    void addTool(Node tool) {
        header.getChildren().add(tool);
    }

    boolean isEmpty() {
        return offered.isEmpty();
    }

    /** Brings the first of these titles that is among the tabs to the front, from the next showing on. */
    void prefer(List<String> titles, List<ViewTab> tabs) {
        titles.stream()
                .filter(title -> tabs.stream().anyMatch(tab -> tab.isNamed(title)))
                .findFirst()
                .ifPresent(title -> wanted = title);
    }

    boolean hasInFront(String name) {
        return !offered.isEmpty() && front().isNamed(name);
    }

    String titleInFront() {
        return offered.isEmpty() ? "" : front().title();
    }

    private ViewTab front() {
        return offered.stream().filter(tab -> tab.isNamed(wanted)).findFirst().orElse(offered.get(0));
    }

    void forgetPreference() {
        wanted = "";
    }

    void offer(List<ViewTab> tabs) {
        List<ViewTab> applying =
                tabs.stream().filter(tab -> tab.appliesTo().test(state.frame())).toList();
        if (!applying.equals(offered)) {
            offered = applying;
            strip.getChildren().setAll(offered.stream().map(this::button).toList());
        }
        showFront();
    }

    private ToggleButton button(ViewTab tab) {
        ToggleButton button = new ToggleButton(tab.title());
        button.getStyleClass().add("slot-tab");
        button.setMinWidth(USE_PREF_SIZE);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> {
            wanted = tab.id();
            showFront();
            onChosen.run();
        });
        return button;
    }

    private void showFront() {
        if (offered.isEmpty()) {
            front = Optional.empty();
            setCenter(null);
            return;
        }
        ViewTab shown = front();
        for (int k = 0; k < offered.size(); k++) {
            ((ToggleButton) strip.getChildren().get(k))
                    .setSelected(offered.get(k).equals(shown));
        }
        View view = made.computeIfAbsent(shown, tab -> tab.maker().apply(state));
        place(view.node());
        view.show(state.frame());
    }
}
