package org.blindfold.internal.uniform;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One agent's strategy as a Mealy machine that starts in memory state 0. It may be partial: observations that no rule
 * covers occur only once the objective is met. The guards of one memory state are disjoint.
 *
 * @param rules for each memory state
 * @param variables further memory, if there is any
 */
public record Controller(
        int agent, List<List<Rule>> rules, @Nullable MemoryVariables variables) {
    public Controller(int agent, List<List<Rule>> rules) {
        this(agent, rules, null);
    }

    /** In the states {@code guard}, a union of the agent's classes, play {@code action} and remember {@code next}. */
    public record Rule(Bdd guard, int action, int next) {}

    /** A controller for which any enabled action will do. */
    public static Controller indifferent(int agent) {
        return new Controller(agent, List.of(List.of()));
    }

    public void keepIn(Scope scope) {
        rules.forEach(memory -> memory.forEach(rule -> scope.adopt(rule.guard)));
        if (variables != null) {
            scope.adopt(variables.steps());
        }
    }
}
