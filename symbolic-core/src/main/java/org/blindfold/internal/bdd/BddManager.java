package org.blindfold.internal.bdd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Work;

/** Owns a kernel and its scopes, and makes diagrams. One thread uses it; only the cancelling methods serve others. */
public final class BddManager implements AutoCloseable {
    private static final int BATCHES = 16;

    private final Kernel kernel;
    private final Backend backend;
    private final long maxBytes;
    private final Scope root = new Scope(this, null);
    private final Bdd empty = new Bdd(this, root, Kernel.FALSE);
    private final Bdd full = new Bdd(this, root, Kernel.TRUE);
    private final Order order = new Order();
    private final Bits bits = new Bits(this, order);
    private final Context context;
    private final Reordering reordering;
    private final Supervisor supervisor;
    private Scope current = root;

    /** The hash codes that functions had before a reordering gave them other handles. */
    private Map<Integer, Integer> hashes = Map.of();

    private int live;
    private volatile boolean aborted;

    BddManager(Kernel kernel, Backend backend, long maxBytes, Context context) {
        this.maxBytes = maxBytes;
        this.kernel = kernel;
        this.backend = backend;
        this.context = context;
        reordering = new Reordering(this, kernel, order);
        supervisor = new Supervisor(kernel, context, reordering);
    }

    public Context context() {
        return context;
    }

    public Work work() {
        return context.work();
    }

    public Bits bits() {
        return bits;
    }

    /** The memory that the tables may take, and likewise any solver beside them. */
    public long maxBytes() {
        return maxBytes;
    }

    /** The library that is really in use. */
    public Backend backend() {
        return backend;
    }

    public Bdd empty() {
        return empty;
    }

    public Bdd full() {
        return full;
    }

    public Bdd constant(boolean value) {
        return value ? full : empty;
    }

    /** Variable {@code 2i} is bit {@code i} now, and {@code 2i + 1} the same bit one step later. */
    public Bdd variable(int index) {
        return wrap(kernel.variable(order.level(index)));
    }

    /** The conjunction of the given variables, for quantifying over them. */
    public Bdd cube(BitSet variables) {
        BitSet levels = new BitSet();
        for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
            levels.set(order.level(v));
        }
        if (levels.isEmpty()) {
            return full;
        }
        int cube = kernel.retain(Kernel.TRUE);
        for (int level = levels.length() - 1; level >= 0; level = levels.previousSetBit(level - 1)) {
            int top = kernel.variable(level);
            int below = cube;
            cube = kernel.apply(Kernel.Operator.AND, top, below);
            kernel.release(top);
            kernel.release(below);
        }
        return wrap(cube);
    }

    public Bdd all(List<Bdd> operands) {
        return operands.isEmpty() ? full : fold(operands, Bdd::and);
    }

    public Bdd any(List<Bdd> operands) {
        return operands.isEmpty() ? empty : fold(operands, Bdd::or);
    }

    /** The intersection of the sets of some items. */
    public <T> Bdd all(Collection<T> items, Function<T, Bdd> set) {
        return all(items.stream().map(set).toList());
    }

    /** The union of the sets of some items. */
    public <T> Bdd any(Collection<T> items, Function<T, Bdd> set) {
        return any(items.stream().map(set).toList());
    }

    /** The part of {@code care} in all the operands. Starting from it avoids their conjunction elsewhere. */
    public Bdd allWithin(Bdd care, List<Bdd> operands) {
        try (Scope scope = scope()) {
            Bdd result = care;
            // A few at a time, so that a long list does not pass over a large result once for each.
            int batch = 1 + operands.size() / BATCHES;
            for (int i = 0; i < operands.size(); i += batch) {
                result = result.and(all(operands.subList(i, Math.min(operands.size(), i + batch))));
                scope.keepOnly(result);
            }
            return scope.export(result);
        }
    }

    /** Folds as a balanced tree: a chain would rebuild its long prefix for every operand. */
    public Bdd fold(List<Bdd> operands, BinaryOperator<Bdd> operator) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        int half = operands.size() / 2;
        return scoped(() -> operator.apply(
                fold(operands.subList(0, half), operator), fold(operands.subList(half, operands.size()), operator)));
    }

    public Reordering reordering() {
        return reordering;
    }

    /** The place of a variable in the present order, from the top. Any operation may change it. */
    public int level(int variable) {
        return order.level(variable);
    }

    Bdd compute(IntSupplier operation) {
        return wrap(supervisor.run(operation));
    }

    /** The diagrams that have not been freed, but for the constants. */
    List<Bdd> held() {
        List<Bdd> held = new ArrayList<>();
        current.collect(held);
        return held;
    }

    /** Gives diagrams new handles, each with one reference, for the same functions. */
    void replace(List<Bdd> diagrams, int[] handles) {
        Map<Integer, Integer> kept = new HashMap<>();
        for (int i = 0; i < handles.length; i++) {
            Bdd bdd = diagrams.get(i);
            kept.put(handles[i], bdd.hashCode());
            kernel.release(bdd.exchange(handles[i]));
        }
        hashes = kept;
    }

    int hash(int handle) {
        return hashes.isEmpty() ? handle : hashes.getOrDefault(handle, handle);
    }

    Order order() {
        return order;
    }

    boolean isCancelled() {
        return supervisor.isCancelled();
    }

    /** Opens a scope inside the innermost one. */
    public Scope scope() {
        current = new Scope(this, current);
        return current;
    }

    /** The result of a computation, whose other diagrams are freed. */
    public Bdd scoped(Supplier<Bdd> computation) {
        try (Scope scope = scope()) {
            return scope.export(computation.get());
        }
    }

    /** The scope that owns the next new diagram. */
    public Scope innermost() {
        return current;
    }

    /** The number of diagrams that have not been freed. */
    public int liveHandles() {
        return live;
    }

    /** While set, every operation ends with {@link LimitReached}. The manager stays usable. */
    public void setCancelled(boolean value) {
        supervisor.setCancelled(value);
    }

    /** Ends an operation that is too long to wait for. The manager can only be closed afterwards. */
    public void abort() {
        setCancelled(true);
        aborted = true;
        kernel.abort();
    }

    /** Lets long loops without diagrams notice a cancellation. */
    public void poll() {
        supervisor.poll();
    }

    Kernel kernel() {
        return kernel;
    }

    Bdd wrap(int handle) {
        Bdd bdd = new Bdd(this, current, handle);
        current.register(bdd);
        live++;
        poll();
        return bdd;
    }

    void release(int handle) {
        live--;
        if (!aborted) {
            kernel.release(handle);
        }
    }

    void leave(Scope scope, Scope parent) {
        if (scope != current) {
            throw new IllegalStateException("scopes must close innermost first");
        }
        current = parent;
    }

    @Override
    public void close() {
        kernel.close();
    }
}
