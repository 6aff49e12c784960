package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;

/**
 * The last few values of the leaves, one bit each, from which a formula that looks a fixed number of steps ahead is
 * judged that many steps late. A listed automaton may need a state for each combination of these bits.
 */
final class Window {
    private final BddManager bdds;
    private final List<Bdd> leaves;
    private final BiFunction<Ltl, Bdd, Bdd> delayed;
    private final Cache<List<Object>, Bdd> values = new Cache<>();
    private final Map<Ltl, List<Bdd>> histories = new HashMap<>();

    /** {@code delayed} makes a bit, near a leaf, that says whether the previous position was in a set. */
    Window(BddManager bdds, List<Bdd> leaves, BiFunction<Ltl, Bdd, Bdd> delayed) {
        this.bdds = bdds;
        this.leaves = leaves;
        this.delayed = delayed;
    }

    /** Where a bounded formula held {@code ago} steps earlier, if all leaves from the next step on are {@code future}. */
    Bdd held(Ltl formula, int ago, boolean future) {
        if (ago < 0) {
            return bdds.constant(future);
        }
        return values.get(List.of(formula, ago, future), () -> {
            int step = formula.kind() == Ltl.Kind.NEXT ? 1 : 0;
            List<Bdd> operands = new ArrayList<>();
            formula.operands().forEach(operand -> operands.add(held(operand, ago - step, future)));
            return switch (formula.kind()) {
                case LEAF -> past(formula, ago);
                case OR -> bdds.any(operands);
                default -> bdds.all(operands);
            };
        });
    }

    private Bdd past(Ltl leaf, int ago) {
        List<Bdd> history = histories.computeIfAbsent(leaf, key -> new ArrayList<>(List.of(leaves.get(key.leaf()))));
        while (history.size() <= ago) {
            history.add(delayed.apply(leaf, history.get(history.size() - 1)));
        }
        return history.get(ago);
    }
}
