package org.pivotlab.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.pivotlab.state.Display;
import org.pivotlab.state.Preferences;
import org.pivotlab.state.Presentation;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Themes;

/** The three columns of the window: the problem, which folds away, the views, and the reasons. */
final class Columns {
    final BooleanProperty showsProblem = new SimpleBooleanProperty(true);

    private final SplitPane pane;
    private final Node problem;
    private final Node why;
    private final Display display;
    private final ObservableValue<Boolean> showsScene;
    private double problemShare;
    private double whyShare;
    private double leastProblemWidth;

    Columns(SplitPane pane, Node problem, SolverState state, Preferences preferences) {
        showsScene = state.beats().position().map(Optional::isPresent);
        this.pane = pane;
        this.problem = problem;
        why = pane.getItems().get(1);
        display = state.display();
        problemShare = preferences.number("problem-share", 0.1, 0.5, 0.2);
        whyShare = preferences.number("why-share", 0.1, 0.45, 0.25);
        showsProblem.set(preferences.flag("problem-shown", true));
        ChangeListener<Boolean> arranger = (property, was, is) -> arrange();
        showsProblem.addListener(arranger);
        showsScene.addListener(arranger);
        display.presentation().hasRoom.addListener(arranger);
        display.presenting().addListener(arranger);
        display.presentation().pinsProblem.addListener(arranger);
        display.presentation().alone.addListener((property, was, is) -> arrange());
        // A narrow window pushes the dividers aside, and they would stay there. So only a drag changes the shares.
        pane.widthProperty().addListener((property, was, is) -> Platform.runLater(this::place));
        pane.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node target && isDivider(target)) {
                measure();
            }
        });
        arrange();
    }

    /** Shows the problem, also while presenting. */
    void reveal() {
        (isStaged() ? display.presentation().pinsProblem : showsProblem).set(true);
    }

    private boolean isStaged() {
        return display.presenting().get() || display.presentation().alone.get() != Presentation.Alone.NEITHER;
    }

    /** Makes the problem's column at least this wide for now. */
    void widen(double pixels) {
        leastProblemWidth = pixels;
        place();
    }

    void remember(Preferences preferences) {
        preferences.put("problem-share", problemShare);
        preferences.put("why-share", whyShare);
        preferences.put("problem-shown", showsProblem.get());
    }

    private boolean isDivider(Node node) {
        Node whole = node.getStyleClass().contains("horizontal-grabber") ? node.getParent() : node;
        return whole.getStyleClass().contains("split-pane-divider") && pane.equals(whole.getParent());
    }

    private void measure() {
        double[] dividers = pane.getDividerPositions();
        if (dividers.length == 2) {
            problemShare = dividers[0] / enlargement();
            leastProblemWidth = 0;
        }
        if (pane.getItems().contains(why)) {
            whyShare = (1 - dividers[dividers.length - 1]) / enlargement();
        }
    }

    private void arrange() {
        pane.getItems().removeAll(List.of(problem, why));
        boolean isAlone = display.presentation().alone.get() != Presentation.Alone.NEITHER
                || (showsScene.getValue() && !display.presentation().hasRoom.get());

        if (isStaged() ? display.presentation().pinsProblem.get() : showsProblem.get()) {
            pane.getItems().add(0, problem);
        }
        if (!isAlone) {
            pane.getItems().add(why);
        }
        place();
    }

    private void place() {
        double whyStart = 1 - whyShare * enlargement();
        if (pane.getItems().contains(problem)) {
            double leastShare = Math.min(0.45, leastProblemWidth / Math.max(1, pane.getWidth()));
            pane.setDividerPosition(0, Math.max(problemShare * enlargement(), leastShare));
            if (pane.getItems().contains(why)) {
                pane.setDividerPosition(1, whyStart);
            }
        } else if (pane.getItems().contains(why)) {
            pane.setDividerPositions(whyStart);
        }
    }

    private double enlargement() {
        return display.presenting().get() ? Themes.PRESENTING : 1;
    }
}
