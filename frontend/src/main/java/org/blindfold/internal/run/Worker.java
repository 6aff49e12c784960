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
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * One engine on a thread of its own. It is given only immutable values, and no diagram leaves it, so any number of
 * workers can run side by side. A task that runs out of time is cancelled at its next BDD operation, or aborted if that
 * does not come soon. After that, or when memory runs out, the worker closes itself.
 */
final class Worker implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMillis(250);

    private final Resources resources;
    private final int shares;
    private final BddManager bdds;
    private final ExecutorService executor = Executors.newSingleThreadExecutor(DeepStack::thread);
    private @Nullable Checker checker;
    private boolean aborted;

    /** Takes so many {@code shares} of the memory until it is closed. */
    Worker(Resources resources, int shares, boolean small) {
        this.resources = resources;
        this.shares = shares;
        long bytes = resources.memory().take(shares);
        try {
            bdds = resources.backend().open(small, bytes, new Context(resources.tuning()));
        } catch (OutOfMemoryError | RuntimeException e) {
            resources.memory().giveBack(shares);
            throw e instanceof RuntimeException other ? other : new LimitReached(LimitReached.Kind.MEMORY);
        }
    }

    Statistics statistics() {
        return bdds.context().statistics();
    }

    /** Encodes the model that all later tasks are about. */
    void build(Model model, List<Formula> expected) {
        checker = run(() -> new Checker(bdds, model, expected));
    }

    /** Runs {@code task} in a scope of its own, or throws {@link LimitReached}. */
    <T> T call(Function<Checker, T> task) {
        Checker built = Objects.requireNonNull(checker);
        return run(() -> {
            try (Scope scope = bdds.scope()) {
                T result = task.apply(built);
                scope.keepOnly();
                return result;
            }
        });
    }

    private <T> T run(Supplier<T> task) {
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
            if (e instanceof LimitReached limit ? limit.kind() == LimitReached.Kind.MEMORY : !(e instanceof TooLarge)) {
                close();
            }
            throw e;
        }
        aborted = true;
        statistics().freeze();
        bdds.abort();
        close();
        throw new LimitReached(LimitReached.Kind.TIME);
    }

    boolean isClosed() {
        return executor.isShutdown();
    }

    @Override
    public void close() {
        if (!isClosed()) {
            Future<Boolean> closed = executor.submit(bdds::close, true);
            executor.shutdown();
            try {
                if (!aborted) {
                    DeepStack.await(closed, null);
                }
            } finally {
                resources.memory().giveBack(shares);
            }
        }
    }
}
