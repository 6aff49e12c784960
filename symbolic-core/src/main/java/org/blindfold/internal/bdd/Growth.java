package org.blindfold.internal.bdd;

/**
 * Decides after each garbage collection what becomes of a node table. The libraries' own rule overflows above 21
 * million free nodes, and never gives up while a collection frees a single node.
 */
public final class Growth {
    /** What to do with the table. */
    public enum Action {
        KEEP,
        GROW,
        /** Report that memory ran out, which is always sound. */
        GIVE_UP
    }

    /** The table doubles when a collection, which also clears the caches, frees no more than this percentage. */
    static final int MIN_FREE_PERCENT = 60;

    /** A collection visits every node. It pays if it frees one in this many; the visits beyond that are waste. */
    private static final long VISITS_PER_FREED_NODE = 10;

    /** The waste that is borne: that of this many collections that free nothing, and a little more for small tables. */
    private static final long SPARE_COLLECTIONS = 50;

    private static final long SPARE_VISITS = 30_000_000;

    /** An operation that fills its table this often is recomputing what each collection makes it forget. */
    private static final int MOST_COLLECTIONS_PER_OPERATION = 1000;

    private long waste;
    private int collections;

    /** The step for a table of {@code nodes}, of which {@code free} are now unused, that may grow to {@code limit}. */
    public Action afterCollection(int nodes, int free, int limit) {
        if (nodes < limit) {
            return 100L * free / nodes <= MIN_FREE_PERCENT ? Action.GROW : Action.KEEP;
        }
        waste = Math.max(0, waste + nodes - VISITS_PER_FREED_NODE * free);
        collections++;
        return waste > SPARE_COLLECTIONS * nodes + SPARE_VISITS || collections > MOST_COLLECTIONS_PER_OPERATION
                ? Action.GIVE_UP
                : Action.KEEP;
    }

    /** Notes that an operation has returned its result. */
    public void afterOperation() {
        collections = 0;
    }
}
