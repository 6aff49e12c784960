package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.Jobs;
import org.blindfold.internal.run.OutputError;

/** Checks several models, perhaps side by side, and prints their output in the order given. */
final class CheckBatch {
    /** A JSON line comes only when its model is done, so slow runs also log verdicts in case the process is killed. */
    private static final long LOG_NANOSECONDS = 3_000_000_000L;

    private final Terminal terminal;
    private final boolean json;
    private final List<CheckRun> runs = new ArrayList<>();
    private int printed;

    CheckBatch(Terminal terminal, List<CheckRun.Target> models, CheckRun.Request request) {
        this.terminal = terminal;
        this.json = request.json();
        for (CheckRun.Target model : models) {
            runs.add(new CheckRun(model, request, terminal, this::flush));
        }
    }

    List<CheckRun> run(int jobs) {
        Thread onInterrupt = new Thread(this::salvage);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        Thread logger = DeepStack.shallow(this::log);
        if (json) {
            logger.start();
        }
        try (StatusLine status = new StatusLine(terminal)) {
            Jobs.run(runs.size(), jobs, index -> runs.get(index).run(status));
        } finally {
            logger.interrupt();
            release(onInterrupt);
        }
        return runs;
    }

    private static void release(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and the process ends with it.
            LockSupport.park();
        }
    }

    /** Prints what the first unfinished model has to say, and everything before it. */
    private synchronized void flush() {
        while (printed < runs.size() && runs.get(printed).drain()) {
            printed++;
        }
    }

    private void log() {
        while (!Thread.currentThread().isInterrupted()) {
            int before = position();
            LockSupport.parkNanos(LOG_NANOSECONDS);
            if (position() == before) {
                runs.subList(before, runs.size()).forEach(CheckRun::logVerdicts);
            }
        }
    }

    private synchronized int position() {
        return printed;
    }

    /** On Ctrl-C: every finished verdict is printed, and the formulas that were cut short are unknown. */
    private synchronized void salvage() {
        try {
            for (; printed < runs.size(); printed++) {
                runs.get(printed).interrupt();
                runs.get(printed).drain();
            }
            terminal.status("");
        } catch (OutputError e) {
            terminal.warn("blindfold: " + e.getMessage());
        }
    }
}
