package org.blindfold.internal.work;

import org.blindfold.internal.tuning.Named;

/** What the engine spends work on, apart from the techniques. */
public enum Phase implements Named {
    READING("reading the model"),
    ORDERING("choosing the first variable order"),
    ENCODING("encoding the model"),
    REACHABILITY("finding the reachable states"),
    FAIRNESS("finding the fair states"),
    WARNINGS("looking for warnings"),
    EVALUATION("evaluating the formula"),
    PATH_QUANTIFIERS("the path quantifiers A and E"),
    EPISTEMIC_OPERATORS("the knowledge operators"),
    AUTOMATON("building the objective's automaton"),
    RELATION("preparing the transition relation"),
    REORDERING("reordering the variables"),
    EVIDENCE("gathering the evidence");

    private final String meaning;

    Phase(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
