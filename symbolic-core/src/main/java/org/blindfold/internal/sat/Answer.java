package org.blindfold.internal.sat;

import java.util.BitSet;

/**
 * What a solver has found so far.
 *
 * @param ones the true variables of a solution
 */
public record Answer(Status status, BitSet ones) {
    static final Answer PENDING = new Answer(Status.PENDING, new BitSet());
    static final Answer UNSATISFIABLE = new Answer(Status.UNSATISFIABLE, new BitSet());

    /** How far the solver has come. */
    public enum Status {
        PENDING,
        SATISFIABLE,
        UNSATISFIABLE
    }
}
