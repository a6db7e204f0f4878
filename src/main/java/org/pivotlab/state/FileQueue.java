package org.pivotlab.state;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.InputException;
import org.pivotlab.io.files.FileTask;

/**
 * Work on files, done off the UI thread in the order in which it was asked for. Unlike a {@link Lane}, it never gives a
 * task up. Call it on the UI thread; results arrive there too.
 */
@Internal
public final class FileQueue {
    private final ExecutorService thread = new ThreadPoolExecutor(
            0,
            1,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> BackgroundWork.thread(work, "pivotlab-files"));
    private final BackgroundWork background;

    FileQueue(BackgroundWork background) {
        this.background = background;
    }

    public <T> void submit(FileTask<T> task, Consumer<T> onDone, Consumer<InputException> onFault) {
        submit(Optional.empty(), task, onDone, onFault);
    }

    /** The same for a task that the user waits for. The window shows these words if it takes long. */
    public <T> void submit(String words, FileTask<T> task, Consumer<T> onDone, Consumer<InputException> onFault) {
        submit(Optional.of(new PendingWork(words, Optional.empty())), task, onDone, onFault);
    }

    public void perform(FileTask.Action action, Consumer<InputException> onFault) {
        submit(action, done -> {}, onFault);
    }

    /** Blocks until all that was asked for has been done. It is for the thread that ends the program. */
    public void awaitAll() {
        CompletableFuture.runAsync(() -> {}, thread).join();
    }

    private <T> void submit(
            Optional<PendingWork> activity, FileTask<T> task, Consumer<T> onDone, Consumer<InputException> onFault) {
        background.begin(activity);
        thread.execute(() -> {
            Runnable delivery = attempt(task, onDone, onFault);
            background.uiThread.execute(() -> {
                activity.ifPresent(background.activities::remove);
                try {
                    delivery.run();
                } finally {
                    background.end(Optional.empty());
                }
            });
        });
    }

    private static <T> Runnable attempt(FileTask<T> task, Consumer<T> onDone, Consumer<InputException> onFault) {
        try {
            T result = task.run();
            return () -> onDone.accept(result);
        } catch (InputException fault) {
            return () -> onFault.accept(fault);
        } catch (Throwable failure) {
            InputException fault = new InputException(FailureLog.report(failure));
            return () -> onFault.accept(fault);
        }
    }
}
