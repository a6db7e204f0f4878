package org.pivotlab.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import org.pivotlab.export.Drawing;
import org.pivotlab.export.ExportedStep;
import org.pivotlab.state.Display;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.Workspace;
import org.pivotlab.ui.kit.Themes;
import org.pivotlab.ui.workbench.Workbench;

/** A second set of views, off the screen, in which a run can be photographed without disturbing the user's. */
public final class OffscreenViews {
    public final SolverState state = new SolverState(Platform::runLater);

    private final Workbench workbench = new Workbench(state);
    private final StackPane root = new StackPane(workbench);

    public OffscreenViews() {
        state.display().motion().set(false);
        Themes.style(new Scene(root, 760, 640));
    }

    /** Goes to a step, and calls back when its views are ready. */
    public void at(int step, List<String> views, Runnable then) {
        state.whenIdle(() -> {
            state.goTo(step);
            state.whenIdle(() -> {
                workbench.bringForward(views);
                state.whenIdle(() -> Platform.runLater(then));
            });
        });
    }

    /** Visits some steps of a workspace's run, and then hands over what was seen at each. */
    void tour(Workspace workspace, List<Integer> steps, List<String> views, Consumer<List<ExportedStep>> then) {
        Themes.dress(root.getScene(), Display.Theme.LIGHT);
        state.restore(workspace);
        visit(steps, views, new ArrayList<>(), then);
    }

    private void visit(
            List<Integer> steps, List<String> views, List<ExportedStep> leaves, Consumer<List<ExportedStep>> then) {
        if (leaves.size() == steps.size()) {
            then.accept(leaves);
            return;
        }
        at(steps.get(leaves.size()), views, () -> {
            root.applyCss();
            root.layout();
            Frame frame = state.frame();
            Function<Node, Optional<Drawing>> traced =
                    view -> Pictures.traced(view, frame.step().title());
            Optional<Drawing> figure = Optional.of(workbench.figure())
                    .filter(view -> view.lookup(".board") == null)
                    .flatMap(traced);
            List<Drawing> all = Stream.of(workbench.upperView(), workbench.picture())
                    .distinct()
                    .flatMap(view -> traced.apply(view).stream())
                    .toList();
            leaves.add(
                    new ExportedStep(frame.index(), frame.step(), frame.script().cue(), frame.note(), figure, all));
            visit(steps, views, leaves, then);
        });
    }

    /** The step's figure, in a theme. */
    public Image picture(Display.Theme theme, double scale) {
        Themes.dress(root.getScene(), theme);
        root.applyCss();
        root.layout();
        return Pictures.trimmed(Pictures.of(workbench.figure(), scale));
    }
}
