package org.blindfold.internal.bdd;

import java.util.Optional;

/**
 * A search for an order that ran out of steps while the diagrams were small. If they grow on, it is resumed: that costs a
 * fraction of a search among the large ones, and what helps the small ones mostly helps those too.
 */
final class Study {
    static final int MOST_NODES = 300_000;

    private static final long STEPS_PER_NODE_OF_GROWTH = 100;

    private final Forest forest;
    private final Blocks blocks;
    private final Sifter sifter;
    private final int startSize;
    private boolean over;

    /** The size of the diagrams in use, up to which their growth has been paid out in steps. */
    private long paid;

    /** The {@code sifter} has begun on the forest, which then had {@code startSize} nodes. */
    Study(Forest forest, Blocks blocks, Sifter sifter, int startSize) {
        this.forest = forest;
        this.blocks = blocks;
        this.sifter = sifter;
        this.startSize = startSize;
        paid = startSize;
    }

    /** Growth by so many nodes is on purpose, and earns no steps. */
    void tolerate(int nodes) {
        paid += nodes;
    }

    /** The {@link Blocks#places} of an order that halves the forest, if one is found now that {@code size} nodes are in use. */
    Optional<int[]> resume(long size) {
        if (over || size <= paid) {
            return Optional.empty();
        }
        // Running out of memory within a swap would leave the forest broken.
        over = true;
        boolean finished = sifter.sift(STEPS_PER_NODE_OF_GROWTH * (size - paid));
        paid = size;
        boolean halved = 2L * forest.size() <= startSize;
        over = finished || halved;
        return halved ? Optional.of(blocks.places()) : Optional.empty();
    }

    boolean isOver() {
        return over;
    }
}
