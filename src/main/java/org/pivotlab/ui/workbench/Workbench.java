package org.pivotlab.ui.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.state.Frame;
import org.pivotlab.state.Presentation;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.MethodViews;
import org.pivotlab.ui.kit.ViewTab;

/** The middle of the window: the current method's views in an upper and a lower half, or in Present its scene. */
public final class Workbench extends SplitPane {
    private final SolverState state;
    private final ViewPane upper;
    private final ViewPane lower;
    private final MenuButton actions = new MenuButton("From here");
    private @Nullable MethodViews views;

    /** It is made when it is first needed, so that the window starts sooner. */
    private @Nullable SceneView scene;

    private List<String> lessonViews = List.of();
    private Optional<Lesson> lesson = Optional.empty();
    private final Map<Integer, List<String>> chosen = new HashMap<>();
    private Runnable onRearranged = () -> {};

    public Workbench(SolverState state) {
        this.state = state;
        upper = new ViewPane(state);
        lower = new ViewPane(state);
        upper.setId("upper");
        lower.setId("lower");
        actions.setId("actions");
        actions.getStyleClass().addAll("flat", "small");
        actions.setMinWidth(USE_PREF_SIZE);
        actions.getItems().add(new MenuItem());
        actions.setOnShowing(event -> listActions());
        upper.addTool(actions);
        setOrientation(Orientation.VERTICAL);
        getItems().add(upper);
        ChangeListener<Object> refresher = (property, was, is) -> refresh();
        state.frameProperty().addListener(refresher);
        state.display().numbers().addListener(refresher);
        state.display().notation().addListener(refresher);
        state.display().hidingChoices().addListener(refresher);
        state.display().zoom().addListener(refresher);
        state.display().presentation().digits.addListener(refresher);
        state.display().presentation().alone.addListener(refresher);
        state.practice().active().addListener(refresher);
        state.beats().position().map(Optional::isPresent).addListener(refresher);
        state.frameProperty().addListener((property, was, is) -> {
            if (!was.settings().method().equals(is.settings().method())
                    || !was.run().script().lesson().equals(is.run().script().lesson())) {
                chosen.clear();
            }
        });
        upper.setOnChosen(this::noteChoice);
        lower.setOnChosen(this::noteChoice);
        actions.visibleProperty().addListener((property, was, is) -> actions.setManaged(is));
    }

    /** Brings the views with these titles to the front. Returns whether the method has them all. */
    public boolean bringForward(List<String> titles) {
        MethodViews current = ViewRegistry.of(state.frame());
        upper.prefer(titles, current.upper());
        lower.prefer(titles, current.lower());
        refresh();
        return titles.stream().allMatch(title -> tabs().anyMatch(tab -> tab.isNamed(title)));
    }

    /** From now on, shows the same views as another, divided alike. */
    public void mirror(Workbench other) {
        Runnable follow = () -> {
            bringForward(other.titlesInFront());
            if (!getDividers().isEmpty() && !other.getDividers().isEmpty()) {
                setDividerPositions(other.getDividerPositions());
            }
        };
        other.onRearranged = follow;
        other.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> follow.run());
        follow.run();
    }

    /** The views that the user has brought forward, by the step at which they did. */
    public Map<Integer, List<String>> chosenViews() {
        return Map.copyOf(chosen);
    }

    /** The half that the mouse or the focus is in, or else the upper. */
    public Presentation.Alone halfInUse() {
        return !lower.isEmpty() && (lower.isHover() || (!upper.isHover() && lower.isFocusWithin()))
                ? Presentation.Alone.LOWER
                : Presentation.Alone.UPPER;
    }

    public boolean isInLower(String title) {
        return lower.hasInFront(title);
    }

    private void noteChoice() {
        chosen.put(
                state.frame().index(),
                titlesInFront().stream().filter(title -> !title.isEmpty()).toList());
        onRearranged.run();
    }

    public Node upperView() {
        return scene != null && getItems().contains(scene) ? scene : upper.view();
    }

    /** The lower view, or the upper if there is no other. */
    public Node picture() {
        return lower.isEmpty() || upperView().equals(scene) ? upperView() : lower.view();
    }

    /** The lower view, unless that is only tables and the upper is a drawing. */
    public Node figure() {
        return picture().lookup(".board") != null && upperView().lookup(".board") == null ? upperView() : picture();
    }

    public List<String> titlesInFront() {
        return List.of(upper.titleInFront(), lower.titleInFront());
    }

    /** The titles of the views that apply now. */
    public List<String> titles() {
        return tabs().map(ViewTab::title).toList();
    }

    private Stream<ViewTab> tabs() {
        MethodViews current = ViewRegistry.of(state.frame());
        return Stream.concat(current.upper().stream(), current.lower().stream())
                .filter(tab -> tab.appliesTo().test(state.frame()));
    }

    private void refresh() {
        Frame frame = state.frame();
        MethodViews next = ViewRegistry.of(frame);
        followLesson(frame, next);
        if (state.beats().position().get().isPresent()) {
            showScene();
            return;
        }
        upper.offer(next.upper());
        lower.offer(next.lower());
        actions.setVisible(!next.actions().isEmpty());
        Presentation.Alone alone = state.display().presentation().alone.get();
        if (lower.isEmpty() || alone != Presentation.Alone.NEITHER) {
            List<Node> only = List.of(alone == Presentation.Alone.LOWER && !lower.isEmpty() ? lower : upper);
            if (!getItems().equals(only)) {
                getItems().setAll(only);
            }
        } else if (getItems().size() == 1 || !next.equals(views)) {
            getItems().setAll(List.of(upper, lower));
            setDividerPositions(next.upperShare());
        }
        views = next;
    }

    private void showScene() {
        if (scene == null) {
            scene = new SceneView(state);
        }
        if (!getItems().equals(List.of(scene))) {
            getItems().setAll(List.of(scene));
        }
    }

    private void followLesson(Frame frame, MethodViews next) {
        Optional<Lesson> now = frame.run().script().lesson();
        if (now.isPresent() && !now.equals(lesson)) {
            upper.forgetPreference();
            lower.forgetPreference();
            lessonViews = List.of();
        }
        lesson = now;
        if (!frame.script().views().equals(lessonViews)) {
            lessonViews = frame.script().views();
            upper.prefer(lessonViews, next.upper());
            lower.prefer(lessonViews, next.lower());
        }
    }

    private void listActions() {
        actions.getItems().clear();
        for (MethodViews.Action action : ViewRegistry.of(state.frame()).actions()) {
            MenuItem item = new MenuItem(action.title());
            item.setDisable(!action.appliesTo().test(state.frame()));
            item.setOnAction(event -> action.run()
                    .accept(new MethodViews.Context(state, getScene().getWindow())));
            actions.getItems().add(item);
        }
    }
}
