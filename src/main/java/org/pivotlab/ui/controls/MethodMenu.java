package org.pivotlab.ui.controls;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.pivotlab.io.structure.Structure;
import org.pivotlab.method.Failures;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.problem.Subject;
import org.pivotlab.state.Lane;
import org.pivotlab.state.SolverState;

/** Fills the menu of methods. When it opens, each is tried on the problem, and one that does not fit says why. */
final class MethodMenu {
    private static final double WIDEST = 420;

    private final SolverState state;
    private final Lane lane;
    private final Map<Method, Label> reasons = new LinkedHashMap<>();

    MethodMenu(SolverState state, MenuButton button) {
        this.state = state;
        lane = state.newLane();
        for (Method method : Methods.ALL) {
            Label reason = new Label();
            reason.setId("misfit-" + method.id());
            reason.getStyleClass().addAll("text-muted", "text-small");
            reason.setPrefWidth(WIDEST);
            reason.managedProperty().bind(reason.textProperty().isNotEmpty());
            reason.setTooltip(new Tooltip());
            reason.getTooltip().textProperty().bind(reason.textProperty());
            reasons.put(method, reason);
            Label name = new Label(method.name());
            name.setMinWidth(WIDEST);
            CustomMenuItem item = new CustomMenuItem(new VBox(name, reason));
            item.setText(method.name());
            item.setOnAction(event -> choose(method));
            button.getItems().add(item);
        }
        button.setOnShowing(event -> tryAll());
        button.setOnHidden(event -> lane.cancel());
    }

    private void choose(Method method) {
        if (!method.equals(state.frame().settings().method())) {
            state.configure(Settings.of(method));
        }
    }

    private void tryAll() {
        Subject subject = state.frame().subject();
        String text = state.text().get();
        lane.submit(
                () -> Methods.ALL.stream()
                        .collect(Collectors.toMap(method -> method, method -> misfit(method, subject, text))),
                found -> found.forEach((method, why) ->
                        Objects.requireNonNull(reasons.get(method)).setText(why)));
    }

    /** The first sentence of its refusal, or nothing. */
    private static String misfit(Method method, Subject subject, String text) {
        Failures.stopIfCancelled();
        Step first = new Settings(method, Map.of(), Structure.impliedBy(text, method)).start(subject);
        return first instanceof Halt ? "✗ " + PlainText.of(first.explanation().opening(), NumberStyle.FRACTIONS) : "";
    }
}
