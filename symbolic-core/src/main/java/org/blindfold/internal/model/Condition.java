package org.blindfold.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A Boolean expression over state and action variables. */
public sealed interface Condition {
    /** Always true. */
    Condition TRUE = new All(List.of());

    /** Never true. */
    Condition FALSE = new Any(List.of());

    /** The direct Boolean operands. */
    List<Condition> operands();

    /** A test of variables, without Boolean operands. */
    sealed interface Atomic extends Condition {
        @Override
        default List<Condition> operands() {
            return List.of();
        }
    }

    /** The variable has this code. */
    record Is(Variable variable, long code) implements Atomic {}

    /** Two enumerations hold values of the same name. */
    record SameName(Variable left, Variable right) implements Atomic {}

    /** The relations between numbers. */
    enum Relation {
        EQUAL("="),
        UNEQUAL("<>"),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">=");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** Whether it holds between two numbers whose difference has this sign. */
        public boolean holds(int sign) {
            return symbol.indexOf(sign == 0 ? '=' : sign < 0 ? '<' : '>') >= 0;
        }
    }

    /** A comparison of numbers. */
    record Compare(Relation relation, Term left, Term right) implements Atomic {}

    /** Negation. */
    record Not(Condition operand) implements Condition {
        @Override
        public List<Condition> operands() {
            return List.of(operand);
        }
    }

    /** Conjunction. */
    record All(List<Condition> operands) implements Condition {}

    /** Disjunction. */
    record Any(List<Condition> operands) implements Condition {}

    /** An odd number of the operands hold; there is at least one. */
    record Odd(List<Condition> operands) implements Condition {}

    /** Passes each variable that the condition reads to {@code visitor}. */
    static void forEachVariable(Condition condition, Consumer<Variable> visitor) {
        if (condition instanceof Is is) {
            visitor.accept(is.variable());
        } else if (condition instanceof SameName same) {
            visitor.accept(same.left());
            visitor.accept(same.right());
        } else if (condition instanceof Compare compare) {
            compare.left().forEachVariable(visitor);
            compare.right().forEachVariable(visitor);
        }
        condition.operands().forEach(operand -> forEachVariable(operand, visitor));
    }

    /** The variable has the value of this name. */
    static Condition is(Variable variable, String value) {
        return new Is(variable, variable.code(value));
    }

    /** The variable has one of these codes. */
    static Condition among(Variable variable, Collection<Integer> codes) {
        List<Condition> options = new ArrayList<>();
        for (int code : codes) {
            options.add(new Is(variable, code));
        }
        return any(options);
    }

    static Condition any(List<Condition> operands) {
        return operands.size() == 1 ? operands.get(0) : new Any(operands);
    }

    static Condition all(List<Condition> operands) {
        return operands.size() == 1 ? operands.get(0) : new All(operands);
    }
}
