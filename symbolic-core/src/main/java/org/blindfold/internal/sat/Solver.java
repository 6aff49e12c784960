package org.blindfold.internal.sat;

/** A SAT solver at work on one {@link Cnf}, which may grow between its answers. */
interface Solver extends AutoCloseable {
    /**
     * Works a little, and charges for it by a count that does not depend on the machine. It goes on from there at the
     * next call, which must have the same assumption and clauses if the answer was pending.
     *
     * @param assumption a literal that must hold, or {@link Cnf#NONE}
     */
    Answer work(int assumption);

    @Override
    void close();

    /** The solver does not work as it should, so another must take over. */
    final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Broken(String message) {
            super(message);
        }
    }
}
