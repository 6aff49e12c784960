package org.blindfold.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.LimitReached;
import org.jspecify.annotations.Nullable;

/** Threads whose stack is deep enough for the nesting limits and for BDDs over many variables. */
public final class DeepStack {
    /** Only reserved, but that counts against a cap on the address space. */
    private static final long BYTES = 128L << 20;

    private DeepStack() {}

    public static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "blindfold", BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** A background thread for work that does not recurse. */
    public static Thread shallow(Runnable work) {
        Thread thread = new Thread(work, "blindfold");
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Runs {@code work} on a deep thread and waits for it. If it takes longer than {@code patience}, or the wait is
     * interrupted, that thread is interrupted and the result is empty.
     */
    public static <T> Optional<T> call(Supplier<T> work, @Nullable Duration patience) {
        FutureTask<T> task = new FutureTask<>(work::get);
        thread(task).start();
        try {
            return await(task, patience);
        } finally {
            task.cancel(true);
        }
    }

    /** Like the above, with all the time that it takes. */
    public static <T> T call(Supplier<T> work) {
        return call(work, null).orElseThrow(() -> new CancellationException("interrupted"));
    }

    /**
     * The task's result, or empty if it takes longer than {@code patience}. What the task throws is thrown here, with
     * an exhausted heap or stack as {@link LimitReached}. An interrupt ends the wait like a timeout.
     */
    static <T> Optional<T> await(Future<T> task, @Nullable Duration patience) {
        try {
            return Optional.of(patience == null ? task.get() : task.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError || e.getCause() instanceof StackOverflowError) {
                throw new LimitReached(LimitReached.Kind.MEMORY);
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
