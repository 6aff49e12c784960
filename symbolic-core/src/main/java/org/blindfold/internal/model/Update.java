package org.blindfold.internal.model;

import java.util.List;

/**
 * How some variables move: one enabled line fires, chosen nondeterministically, and variables that it does not assign
 * keep their values. With no line enabled, all keep their values.
 */
public record Update(List<Variable> variables, List<Line> lines) {
    /**
     * A guarded command.
     *
     * @param sourceLine where it was written, or 0
     */
    public record Line(Condition guard, List<Assignment> assignments, int sourceLine) {}
}
