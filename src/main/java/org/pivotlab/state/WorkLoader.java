package org.pivotlab.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.InputException;
import org.pivotlab.io.files.FileTask;

/**
 * The reading of other work, off the UI thread. Until that is done, the present work stays whole and can be changed
 * and saved. Then it is replaced in one go. Only the latest request matters.
 */
@Internal
public final class WorkLoader {
    private final Lane lane;
    private final Editing editing;
    private final BiConsumer<Opened, Reading> replacer;

    /** Commands that are meant for the work that is on its way. Null while they are meant for the work on show. */
    private @Nullable List<Runnable> deferred;

    WorkLoader(Lane lane, Editing editing, BiConsumer<Opened, Reading> replacer) {
        this.lane = lane;
        this.editing = editing;
        this.replacer = replacer;
    }

    /** Reads a file that is to be opened. */
    public <T> void read(String name, FileTask<T> task, Consumer<T> onDone, Consumer<InputException> onFault) {
        this.<Runnable>submit(
                name,
                () -> {
                    try {
                        T result = task.run();
                        return () -> onDone.accept(result);
                    } catch (InputException fault) {
                        return () -> onFault.accept(fault);
                    }
                },
                Runnable::run);
    }

    /** Makes the run of other work, and then hands over the action that puts it in place of the present work. */
    public void prepare(Opened opened, Consumer<Runnable> whenReady) {
        prepareRun(opened, reading -> whenReady.accept(() -> replacer.accept(opened, reading)));
    }

    public void cancel() {
        deferred = null;
        lane.cancel();
    }

    /** Opens work with no question. Commands that are given in the meantime apply to it. */
    void open(Opened opened) {
        prepare(opened, Runnable::run);
        deferred = new ArrayList<>();
    }

    void prepareRun(Opened opened, Consumer<Reading> whenReady) {
        submit(opened.job().name(), () -> Reading.of(opened), whenReady);
    }

    /** Gives a command to the work that it is meant for: now, or as soon as that work is there. */
    void give(Runnable command) {
        if (deferred != null && lane.isBusy()) {
            deferred.add(command);
        } else {
            command.run();
        }
    }

    private <T> void submit(String name, Supplier<T> work, Consumer<T> onDone) {
        deferred = editing.isEmpty() ? new ArrayList<>() : null;
        lane.submit(new PendingWork("Opening “" + name + "”…", Optional.of(this::cancel)), work, result -> {
            List<Runnable> commands = deferred == null ? List.of() : deferred;
            deferred = null;
            onDone.accept(result);
            commands.forEach(this::give);
        });
    }
}
