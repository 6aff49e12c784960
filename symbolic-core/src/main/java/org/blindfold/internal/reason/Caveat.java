package org.blindfold.internal.reason;

import org.blindfold.internal.formula.Formula;

/** A way in which a verdict that is right by the definitions may not be what its reader thinks. */
public sealed interface Caveat {
    /** The sub-formula that it is about. */
    Formula formula();

    default String inWords() {
        return Wording.of(this);
    }

    /** What MCMAS makes of the same sub-formula, where that is known. */
    enum Mcmas {
        TRUE,
        FALSE,
        UNSAID
    }

    /** Why strategies are said to differ. */
    enum Basis {
        PROVED,
        SEARCHED,
        WRITTEN
    }

    /** A win by leaving no play that counts, in an initial state or else in a later one. */
    record VacuousWin(Formula formula, Reason.Vacuous how, boolean initially, Mcmas mcmas) implements Caveat {}

    /** A written strategy that can leave no fair play if {@code unfair}, else none that goes on. */
    record VacuousStrategy(Formula formula, boolean unfair) implements Caveat {}

    /** A win by different strategies in initial states that {@code member} confuses. */
    record HiddenStart(Formula formula, String member, Basis basis) implements Caveat {}

    /**
     * Knowledge that the verdict needs to be absent, of somebody who might have it by remembering.
     *
     * @param seen whether a history was found that tells more; otherwise that could just not be ruled out
     */
    record Forgetful(Formula formula, String knower, boolean seen) implements Caveat {}
}
