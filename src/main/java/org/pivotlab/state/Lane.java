package org.pivotlab.state;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;

/**
 * Work done off the UI thread, of which only the latest request matters. A new request interrupts the one before and
 * drops its result. Call it on the UI thread; results arrive there too.
 */
public final class Lane {
    private static final ExecutorService THREADS =
            Executors.newCachedThreadPool(work -> BackgroundWork.thread(work, "pivotlab-solver"));

    private final BackgroundWork background;
    private final Consumer<String> onFailure;
    private @Nullable Future<?> current;
    private Optional<PendingWork> activity = Optional.empty();
    private long requests;
    private Runnable afterFailure = () -> {};

    Lane(BackgroundWork background, Consumer<String> onFailure) {
        this.background = background;
        this.onFailure = onFailure;
    }

    public <T> void submit(Supplier<T> work, Consumer<T> onDone) {
        submit(Optional.empty(), work, onDone);
    }

    /** The same for work that the user waits for. The window names it if it takes long. */
    @Internal
    public <T> void submit(PendingWork waitedFor, Supplier<T> work, Consumer<T> onDone) {
        submit(Optional.of(waitedFor), work, onDone);
    }

    private <T> void submit(Optional<PendingWork> waitedFor, Supplier<T> work, Consumer<T> onDone) {
        background.begin(waitedFor);
        cancel();
        activity = waitedFor;
        long request = requests;
        current = THREADS.submit(() -> {
            Runnable delivery = attempt(work, onDone);
            background.uiThread.execute(() -> deliver(request, delivery));
        });
    }

    public void cancel() {
        requests++;
        if (current != null) {
            current.cancel(true);
            current = null;
            background.end(activity);
        }
    }

    /** What to put right when the work has failed, before the user is told. */
    void afterFailure(Runnable action) {
        afterFailure = action;
    }

    boolean isBusy() {
        return current != null;
    }

    /** Whatever is thrown, something must be delivered, or the lane would stay busy. */
    private <T> Runnable attempt(Supplier<T> work, Consumer<T> onDone) {
        try {
            T result = work.get();
            return () -> onDone.accept(result);
        } catch (Throwable failure) {
            String message = FailureLog.report(failure);
            return () -> {
                afterFailure.run();
                onFailure.accept(message);
            };
        }
    }

    private void deliver(long request, Runnable delivery) {
        if (request == requests) {
            current = null;
            activity.ifPresent(background.activities::remove);
            try {
                delivery.run();
            } finally {
                background.end(Optional.empty());
            }
        }
    }
}
