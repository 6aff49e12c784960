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
    private volatile String phase = "reading";
    private volatile int iteration;
    private volatile int nodes;
    private volatile boolean wanted;
    private boolean closed;

    StatusLine(Terminal terminal) {
        this(terminal, true);
    }

    StatusLine(Terminal terminal, boolean shown) {
        this.terminal = terminal;
        if (shown && terminal.isTerminal(Terminal.Stream.ERR)) {
            wanted = true;
            DeepStack.shallow(this::tick).start();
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
            String work = iteration == 0 ? "" : ", iteration " + iteration + ", " + nodes + " BDD nodes";
            terminal.status(String.format(Locale.ROOT, "%s%s, %.1f s", phase, work, Verification.secondsSince(start)));
        }
        return !closed;
    }

    /** Counting nodes takes time, so it is done only as often as the line is drawn. */
    @Override
    public void step(String phase, int iteration, Bdd set) {
        this.phase = phase;
        this.iteration = iteration;
        if (wanted) {
            wanted = false;
            nodes = set.nodeCount();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
    }
}
