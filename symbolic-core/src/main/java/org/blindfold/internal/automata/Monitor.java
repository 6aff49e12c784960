package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;

/**
 * A deterministic parity automaton for an objective: its {@link Tracker}, with the memory that lets a winning strategy
 * be positional. That memory can be large, so a game that needs no strategy does without it. The monitor lasts as long
 * as the innermost scope.
 */
public final class Monitor {
    /** Five Streett pairs take 120 values of memory; from about there on, parity games become slow. */
    private static final int MUCH_MEMORY = 100;

    /** Objectives with fewer leaves are not worth examining. */
    private static final int SEVERAL_LEAVES = 4;

    private final Tracker tracker;
    private final List<Field> fields = new ArrayList<>();
    private final List<Bdd> updates = new ArrayList<>();
    private final List<Bdd> priorities;
    private final Bdd start;

    public Monitor(Game game, Objective objective) {
        tracker = new Tracker(game, objective);
        ZielonkaTree tree = new ZielonkaTree(tracker.acceptance(), game.reachable());
        fields.addAll(tracker.fields());
        fields.addAll(tree.memory());
        updates.addAll(tracker.updates());
        updates.addAll(tree.updates());
        priorities = tree.priorities();
        start = game.bdds().all(fields.stream().map(field -> field.is(0)).toList());
    }

    /** Whether the monitor would need much memory beyond its tracker. Finding out costs far less than building it. */
    public static boolean isLarge(Game game, Objective objective) {
        if (!objective.ltl().alternates() || objective.ltl().leaves().cardinality() < SEVERAL_LEAVES) {
            return false;
        }
        try (Scope scope = game.bdds().scope()) {
            Acceptance acceptance = new Tracker(game, objective).acceptance();
            return ZielonkaTree.size(acceptance, scope.adopt(game.reachable()), MUCH_MEMORY) > MUCH_MEMORY;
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

    /** The monitor's values before a play begins. */
    public Bdd start() {
        return start;
    }

    /** The positions at which the objective is met whatever follows. */
    public Bdd won() {
        return tracker.won();
    }

    /** The positions at which it is missed whatever follows. */
    public Bdd lost() {
        return tracker.lost();
    }
}
