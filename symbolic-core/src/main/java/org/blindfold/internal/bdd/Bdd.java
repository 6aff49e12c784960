package org.blindfold.internal.bdd;

import java.math.BigInteger;
import java.util.BitSet;
import org.blindfold.internal.bdd.Kernel.Operator;
import org.jspecify.annotations.Nullable;

/** A Boolean function, usually read as a set. Operations borrow their arguments; see {@link Scope} for ownership. */
public final class Bdd {
    private static final int FREED = -1;
    private static final int FEW_BITS = 500;

    private final BddManager manager;
    private Scope owner;
    private int handle;

    Bdd(BddManager manager, Scope owner, int handle) {
        this.manager = manager;
        this.owner = owner;
        this.handle = handle;
    }

    public BddManager manager() {
        return manager;
    }

    public boolean isEmpty() {
        return handle() == Kernel.FALSE;
    }

    public boolean isFull() {
        return handle() == Kernel.TRUE;
    }

    public Bdd not() {
        return manager.wrap(kernel().not(handle()));
    }

    public Bdd and(Bdd other) {
        return apply(Operator.AND, other);
    }

    public Bdd or(Bdd other) {
        return apply(Operator.OR, other);
    }

    public Bdd xor(Bdd other) {
        return apply(Operator.XOR, other);
    }

    public Bdd iff(Bdd other) {
        return apply(Operator.IFF, other);
    }

    public Bdd minus(Bdd other) {
        // The libraries' difference has no short cuts, and walks one operand even where the other is constant.
        return other.ite(manager.empty(), this);
    }

    public Bdd implies(Bdd other) {
        return ite(other, manager.full());
    }

    public Bdd ite(Bdd then, Bdd otherwise) {
        return manager.compute(() -> kernel().ite(handle(), of(then), of(otherwise)));
    }

    public boolean intersects(Bdd other) {
        return !and(other).isEmpty();
    }

    public boolean contains(Bdd other) {
        return and(other).equals(other);
    }

    /** Quantifies the variables of {@code cube}, a conjunction of positive literals. */
    public Bdd exists(Bdd cube) {
        return cube.isFull() ? copy() : manager.compute(() -> kernel().exists(handle(), of(cube)));
    }

    /** Quantifies every variable but the {@code kept} ones. */
    public Bdd project(BitSet kept) {
        BitSet others = support();
        others.andNot(kept);
        return exists(manager.cube(others));
    }

    /** The relational product: {@code and(other).exists(cube)} without the intermediate result. */
    public Bdd andExists(Bdd other, Bdd cube) {
        return cube.isFull() ? and(other) : manager.compute(() -> kernel().andExists(handle(), of(other), of(cube)));
    }

    /** A function that agrees with this one on {@code care} and is no larger. */
    public Bdd simplify(Bdd care) {
        if (care.isEmpty()) {
            return manager.empty();
        }
        Bdd simpler = manager.compute(() -> kernel().simplify(handle(), of(care)));
        return simpler.nodeCount() <= nodeCount() ? simpler : copy();
    }

    /** Renames current variables to next ones. This function must mention no next variable. */
    public Bdd toNext() {
        return manager.wrap(kernel().shift(handle(), true));
    }

    /** Renames next variables to current ones, which this function must not mention. */
    public Bdd toCurrent() {
        return manager.wrap(kernel().shift(handle(), false));
    }

    /** One element, with a value for every variable of {@code cube}; empty if there is none. */
    public Bdd pick(Bdd cube) {
        return isEmpty() ? this : manager.wrap(kernel().satisfyOne(handle(), of(cube)));
    }

    /** The exact number of assignments to {@code variables}, which must include the support. */
    public BigInteger count(BitSet variables) {
        return graph().count(variables, manager.order());
    }

    /** The place in the present order of the first variable that is tested; 0 for a constant. */
    public int topLevel() {
        return handle() <= Kernel.TRUE ? 0 : kernel().root(handle());
    }

    /** Counts a pass over this diagram as work, and returns it. This is a checkpoint of the running budget. */
    public Bdd charged() {
        manager.work().countPass(nodeCount());
        manager.work().checkpoint();
        return this;
    }

    public int nodeCount() {
        return kernel().nodeCount(handle());
    }

    public BitSet support() {
        int bits = manager.order().size();
        if (handle() <= Kernel.TRUE || (bits > FEW_BITS && nodeCount() < bits / 8)) {
            return graph().support();
        }
        BitSet support = new BitSet();
        kernel().support(handle()).stream()
                .forEach(level -> support.set(manager.order().variableAt(level)));
        return support;
    }

    /** A copy of the diagram's nodes. */
    public NodeGraph graph() {
        return new NodeGraph(kernel(), new int[] {handle()}, manager.order()::variableAt);
    }

    /** The same function, owned by the innermost scope. */
    public Bdd copy() {
        return manager.wrap(kernel().retain(handle()));
    }

    private Bdd apply(Operator operator, Bdd other) {
        return manager.compute(() -> kernel().apply(operator, handle(), of(other)));
    }

    private Kernel kernel() {
        return manager.kernel();
    }

    private int of(Bdd other) {
        if (other.manager != manager) {
            throw new IllegalArgumentException("the diagrams belong to different managers");
        }
        return other.handle();
    }

    int handle() {
        if (handle == FREED) {
            throw new IllegalStateException("a diagram was used after its scope closed");
        }
        return handle;
    }

    /** Whether this is neither a constant nor freed. */
    boolean isInner() {
        return handle > Kernel.TRUE;
    }

    /** Takes another handle and returns the old one. */
    int exchange(int other) {
        int old = handle;
        handle = other;
        return old;
    }

    Scope owner() {
        handle();
        return owner;
    }

    boolean belongsTo(Scope scope) {
        return owner == scope;
    }

    @SuppressWarnings("ReferenceEquality") // Ownership is of the wrapper, not of the function.
    boolean isAmong(Bdd[] others) {
        for (Bdd other : others) {
            if (other == this) {
                return true;
            }
        }
        return false;
    }

    void moveTo(Scope scope) {
        owner = scope;
    }

    void free() {
        manager.release(handle);
        handle = FREED;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bdd bdd && bdd.manager == manager && bdd.handle() == handle();
    }

    @Override
    public int hashCode() {
        return manager.hash(handle());
    }
}
