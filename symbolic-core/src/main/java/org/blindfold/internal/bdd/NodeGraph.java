package org.blindfold.internal.bdd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** The nodes of one diagram, children first. Nodes 0 and 1 are the constants. */
public final class NodeGraph {
    private final List<int[]> nodes = new ArrayList<>();
    private final int root;

    NodeGraph(Kernel kernel, int handle) {
        nodes.add(new int[0]);
        nodes.add(new int[0]);
        root = visit(kernel, handle, new HashMap<>());
    }

    private int visit(Kernel kernel, int handle, Map<Integer, Integer> seen) {
        if (handle <= Kernel.TRUE) {
            return handle;
        }
        Integer known = seen.get(handle);
        if (known != null) {
            return known;
        }
        int[] node = {0, 0, kernel.root(handle)};
        for (int side = 0; side < 2; side++) {
            int child = kernel.child(handle, side == 1);
            node[side] = visit(kernel, child, seen);
            kernel.release(child);
        }
        nodes.add(node);
        seen.put(handle, nodes.size() - 1);
        return nodes.size() - 1;
    }

    public int root() {
        return root;
    }

    public int size() {
        return nodes.size();
    }

    public int variable(int node) {
        return nodes.get(node)[2];
    }

    public int child(int node, boolean value) {
        return nodes.get(node)[value ? 1 : 0];
    }

    /** The variables that are true on the path that prefers false; the whole content of a single assignment. */
    public BitSet firstAssignment() {
        BitSet ones = new BitSet();
        for (int node = root; node > Kernel.TRUE; ) {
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
        return share[root];
    }

    /** Evaluates 64 assignments at once. Bit i of a variable's word, and of the result, is for the ith of them. */
    public long evaluate(IntToLongFunction words) {
        long[] value = new long[size()];
        value[Kernel.TRUE] = -1;
        for (int node = 2; node < size(); node++) {
            long word = words.applyAsLong(variable(node));
            value[node] = (word & value[child(node, true)]) | (~word & value[child(node, false)]);
        }
        return value[root];
    }

    /** Both libraries count in doubles, which round from 2^53 and overflow with 1,100 variables. */
    BigInteger count(BitSet variables, Kernel kernel) {
        int[] levels = variables.stream().map(kernel::level).sorted().toArray();
        int[] rank = new int[size()];
        BigInteger[] below = new BigInteger[size()];
        rank[0] = levels.length;
        rank[1] = levels.length;
        below[0] = BigInteger.ZERO;
        below[1] = BigInteger.ONE;
        for (int node = 2; node < size(); node++) {
            rank[node] = Arrays.binarySearch(levels, kernel.level(variable(node)));
            if (rank[node] < 0) {
                throw new IllegalArgumentException("the diagram depends on a variable that is not counted");
            }
            int low = child(node, false);
            int high = child(node, true);
            below[node] = below[low]
                    .shiftLeft(rank[low] - rank[node] - 1)
                    .add(below[high].shiftLeft(rank[high] - rank[node] - 1));
        }
        return below[root].shiftLeft(rank[root]);
    }
}
