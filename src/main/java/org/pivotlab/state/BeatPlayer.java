package org.pivotlab.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.pivotlab.annotation.Internal;
import org.pivotlab.scene.Scenes;
import org.pivotlab.scene.picture.Beat;

/** The beat that Present shows. → and ← go by beats while a scene is on show, and else by steps. */
@Internal
public final class BeatPlayer {
    /**
     * One of the beats of the current step.
     *
     * @param isReachedBackwards whether the motion to it should run backwards
     */
    public record Position(List<Beat> beats, int index, boolean isReachedBackwards) {
        public Beat beat() {
            return beats.get(index);
        }

        public boolean isLast() {
            return index == beats.size() - 1;
        }
    }

    private static final int LAST = Integer.MAX_VALUE;

    private final SolverState state;
    private final ReadOnlyObjectWrapper<Optional<Position>> position = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The step that ← is on its way to, which is then entered at its last beat. */
    private int returningTo = -1;

    BeatPlayer(SolverState state) {
        this.state = state;
        Display display = state.display();
        state.frameProperty().addListener((property, was, is) -> follow(was, is));
        Stream.<ObservableValue<?>>of(
                        display.presenting(),
                        display.notation(),
                        display.hidingChoices(),
                        display.presentation().showsDetails,
                        display.presentation().alone,
                        display.presentation().hasRoom,
                        state.practice().active())
                .forEach(source -> source.addListener((property, was, is) -> show(index(), false)));
    }

    /** Empty while the window shows the step's views in place of a scene. */
    public ReadOnlyObjectProperty<Optional<Position>> position() {
        return position.getReadOnlyProperty();
    }

    public void forward() {
        Optional<Position> here = position.get();
        if (here.isEmpty()) {
            state.forward();
        } else if (!here.get().isLast()) {
            goTo(here.get().index() + 1);
        } else {
            state.navigator().goToNext(state.navigator().position() + 1, moment -> !isPassed(moment), state::forward);
        }
    }

    public void back() {
        if (index() > 0) {
            goTo(index() - 1);
            return;
        }
        int step = state.navigator().position() - 1;
        while (step > 0
                && position.get().isPresent()
                && isPassed(state.navigator().history().at(step))) {
            step--;
        }
        if (step >= 0) {
            returningTo = step;
            state.goTo(step);
        }
    }

    /** Goes to a beat of the current step. */
    public void goTo(int index) {
        position.get()
                .ifPresent(here -> position.set(Optional.of(
                        new Position(here.beats(), Math.min(index, here.beats().size() - 1), index < here.index()))));
    }

    private boolean isPassed(Moment moment) {
        return moment.knownStep()
                .filter(step -> Scenes.isPassed(step, moment.script, notes(moment.note)))
                .isPresent();
    }

    private Scenes.Notes notes(String own) {
        return new Scenes.Notes(own, state.display().presentation().hasRoom.get());
    }

    private int index() {
        return position.get().map(Position::index).orElse(0);
    }

    /** A changed problem or note leaves the beat where it is. */
    private void follow(Frame was, Frame is) {
        boolean isReturning = is.index() == returningTo;
        returningTo = -1;
        show(isReturning ? LAST : was.index() == is.index() ? index() : 0, is.index() < was.index());
    }

    private void show(int index, boolean isBackwards) {
        Frame frame = state.frame();
        Display display = state.display();
        boolean isScene = display.presenting().get()
                && !display.presentation().showsDetails.get()
                && display.presentation().alone.get() == Presentation.Alone.NEITHER
                && !state.conceals()
                && Scenes.covers(frame.step(), frame.script());
        if (!isScene) {
            position.set(Optional.empty());
            return;
        }
        List<Beat> beats = Scenes.beats(
                frame.step(),
                frame.script(),
                notes(frame.note()),
                frame.run().document().doubts(),
                display.notation().get());
        position.set(Optional.of(new Position(beats, Math.min(index, beats.size() - 1), isBackwards)));
    }
}
