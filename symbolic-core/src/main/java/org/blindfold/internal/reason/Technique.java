package org.blindfold.internal.reason;

/** A way to decide whether a coalition has a strategy. */
public enum Technique {
    ALL_PATHS,
    PERFECT_INFORMATION,
    SUBMODELS,
    GREEDY,
    GREEDY_WITH_MONITOR,
    CLOCK,
    KNOWLEDGE,
    POOLED_KNOWLEDGE,
    ONE_MEMBER,
    NESTED_KNOWLEDGE,
    DEDUCTION,
    BELIEFS,
    MEMORYLESS_SEARCH,
    HORIZON,
    BOUNDED_SYNTHESIS
}
