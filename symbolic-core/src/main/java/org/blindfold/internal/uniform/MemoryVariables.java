package org.blindfold.internal.uniform;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The part of a controller's memory that is held in variables, which the controller's guards may read.
 *
 * @param steps the steps that can occur: from an observation, the variables and the agent's action to the next
 *     observation and the variables' next values, which are a function of the rest
 */
public record MemoryVariables(List<Entry> entries, Bdd steps) {
    /**
     * One variable, named and typed by {@code variable}.
     *
     * @param about the variable of the model that it says something of, if there is one
     */
    public record Entry(
            Variable variable,
            Field field,
            long initial,
            @Nullable Variable about) {}
}
