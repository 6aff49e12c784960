package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;

/**
 * One bit for each formula that a path may still owe at its next position. A set of obligations is met by the
 * expansion laws {@code a U b = b | a & X (a U b)} and {@code a R b = b & (a | X (a R b))}, provided that no until is
 * put off for ever.
 */
final class Obligations {
    private final BddManager bdds;
    private final Function<Ltl, Field> place;
    private final IntFunction<Bdd> leaves;
    private final Map<Ltl, Field> bits = new LinkedHashMap<>();
    private final Cache<Ltl, Bdd> expanded = new Cache<>();

    /** {@code onLeaf} hears each leaf between the bits that read it, so that it can borrow a bit beside them. */
    Obligations(BddManager bdds, Ltl formula, IntFunction<Bdd> leaves, Function<Ltl, Field> place, IntConsumer onLeaf) {
        this.bdds = bdds;
        this.place = place;
        this.leaves = leaves;
        collect(formula, onLeaf, new HashSet<>());
    }

    private void collect(Ltl formula, IntConsumer onLeaf, Set<Ltl> seen) {
        if (!seen.add(formula)) {
            return;
        }
        if (formula.kind() == Ltl.Kind.LEAF) {
            onLeaf.accept(formula.leaf());
        } else if (formula.kind() == Ltl.Kind.NEXT) {
            add(formula.first());
        } else if (formula.kind() == Ltl.Kind.UNTIL || formula.kind() == Ltl.Kind.RELEASE) {
            add(formula);
        }
        formula.operands().forEach(operand -> collect(operand, onLeaf, seen));
    }

    void add(Ltl formula) {
        bits.computeIfAbsent(formula, place);
    }

    List<Field> fields() {
        return List.copyOf(bits.values());
    }

    /** The formula of each field. */
    List<Ltl> formulas() {
        return List.copyOf(bits.keySet());
    }

    Bdd owed(Ltl formula) {
        return Objects.requireNonNull(bits.get(formula)).bit(0);
    }

    Bdd nothingOwed() {
        return bdds.all(bits.values(), bit -> bit.is(0));
    }

    /** Where {@code formula} holds, given the leaves now and that the obligations will be met. */
    Bdd holds(Ltl formula) {
        return expanded.get(formula, () -> expand(formula));
    }

    private Bdd expand(Ltl formula) {
        if (formula.kind() == Ltl.Kind.NEXT) {
            return owed(formula.first());
        }
        List<Bdd> operands = new ArrayList<>();
        formula.operands().forEach(operand -> operands.add(holds(operand)));

        boolean unary = operands.size() == 1;
        return switch (formula.kind()) {
            case AND -> bdds.all(operands);
            case OR -> bdds.any(operands);
            case UNTIL ->
                holds(formula.last()).or(unary ? owed(formula) : operands.get(0).and(owed(formula)));
            case RELEASE ->
                holds(formula.last())
                        .and(unary ? owed(formula) : operands.get(0).or(owed(formula)));
            default -> leaves.apply(formula.leaf());
        };
    }

    /** For each field, the step from owing its formula to what is owed at the next position. */
    List<Bdd> expansions() {
        return bits.keySet().stream()
                .map(formula -> owed(formula).implies(holds(formula).toNext()))
                .toList();
    }

    /** For each until, where it is not being put off. A run must meet each of these infinitely often. */
    List<Bdd> fulfilments() {
        return bits.keySet().stream()
                .filter(formula -> formula.kind() == Ltl.Kind.UNTIL)
                .map(until -> owed(until).implies(holds(until.last())))
                .toList();
    }
}
