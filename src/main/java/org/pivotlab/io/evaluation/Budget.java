package org.pivotlab.io.evaluation;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Scalar;

/**
 * The work and the memory that the evaluation of one model may take. A few lines can ask for any amount of either, so
 * the size of the text bounds nothing.
 */
public final class Budget {
    private static final long MOST_STEPS = 50_000_000;
    private static final int MOST_MEGABYTES = 140;
    private static final long STACK_BYTES = 64 << 20;
    private static final int BITS_IN_A_UNIT = 256;

    /** What a short value takes, with its subscripts and its entry in a map. */
    private static final int VALUE_BYTES = 320;

    /** Reducing a fraction takes this many steps, times the square of its weight. */
    private static final int REDUCTION_STEPS = 30;

    /** The steps and rounds that a loop must have taken before its whole cost is estimated from them. */
    private static final long SAMPLE_STEPS = 100_000;

    private static final int SAMPLE_ROUNDS = 4;

    private long steps;
    private long held;

    /**
     * Runs an evaluation on a stack that is deep enough for a definition that recurs over thousands of periods. An
     * interrupt is passed on to it.
     */
    public static <T> T onDeepStack(Callable<T> evaluation) throws InputException {
        FutureTask<T> task = new FutureTask<>(evaluation);
        Thread thread = new Thread(null, task, "pivotlab-evaluation", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException cancelled) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new InputException("The reading was cancelled.");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof InputException refusal) {
                throw refusal;
            } else if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        }
    }

    /** A long number counts as several short ones. */
    public static long weightOf(Scalar number) {
        return 1L + ModelArithmetic.bits(number) / BITS_IN_A_UNIT;
    }

    public void spend(long count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw tooLong();
        } else if (Thread.currentThread().isInterrupted()) {
            throw new Uncomputable("The reading was cancelled.");
        }
    }

    /** Pays for so many operations on numbers of up to so many bits. */
    public void spendOnNumbers(long count, int bits) {
        long extra = (long) bits / BITS_IN_A_UNIT;
        spend(count * (1 + REDUCTION_STEPS * extra * extra));
    }

    /** Accounts for values, by their weight, that are kept until the evaluation ends. */
    public void hold(long weight) {
        holdBytes(weight * VALUE_BYTES);
    }

    public void holdBytes(long bytes) {
        held += bytes;
        expectToHold(0);
    }

    public void expectToHold(long weight) {
        if (weight > (((long) MOST_MEGABYTES << 20) - held) / VALUE_BYTES) {
            throw new Uncomputable(
                    "The model is past the limit of " + MOST_MEGABYTES + " MB for its sets, numbers and rows.");
        }
    }

    /** Starts a loop of so many rounds. */
    public Forecast forecast(long rounds) {
        if (rounds > MOST_STEPS - steps) {
            throw tooLong();
        }
        return new Forecast(rounds);
    }

    private static Uncomputable tooLong() {
        return new Uncomputable("Working this out would pass the limit of " + MOST_STEPS + " operations.");
    }

    /** Refuses a loop as soon as its cheapest round so far shows that the rest cannot fit. */
    public final class Forecast {
        private final long rounds;
        private final long atStart = steps;
        private long atLastRound = steps;
        private long cheapest = Long.MAX_VALUE;
        private long done;

        private Forecast(long rounds) {
            this.rounds = rounds;
        }

        public void roundDone() {
            spend(1);
            done++;
            cheapest = Math.min(cheapest, steps - atLastRound);
            atLastRound = steps;
            boolean isSampled = done >= SAMPLE_ROUNDS && steps - atStart >= SAMPLE_STEPS;
            // The factor allows for rounds that get cheaper, as they do over a triangle.
            if (isSampled && cheapest * (rounds - done) > 3 * MOST_STEPS) {
                throw tooLong();
            }
        }
    }
}
