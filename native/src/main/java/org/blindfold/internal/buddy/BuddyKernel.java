package org.blindfold.internal.buddy;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.BitSet;
import java.util.concurrent.locks.LockSupport;
import org.blindfold.internal.bdd.CubeTags;
import org.blindfold.internal.bdd.Kernel;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.bdd.Meter;
import org.blindfold.internal.bdd.TableSize;
import org.jspecify.annotations.Nullable;

/** The kernel on BuDDy's global state, which it holds from construction to {@link #close}. */
final class BuddyKernel implements Kernel {
    private static final int OUT_OF_MEMORY = -1;
    private static final int NODE_LIMIT = -17;
    private static final int AND = 0;

    private final NativeLibrary library;
    private final BuddyTable table;
    private final Tripwire tripwire;
    private final Runnable onAbort;
    private final Runnable onRelease;
    // Fields, because native code does not keep its callbacks from being collected.
    private final BuddyLibrary.ErrorHook errorHook = this::onError;
    private final BuddyLibrary.CollectionHook collectionHook = (before, statistics) -> onCollection(before != 0);
    private final CubeTags tags = new CubeTags(BuddyLibrary::bdd_operator_reset);
    private final Meter meter = new Meter(BuddyLibrary::bdd_getnodenum);
    private final Pointer toNext;
    private final Pointer toCurrent;
    private @Nullable Interruption interruption;
    private int pairs;
    private int error;
    private boolean closed;
    private volatile boolean aborted;

    BuddyKernel(NativeLibrary library, TableSize size, Runnable onAbort, Runnable onRelease) {
        this.library = library;
        this.onAbort = onAbort;
        this.onRelease = onRelease;
        table = new BuddyTable(library, size);
        tripwire = new Tripwire(library, table);
        // The default hooks exit and print. Initialising may call them, and then reinstalls them.
        BuddyLibrary.bdd_error_hook(errorHook);
        if (!table.create()) {
            onRelease.run();
            throw new LimitReached(LimitReached.Kind.MEMORY);
        }
        BuddyLibrary.bdd_error_hook(errorHook);
        BuddyLibrary.bdd_gbc_hook(collectionHook);
        table.configure();
        // Shutting down without any variable frees memory twice.
        setVariableCount(2);
        toNext = BuddyLibrary.bdd_newpair();
        toCurrent = BuddyLibrary.bdd_newpair();
    }

    /** Only the first error counts: the rest follow from it. */
    private void onError(int code) {
        if (error == 0 && interruption == null) {
            error = code;
            if (code == NODE_LIMIT) {
                table.wipe();
            }
        }
    }

    private void onCollection(boolean before) {
        abandonIfAborted();
        if (before) {
            tripwire.forget();
            meter.beforeCollection();
            return;
        }
        if (meter.afterCollection()) {
            table.keepSize();
            interruption = Interruption.begin(library);
        }
        if (interruption != null) {
            return;
        }
        // Growing would make another list of free nodes, without the wire.
        if (tripwire.setAgain()) {
            table.keepSize();
        } else {
            table.afterCollection();
        }
    }

    /**
     * BuDDy cannot unwind an operation. So an aborted one stops for good inside its collection hook, from where the
     * library can be shut down for the next kernel because this thread never returns to native code.
     */
    private void abandonIfAborted() {
        if (aborted) {
            close();
            while (true) {
                LockSupport.park();
            }
        }
    }

    /**
     * BuDDy's reference stack is too small, and collections read slots that were never written. So no collection may
     * happen while variables are added, and the stack is then replaced by a larger, zeroed one.
     */
    private void setVariableCount(int count) {
        table.reserve(2 * (count - 2 * pairs) + 16);
        BuddyLibrary.bdd_setvarnum(count);
        check();
        long bytes = Integer.BYTES * (4L * count + 16);
        Pointer stack = new Pointer(Native.malloc(bytes));
        stack.clear(bytes);
        Pointer base = library.getGlobalVariableAddress("bddrefstack");
        Native.free(Pointer.nativeValue(base.getPointer(0)));
        base.setPointer(0, stack);
        library.getGlobalVariableAddress("bddrefstacktop").setPointer(0, stack);
    }

    /** After an error, BuDDy returns the empty set as if it were the result. */
    private void check() {
        if (interruption != null) {
            interruption.end();
            interruption = null;
            throw new Meter.Stopped();
        }
        if (error == OUT_OF_MEMORY || error == NODE_LIMIT) {
            throw new LimitReached(LimitReached.Kind.MEMORY);
        }
        if (error != 0) {
            throw new IllegalStateException("BuDDy reports error " + error);
        }
    }

    @Override
    public Meter meter() {
        return meter;
    }

    @Override
    public void collectAfter(long nodes) {
        tripwire.set(nodes);
    }

    @Override
    public int tableNodes() {
        return BuddyLibrary.bdd_getallocnum();
    }

    @Override
    public void declare(int total) {
        // Adding at most this many at a time keeps each batch's nodes within a quarter of the table.
        int batch = Math.max(1, BuddyLibrary.bdd_getallocnum() / 16);
        while (pairs < total) {
            int target = Math.min(total, pairs + batch);
            setVariableCount(2 * target);
            for (; pairs < target; pairs++) {
                BuddyLibrary.bdd_setpair(toNext, 2 * pairs, 2 * pairs + 1);
                BuddyLibrary.bdd_setpair(toCurrent, 2 * pairs + 1, 2 * pairs);
            }
        }
        check();
    }

    @Override
    public int variable(int index) {
        return retain(BuddyLibrary.bdd_ithvar(index));
    }

    @Override
    public int not(int f) {
        return retain(BuddyLibrary.bdd_not(f));
    }

    @Override
    public int apply(Operator operator, int left, int right) {
        int code =
                switch (operator) {
                    case AND -> AND;
                    case XOR -> 1;
                    case OR -> 2;
                    case IFF -> 6;
                };
        return retain(BuddyLibrary.bdd_apply(left, right, code));
    }

    @Override
    public int ite(int condition, int then, int otherwise) {
        return retain(BuddyLibrary.bdd_ite(condition, then, otherwise));
    }

    @Override
    public int exists(int f, int cube) {
        return retain(BuddyLibrary.bdd_exist(f, cube));
    }

    @Override
    public int andExists(int left, int right, int cube) {
        tags.claim(cube);
        return retain(BuddyLibrary.bdd_appex(left, right, AND, cube));
    }

    @Override
    public int simplify(int f, int care) {
        return retain(BuddyLibrary.bdd_simplify(f, care));
    }

    @Override
    public int shift(int f, boolean forward) {
        return retain(BuddyLibrary.bdd_replace(f, forward ? toNext : toCurrent));
    }

    @Override
    public int satisfyOne(int f, int cube) {
        return retain(BuddyLibrary.bdd_satoneset(f, cube, FALSE));
    }

    @Override
    public int retain(int f) {
        tripwire.mend();
        check();
        table.afterOperation();
        return f <= TRUE ? f : BuddyLibrary.bdd_addref(f);
    }

    @Override
    public void release(int f) {
        if (f > TRUE && error == 0) {
            BuddyLibrary.bdd_delref(f);
        }
    }

    @Override
    public int root(int f) {
        return table.variable(f);
    }

    @Override
    public int child(int f, boolean value) {
        return table.child(f, value);
    }

    @Override
    public int[] partialResults() {
        Pointer base = library.getGlobalVariableAddress("bddrefstack").getPointer(0);
        Pointer top = library.getGlobalVariableAddress("bddrefstacktop").getPointer(0);
        int slots = (int) ((Pointer.nativeValue(top) - Pointer.nativeValue(base)) / Integer.BYTES);
        return base.getIntArray(0, slots);
    }

    @Override
    public int nodeCount(int[] diagrams) {
        return BuddyLibrary.bdd_anodecount(diagrams, diagrams.length);
    }

    @Override
    public int nodeCount(int f) {
        return BuddyLibrary.bdd_nodecount(f);
    }

    /** Read from the profile, because {@code bdd_support} crashes once the library has been restarted. */
    @Override
    public BitSet support(int f) {
        Pointer profile = BuddyLibrary.bdd_varprofile(f);
        check();
        int[] counts = profile.getIntArray(0, 2 * pairs);
        Native.free(Pointer.nativeValue(profile));
        BitSet support = new BitSet();
        for (int variable = 0; variable < counts.length; variable++) {
            if (counts[variable] > 0) {
                support.set(variable);
            }
        }
        return support;
    }

    @Override
    public synchronized void abort() {
        if (!closed) {
            aborted = true;
            onAbort.run();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            BuddyLibrary.bdd_done();
            onRelease.run();
        }
    }
}
