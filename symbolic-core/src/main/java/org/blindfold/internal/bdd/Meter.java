package org.blindfold.internal.bdd;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Counts the nodes that a kernel has made, which is most of the work on diagrams. A kernel can stop an operation only when it collects garbage, so there it asks whether to go on.
 */
public final class Meter {
    private final IntSupplier nodesInUse;
    private BooleanSupplier stop = () -> false;
    private long freed;

    /** Ends an operation without a result. The kernel stays usable. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stopped() {
            super(null, null, false, false);
        }
    }

    public Meter(IntSupplier nodesInUse) {
        this.nodesInUse = nodesInUse;
    }

    public void beforeCollection() {
        freed += nodesInUse.getAsInt();
    }

    /** Whether the running operation should end with {@link Stopped}. */
    public boolean afterCollection() {
        freed -= nodesInUse.getAsInt();
        return stop.getAsBoolean();
    }

    int nodesInUse() {
        return nodesInUse.getAsInt();
    }

    long nodesMade() {
        return freed + nodesInUse.getAsInt();
    }

    /** The {@code condition} may read nodes, but make none. */
    void stopWhen(BooleanSupplier condition) {
        stop = condition;
    }
}
