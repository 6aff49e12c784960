package org.blindfold.internal.automata;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * A deterministic parity automaton for an objective: its {@link EmersonLeiAutomaton}, with the memory that lets a winning strategy
 * be positional. That memory can be large, so a game that needs no strategy does without it. The automaton lasts as long
 * as the innermost scope.
 */
public final class ParityAutomaton extends EmersonLeiAutomaton {

    private final List<Bdd> priorities;
    private final Bdd start;

    public ParityAutomaton(Game game, Objective objective) {
        super(game, objective);
        priorities = new ZielonkaTree(acceptance(), game.reachable(), Long.MAX_VALUE).encode(this::add);
        start = super.start();
    }

    /** Whether the automaton would need much memory beyond its Emerson-Lei part. Finding out costs far less than building it. */
    public static boolean isLarge(Game game, Objective objective) {
        if (!game.context().allows(Heuristic.APPROXIMATIONS)
                || !objective.ltl().alternates()
                || objective.ltl().leaves().cardinality() < game.context().value(Threshold.APPROXIMATION_LEAVES)) {
            return false;
        }
        try (Scope scope = game.bdds().scope()) {
            Acceptance acceptance = new EmersonLeiAutomaton(game, objective).acceptance();
            long much = game.context().value(Threshold.APPROXIMATION_MEMORY);
            return new ZielonkaTree(acceptance, scope.adopt(game.reachable()), much).size() > much;
        }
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

    @Override
    public Bdd start() {
        return start;
    }
}
