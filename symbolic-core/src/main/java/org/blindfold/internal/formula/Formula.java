package org.blindfold.internal.formula;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A formula as the user wrote it. One without a temporal operator outside every quantifier is a state formula. */
public sealed interface Formula {
    /** The direct sub-formulas. */
    default List<Formula> operands() {
        return List.of();
    }

    /** The same operator over other operands. */
    default Formula with(List<Formula> operands) {
        if (this instanceof Connected connected) {
            return new Connected(connected.connective(), operands);
        }
        if (this instanceof Temporal temporal) {
            return new Temporal(temporal.operator(), operands);
        }
        if (this instanceof Quantified quantified) {
            return new Quantified(quantified.universal(), operands.get(0), quantified.ctl());
        }
        if (this instanceof Strategic strategic) {
            return new Strategic(strategic.names(), strategic.dual(), operands.get(0));
        }
        if (this instanceof Epistemic epistemic) {
            return new Epistemic(epistemic.modality(), epistemic.name(), epistemic.members(), operands.get(0));
        }
        return this instanceof Not ? new Not(operands.get(0)) : this;
    }

    /** Whether this is true or false of a state, rather than of a path. */
    default boolean isState() {
        for (Formula operand : operands()) {
            if (!operand.isState()) {
                return false;
            }
        }
        return true;
    }

    /** Whether this formula or one inside it passes {@code test}. */
    default boolean contains(Predicate<Formula> test) {
        if (test.test(this)) {
            return true;
        }
        for (Formula operand : operands()) {
            if (operand.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Passes this formula, and then each one inside it, to {@code visitor}. */
    default void forEachPart(Consumer<Formula> visitor) {
        visitor.accept(this);
        for (Formula operand : operands()) {
            operand.forEachPart(visitor);
        }
    }

    /** The constants. */
    record Constant(boolean value) implements Formula {}

    /** A label of the model. */
    record Atom(String name) implements Formula {}

    /** Negation. */
    record Not(Formula operand) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }
    }

    /** The Boolean connectives. */
    enum Connective {
        AND,
        OR,
        IMPLIES,
        IFF
    }

    /** A connective over its operands: two for IMPLIES and IFF, two or more for AND and OR. */
    record Connected(Connective connective, List<Formula> operands) implements Formula {}

    /** The temporal operators; the first three take one operand, the others two. */
    enum TemporalOperator {
        X,
        F,
        G,
        U,
        R,
        W
    }

    /** A temporal operator over its operands. */
    record Temporal(TemporalOperator operator, List<Formula> operands) implements Formula {
        @Override
        public boolean isState() {
            return false;
        }

        public Formula first() {
            return operands.get(0);
        }

        public Formula last() {
            return operands.get(operands.size() - 1);
        }

        /** Whether all operands are state formulas, as in CTL and ATL. */
        public boolean isSimple() {
            return first().isState() && last().isState();
        }
    }

    /** An operator that makes a state formula of its body. */
    sealed interface Modal extends Formula {
        Formula body();

        @Override
        default List<Formula> operands() {
            return List.of(body());
        }

        @Override
        default boolean isState() {
            return true;
        }
    }

    /**
     * {@code A body} or {@code E body}.
     *
     * @param ctl whether the body is one simple temporal operator that also sees paths ending in a deadlock
     */
    record Quantified(boolean universal, Formula body, boolean ctl) implements Modal {
        /** Reads the quantifier as CTL wherever the body has that shape. */
        public static Quantified of(boolean universal, Formula body) {
            return new Quantified(universal, body, body instanceof Temporal t && t.isSimple());
        }
    }

    /** {@code <<names>> body}, or if {@code dual}, {@code [[names]] body}. Names are agents or groups. */
    record Strategic(List<String> names, boolean dual, Formula body) implements Modal {
        /** For a dual operator, the formula that it negates. */
        public Strategic negated() {
            return new Strategic(names, !dual, body instanceof Not not ? not.operand() : new Not(body));
        }
    }

    /** Knowledge of one agent; of everybody, distributed and common in a group; and obligation. */
    enum Modality {
        K,
        GK,
        DK,
        GCK,
        O;

        public boolean ofGroup() {
            return this != K && this != O;
        }
    }

    /**
     * A modality of an agent or group to a state formula.
     *
     * @param members the agents and groups of a group that is written in place. The model to check must define it as {@code name}
     */
    record Epistemic(
            Modality modality, String name, @Nullable List<String> members, Formula body) implements Modal {
        public Epistemic(Modality modality, String name, Formula body) {
            this(modality, name, null, body);
        }
    }

    static Formula and(Formula left, Formula right) {
        return new Connected(Connective.AND, List.of(left, right));
    }

    static Formula or(Formula left, Formula right) {
        return new Connected(Connective.OR, List.of(left, right));
    }

    static Formula xor(Formula left, Formula right) {
        return new Not(new Connected(Connective.IFF, List.of(left, right)));
    }

    /** The conjunction if {@code all}, else the disjunction, of any number of operands. */
    static Formula junction(boolean all, List<Formula> operands) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? new Constant(all) : operands.get(0);
        }
        return new Connected(all ? Connective.AND : Connective.OR, operands);
    }

    static Formula temporal(TemporalOperator operator, Formula... operands) {
        return new Temporal(operator, List.of(operands));
    }
}
