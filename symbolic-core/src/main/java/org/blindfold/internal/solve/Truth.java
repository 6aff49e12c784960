package org.blindfold.internal.solve;

import org.blindfold.internal.bdd.Bdd;

/** Where a state formula surely holds ({@code low}) and where it possibly holds ({@code high}). */
public record Truth(Bdd low, Bdd high) {
    public static Truth exactly(Bdd states) {
        return new Truth(states, states);
    }

    public Truth negated(Bdd states) {
        Bdd surelyNot = states.minus(high);
        return isExact() ? exactly(surelyNot) : new Truth(surelyNot, states.minus(low));
    }

    public boolean isExact() {
        return low.equals(high);
    }

    /** The states that are not decided. */
    public Bdd open() {
        return high.minus(low);
    }
}
