package org.pivotlab.ui.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pivotlab.lesson.Comparison;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Chart;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Plot;
import org.pivotlab.ui.kit.Prose;
import org.pivotlab.ui.kit.Shelves;

/** Every method that fits the current problem, side by side. Each appears as it finishes. */
public final class ComparePage implements Page {
    private final Job job;
    private final Lane lane;
    private final Shelves table;
    private final Chart chart;

    private final List<Comparison> runs = new ArrayList<>();
    private final Map<Method, CheckBox> picks = new HashMap<>();

    private final Deque<Method> waiting;
    private final SolverState state;

    @FXML
    private VBox results;

    @FXML
    private VBox misfits;

    @FXML
    private BorderPane curves;

    @FXML
    private FlowPane picker;

    @FXML
    private CheckBox byOperations;

    public ComparePage(SolverState state) {
        this.state = state;
        job = state.workspace().job();
        lane = state.newLane();
        table = new Shelves(state, 1.1);
        chart = new Chart(state);
        waiting = new ArrayDeque<>(Methods.ALL.stream()
                .filter(method -> method.takes(state.frame().subject()))
                .toList());
    }

    @Override
    public String title() {
        return "Methods compared on “" + state.name().get() + "”";
    }

    @Override
    public String layout() {
        return "compare";
    }

    @Override
    public List<Node> tools() {
        return List.of(byOperations);
    }

    @FXML
    void initialize() {
        results.getChildren().add(0, table);
        curves.setCenter(chart);
        runNext();
    }

    @Override
    public void closed() {
        lane.cancel();
    }

    private void runNext() {
        Method method = waiting.poll();
        if (method != null) {
            lane.submit(() -> Comparison.of(job, method), run -> {
                runs.add(run);
                table.show(List.of(Comparison.table(runs)));
                if (run.fits() && !run.curve().isEmpty()) {
                    CheckBox pick = new CheckBox(method.name());
                    pick.setId("plot-" + method.id());
                    pick.setSelected(method.equals(state.frame().settings().method()) || picks.size() < 2);
                    pick.setOnAction(event -> plot());
                    picks.put(method, pick);
                    picker.getChildren().add(pick);
                } else if (!run.fits()) {
                    misfits.getChildren()
                            .add(Prose.of(state, Phrase.of("{} does not fit. {}", method.name(), run.result())));
                }
                plot();
                runNext();
            });
        }
    }

    /** The runs differ in length by orders of magnitude, so the axis is logarithmic. */
    @FXML
    void plot() {
        boolean counts = byOperations.isSelected();
        Plot plot = new Plot(counts ? "operations + 1" : "step + 1", "objective").logarithmicX();
        List<Comparison> drawn = runs.stream()
                .filter(run -> picks.containsKey(run.method())
                        && picks.get(run.method()).isSelected())
                .toList();
        for (int k = 0; k < drawn.size(); k++) {
            List<Point2D> points = drawn.get(k).curve().stream()
                    .map(reading -> new Point2D(
                            1.0 + (double) (counts ? reading.operations() : reading.step()), reading.objective()))
                    .toList();
            plot.series(
                    drawn.get(k).method().name(),
                    Ink.series(k),
                    k < 6 ? Plot.Style.DOTTED_LINE : Plot.Style.DASHED,
                    points);
        }
        chart.show(plot);
    }
}
