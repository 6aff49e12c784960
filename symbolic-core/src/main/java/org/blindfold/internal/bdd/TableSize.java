package org.blindfold.internal.bdd;

/**
 * How a kernel sizes its tables.
 *
 * @param initialNodes the starting size of the node table
 * @param maxBytes the most memory that nodes and caches may take together
 */
public record TableSize(int initialNodes, long maxBytes) {
    /** Nodes for each cache entry. Fewer entries make some operations exponential. */
    public static final int CACHE_RATIO = 4;

    /** The table doubles when a collection, which also clears the caches, frees less than this percentage. */
    public static final int MIN_FREE_PERCENT = 60;

    private static final int FEWEST_NODES = 4096;

    /** Both libraries index their tables with 32-bit integers. */
    private static final int MOST_NODES = 400_000_000;

    public int maxNodes(int bytesPerNode) {
        return (int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, maxBytes / bytesPerNode));
    }

    public int startNodes(int bytesPerNode) {
        return Math.min(initialNodes, maxNodes(bytesPerNode) / 2);
    }
}
