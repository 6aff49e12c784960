package org.blindfold.internal.tuning;

/**
 * The numbers at which the engine changes its course. Each meaning continues a sentence that begins with the value.
 * Work is in the unit of {@code work.Work}. Any value that is not negative is sound; zero forces a path on or off.
 */
public enum Threshold implements Named {
    HUB_NEIGHBOURS(8, "neighbours make a variable a hub"),
    HUB_FACTOR(2.5, "times as many neighbours as the median variable make one a hub"),
    SPLIT_VALUES(5, "values give a variable a node for each"),
    MOST_SPLIT_VALUES(256, "values get such nodes at most, as they take quadratic time"),
    INTERLEAVED_BITS(7, "bits make related numbers interleaved"),
    LINKED_VARIABLES(6, "variables are linked at most by a context, a connective or an omission"),
    FEWEST_OTHERS(8, "variables make a line one about all the others"),
    SELECTOR_CASES(3, "cases make a variable a selector"),
    SELECTOR_DATA_BITS(7, "bits of data may stand above their selector"),
    MOST_SELECTORS(5, "selectors may read data that still count as their own"),
    EXCERPT_LINES(300, "lines of a table are kept at least"),
    TABLE_CASES(16, "cases make a disjunction a tree"),
    SUM_TERMS(4, "terms make a sum one without adders"),
    MOST_RESERVED_BITS(1_024, "bits are reserved at most"),
    SIFTING_WORK(200_000, "work comes before any sifting"),
    SIFTING_NODES(25_000, "live nodes are worth sifting"),
    SIFTING_NODES_PER_BIT(120, "live nodes for each bit are worth sifting"),
    SIFTING_GROWTH(2, "times the nodes, or twice that times the work, call for sifting again"),
    NODE_COUNT_WORK(12_500, "work lies at least between two counts of the live nodes"),
    TOLERANT_WORK(600_000, "work comes before diagrams that are large on purpose count in full"),
    MOST_SIFTED_NODES(8_000_000, "live nodes are sifted at most"),
    LONG_OPERATION_WORK(100_000, "work in one operation is worth sifting midway"),
    FIRST_SIFT_WORK(100_000, "work is granted to a first sift"),
    SIFTING_GAIN(1.5, "times fewer nodes make a new order worth adopting"),
    SMALL_CLUSTER_NODES(2_500, "nodes make a cluster that always pays"),
    CLUSTER_GROWTH(3, "times the nodes of two parts may be in their cluster"),
    FIRST_CLUSTER_NODES(20_000, "nodes bound the first clusters for the reachable states"),
    WORK_PER_CLUSTER_NODE(15, "work in images for each node of that bound calls for larger clusters"),
    MOST_CLUSTER_NODES(1_000_000, "nodes end the growth of those clusters"),
    FITTED_CLUSTER_NODES(40_000, "nodes bound the clusters for later fixpoints"),
    FAILED_MERGE_WORK(60_000, "work is granted to merges that fail"),
    MONOLITHIC_WORK(300_000, "work is granted to a monolithic relation, beside as much as was done before"),
    MONOLITHIC_RATIO(4, "times the nodes of the relation make the reachable states too complex for that"),
    SMALL_SET_NODES(5_000, "nodes make a set of states large"),
    MOST_LAYERS(200, "breadth-first layers are kept at most"),
    LAYER_NODES(20_000, "nodes may be in all layers together, beside the next"),
    LAYER_GROWTH(12, "times the nodes of the reached states may be in their layers"),
    SWEEP_NODES(4_000, "nodes of reached states call for a counter to sweep by"),
    FEWEST_COUNTER_VALUES(5, "values make a counter worth a sweep"),
    MOST_COUNTER_VALUES(128, "values are swept at most"),
    BITS_ABOVE_COUNTER(8, "bits may stand above a counter that is swept"),
    TURN_ANALYSIS_WORK(300_000, "work is granted to finding turns"),
    WINDOW_EDGES(256, "edges make an automaton worse than a window"),
    AUTOMATA_ABOVE(3, "automata stand above the variables that they read"),
    APPROXIMATION_LEAVES(4, "leaves make an objective worth examining for stand-ins"),
    APPROXIMATION_MEMORY(100, "leaves of a Zielonka tree call for stand-ins"),
    LAZY_NESTING_ROUNDS(3, "rounds decide nested formulas only where a strategy goes"),
    WALK_WORK(600_000, "work in following plays calls for a global choice"),
    GLOBAL_CHOICE_WORK(600_000, "work is granted to that choice"),
    FIRST_STATE_WORK(2_500_000, "work is granted at first to one of several open states"),
    HEAD_START(250_000, "work goes to the first searches before the others are prepared"),
    FIRST_TURN(15_000, "work makes a search's first turn"),
    FIRST_STEP(100_000, "work bounds a search's first step"),
    KNOWLEDGE_SHARE(8, "shares go to the knowledge-set game of one observer"),
    HIERARCHICAL_SHARE(2, "shares go to the game for hierarchical information"),
    BELIEF_SHARE(32, "shares go to beliefs"),
    TEAM_SHARE(4, "shares go to each search by SAT for a team"),
    SIDE_SHARE(0.5, "shares go to each search that seldom decides"),
    OPTION_BATCH(256, "options of a knowledge set are found at a time"),
    FIRST_RESTART(2_000, "steps come before the first restart"),
    MOST_LOOKAHEADS(4, "tied options are worth a look ahead"),
    MOST_SAMPLES(256, "positions make the signature of a knowledge set"),
    MOST_REGRESSED_VERTICES(32, "knowledge sets on a cycle are worth regression"),
    LAZY_HORIZON_ROUNDS(12, "solutions for one horizon add only their counterexamples"),
    FIRST_SYNTHESIS_WORK(2_000_000, "work is granted at first to one size of controllers"),
    SAT4J_CLAUSES(20_000, "clauses make a problem one for CaDiCaL"),
    SAT4J_WORK(200_000, "work by Sat4j makes a problem one for CaDiCaL"),
    // From here on they are allowances, which grow with the effort.
    WEAKER_OBJECTIVE_WORK(1_000_000, "work is granted to each weaker stand-in"),
    STRONGER_OBJECTIVE_WORK(15_000_000, "work is granted to each stronger stand-in"),
    DEDUCTION_WORK(10_000_000, "work is granted to finding deduced variables"),
    MOST_DEDUCTION_NODES(300_000, "nodes bound the steps of deduced variables"),
    MOST_DEDUCED_VALUES(1_024, "values bound a deduced variable"),
    MOST_BELIEF_NODES(1_000_000, "nodes bound the steps of beliefs"),
    GLANCE_WORK(1_500_000, "work is granted to a check for a warning or a picture"),
    EVIDENCE_WORK(10_000_000, "work is granted to each part of an explanation"),
    SECOND_SEARCH_WORK(100_000_000, "work is granted to a second search, for a warning or an explanation"),
    MOST_CLAUSES(5_000_000, "clauses bound a SAT problem"),
    MOST_LISTED_POSITIONS(200_000, "positions are listed at most for bounded synthesis"),
    MOST_MEMORY_STATES(64, "memory states bound a controller of bounded synthesis"),
    MOST_SIMPLIFYING_CLAUSES(300_000, "clauses bound the search for a simpler bounded plan"),
    SIMPLIFYING_WORK(24_000_000, "work is granted to making a controller simpler");

    private final double standard;
    private final String meaning;

    Threshold(double standard, String meaning) {
        this.standard = standard;
        this.meaning = meaning;
    }

    double standard() {
        return standard;
    }

    public boolean isAllowance() {
        return compareTo(WEAKER_OBJECTIVE_WORK) >= 0;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
