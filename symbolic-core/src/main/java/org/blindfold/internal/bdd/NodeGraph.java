package org.blindfold.internal.bdd;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** The nodes of some diagrams, children first. Nodes 0 and 1 are the constants. */
public final class NodeGraph {
    private static final int GOLDEN = 0x9E3779B9;

    private final int[] roots;
    private int[] variables = new int[8];
    private int[] children = new int[16];
    private int size = 2;

    /** While copying, pairs of a handle and its node, hashed by the handle. */
    private int[] copied = new int[32];

    /** Gives each node the variable that {@code variableAt} finds at its level. */
    NodeGraph(Kernel kernel, int[] handles, IntUnaryOperator variableAt) {
        roots = new int[handles.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = visit(kernel, handles[i], variableAt);
        }
        copied = new int[0];
    }

    private int visit(Kernel kernel, int handle, IntUnaryOperator variableAt) {
        if (handle <= Kernel.TRUE) {
            return handle;
        }
        int slot = slot(handle);
        if (copied[slot] == handle) {
            return copied[slot + 1];
        }
        int low = visit(kernel, kernel.child(handle, false), variableAt);
        int high = visit(kernel, kernel.child(handle, true), variableAt);
        if (size == variables.length) {
            grow();
        }
        variables[size] = variableAt.applyAsInt(kernel.root(handle));
        children[2 * size] = low;
        children[2 * size + 1] = high;
        remember(handle, size);
        return size++;
    }

    private int slot(int handle) {
        int mask = copied.length - 2;
        int slot = ((handle * GOLDEN) >>> Integer.numberOfLeadingZeros(mask)) & mask;
        while (copied[slot] != 0 && copied[slot] != handle) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void remember(int handle, int node) {
        int slot = slot(handle);
        copied[slot] = handle;
        copied[slot + 1] = node;
    }

    private void grow() {
        variables = Arrays.copyOf(variables, 2 * size);
        children = Arrays.copyOf(children, 4 * size);
        int[] before = copied;
        copied = new int[2 * before.length];
        for (int slot = 0; slot < before.length; slot += 2) {
            if (before[slot] != 0) {
                remember(before[slot], before[slot + 1]);
            }
        }
    }

    /** The root of the first diagram, which is the one that the methods below speak of. */
    public int root() {
        return roots[0];
    }

    int[] roots() {
        return roots;
    }

    public int size() {
        return size;
    }

    public int variable(int node) {
        return variables[node];
    }

    public int child(int node, boolean value) {
        return children[2 * node + (value ? 1 : 0)];
    }

    BitSet support() {
        BitSet support = new BitSet();
        for (int node = 2; node < size; node++) {
            support.set(variables[node]);
        }
        return support;
    }

    /** The variables that are true on the path that prefers false; the whole content of a single assignment. */
    public BitSet firstAssignment() {
        BitSet ones = new BitSet();
        for (int node = root(); node > Kernel.TRUE; ) {
            boolean value = child(node, false) == Kernel.FALSE;
            ones.set(variable(node), value);
            node = child(node, value);
        }
        return ones;
    }

    /** The share of all assignments that satisfy the diagram; rounded, so only fit for comparing sizes roughly. */
    public double density() {
        double[] share = new double[size()];
        share[Kernel.TRUE] = 1;
        for (int node = 2; node < size(); node++) {
            share[node] = (share[child(node, false)] + share[child(node, true)]) / 2;
        }
        return share[root()];
    }

    /** Evaluates 64 assignments at once. Bit i of a variable's word, and of the result, is for the ith of them. */
    public long evaluate(IntToLongFunction words) {
        long[] value = new long[size()];
        value[Kernel.TRUE] = -1;
        for (int node = 2; node < size(); node++) {
            long word = words.applyAsLong(variable(node));
            value[node] = (word & value[child(node, true)]) | (~word & value[child(node, false)]);
        }
        return value[root()];
    }

    /** Both libraries count in doubles, which round from 2^53 and overflow with 1,100 variables. */
    BigInteger count(BitSet counted, Order order) {
        int[] levels = counted.stream().map(order::level).sorted().toArray();
        int[] rank = new int[size()];
        BigInteger[] below = new BigInteger[size()];
        rank[0] = levels.length;
        rank[1] = levels.length;
        below[0] = BigInteger.ZERO;
        below[1] = BigInteger.ONE;
        for (int node = 2; node < size(); node++) {
            rank[node] = Arrays.binarySearch(levels, order.level(variable(node)));
            if (rank[node] < 0) {
                throw new IllegalArgumentException("the diagram depends on a variable that is not counted");
            }
            int low = child(node, false);
            int high = child(node, true);
            below[node] = below[low]
                    .shiftLeft(rank[low] - rank[node] - 1)
                    .add(below[high].shiftLeft(rank[high] - rank[node] - 1));
        }
        return below[root()].shiftLeft(rank[root()]);
    }
}
