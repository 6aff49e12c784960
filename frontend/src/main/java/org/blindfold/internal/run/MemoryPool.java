package org.blindfold.internal.run;

import java.util.concurrent.Semaphore;

/** The memory for diagrams, in equal shares for the jobs that run side by side. */
public record MemoryPool(long bytes, int shares, Semaphore free) {
    public MemoryPool(long bytes, int shares) {
        // An undivided pool is a limit for each of its users, who may be any threads of a program, and need not wait.
        this(bytes, shares, new Semaphore(shares == 1 ? Integer.MAX_VALUE : shares, true));
    }

    /** Waits until so many shares are free, and returns their size. Whoever waits must hold none. */
    long take(int count) {
        free.acquireUninterruptibly(count);
        return Math.max(1, bytes / shares * count);
    }

    void giveBack(int count) {
        free.release(count);
    }
}
