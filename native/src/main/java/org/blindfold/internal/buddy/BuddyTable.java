package org.blindfold.internal.buddy;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.blindfold.internal.bdd.Growth;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.bdd.TableSize;
import org.jspecify.annotations.Nullable;

/**
 * The size of BuDDy's node table. BuDDy is told to grow after every collection, and is steered by its node limit. That
 * is written directly, because its setter refuses the table's present size, the only safe way to say "no further".
 */
final class BuddyTable {
    /** A node and its share of six caches. */
    private static final int BYTES_PER_NODE = 60;

    /** A node alone: five integers. */
    static final int NODE_BYTES = 20;

    /** The first integer of a node holds its level above its count of references. */
    private static final int REFERENCE_BITS = 10;

    private static final int LINK = 4;

    /** Setting the cache ratio resizes the caches at once, so their first size is wasted. */
    private static final int SMALLEST_CACHE = 101;

    private final NativeLibrary library;
    private final Growth growth = new Growth();
    private final int startNodes;
    private final int limit;
    private final Pointer address;

    private @Nullable Pointer start;

    BuddyTable(NativeLibrary library, TableSize size) {
        this.library = library;
        address = library.getGlobalVariableAddress("bddnodes");
        startNodes = size.startNodes(BYTES_PER_NODE);
        limit = size.maxNodes(BYTES_PER_NODE);
    }

    /** Starts the library, unless there is not enough memory. */
    boolean create() {
        return isGranted(startNodes) && BuddyLibrary.bdd_init(startNodes, SMALLEST_CACHE) >= 0;
    }

    /** Sizes the caches and takes over the growth; the hooks must be in place. */
    void configure() {
        BuddyLibrary.bdd_setcacheratio(TableSize.CACHE_RATIO);
        BuddyLibrary.bdd_setminfreenodes(100);
        setLimit(limit);
        BuddyLibrary.bdd_setmaxincrease(limit);
    }

    /** Lets the table grow or not. If it is hopelessly full, BuDDy is left no free node, and reports its limit. */
    void afterCollection() {
        int nodes = BuddyLibrary.bdd_getallocnum();
        int next = granted(2 * nodes);
        Growth.Action step = growth.afterCollection(nodes, freeNodes(), next);
        setLimit(step == Growth.Action.GROW ? next : nodes);
        if (step == Growth.Action.GIVE_UP) {
            library.getGlobalVariableAddress("bddfreepos").setInt(0, 0);
            library.getGlobalVariableAddress("bddfreenum").setInt(0, 0);
        }
    }

    /** Bars the table from growing after the present collection. */
    void keepSize() {
        setLimit(BuddyLibrary.bdd_getallocnum());
    }

    void afterOperation() {
        growth.afterOperation();
    }

    int variable(int node) {
        return word(node, 0) >>> REFERENCE_BITS;
    }

    int child(int node, boolean value) {
        return word(node, value ? 2 : 1);
    }

    /** Reading the table is several times faster than asking the library. */
    private int word(int node, int index) {
        return start().getInt(offset(node, index));
    }

    /** Gives a free node another successor in the free list, and returns the old one. */
    int link(int node, int next) {
        int old = word(node, LINK);
        start().setInt(offset(node, LINK), next);
        return old;
    }

    private static long offset(int node, int index) {
        return (long) node * NODE_BYTES + (long) index * Integer.BYTES;
    }

    private Pointer start() {
        if (start == null) {
            start = address.getPointer(0);
        }
        return start;
    }

    /** Makes sure that {@code nodes} can be made without a collection, or throws {@link LimitReached}. */
    void reserve(int nodes) {
        if (freeNodes() < nodes) {
            BuddyLibrary.bdd_gbc();
        }
        while (freeNodes() < nodes) {
            setLimit(granted(2 * BuddyLibrary.bdd_getallocnum()));
            if (BuddyLibrary.bdd_noderesize(1) < 0) {
                throw new LimitReached(LimitReached.Kind.MEMORY);
            }
        }
    }

    /**
     * Ends an operation that has hit the limit. BuDDy would go on towards a result that nobody reads, which can take
     * exponential time. Once all nodes but the constants are zeroed, a recursion finds only constants below it.
     * The table is useless afterwards, as it is after any error.
     */
    void wipe() {
        Pointer nodes = address.getPointer(0);
        nodes.share(2L * NODE_BYTES).clear((BuddyLibrary.bdd_getallocnum() - 2L) * NODE_BYTES);
    }

    private static int freeNodes() {
        return BuddyLibrary.bdd_getallocnum() - BuddyLibrary.bdd_getnodenum();
    }

    /** The table never grows, and so never moves, without a call of this method just before. */
    private void setLimit(int nodes) {
        start = null;
        library.getGlobalVariableAddress("bddmaxnodesize").setInt(0, nodes);
    }

    /**
     * A size of at most {@code wanted} that the table can safely take; at worst its present one. BuDDy crashes if the
     * system refuses it memory, as under a cap on the address space, so the memory is asked for first.
     */
    private int granted(int wanted) {
        int present = BuddyLibrary.bdd_getallocnum();
        for (int nodes = Math.min(wanted, limit); nodes > present; nodes /= 2) {
            if (isGranted(nodes)) {
                return TableSize.limitWithin(nodes);
            }
        }
        return present;
    }

    private static boolean isGranted(int nodes) {
        long trial = Native.malloc((long) nodes * BYTES_PER_NODE);
        Native.free(trial);
        return trial != 0;
    }
}
