package org.blindfold.internal.game;

/**
 * What backward images cost for want of a better relation. Once they have cost as much as an attempt at one would, the
 * attempt is due; so neither goes wrong by more than a constant factor.
 */
final class Rent {
    private static final long NEVER = Long.MAX_VALUE;

    private long left = NEVER;
    private int terms;

    /** Asks to reconsider after so much work, unless that is already planned. */
    void reconsiderAfter(long work) {
        left = left == NEVER ? work : left;
    }

    void pay(long work) {
        if (left != NEVER) {
            left -= work;
        }
        if (left < 0) {
            left = NEVER;
            terms++;
        }
    }

    /** How often an attempt has fallen due. */
    int terms() {
        return terms;
    }
}
