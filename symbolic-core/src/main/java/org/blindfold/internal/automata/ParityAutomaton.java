package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * A deterministic parity automaton for an objective: its {@link EmersonLeiAutomaton}, with the memory that lets a winning strategy
 * be positional. That memory can be large, so a game that needs no strategy does without it. The automaton lasts as long
 * as the innermost scope.
 */
public final class ParityAutomaton {

    private final EmersonLeiAutomaton emersonLei;
    private final List<Field> fields = new ArrayList<>();
    private final List<Bdd> updates = new ArrayList<>();
    private final List<Bdd> priorities;
    private final Bdd start;

    public ParityAutomaton(Game game, Objective objective) {
        emersonLei = new EmersonLeiAutomaton(game, objective);
        ZielonkaTree tree = new ZielonkaTree(emersonLei.acceptance(), game.reachable());
        fields.addAll(emersonLei.fields());
        fields.addAll(tree.memory());
        updates.addAll(emersonLei.updates());
        updates.addAll(tree.updates());
        priorities = tree.priorities();
        start = game.bdds().all(fields.stream().map(field -> field.is(0)).toList());
    }

    /** Whether the automaton would need much memory beyond its emersonLei. Finding out costs far less than building it. */
    public static boolean isLarge(Game game, Objective objective) {
        if (!game.context().allows(Heuristic.APPROXIMATIONS)
                || !objective.ltl().alternates()
                || objective.ltl().leaves().cardinality() < game.context().value(Threshold.APPROXIMATION_LEAVES)) {
            return false;
        }
        try (Scope scope = game.bdds().scope()) {
            Acceptance acceptance = new EmersonLeiAutomaton(game, objective).acceptance();
            int much = (int) Math.min(Integer.MAX_VALUE - 1, game.context().value(Threshold.APPROXIMATION_MEMORY));
            return ZielonkaTree.size(acceptance, scope.adopt(game.reachable()), much) > much;
        }
    }

    public List<Field> fields() {
        return fields;
    }

    /** One relation for each field, from a position to the field's next value. */
    public List<Bdd> updates() {
        return updates;
    }

    /** The positions of each priority. A play is won if the least priority that recurs is even. */
    public List<Bdd> priorities() {
        return priorities;
    }

    /** The priorities from the worst for the coalition to the best: the odd ones upwards, then the even ones downwards. */
    public List<Integer> worstFirst() {
        int count = priorities.size();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(priority -> priority % 2 == 1 ? priority - count : count - priority))
                .toList();
    }

    /** The automaton's values before a play begins. */
    public Bdd start() {
        return start;
    }

    /** The positions at which the objective is met whatever follows. */
    public Bdd won() {
        return emersonLei.won();
    }

    /** The positions at which it is missed whatever follows. */
    public Bdd lost() {
        return emersonLei.lost();
    }
}
