package org.blindfold.internal.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Owns a kernel, its variables and its scopes. One thread uses it; only the cancelling methods serve others. */
public final class BddManager implements AutoCloseable {
    private static final int BATCHES = 16;
    private static final long NO_OPERATION = -1;

    private final Kernel kernel;
    private final Backend backend;
    private final long maxBytes;
    private final Scope root = new Scope(this, null);
    private final Bdd empty = new Bdd(this, root, Kernel.FALSE);
    private final Bdd full = new Bdd(this, root, Kernel.TRUE);
    private final TreeSet<Integer> spareBits = new TreeSet<>();
    private final Order order = new Order();
    private final Reordering reordering;
    private Scope current = root;

    /** The hash codes that functions had before a reordering gave them other handles. */
    private Map<Integer, Integer> hashes = Map.of();

    private long workLimit = Long.MAX_VALUE;
    private long operationStart = NO_OPERATION;
    private int live;
    private volatile boolean cancelled;
    private volatile boolean aborted;

    BddManager(Kernel kernel, Backend backend, long maxBytes) {
        this.maxBytes = maxBytes;
        this.kernel = kernel;
        this.backend = backend;
        reordering = new Reordering(this, kernel, order);
        kernel.meter().stopWhen(this::shouldStop);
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
        try (Scope scope = scope()) {
            int half = operands.size() / 2;
            return scope.export(operator.apply(
                    fold(operands.subList(0, half), operator),
                    fold(operands.subList(half, operands.size()), operator)));
        }
    }

    /** Adds bits at the bottom of the order and returns the index of the first. */
    public int declare(int count) {
        int first = order.size();
        if (count > 0) {
            kernel.declare(first + count);
            order.grow(first + count);
        }
        return first;
    }

    /** Offers a declared bit to {@link #borrow}. */
    public void offer(int bit) {
        spareBits.add(bit);
    }

    /** Lends spare bits, as near to bit {@code anchor} as possible, until the innermost scope closes. */
    public int[] borrow(int count, int anchor) {
        return borrow(count, anchor, current);
    }

    /** As above, until {@code owner} closes. */
    public int[] borrow(int count, int anchor, Scope owner) {
        int missing = Math.max(0, count - spareBits.size());
        int first = declare(missing);
        for (int bit = first; bit < first + missing; bit++) {
            spareBits.add(bit);
        }
        int[] lent = new int[count];
        for (int i = 0; i < count; i++) {
            Integer above = spareBits.floor(anchor);
            Integer below = spareBits.ceiling(anchor);
            boolean takeAbove = below == null || (above != null && anchor - above <= 2 * (below - anchor));
            lent[i] = Objects.requireNonNull(takeAbove ? above : below);
            spareBits.remove(lent[i]);
        }
        Arrays.sort(lent);
        owner.onClose(() -> Arrays.stream(lent).forEach(spareBits::add));
        return lent;
    }

    /** Tells reordering that the bits {@code first..last} belong together. */
    public void group(int first, int last) {
        order.group(first, last);
    }

    /** Tells reordering that a diagram is large on purpose, and no sign of a bad order. */
    public void tolerate(Bdd large) {
        reordering.tolerate(large.nodeCount());
    }

    /**
     * Undoes all reordering if that is cheap. It is for work that brings in spare bits: the first order was made with them
     * in mind, and a later one was not.
     */
    public void preferFirstOrder() {
        reordering.goBack();
    }

    Reordering reordering() {
        return reordering;
    }

    /** The place of a variable in the present order, from the top. Any operation may change it. */
    public int level(int variable) {
        return order.level(variable);
    }

    /** The number of nodes made so far. */
    public long work() {
        return kernel.meter().work();
    }

    /**
     * Runs {@code task} until it ends or has made about {@code nodes} nodes; then the result is empty. The task may be
     * stopped at any operation.
     */
    public <T> Optional<T> within(long nodes, Supplier<T> task) {
        long outer = workLimit;
        workLimit = Math.min(outer, work() + nodes);
        try {
            return Optional.of(task.get());
        } catch (Meter.Stopped e) {
            if (work() > outer) {
                throw e;
            }
            return Optional.empty();
        } finally {
            workLimit = outer;
        }
    }

    /** Runs an operation that can make many nodes. It must read its handles anew each time, as reordering changes them. */
    Bdd compute(IntSupplier operation) {
        while (true) {
            long work = work();
            if (work > workLimit) {
                throw new Meter.Stopped();
            }
            // What a limited task holds may be thrown away, so it is no guide to the order.
            if (workLimit == Long.MAX_VALUE) {
                reordering.beforeOperation(work);
            } else {
                kernel.collectAfter(workLimit - work);
            }
            operationStart = work;
            try {
                return wrap(operation.getAsInt());
            } catch (Meter.Stopped e) {
                operationStart = NO_OPERATION;
                poll();
                reordering.afterOperation(true);
            } finally {
                operationStart = NO_OPERATION;
                reordering.afterOperation(false);
            }
        }
    }

    private boolean shouldStop() {
        if (operationStart == NO_OPERATION) {
            return false;
        }
        long work = work();
        return cancelled
                || work > workLimit
                || (workLimit == Long.MAX_VALUE && reordering.duringOperation(work, work - operationStart));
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
        return cancelled;
    }

    /** Opens a scope inside the innermost one. */
    public Scope scope() {
        current = new Scope(this, current);
        return current;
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
        cancelled = value;
    }

    /** Ends an operation that is too long to wait for. The manager can only be closed afterwards. */
    public void abort() {
        cancelled = true;
        aborted = true;
        kernel.abort();
    }

    /** Lets long loops without diagrams notice a cancellation. */
    public void poll() {
        if (cancelled) {
            throw new LimitReached(LimitReached.Kind.TIME);
        }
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
