package org.blindfold.internal.buddy;

import com.sun.jna.NativeLibrary;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.blindfold.internal.bdd.Kernel;
import org.blindfold.internal.bdd.NativeBackend;
import org.blindfold.internal.bdd.TableSize;
import org.jspecify.annotations.Nullable;

/** Loads BuDDy once, and lends its global state to one kernel at a time. */
public final class BuddyBackend implements NativeBackend {
    private static final long POLL_MILLISECONDS = 100;
    private static final int POLLS_FOR_ABORTED = 20;

    private static final Semaphore TURN = new Semaphore(1);
    private static final AtomicBoolean HELD_BY_ABORTED = new AtomicBoolean();

    private final @Nullable NativeLibrary library;
    private final String failure;

    public BuddyBackend() {
        BuddyLoader.Result result = BuddyLoader.load(
                BuddyLoader.names(System.getProperty("os.name", ""), System.getProperty(BuddyLoader.LIBRARY_PROPERTY)));
        library = result.library();
        failure = result.problem();
    }

    @Override
    public Optional<String> problem() {
        return library == null ? Optional.of(failure) : Optional.empty();
    }

    @Override
    public Optional<Kernel> open(TableSize size, boolean wait) {
        if (library == null || !takeTurn(wait)) {
            return Optional.empty();
        }
        Runnable release = () -> {
            HELD_BY_ABORTED.set(false);
            TURN.release();
        };
        return Optional.of(new BuddyKernel(library, size, () -> HELD_BY_ABORTED.set(true), release));
    }

    /** An aborted operation gives way at its next collection, which is worth a short wait but may never come. */
    private static boolean takeTurn(boolean wait) {
        try {
            int polls = 0;
            while (!TURN.tryAcquire()) {
                boolean worthWaiting = HELD_BY_ABORTED.get() ? polls++ < POLLS_FOR_ABORTED : wait;
                if (!worthWaiting) {
                    return false;
                }
                if (TURN.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    break;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
