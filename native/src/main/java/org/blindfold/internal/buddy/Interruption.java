package org.blindfold.internal.buddy;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Ends a running operation and keeps the table, which BuDDy itself cannot. After a collection it is told that no node
 * is free, and is shown a table of zeros. There a recursion finds only constants below it and writes nothing, so it
 * returns at once. Its result is dropped, and the caches are cleared of what it computed meanwhile.
 */
final class Interruption {
    private final Pointer table;
    private final Pointer firstFree;
    private final Pointer freeCount;
    private final Pointer nodes;
    private final Pointer zeros;
    private final int savedFirstFree;
    private final int savedFreeCount;

    private Interruption(NativeLibrary library, Pointer zeros) {
        this.zeros = zeros;
        table = library.getGlobalVariableAddress("bddnodes");
        firstFree = library.getGlobalVariableAddress("bddfreepos");
        freeCount = library.getGlobalVariableAddress("bddfreenum");
        nodes = table.getPointer(0);
        savedFirstFree = firstFree.getInt(0);
        savedFreeCount = freeCount.getInt(0);
        int constants = 2 * BuddyTable.NODE_BYTES;
        zeros.write(0, nodes.getByteArray(0, constants), 0, constants);
        table.setPointer(0, zeros);
        firstFree.setInt(0, 0);
        freeCount.setInt(0, 0);
    }

    /** For the hook after a collection, once the table is barred from growing. Null if there is no room for the zeros. */
    static @Nullable Interruption begin(NativeLibrary library) {
        Pointer zeros = BuddyLibrary.calloc(
                new NativeLong(BuddyLibrary.bdd_getallocnum()), new NativeLong(BuddyTable.NODE_BYTES));
        return zeros == null ? null : new Interruption(library, zeros);
    }

    /** Gives BuDDy its table back, after the operation has returned. */
    void end() {
        table.setPointer(0, nodes);
        firstFree.setInt(0, savedFirstFree);
        freeCount.setInt(0, savedFreeCount);
        Native.free(Pointer.nativeValue(zeros));
        BuddyLibrary.bdd_clear_error();
    }
}
