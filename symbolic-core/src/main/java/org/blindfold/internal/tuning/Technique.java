package org.blindfold.internal.tuning;

/** A way to decide whether a coalition has a strategy. */
public enum Technique implements Named {
    ALL_PATHS("all paths"),
    PERFECT_INFORMATION("perfect information"),
    SUBMODELS("sub-models"),
    GREEDY("a strategy without memory"),
    GREEDY_WITH_AUTOMATON("a strategy that remembers the objective's progress"),
    CLOCK("a strategy that counts steps"),
    KNOWLEDGE("the knowledge-set game"),
    POOLED_KNOWLEDGE("the knowledge-set game with pooled observations"),
    ONE_MEMBER("the knowledge-set game of one member with the others all-seeing"),
    HIERARCHICAL_KNOWLEDGE("the knowledge-set game for hierarchical information"),
    DEDUCTION("a strategy that keeps track of what each member can deduce"),
    BELIEFS("a strategy that remembers what it knows of each hidden variable"),
    MEMORYLESS_SEARCH("a search of the strategies without memory"),
    HORIZON("a search over a bounded horizon"),
    BOUNDED_SYNTHESIS("bounded synthesis");

    private final String meaning;

    Technique(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
