package org.blindfold.internal.run;

import java.util.concurrent.Semaphore;

/** The memory for diagrams, in equal shares for the jobs that run side by side. */
public final class MemoryPool {
    private final long bytes;
    private final int shares;
    private final Semaphore free;

    public MemoryPool(long bytes, int shares) {
        this.bytes = bytes;
        this.shares = shares;
        // An undivided pool is a limit for each of its users, who may be any threads of a program, and need not wait.
        free = new Semaphore(shares == 1 ? Integer.MAX_VALUE : shares, true);
    }

    long bytes() {
        return bytes;
    }

    int shares() {
        return shares;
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
