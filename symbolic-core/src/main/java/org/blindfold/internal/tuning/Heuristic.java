package org.blindfold.internal.tuning;

/** The ways in which the engine adapts to a model. Each can be left out, which costs at most speed. */
public enum Heuristic implements Named {
    HUBS("variables that many lines read go to the top of the order"),
    VALUE_NODES("lines that speak of the same value of a counter stand together in the order"),
    INTERLEAVING("the bits of wide numbers that are related alternate"),
    FORMULA_LINKS("variables that a formula connects stand together"),
    OMISSIONS("a line about \"all the others\" is tied to the one that it leaves out"),
    SELECTORS("the selector of a multiplexer goes above its data"),
    EXCERPT("the order is chosen from a sample of each long table"),
    CASE_TREES("a long disjunction is encoded as a tree of its conjuncts"),
    LINEAR_SUMS("a long sum is encoded without adders"),
    RESERVED_BITS("what an agent remembers of a variable lies beside that variable"),
    SIFTING("the variables are reordered when the diagrams grow"),
    SIFTING_MIDWAY("the same inside a long operation, which then starts again"),

    CLUSTERING("the parts of the relation are merged while they stay small"),

    LARGER_CLUSTERS("they are merged further when images get dear"),
    MONOLITHIC_RELATION("the relation becomes one diagram with only the reachable steps"),
    GUIDED_IMAGES("images forwards take small clusters, after the steps without actions"),
    LAYERS("fixpoints sweep the breadth-first layers if no step leads back"),

    COUNTER_SWEEP("fixpoints sweep the values of a counter that moves one way"),
    TURN_BASED("a turn-based game is solved without its actions"),

    LOCAL_MOVES("safe moves are computed only where a strategy goes"),
    GLOBAL_CHOICE("a strategy is chosen for all winning positions at once"),
    ANSWERING("Streett and Rabin games first take what is won by answering requests"),
    APPROXIMATIONS("stronger and weaker objectives stand in for one with a large automaton"),
    WINDOW("a bounded look-ahead is judged from the last few values of its leaves"),
    AUTOMATA_BELOW("many automata that read the same variables go below them"),
    REGRESSION("a won knowledge set is widened to all from which its strategy wins"),

    INFORMED_TIES("options that leave equal doubt are ordered as an informed coalition would play"),
    LOOKAHEAD("options that leave equal doubt are ordered by the next step"),
    RESTARTS("a second search of the knowledge sets breaks ties by chance and restarts"),
    SIGNATURES("inclusion of knowledge sets is first tested on sample positions"),
    SOLUTION_REUSE("the bounded horizon first tries to extend its last solution"),

    EXCLUSION("beliefs also record the values that are ruled out"),
    CADICAL("CaDiCaL takes the hard SAT problems, if it is installed");

    private final String meaning;

    Heuristic(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
