package org.blindfold.internal.cli;

import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Progress;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.Verification;

/** Shows phase, iteration, BDD size and elapsed time while a long run is watched at a terminal. */
final class StatusLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOSECONDS = 700_000_000;
    private static final long REFRESH_NANOSECONDS = 200_000_000;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile String doing = "reading";
    private volatile boolean wanted;
    private boolean closed;

    StatusLine(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.isTerminal(Terminal.Stream.ERR)) {
            wanted = true;
            DeepStack.thread(this::tick).start();
        }
    }

    private void tick() {
        LockSupport.parkNanos(QUIET_NANOSECONDS);
        while (refresh()) {
            wanted = true;
            LockSupport.parkNanos(REFRESH_NANOSECONDS);
        }
    }

    private synchronized boolean refresh() {
        if (!closed) {
            terminal.status(String.format(Locale.ROOT, "%s, %.1f s", doing, Verification.secondsSince(start)));
        }
        return !closed;
    }

    /** Counting nodes takes time, so it is done only as often as the line is drawn. */
    @Override
    public void step(String phase, int iteration, Bdd set) {
        if (wanted) {
            wanted = false;
            doing = phase + ", iteration " + iteration + ", " + set.nodeCount() + " BDD nodes";
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
    }
}
