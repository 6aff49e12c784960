package org.blindfold.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Progress;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One model, encoded on a worker thread that the calling thread watches. A task that runs out of time is cancelled at
 * its next BDD operation, or aborted if that does not come soon. After an abort, or when memory runs out, the tables are
 * thrown away and the next task encodes the model again. A task for which one share of the memory is too little is
 * repeated with all of it, so that verdicts do not depend on the number of jobs.
 */
public final class Session implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMillis(250);

    private final Model model;
    private final List<Formula> expected;
    private final Resources resources;
    private final Progress progress;
    private @Nullable Worker worker;
    private @Nullable LimitReached unbuildable;
    private int shares = 1;

    public Session(Model model, Resources resources, Progress progress) {
        this(model, List.of(), resources, progress);
    }

    /** The formulas that are {@code expected} to be checked guide the variable order. */
    public Session(Model model, List<Formula> expected, Resources resources, Progress progress) {
        this.expected = expected;
        this.model = model;
        this.resources = resources;
        this.progress = progress;
    }

    /** Runs {@code task} in a scope of its own, or throws {@link LimitReached}. */
    public <T> T call(Function<Checker, T> task) {
        try {
            return attempt(task);
        } catch (LimitReached e) {
            if (e.kind() != LimitReached.Kind.MEMORY
                    || shares == resources.memory().shares()) {
                throw e;
            }
            shares = resources.memory().shares();
            unbuildable = null;
            return attempt(task);
        }
    }

    private <T> T attempt(Function<Checker, T> task) {
        Worker current = ready();
        Checker checker = Objects.requireNonNull(current.checker);
        return current.run(() -> {
            try (Scope scope = current.bdds.scope()) {
                T result = task.apply(checker);
                scope.keepOnly();
                return result;
            }
        });
    }

    private Worker ready() {
        if (unbuildable != null) {
            throw unbuildable;
        }
        if (worker != null) {
            return worker;
        }
        try {
            Worker fresh = new Worker();
            worker = fresh;
            fresh.checker = fresh.run(() -> new Checker(fresh.bdds, model, expected, progress));
            return fresh;
        } catch (LimitReached e) {
            unbuildable = e;
            close();
            throw e;
        }
    }

    /** Whether the limits were reached before the model was even built. */
    public boolean isUnbuildable() {
        return unbuildable != null;
    }

    @Override
    public void close() {
        Worker closing = worker;
        worker = null;
        if (closing != null) {
            Future<Boolean> closed = closing.executor.submit(closing.bdds::close, true);
            closing.executor.shutdown();
            try {
                if (!closing.aborted) {
                    DeepStack.await(closed, null);
                }
            } finally {
                resources.memory().giveBack(shares);
            }
        }
    }

    private final class Worker {
        final BddManager bdds = open();
        final ExecutorService executor = Executors.newSingleThreadExecutor(DeepStack::thread);

        @Nullable
        Checker checker;

        boolean aborted;

        private BddManager open() {
            long bytes = resources.memory().take(shares);
            try {
                return resources.backend().open(model.isSmall(), bytes);
            } catch (OutOfMemoryError | RuntimeException e) {
                resources.memory().giveBack(shares);
                throw e instanceof RuntimeException other ? other : new LimitReached(LimitReached.Kind.MEMORY);
            }
        }

        <T> T run(Supplier<T> task) {
            bdds.setCancelled(false);
            Future<T> future = executor.submit(task::get);
            try {
                Optional<T> result = DeepStack.await(future, resources.timeout());
                if (result.isEmpty()) {
                    bdds.setCancelled(true);
                    result = DeepStack.await(future, GRACE);
                }
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (RuntimeException e) {
                if (e instanceof LimitReached limit
                        ? limit.kind() == LimitReached.Kind.MEMORY
                        : !(e instanceof TooLarge)) {
                    close();
                }
                throw e;
            }
            aborted = true;
            bdds.abort();
            close();
            throw new LimitReached(LimitReached.Kind.TIME);
        }
    }
}
