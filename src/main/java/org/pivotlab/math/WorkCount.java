package org.pivotlab.math;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.annotation.Internal;

/**
 * The work of a run, counted by the arithmetic itself. Every product and quotient of two non-zero scalars adds one
 * operation to the tally that is open on its thread; code on plain doubles or integers adds its own.
 *
 * @param held the numbers that the method holds between its steps
 * @param mostHeld the most that it has held at one time, with those that a step only borrowed
 */
@Internal
public record WorkCount(long operations, long exactSolves, long held, long mostHeld) {
    public static final WorkCount NONE = new WorkCount(0, 0, 0, 0);

    private static final ThreadLocal<@Nullable Open> OPEN = new ThreadLocal<>();

    private static final class Open {
        long operations;
        long exactSolves;
        long held;
        long mostHeld;
    }

    /** The tally that is open, as it stands. */
    public static WorkCount now() {
        Open open = OPEN.get();
        return open == null ? NONE : new WorkCount(open.operations, open.exactSolves, open.held, open.mostHeld);
    }

    public static void add(long operations) {
        Open open = OPEN.get();
        if (open != null) {
            open.operations += operations;
        }
    }

    /** Numbers that are needed for a while, beside those that are held. */
    public static void borrow(long numbers) {
        Open open = OPEN.get();
        if (open != null) {
            open.mostHeld = Math.max(open.mostHeld, open.held + numbers);
        }
    }

    /** A system of equations is solved exactly, in the room of this many numbers. */
    public static void solveExactly(long numbers) {
        Open open = OPEN.get();
        if (open != null) {
            open.exactSolves++;
        }
        borrow(numbers);
    }

    /** For what is no part of a method: the check of its result, and pictures. */
    public static <T> T uncounted(Supplier<T> work) {
        return NONE.continued(work);
    }

    /** Does some work with this tally open, and then returns to the one that was. */
    public <T> T continued(Supplier<T> work) {
        Open outer = OPEN.get();
        Open open = new Open();
        open.operations = operations;
        open.exactSolves = exactSolves;
        open.held = held;
        open.mostHeld = mostHeld;
        OPEN.set(open);
        try {
            return work.get();
        } finally {
            OPEN.set(outer);
        }
    }

    public WorkCount holding(long numbers) {
        return new WorkCount(operations, exactSolves, numbers, Math.max(mostHeld, numbers));
    }
}
