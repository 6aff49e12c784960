package org.blindfold.internal.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Verification;
import org.blindfold.internal.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Shows the activity, its images, the live BDD nodes and elapsed time while a long run is watched at a terminal. */
final class StatusLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOSECONDS = 700_000_000;
    private static final long REFRESH_NANOSECONDS = 200_000_000;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile @Nullable Statistics watched;
    private boolean closed;

    StatusLine(Terminal terminal, boolean shown) {
        this.terminal = terminal;
        if (shown && terminal.isTerminal(Terminal.Stream.ERR)) {

            DeepStack.shallow(this::tick).start();
        }
    }

    private void tick() {
        LockSupport.parkNanos(QUIET_NANOSECONDS);
        while (refresh()) {

            LockSupport.parkNanos(REFRESH_NANOSECONDS);
        }
    }

    private synchronized boolean refresh() {
        if (!closed) {
            String doing = Optional.ofNullable(watched)
                    .flatMap(Statistics::moment)
                    .map(now ->
                            now.activity().label() + ", " + now.images() + " images, " + now.liveNodes() + " BDD nodes")
                    .orElse(watched == null ? "reading" : "working");
            terminal.status(String.format(Locale.ROOT, "%s, %.1f s", doing, Verification.secondsSince(start)));
        }
        return !closed;
    }

    @Override
    public void watch(Statistics statistics) {
        watched = statistics;
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
    }
}
