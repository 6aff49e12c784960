package org.blindfold.internal.game;

import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;

/**
 * The budget of the open-ended searches, in units of work so that verdicts repeat. One unit is an image computation on
 * small diagrams; large ones cost more. Fixpoints outside {@link #attempt} always finish and are not charged.
 */
public final class Effort {
    /** A budget that never runs out. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    private static final int NODES_PER_UNIT = 40;
    private static final int RELATION_NODES_PER_UNIT = 200;

    private long left = UNLIMITED;
    private long floor;
    private long used;
    private boolean searching;

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    public void reset(long units) {
        left = units;
        floor = 0;
    }

    /** The units charged so far, over all budgets. */
    public long used() {
        return used;
    }

    public boolean isSpent() {
        return left <= floor;
    }

    /** Runs a search until it ends, or until it has used {@code allowance} or the budget; then the result is empty. */
    public <T> Optional<T> attempt(long allowance, Supplier<Optional<T>> search) {
        long outerFloor = floor;
        boolean nested = searching;
        floor = Math.max(floor, left - allowance);
        searching = true;
        try {
            return isSpent() ? Optional.empty() : search.get();
        } catch (Spent e) {
            return Optional.empty();
        } finally {
            floor = outerFloor;
            searching = nested;
        }
    }

    /** Runs a search for evidence on a budget of its own, so that wanting evidence changes no verdict. */
    public <T> Optional<T> aside(long allowance, Supplier<Optional<T>> search) {
        long outerLeft = left;
        long outerFloor = floor;
        reset(allowance);
        try {
            return attempt(allowance, search);
        } finally {
            left = outerLeft;
            floor = outerFloor;
        }
    }

    /** Runs, free of charge, a fixpoint that all searches share. */
    public <T> T free(Supplier<T> fixpoint) {
        boolean nested = searching;
        searching = false;
        try {
            return fixpoint.get();
        } finally {
            searching = nested;
        }
    }

    /** Runs {@code work} with half of what is left, so that its caller keeps the rest. */
    public void withHalf(Runnable work) {
        long outerFloor = floor;
        floor += Math.max(0, left - floor) / 2;
        try {
            work.run();
        } finally {
            floor = outerFloor;
        }
    }

    /** Charges for having computed {@code result}, and returns it. */
    public Bdd charge(Bdd result) {
        if (searching) {
            charge(1 + result.nodeCount() / NODES_PER_UNIT);
        }
        return result;
    }

    /** Charges for an image that passes over a whole relation, however small its result. */
    void chargeSweep(Schedule relation) {
        if (searching) {
            charge(relation.nodes() / RELATION_NODES_PER_UNIT);
        }
    }

    /** Charges for work whose result must not be lost; the search ends at its next charge instead. */
    public void chargeLater(long units) {
        if (searching) {
            left -= units;
            used += units;
        }
    }

    public void charge(long units) {
        chargeLater(units);
        if (searching && isSpent()) {
            throw new Spent();
        }
    }
}
