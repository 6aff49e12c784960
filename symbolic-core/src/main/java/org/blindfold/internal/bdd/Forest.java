package org.blindfold.internal.bdd;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A copy of some diagrams in which neighbouring variables can change places (Rudell, 1993). The libraries can do so in
 * their own tables, but there each swap also costs a share of the whole table, and cannot be taken back for free.
 */
final class Forest {
    private static final int VARIABLE = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int PARENTS = 3;
    private static final int INTS = 4;

    private static final int GOLDEN = 0x9E3779B9;

    /** Rewriting a node takes about as long as looking at this many. */
    private static final int STEPS_PER_REWRITE = 6;

    private static final int[] NONE = {};

    private final int[] roots;
    private final int[][] members;
    private final int[] widths;
    private int[] nodes;
    private int end;
    private int firstFree;
    private int size;
    private long steps;
    private int[] rewritten = NONE;

    /** During a swap, the nodes of the variable that moves down, hashed by their children. */
    private int[] unique = NONE;

    private int uniqueMask;

    /** A node is known by its offset in the array, and the constants are the first two. */
    Forest(NodeGraph graph, int variables) {
        end = INTS * graph.size();
        size = graph.size() - 2;
        nodes = new int[end + end / 2];
        members = new int[variables][];
        Arrays.fill(members, NONE);
        widths = new int[variables];
        nodes[VARIABLE] = -1;
        nodes[INTS + VARIABLE] = -1;
        for (int node = 2; node < graph.size(); node++) {
            set(INTS * node, graph.variable(node), INTS * graph.child(node, false), INTS * graph.child(node, true));
        }
        roots = Arrays.stream(graph.roots()).map(root -> INTS * root).toArray();
        for (int root : roots) {
            nodes[root + PARENTS]++;
        }
    }

    private void set(int node, int variable, int low, int high) {
        nodes[node + VARIABLE] = variable;
        nodes[node + LOW] = low;
        nodes[node + HIGH] = high;
        nodes[low + PARENTS]++;
        nodes[high + PARENTS]++;
        enlist(variable, node);
    }

    private void enlist(int variable, int node) {
        if (widths[variable] == members[variable].length) {
            members[variable] = Arrays.copyOf(members[variable], 2 * widths[variable] + 2);
        }
        members[variable][widths[variable]++] = node;
    }

    int size() {
        return size;
    }

    /** The number of nodes that test a variable. If it is zero, it is so in every order. */
    int width(int variable) {
        return widths[variable];
    }

    /** The work of all swaps so far. */
    long steps() {
        return steps;
    }

    /** Moves {@code upper} from right above {@code lower} to right below it. Every node keeps its function. */
    void swap(int upper, int lower) {
        int count = separate(upper, lower);
        if (count == 0) {
            return;
        }
        steps += (long) STEPS_PER_REWRITE * count + widths[upper] + widths[lower];
        prepare(upper, 2 * count);
        int[] table = nodes;
        for (int i = 0; i < count; i++) {
            int node = rewritten[i];
            int low = table[node + LOW];
            int high = table[node + HIGH];
            boolean lowTests = table[low + VARIABLE] == lower;
            boolean highTests = table[high + VARIABLE] == lower;
            int without = make(upper, lowTests ? table[low + LOW] : low, highTests ? table[high + LOW] : high);
            int with = make(upper, lowTests ? table[low + HIGH] : low, highTests ? table[high + HIGH] : high);
            table[low + PARENTS]--;
            table[high + PARENTS]--;
            set(node, lower, without, with);
        }
        sweep(lower);
    }

    /** Takes the nodes of {@code upper} that have a child of {@code lower} off its list, and counts them. */
    private int separate(int upper, int lower) {
        int[] table = nodes;
        int[] list = members[upper];
        int width = widths[upper];
        if (rewritten.length < width) {
            rewritten = new int[2 * width];
        }
        int count = 0;
        for (int i = 0; i < width; i++) {
            int node = list[i];
            if (table[table[node + LOW] + VARIABLE] == lower || table[table[node + HIGH] + VARIABLE] == lower) {
                rewritten[count++] = node;
            } else {
                list[i - count] = node;
            }
        }
        widths[upper] = width - count;
        steps += width + 2;
        return count;
    }

    /** Makes room for {@code more} nodes of a variable, and hashes those that it has. */
    private void prepare(int variable, int more) {
        if (end + INTS * more > nodes.length) {
            nodes = Arrays.copyOf(nodes, end + end / 2 + INTS * more);
        }
        int slots = 2 * Integer.highestOneBit(3 * (widths[variable] + more) / 2);
        if (unique.length < slots) {
            unique = new int[slots];
        }
        Arrays.fill(unique, 0, slots, 0);
        uniqueMask = slots - 1;
        for (int i = 0; i < widths[variable]; i++) {
            int node = members[variable][i];
            unique[slot(nodes[node + LOW], nodes[node + HIGH])] = node;
        }
    }

    private int slot(int low, int high) {
        int[] table = nodes;
        int[] slots = unique;
        int mask = uniqueMask;
        int hash = (low * GOLDEN + high) * GOLDEN;
        int slot = (hash ^ (hash >>> 16)) & mask;
        for (int node = slots[slot]; node != 0; node = slots[slot]) {
            if (table[node + LOW] == low && table[node + HIGH] == high) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int make(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        int slot = slot(low, high);
        int node = unique[slot];
        if (node == 0) {
            if (firstFree == 0) {
                node = end;
                end += INTS;
            } else {
                node = firstFree;
                firstFree = nodes[node + LOW];
            }
            size++;
            unique[slot] = node;
            set(node, variable, low, high);
        }
        return node;
    }

    /** Frees a variable's orphans. Their children have all been given new parents. */
    private void sweep(int variable) {
        int[] table = nodes;
        int[] list = members[variable];
        int width = widths[variable];
        int kept = 0;
        for (int i = 0; i < width; i++) {
            int node = list[i];
            if (table[node + PARENTS] > 0) {
                list[kept++] = node;
            } else {
                table[table[node + LOW] + PARENTS]--;
                table[table[node + HIGH] + PARENTS]--;
                table[node + LOW] = firstFree;
                firstFree = node;
            }
        }
        size -= width - kept;
        widths[variable] = kept;
    }

    /** Builds the first {@code count} diagrams in a kernel, each variable at the level that {@code levels} gives it. */
    int[] rebuild(Kernel kernel, int count, int[] levels) {
        int[] built = new int[end / INTS];
        int[] tests = new int[levels.length];
        try {
            int[] handles = new int[count];
            for (int i = 0; i < count; i++) {
                handles[i] = build(kernel, roots[i], levels, built, tests);
            }
            return Arrays.stream(handles).map(kernel::retain).toArray();
        } finally {
            IntStream.concat(Arrays.stream(built), Arrays.stream(tests))
                    .filter(handle -> handle != Kernel.FALSE)
                    .forEach(kernel::release);
        }
    }

    private int build(Kernel kernel, int node, int[] levels, int[] built, int[] tests) {
        if (node <= INTS) {
            return node / INTS;
        }
        if (built[node / INTS] == Kernel.FALSE) {
            int variable = nodes[node + VARIABLE];
            if (tests[variable] == Kernel.FALSE) {
                tests[variable] = kernel.variable(levels[variable]);
            }
            built[node / INTS] = kernel.ite(
                    tests[variable],
                    build(kernel, nodes[node + HIGH], levels, built, tests),
                    build(kernel, nodes[node + LOW], levels, built, tests));
        }
        return built[node / INTS];
    }
}
