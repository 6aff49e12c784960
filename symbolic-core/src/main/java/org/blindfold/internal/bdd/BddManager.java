package org.blindfold.internal.bdd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/** Owns a kernel, its variables and its scopes. One thread uses it; only the cancelling methods serve others. */
public final class BddManager implements AutoCloseable {
    private static final int BATCHES = 16;

    private final Kernel kernel;
    private final Backend backend;
    private final long maxBytes;
    private final Scope root = new Scope(this, null);
    private final Bdd empty = new Bdd(this, root, Kernel.FALSE);
    private final Bdd full = new Bdd(this, root, Kernel.TRUE);
    private final TreeSet<Integer> spareBits = new TreeSet<>();
    private Scope current = root;
    private int bits;
    private int live;
    private volatile boolean cancelled;
    private volatile boolean aborted;

    BddManager(Kernel kernel, Backend backend, long maxBytes) {
        this.maxBytes = maxBytes;
        this.kernel = kernel;
        this.backend = backend;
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
        return wrap(kernel.variable(index));
    }

    /** The conjunction of the given variables, for quantifying over them. */
    public Bdd cube(BitSet variables) {
        try (Scope scope = scope()) {
            Bdd cube = full;
            for (int v = variables.length() - 1; v >= 0; v = variables.previousSetBit(v - 1)) {
                cube = variable(v).and(cube);
            }
            return scope.export(cube);
        }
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
        int first = bits;
        if (count > 0) {
            kernel.declare(bits + count);
            bits += count;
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

    /** Makes the bits {@code first..last} move together when sifting. */
    public void block(int first, int last) {
        kernel.block(2 * first, 2 * last + 1);
    }

    /** The place of a variable in the present order, from the top. */
    public int level(int variable) {
        return kernel.level(variable);
    }

    public void sift() {
        kernel.sift();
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
