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

    private static final int FEWEST_NODES = 4096;

    /** Both libraries index their tables with 32-bit integers, and tag cached quantifications with 29 bits. */
    private static final int MOST_NODES = 400_000_000;

    public int maxNodes(int bytesPerNode) {
        return limitWithin((int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, maxBytes / bytesPerNode)));
    }

    /**
     * The greatest prime up to {@code nodes}. Both libraries round a table's size down to a prime, so under any other
     * limit a full table seems able to grow, grows by nothing, and is overrun.
     */
    public static int limitWithin(int nodes) {
        int limit = nodes;
        while (!isPrime(limit)) {
            limit--;
        }
        return limit;
    }

    private static boolean isPrime(int number) {
        for (int divisor = 2; divisor <= number / divisor; divisor++) {
            if (number % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    public int startNodes(int bytesPerNode) {
        return Math.min(initialNodes, maxNodes(bytesPerNode) / 2);
    }
}
