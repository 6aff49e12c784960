package org.blindfold.internal.reason;

import java.util.List;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.tuning.Technique;

/** Why a formula has its value in some states, or why that is not known. */
public sealed interface Reason {
    default String inWords() {
        return Wording.of(this);
    }

    /** The reason under imperfect information, where a game is solved with perfect information only if the members have it. */
    default Reason asUniform() {
        if (this instanceof Several several) {
            return new Several(several.reasons().stream().map(Reason::asUniform).toList());
        }
        if (this instanceof Nested nested) {
            return new Nested(nested.reason().asUniform());
        }
        if (this instanceof Opposite opposite) {
            return new Opposite(opposite.reason().asUniform());
        }
        return this instanceof Won won && won.technique() == Technique.PERFECT_INFORMATION
                ? Plain.WON_BY_SEEING_ALL
                : this;
    }

    /** The reasons that have no parts, with their words. */
    enum Plain implements Reason {
        NO_INITIAL_STATE("there is no initial state to refute it"),
        INITIAL_LABELS("decided by the labels of the initial states"),
        INVARIANT_HOLDS("holds in every reachable state"),
        INVARIANT_FAILS("fails in a reachable state"),
        ALL_PATHS_HOLD("holds on every path"),
        SOME_PATH_HOLDS("holds on some path"),
        SOME_PATH_FAILS("fails on some path"),
        NO_PATH_HOLDS("holds on no path"),
        KNOWN("holds in every state thought possible"),
        NOT_KNOWN("fails in a state thought possible"),
        OBLIGED("holds in every green state"),
        NOT_OBLIGED("fails in a green state"),
        NO_PATH_WINS("won on no path"),
        WON_BY_SEEING_ALL("won by members who can tell all states apart"),
        LOST_EVEN_IF_INFORMED("lost even with perfect information"),
        GIVEN_STRATEGY("won by the given strategy"),
        TRUSTED_REFUTATION("refuted by the checker"),
        NO_DECIDING_CANDIDATE("no candidate sub-model decides it; try --method auto"),
        CANDIDATE_SEARCH_SPENT(
                "the search for a deciding sub-model used up its effort; try --method auto or a higher --effort");

        final String words;

        Plain(String words) {
            this.words = words;
        }
    }

    /** The technique found a winning strategy. */
    record Won(Technique technique) implements Reason {}

    /** The technique showed that there is none. */
    record Lost(Technique technique) implements Reason {}

    /** Every uniform strategy has a play that is beyond saving after so many steps. */
    record LostWithin(int steps) implements Reason {}

    /** The game is lost even if all members but this one see everything. */
    record LostByMember(String member) implements Reason {}

    /** The reason of a sub-formula that stands under a negation. */
    record Opposite(Reason reason) implements Reason {}

    /** The reason of a coalition that is nested in another operator. */
    record Nested(Reason reason) implements Reason {}

    /**
     * The coalition wins by leaving no play that counts: no fair one if {@code unfair}, else none that goes on.
     *
     * @param proved whether every winning strategy does so; otherwise just no better one was found
     */
    record Vacuous(boolean unfair, boolean proved) implements Reason {}

    /** The reasons of several sub-formulas that are all needed. */
    record Several(List<Reason> reasons) implements Reason {}

    /** None of the searches {@code tried} decided the sub-formula. */
    record Open(Formula formula, List<Technique> tried) implements Reason {
        /** The names of all the methods that were tried. */
        public List<String> attempts() {
            return Stream.concat(Stream.of(Technique.ALL_PATHS, Technique.PERFECT_INFORMATION), tried.stream())
                    .map(Technique::meaning)
                    .toList();
        }
    }
}
