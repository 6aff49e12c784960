package org.blindfold.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model keeps of its text, so that warnings can point at it. No verdict depends on this.
 *
 * @param initial the parts whose conjunction is the initial condition
 */
public record Provenance(List<Undefined> undefined, List<Conjunct> initial) {
    public static final Provenance NONE = new Provenance(List.of(), List.of());

    /**
     * A place at which a value may be missing, as when an index is out of range.
     *
     * @param line 0 in a condition that a formula writes in place
     * @param when the states and actions in which the value is missing
     * @param matters those in which nothing else decides the condition around it
     * @param label the atom that it is part of, if any
     * @param assigned whether the step is then dropped; otherwise a comparison is false
     */
    public record Undefined(
            int line,
            String cause,
            Condition when,
            Condition matters,
            @Nullable String label,
            boolean assigned) {}

    /** A part of InitStates, with the variables that it names if {@code condition} no longer shows them. */
    public record Conjunct(int line, Condition condition, List<Variable> named) {}
}
