package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.Jobs;
import org.blindfold.internal.run.OutputError;
import org.jspecify.annotations.Nullable;

/** Checks several models, perhaps side by side, and prints their output in the order given. */
final class CheckBatch {
    /** A JSON line comes only when its model is done, so slow runs also log verdicts in case the process is killed. */
    private static final long LOG_NANOSECONDS = 3_000_000_000L;

    private final Terminal terminal;
    private final CheckRun.Request request;
    private final List<CheckRun> runs = new ArrayList<>();
    private final Function<List<CheckRun>, Exit> conclusion;
    private int printed;
    private @Nullable Exit concluded;

    /** {@code conclusion} sums up the runs, once: at their end, or on Ctrl-C. */
    CheckBatch(
            Terminal terminal,
            List<CheckRun.Target> models,
            CheckRun.Request request,
            Function<List<CheckRun>, Exit> conclusion) {
        this.conclusion = conclusion;
        this.terminal = terminal;
        this.request = request;
        models.forEach(model -> runs.add(new CheckRun(model, request, terminal, this::flush)));
    }

    Exit run(int jobs) {
        Thread onInterrupt = DeepStack.shallow(this::salvage);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        Thread logger = DeepStack.shallow(this::log);
        if (request.json() && !request.voice().quiet()) {
            logger.start();
        }
        try {
            try (StatusLine status = new StatusLine(terminal, !request.voice().quiet())) {
                Jobs.run(runs.size(), jobs, index -> runs.get(index).run(status));
            }
            return conclude();
        } finally {
            logger.interrupt();
            release(onInterrupt);
        }
    }

    private synchronized Exit conclude() {
        if (concluded == null) {
            concluded = conclusion.apply(runs);
        }
        return concluded;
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

    /** On Ctrl-C: every finished verdict is printed, the formulas that were cut short are unknown, and the files are written. */
    private synchronized void salvage() {
        try {
            for (; printed < runs.size(); printed++) {
                runs.get(printed).interrupt();
                runs.get(printed).drain();
            }
            conclude();
        } catch (OutputError e) {
            terminal.complain(e);
        } finally {
            terminal.status("");
            // The checks have gone on meanwhile, and may have started another SAT solver.
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
        }
    }
}
