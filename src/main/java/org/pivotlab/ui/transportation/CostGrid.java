package org.pivotlab.ui.transportation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.pivotlab.io.InputFormat;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Layouts;
import org.pivotlab.ui.kit.View;

/** A field for each cell of a transportation table. Enter or leaving a field rewrites the problem's text. */
final class CostGrid implements View {
    private final SolverState state;
    private final Parent root;
    private final List<List<TextField>> fields = new ArrayList<>();
    private List<List<String>> shown = List.of();

    @FXML
    private GridPane grid;

    CostGrid(SolverState state) {
        this.state = state;
        root = Layouts.load("cost-grid", this);
    }

    /** A problem written as algebra has relations that a table cannot state. */
    static boolean canEdit(Frame frame) {
        return frame.run().document().readAs().equals(Optional.of(InputFormat.TRANSPORTATION));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Frame frame) {
        List<List<String>> cells = TransportViews.of(frame).typedTable();
        if (cells.equals(shown)) {
            return;
        }
        shown = cells;
        if (fields.size() != cells.size()
                || fields.get(0).size() != cells.get(0).size()) {
            build(cells.size(), cells.get(0).size());
        }
        for (int i = 0; i < cells.size(); i++) {
            for (int j = 0; j < cells.get(i).size(); j++) {
                fields.get(i).get(j).setText(cells.get(i).get(j));
                fields.get(i)
                        .get(j)
                        .setAccessibleText(
                                cells.get(i).get(0) + ", " + cells.get(0).get(j));
            }
        }
    }

    private void build(int rows, int columns) {
        fields.clear();
        grid.getChildren().clear();
        for (int i = 0; i < rows; i++) {
            List<TextField> row = new ArrayList<>();
            for (int j = 0; j < columns; j++) {
                TextField field = new TextField();
                field.setId("cost-" + i + "-" + j);
                field.setPrefColumnCount(5);
                field.setDisable(i == rows - 1 ? j == 0 || j == columns - 1 : i == 0 && j == columns - 1);
                field.setOnAction(event -> commit(typed()));
                field.focusedProperty().addListener((property, was, is) -> {
                    if (!is && !fields.isEmpty()) {
                        commit(typed());
                    }
                });
                row.add(field);
                grid.add(field, j, i);
            }
            fields.add(row);
        }
    }

    @FXML
    void addSource() {
        List<List<String>> cells = new ArrayList<>(typed());
        List<String> row = new ArrayList<>(Collections.nCopies(cells.get(0).size(), "0"));
        row.set(0, "S" + (cells.size() - 1));
        cells.add(cells.size() - 1, row);
        commit(cells);
    }

    @FXML
    void addDestination() {
        List<List<String>> cells = typed();
        int place = cells.get(0).size() - 1;
        cells.forEach(row -> row.add(place, "0"));
        cells.get(0).set(place, "D" + place);
        commit(cells);
    }

    private List<List<String>> typed() {
        return fields.stream()
                .<List<String>>map(row ->
                        new ArrayList<>(row.stream().map(TextField::getText).toList()))
                .toList();
    }

    private void commit(List<List<String>> cells) {
        if (!cells.equals(shown) || state.fault().get().isPresent()) {
            state.edit(cells.stream()
                    .map(row -> row.stream().map(CostGrid::quoted).collect(Collectors.joining(",", "", "\n")))
                    .collect(Collectors.joining()));
        }
    }

    private static String quoted(String cell) {
        return cell.matches("[^,;\"#]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
