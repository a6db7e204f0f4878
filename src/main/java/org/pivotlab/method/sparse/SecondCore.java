package org.pivotlab.method.sparse;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.pivotlab.math.WorkCount;

/** Work that is done beside the caller's own, and is counted as the caller's. */
final class SecondCore<T> implements AutoCloseable {
    private record Done<T>(T result, long operations) {}

    private final FutureTask<Done<T>> task;

    SecondCore(Supplier<T> work) {
        task = new FutureTask<>(() -> WorkCount.NONE.continued(
                () -> new Done<>(work.get(), WorkCount.now().operations())));
        Thread thread = new Thread(task, "second core");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the result, and throws what the work threw. */
    T result() {
        try {
            Done<T> done = task.get();
            WorkCount.add(done.operations());
            return done.result();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failure.getCause());
        }
    }

    /** Stops the work, if nobody has waited for it. */
    @Override
    public void close() {
        task.cancel(true);
    }
}
