package org.pivotlab.ui.simplex;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.pivotlab.io.Formats;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.simplex.BasicSolution;
import org.pivotlab.method.simplex.Sensitivity;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.elimination.EliminationViews;
import org.pivotlab.ui.kit.Detours;
import org.pivotlab.ui.kit.MethodViews;
import org.pivotlab.ui.kit.Prompt;

/** What can be done from a tableau besides pivoting. */
final class SimplexActions {
    static final List<MethodViews.Action> ALL = List.of(
            new MethodViews.Action(
                    "Go on with another rule…", SimplexActions::hasChoicesLeft, SimplexActions::changeRule),
            new MethodViews.Action("Add a constraint…", SimplexActions::isOptimal, SimplexActions::addRow),
            new MethodViews.Action("Change a right-hand side…", SimplexActions::isOptimal, SimplexActions::changeRhs),
            new MethodViews.Action("Start from a chosen basis…", frame -> true, SimplexActions::chooseBasis),
            new MethodViews.Action("Open the dual as a problem", frame -> true, context -> openDual(context.state())),
            EliminationViews.ELIMINATE_BASIS);

    private SimplexActions() {}

    static void openDual(SolverState state) {
        Detours.openDual(state, SimplexViews.solution(state.frame()).problem(), Optional.empty());
    }

    private static boolean isOptimal(Frame frame) {
        return SimplexViews.solution(frame).sensitivity().isPresent();
    }

    private static boolean hasChoicesLeft(Frame frame) {
        return frame.step().outcome().isEmpty()
                && !SimplexViews.solution(frame).rules().isEmpty();
    }

    private static void changeRule(MethodViews.Context context) {
        List<String> rules = SimplexViews.solution(context.state().frame()).rules();
        Prompt prompt = new Prompt(context.owner(), "Go on with another rule");
        ComboBox<String> rule = prompt.choice(
                "From this tableau on, use", rules.stream().map(Option::spoken).toList());
        prompt.show(() -> context.playOrRefuse(
                Move.of("rule", rules.get(rule.getSelectionModel().getSelectedIndex()))));
    }

    private static void addRow(MethodViews.Context context) {
        BasicSolution optimum = SimplexViews.solution(context.state().frame());
        Prompt prompt = new Prompt(context.owner(), "Add a constraint");
        TextField row = prompt.field("The new row, such as “cut: x + y <= 7”", "");
        prompt.show(() -> context.playOrRefuse(optimum.adding(Formats.readRow(row.getText(), optimum.problem()))));
    }

    private static void changeRhs(MethodViews.Context context) {
        List<Sensitivity.Line> sides = SimplexViews.solution(context.state().frame())
                .sensitivity()
                .orElseThrow()
                .rightSides();
        if (sides.isEmpty()) {
            context.state().tell(Phrase.of("This problem has no rows."));
            return;
        }
        Prompt prompt = new Prompt(context.owner(), "Change a right-hand side");
        ComboBox<String> row = prompt.choice(
                "Row",
                sides.stream()
                        .map(side -> side.name().name() + " (now " + side.value() + ")")
                        .toList());
        TextField value = prompt.field("New value", "");
        prompt.show(() -> context.playOrRefuse(Move.of(
                "rhs",
                sides.get(row.getSelectionModel().getSelectedIndex()).name().name(),
                value.getText())));
    }

    private static void chooseBasis(MethodViews.Context context) {
        SolverState state = context.state();
        Prompt prompt = new Prompt(context.owner(), "Start from a chosen basis");
        TextField basis = prompt.field(
                "One variable for each row",
                String.join(", ", state.frame().step().basis().orElseThrow().columnNames()));
        prompt.show(() -> state.set("basis", basis.getText()));
    }
}
