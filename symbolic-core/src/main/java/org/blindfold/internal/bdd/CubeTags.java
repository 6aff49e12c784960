package org.blindfold.internal.bdd;

import java.util.BitSet;

/**
 * Keeps apart the cubes that the and-exists caches would confuse. Both libraries tag an entry with only the low 24 bits
 * of the cube's handle, so in a larger table one cube can be given the result of another. This is ruled out by clearing
 * the caches before a cube is used whose tag another has used since they were last cleared here. Plain quantification
 * keeps 29 bits, which is enough for every table that {@link TableSize} allows.
 */
public final class CubeTags {
    private static final int TAGS = 1 << 24;

    private final Runnable clearCaches;
    private final BitSet used = new BitSet();

    public CubeTags(Runnable clearCaches) {
        this.clearCaches = clearCaches;
    }

    /** To be called before each and-exists over {@code cube}. */
    public void claim(int cube) {
        if (used.get(cube)) {
            return;
        }
        for (int rival = cube % TAGS; rival < used.length(); rival += TAGS) {
            if (used.get(rival)) {
                clearCaches.run();
                used.clear();
            }
        }
        used.set(cube);
    }
}
