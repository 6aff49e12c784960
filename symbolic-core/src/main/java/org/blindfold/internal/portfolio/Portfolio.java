package org.blindfold.internal.portfolio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.stationary.FiniteMemoryBound;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.synthesis.HorizonBound;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/** Runs the bounds, from cheap to dear, on the states that are asked about. */
public final class Portfolio {
    /** The memories to try, as pairs of remembered observations and a period of counting. */
    private static final int[][] MEMORIES = {{0, 1}, {1, 1}, {0, 2}, {2, 1}, {1, 2}, {0, 3}, {3, 1}, {2, 2}, {0, 4}};

    private final Game game;
    private final Solution solution;
    private final List<Integer> unsureOfStart;
    private final double scale;
    private final List<Bound> constructions = new ArrayList<>();
    private final List<Bound> searches = new ArrayList<>();
    private final Set<Technique> tried = new LinkedHashSet<>();
    private final boolean recall;

    /** Hears each finding, with the states that it decides. Both last only until the call returns. */
    public interface Listener {
        void found(Finding finding, Bdd states);
    }

    /**
     * Prepares the search for one objective.
     *
     * @param recall whether strategies have memory
     * @param unsureOfStart the agents whose confusion about the first state counts; none for the objective reading
     * @param scale the effort, as a multiple of the default
     */
    public Portfolio(SolvedGame solved, boolean recall, List<Integer> unsureOfStart, double scale) {
        this.game = solved.game();
        this.solution = solved.solution();
        this.unsureOfStart = unsureOfStart;
        this.scale = scale;
        this.recall = recall;
        constructions.add(new GreedyBound(solved, false));
        if (recall) {
            constructions.add(new GreedyBound(solved, true));
            constructions.add(new ClockBound(solved));
            searches.add(new KnowledgeBound(solved));
        }
        searches.add(new MemorylessBound(solved, !recall));
        if (recall) {
            searches.add(new HorizonBound(solved));
            Arrays.stream(MEMORIES)
                    .forEach(memory -> searches.add(new FiniteMemoryBound(solved, memory[0], memory[1])));
        }
    }

    /** The bounds that have run. */
    public Set<Technique> tried() {
        return tried;
    }

    /**
     * Decides as much of {@code open}, which must be won under perfect information, as the effort allows. One strategy
     * is tried for all states together; where that fails, for each half, down to single states.
     */
    public void settle(Bdd open, Listener listener) {
        try (Scope scope = game.bdds().scope()) {
            Deque<Bdd> waiting = new ArrayDeque<>(List.of(open));
            Bdd decided = game.bdds().empty();
            for (int round = 1; !waiting.isEmpty() && !game.effort().isSpent(); round++) {
                Bdd states = waiting.pop().minus(decided);
                if (!states.isEmpty()) {
                    game.progress().step("strategy search", round, states);
                    boolean single = states.equals(game.arena().pick(states));
                    Bdd found = attempt(constructions, states, listener);
                    if (found.isEmpty() && single) {
                        found = attempt(searches, states, listener);
                    } else if (found.isEmpty()) {
                        halve(states, waiting);
                    }
                    decided = decided.or(found);
                }
                scope.keepOnly(
                        Stream.concat(waiting.stream(), Stream.of(decided)).toArray(Bdd[]::new));
            }
        }
    }

    private void halve(Bdd states, Deque<Bdd> waiting) {
        for (int variable : Field.variablesOf(
                        game.model().variables().stream().map(game::field).toList())
                .stream()
                .toArray()) {
            Bdd half = states.and(game.bdds().variable(variable));
            if (!half.isEmpty() && !half.equals(states)) {
                waiting.push(half);
                waiting.push(states.minus(half));
                return;
            }
        }
    }

    private Bdd attempt(List<Bound> bounds, Bdd states, Listener listener) {
        Bdd starts = game.confusable(unsureOfStart, states);
        // All bounds share these moves, which are a fixpoint and no search; so they are found outside the budget.
        solution.progressMoves();
        for (Bound bound : bounds) {
            try (Scope scope = game.bdds().scope()) {
                long allowance = recall
                        ? (long) Math.min((double) Effort.UNLIMITED, scale * bound.allowance())
                        : Effort.UNLIMITED;
                Optional<Finding> finding = game.effort().attempt(allowance, () -> {
                    tried.add(bound.technique());
                    return bound.decide(starts);
                });
                if (finding.isPresent()) {
                    Bdd decided = finding.get() instanceof Finding.Win win
                            ? game.knownToAll(unsureOfStart, win.states())
                            : states;
                    listener.found(finding.get(), decided);
                    return scope.export(decided);
                }
            }
        }
        return game.bdds().empty();
    }
}
