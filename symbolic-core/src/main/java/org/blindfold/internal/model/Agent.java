package org.blindfold.internal.model;

import java.util.List;

/**
 * An agent. Its enabled actions depend on its observation alone.
 *
 * @param action the variable that holds its choice
 * @param protocol every matching line enables its actions
 * @param otherwise the actions enabled where no line matches
 */
public record Agent(String name, Variable action, Sight sight, List<Permission> protocol, List<Integer> otherwise) {
    /** One line of a protocol. */
    public record Permission(Condition guard, List<Integer> actions) {}

    /** What an agent observes of a state. */
    public sealed interface Sight {
        /** The variables that its observation is a function of. */
        List<Variable> variables();
    }

    /** It sees the values of these variables. */
    public record Variables(List<Variable> variables) implements Sight {}

    /** It sees {@code variable}, except that it confuses the codes within each of the disjoint {@code classes}. */
    public record Classes(Variable variable, List<List<Integer>> classes) implements Sight {
        @Override
        public List<Variable> variables() {
            return List.of(variable);
        }
    }
}
