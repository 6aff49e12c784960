package org.blindfold.internal.model;

import java.util.List;
import java.util.function.Consumer;

/** An arithmetic expression. Division is exact, so values are rational; {@code 0/0} is 0 and {@code 1/0} infinite. */
public sealed interface Term {
    /** A whole number. */
    record Literal(long value) implements Term {}

    /** The value of an integer variable. */
    record Value(Variable variable) implements Term {}

    /** Operators of one precedence level, applied from left to right. */
    record Chain(Term first, List<Link> links) implements Term {}

    /**
     * One of {@code + - * / %} with its right operand. The operands of {@code %} are whole, and its result is unspecified
     * unless the left one is at least 0 and the right one at least 1.
     */
    record Link(char operator, Term operand) {}

    /** The value of the option whose condition holds, or 0 if none does. The conditions exclude each other. */
    record Select(List<Option> options) implements Term {}

    /** A whole number under a condition. */
    record Option(Condition when, Term value) {}

    /** {@code this operator operand}. */
    default Term apply(char operator, Term operand) {
        return new Chain(this, List.of(new Link(operator, operand)));
    }

    /** Passes each variable that the term reads to {@code visitor}. */
    default void forEachVariable(Consumer<Variable> visitor) {
        if (this instanceof Value value) {
            visitor.accept(value.variable());
        } else if (this instanceof Chain chain) {
            chain.first().forEachVariable(visitor);
            chain.links().forEach(link -> link.operand().forEachVariable(visitor));
        } else if (this instanceof Select select) {
            for (Option option : select.options()) {
                Condition.forEachVariable(option.when(), visitor);
                option.value().forEachVariable(visitor);
            }
        }
    }
}
