package org.pivotlab.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pivotlab.annotation.Internal;
import org.pivotlab.lesson.Lesson;

/**
 * Detours from the user's work, such as a changed lesson or the dual problem. One that holds work of the user's is set
 * aside when it is left, and is saved with the rest.
 */
@Internal
public final class WhatIfs {
    final ReadOnlyObjectWrapper<Optional<Workspace>> outer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<List<Workspace>> setAside = new ReadOnlyObjectWrapper<>(List.of());
    private final Editing editing;
    private final WorkLoader loader;
    private final Consumer<Runnable> switching;
    private final Runnable onChange;

    /** The detour that was left last, even if it holds no work. */
    private Optional<Workspace> last = Optional.empty();

    private boolean holdsWork;

    /** The lesson as it stood before the change that is being read, which may leave it. */
    private Optional<Workspace> lessonLeft = Optional.empty();

    /** Before it switches, {@code switching} takes over the text that is still being typed. */
    WhatIfs(Editing editing, WorkLoader loader, Consumer<Runnable> switching, Runnable onChange) {
        this.editing = editing;
        this.loader = loader;
        this.switching = switching;
        this.onChange = onChange;
    }

    /** The latest comes last. */
    public ReadOnlyObjectProperty<List<Workspace>> setAside() {
        return setAside.getReadOnlyProperty();
    }

    /** Leaves the detour, or with none goes to the last one again. */
    public void toggle() {
        if (outer.get().isPresent()) {
            comeBack();
        } else {
            last.or(() -> setAside.get().stream().reduce((earlier, later) -> later))
                    .ifPresent(this::enter);
        }
    }

    /** Goes to a detour that was left. */
    public void enter(Workspace detour) {
        enter(Opened.of(detour));
    }

    /** Takes over what was set aside in other work. */
    public void keep(List<Workspace> others) {
        if (!others.isEmpty()) {
            setAside.set(Stream.concat(setAside.get().stream(), others.stream())
                    .distinct()
                    .toList());
            onChange.run();
        }
    }

    public void discardAll() {
        setAside.set(List.of());
        last = Optional.empty();
        onChange.run();
    }

    void enter(Opened detour) {
        switchTo(detour, () -> {
            outer.set(Optional.of(present()));
            List<Workspace> rest = new ArrayList<>(setAside.get());
            holdsWork = detour.workspace().filter(rest::remove).isPresent();
            setAside.set(List.copyOf(rest));
            return true;
        });
    }

    void comeBack() {
        outer.get()
                .ifPresent(target -> switchTo(Opened.of(target), () -> {
                    if (!outer.get().equals(Optional.of(target))) {
                        // In the meantime a change has left a lesson, which is now the way back.
                        comeBack();
                        return false;
                    }
                    Workspace left = editing.workspace();
                    last = Optional.of(left);
                    if (holdsWork && !setAside.get().contains(left)) {
                        setAside.set(Stream.concat(setAside.get().stream(), Stream.of(left))
                                .toList());
                    }
                    outer.set(Optional.ofNullable(target.outer()));
                    holdsWork = true;
                    return true;
                }));
    }

    /** Other work has been opened, with the detours that it was saved with. */
    void startOver(Optional<Workspace> saved) {
        outer.set(saved.map(Workspace::outer));
        setAside.set(saved.map(Workspace::setAside).orElse(List.of()));
        last = Optional.empty();
        lessonLeft = Optional.empty();
        holdsWork = true;
    }

    void noteWork() {
        holdsWork = true;
    }

    /** The text or the method is about to change. */
    void beforeChange() {
        if (editing.solved().lesson().isPresent() && lessonLeft.isEmpty()) {
            lessonLeft = Optional.of(present());
        }
    }

    /** A change that leaves a lesson is a detour from it, and no longer has its title. */
    void afterChange() {
        if (lessonLeft.isPresent() && editing.solved().lesson().isEmpty()) {
            Workspace lesson = lessonLeft.get();
            holdsWork = !editing.workspace().saysTheSameAs(lesson);
            outer.set(lessonLeft);
            if (Optional.ofNullable(lesson.lesson()).map(Lesson::title).equals(Optional.of(editing.name.get()))) {
                editing.rename("What if");
            }
        }
        lessonLeft = Optional.empty();
    }

    Workspace whole() {
        return editing.workspace().withDetours(outer.get().orElse(null), setAside.get());
    }

    private Workspace present() {
        return editing.workspace().withDetours(outer.get().orElse(null), List.of());
    }

    /** The work is put away only when the other is ready, so all that is done until then is kept. */
    private void switchTo(Opened other, BooleanSupplier putAway) {
        loader.prepareRun(
                other,
                reading -> switching.accept(() -> {
                    if (putAway.getAsBoolean()) {
                        lessonLeft = Optional.empty();
                        editing.replace(reading, other.wholeJob().text());
                    }
                }));
    }
}
