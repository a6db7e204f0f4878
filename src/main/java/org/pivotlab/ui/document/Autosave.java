package org.pivotlab.ui.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.util.Duration;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.files.FileTask;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.state.FileQueue;
import org.pivotlab.state.Recovery;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.Workspace;

/** Keeps a copy of unsaved work in case of a crash, and finds the copies that earlier crashes left. */
final class Autosave {
    private static final Duration DELAY = Duration.seconds(1);

    /** Work that a program left behind when it ended. */
    record Copy(Path file, Workspace workspace) {}

    private final SolverState state;
    private final Recovery recovery;
    private final FileQueue queue;
    private final BooleanBinding modified;
    private final PauseTransition timer = new PauseTransition(DELAY);
    private boolean isClosed;

    Autosave(SolverState state, Recovery recovery, FileQueue queue, BooleanBinding modified) {
        this.state = state;
        this.recovery = recovery;
        this.queue = queue;
        this.modified = modified;
        timer.setOnFinished(event -> update(false));
        state.changes().addListener((property, was, is) -> timer.play());
        state.frameProperty().addListener((property, was, is) -> {
            if (modified.get()) {
                timer.play();
            }
        });
        modified.addListener((property, was, is) -> timer.play());
    }

    /** The window has closed. Unless the user agreed to that, the copy of unsaved work stays. */
    void close(boolean isAgreed) {
        timer.stop();
        update(isAgreed);
        isClosed = true;
    }

    private void update(boolean isGivenUp) {
        if (isClosed) {
            return;
        }
        if (modified.get() && !isGivenUp) {
            Workspace workspace = state.workspace();
            perform(() -> recovery.keep(workspace));
        } else {
            perform(recovery::forget);
        }
    }

    void findCopies(Consumer<List<Copy>> then, BiConsumer<Path, InputException> onUnusable) {
        Map<Path, InputException> unusable = new ConcurrentHashMap<>();
        FileTask<List<Copy>> reading = () -> {
            List<Copy> copies = new ArrayList<>();
            for (Path file : recovery.leftBehind()) {
                try {
                    copies.add(new Copy(file, Workspace.read(TextFiles.read(file))));
                } catch (InputException fault) {
                    unusable.put(file, fault);
                }
            }
            return copies;
        };
        queue.submit(
                reading,
                copies -> {
                    unusable.forEach(onUnusable);
                    then.accept(copies);
                },
                this::complain);
    }

    /** The copy's work is now this window's. */
    void adopt(Copy copy) {
        perform(() -> recovery.adopt(copy.file()));
    }

    void discard(Copy copy) {
        perform(() -> recovery.discard(copy.file()));
    }

    private void perform(FileTask.Action action) {
        queue.perform(action, this::complain);
    }

    private void complain(InputException fault) {
        state.tell(Phrase.of("No copy of your work can be kept. {}", fault.reason()));
    }
}
