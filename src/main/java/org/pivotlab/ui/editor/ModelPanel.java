package org.pivotlab.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.io.InputException;
import org.pivotlab.io.mathprog.MathProgReader;
import org.pivotlab.io.mathprog.StructureOffer;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Methods;
import org.pivotlab.method.OptionNames;
import org.pivotlab.method.Settings;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;

/** Under a model's text: the rows that it expands to, and a menu of the structures that its indices show. */
final class ModelPanel extends VBox {
    private static final double SHARE_OF_HEIGHT = 0.3;

    private final SolverState state;
    private final ExpandedRows rows;
    private final MenuButton menu = new MenuButton("Use the indices");
    private final Lane search;

    ModelPanel(SolverState state, DoubleExpression roomHeight) {
        this.state = state;
        search = state.newLane();
        rows = new ExpandedRows(state);
        rows.prefHeightProperty().bind(roomHeight.multiply(SHARE_OF_HEIGHT));
        ToggleButton unfolded = new ToggleButton("Rows");
        unfolded.setId("unfolded");
        unfolded.getStyleClass().add("slot-tab");
        unfolded.setSelected(true);
        rows.visibleProperty().bind(unfolded.selectedProperty());
        rows.managedProperty().bind(unfolded.selectedProperty());
        menu.setId("indices");
        menu.getStyleClass().addAll("flat", "small");
        menu.setOnShowing(event -> lookForStructure());
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        getStyleClass().add("model-panel");
        getChildren().addAll(new HBox(unfolded, gap, menu), rows);
    }

    ModelPanel showing(Problem problem) {
        rows.show(problem);
        fill(List.of(remark("Looking…")));
        return this;
    }

    private void lookForStructure() {
        String text = state.text().get();
        search.submit(
                () -> structureOf(text),
                offers -> fill(
                        offers.isEmpty()
                                ? List.of(remark("No index gives sets, blocks or stages"))
                                : offers.stream().map(this::itemFor).toList()));
    }

    private static List<StructureOffer> structureOf(String text) {
        try {
            return MathProgReader.structureOf(text);
        } catch (InputException shownUnderTheEditor) {
            return List.of();
        }
    }

    private void fill(List<MenuItem> offers) {
        menu.getItems().setAll(offers);
        menu.getItems().addAll(new SeparatorMenuItem(), item("Open a copy as algebra", this::openAsAlgebra));
    }

    private MenuItem itemFor(StructureOffer offer) {
        int count = offer.groups().size();
        return switch (offer.use()) {
            case GUB_SETS -> {
                List<String> sets = offer.groups().get(0).rows();
                yield solving("GUB: " + offer.subject() + " as " + sets.size() + " sets", "gub", "sets", listed(sets));
            }
            case BLOCKS ->
                solving(
                        "Dantzig–Wolfe: " + count + " blocks by " + offer.subject(),
                        "dantzig-wolfe",
                        "blocks",
                        blocksOf(offer));
            case STAGES ->
                solving("Nested: " + count + " stages by " + offer.subject(), "nested", "blocks", blocksOf(offer));
        };
    }

    private static String blocksOf(StructureOffer offer) {
        return offer.groups().stream()
                .map(group -> group.label().replaceAll("[:;,\"\\[\\]()]", " ") + ": " + listed(group.rows()))
                .collect(Collectors.joining("; "));
    }

    /** Brackets keep a name whole in an option, unless a quoted symbol has one of its own. */
    private static String listed(List<String> rows) {
        return rows.stream()
                .map(name -> name.contains("'") ? OptionNames.written(name) : name)
                .collect(Collectors.joining(", "));
    }

    private MenuItem solving(String title, String method, String key, String value) {
        return item(title, () -> state.configure(new Settings(Methods.withId(method), Map.of(key, value))));
    }

    private void openAsAlgebra() {
        if (state.frame().subject() instanceof Problem problem) {
            state.detour(Job.ofText(state.name().get() + " as algebra", AlgebraWriter.write(problem)));
        }
    }

    private static MenuItem item(String title, Runnable action) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem remark(String words) {
        MenuItem item = new MenuItem(words);
        item.setDisable(true);
        return item;
    }
}
