package org.blindfold.internal.buddy;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/**
 * Brings the next garbage collection forward, since only there can an operation be stopped. BuDDy collects when its
 * list of free nodes ends, so the list, which runs upwards through the table, is cut for the time of one operation.
 */
final class Tripwire {
    private static final int NONE = 0;
    private static final int FREE = -1;

    /** A collection takes as long as making this share of the table's nodes, so none is asked for sooner. */
    private static final int LEAST_SHARE = 16;

    private final BuddyTable table;
    private final Pointer firstFree;
    private int last = NONE;
    private int rest;
    private long wish;

    Tripwire(NativeLibrary library, BuddyTable table) {
        this.table = table;
        firstFree = library.getGlobalVariableAddress("bddfreepos");
    }

    /** Cuts the list after rather more than {@code nodes}, if it is longer. */
    void set(long nodes) {
        wish = Math.max(1, nodes);
        int size = BuddyLibrary.bdd_getallocnum();
        int free = size - BuddyLibrary.bdd_getnodenum();
        int first = firstFree.getInt(0);
        long wanted = nodes + nodes / 2 + size / LEAST_SHARE;
        if (first == NONE || wanted >= free) {
            return;
        }
        int node = first + (int) (wanted * (size - first) / free);
        while (node < size && table.child(node, false) != FREE) {
            node++;
        }
        if (node < size) {
            last = node;
            rest = table.link(node, NONE);
        }
    }

    /** A collection makes a new list. */
    void forget() {
        last = NONE;
    }

    /** After a collection that came too early to stop the operation: whether the new list is cut too. */
    boolean setAgain() {
        if (wish > 0) {
            set(wish);
        }
        return last != NONE;
    }

    void mend() {
        wish = 0;
        if (last != NONE && table.child(last, false) == FREE) {
            table.link(last, rest);
        } else if (last != NONE) {
            firstFree.setInt(0, rest);
        }
        last = NONE;
    }
}
