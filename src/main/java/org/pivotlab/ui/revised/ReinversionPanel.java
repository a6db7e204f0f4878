package org.pivotlab.ui.revised;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Settings;
import org.pivotlab.method.revised.Costs;
import org.pivotlab.method.revised.InverseStep;
import org.pivotlab.method.revised.Ledger;
import org.pivotlab.method.revised.RevisedMethod;
import org.pivotlab.method.revised.Study;
import org.pivotlab.state.Frame;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Chart;
import org.pivotlab.ui.kit.Layouts;
import org.pivotlab.ui.kit.Prose;
import org.pivotlab.ui.kit.View;

/** Markowitz's reinversion policy, for α, β and γ that are set by sliders or fitted to the run so far. */
final class ReinversionPanel implements View {
    /** Shown until there is an iteration to fit. */
    private static final Study EXAMPLE =
            Study.around(new Costs(Rational.of(36), Rational.of(2), Rational.of(1, 4)), 60);

    private final SolverState state;
    private final Lane lane;
    private final BorderPane root;
    private final Chart chart;
    private final Prose summary;
    private final LabelledSlider alpha;
    private final LabelledSlider beta;
    private final LabelledSlider gamma;
    private final LabelledSlider length;
    private final LabelledSlider shortest;
    private final LabelledSlider longest;
    private Optional<Settings> settings = Optional.empty();
    private String kind = "";

    @FXML
    private ToggleGroup questions;

    @FXML
    private ToggleButton known;

    @FXML
    private ToggleButton unknown;

    @FXML
    private ToggleButton fitted;

    @FXML
    private GridPane dials;

    @FXML
    private VBox footer;

    ReinversionPanel(SolverState state) {
        this.state = state;
        lane = state.newLane();
        chart = new Chart(state);
        summary = new Prose(state);
        summary.setId("policySummary");
        root = Layouts.load("reinversion", BorderPane.class, this);
        root.setCenter(chart);
        footer.getChildren().add(summary);
        alpha = new LabelledSlider("alpha", "α", false, dials, this::costMoved);
        beta = new LabelledSlider("beta", "β", false, dials, this::costMoved);
        gamma = new LabelledSlider("gamma", "γ", false, dials, this::costMoved);
        length = new LabelledSlider("length", "Ī", true, dials, this::costMoved);
        shortest = new LabelledSlider("shortest", "least Ī", true, dials, this::costMoved);
        longest = new LabelledSlider("longest", "most Ī", true, dials, this::costMoved);
        questions.selectedToggleProperty().addListener((property, was, is) -> {
            if (is == null) {
                questions.selectToggle(was);
            } else {
                recompute();
            }
        });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Frame frame) {
        InverseStep step = RevisedViews.stepOf(frame);
        if (!settings.equals(Optional.of(frame.settings()))) {
            settings = Optional.of(frame.settings());
            fitted.setSelected(step.study().isEmpty());
            setDials(step.study().orElse(EXAMPLE));
        }
        if (!kind.equals(step.kind()) && List.of("policy", "schedule").contains(step.kind())) {
            questions.selectToggle(step.kind().equals("policy") ? known : unknown);
        }
        kind = step.kind();
        fitted.setDisable(step.ledger().iterations() == 0);
        refit();
    }

    @FXML
    void refit() {
        Ledger ledger = RevisedViews.stepOf(state.frame()).ledger();
        if (fitted.isSelected()) {
            setDials(ledger.fitted()
                    .map(costs -> Study.around(costs, ledger.iterations()))
                    .orElse(EXAMPLE));
        }
        recompute();
    }

    @FXML
    void adopt() {
        state.configure(RevisedMethod.following(state.frame().settings(), study(), known.isSelected()));
    }

    private void costMoved() {
        fitted.setSelected(false);
        recompute();
    }

    private void setDials(Study study) {
        alpha.set(study.costs().alpha().toDouble());
        beta.set(study.costs().beta().toDouble());
        gamma.set(study.costs().gamma().toDouble());
        length.set(study.length());
        shortest.set(study.shortest());
        longest.set(study.longest());
    }

    /** The odds of the option hold until the least or the most length is moved. */
    private Study study() {
        int least = Math.min(shortest.whole(), longest.whole());
        int most = Math.max(shortest.whole(), longest.whole());
        List<Long> odds = RevisedViews.stepOf(state.frame())
                .study()
                .filter(given -> given.shortest() == least && given.longest() == most)
                .map(Study::odds)
                .orElse(List.of());
        return new Study(new Costs(alpha.value(), beta.value(), gamma.value()), length.whole(), least, most, odds);
    }

    private void recompute() {
        boolean isKnown = !unknown.isSelected();
        length.reveal(isKnown);
        shortest.reveal(!isKnown);
        longest.reveal(!isKnown);
        Study study = study();
        lane.submit(() -> isKnown ? Plots.knownLength(study) : Plots.unknownLength(study), finding -> {
            chart.show(finding.plot());
            summary.show(finding.summary());
        });
    }
}
