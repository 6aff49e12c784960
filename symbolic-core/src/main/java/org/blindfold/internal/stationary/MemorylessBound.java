package org.blindfold.internal.stationary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Branch and bound over the strategies without memory. Exact under ir; under iR a lower bound, because such a strategy
 * is also one with perfect recall.
 *
 * <p>A branch allows fewer moves, and is cut if it is lost even with perfect information. If the greedy strategy of a
 * branch fails, some observation on its way still has several actions, since with one move at each position the greedy
 * strategy is the winning one; the search splits on that observation.
 */
public final class MemorylessBound implements Search {

    private final ParityGame parity;
    private final IntFunction<View> views;
    private final Bdd starts;
    private final boolean exact;
    private final double share;
    private final Scope owner;

    /** The moves that each branch still to be searched allows. */
    private final Deque<Bdd> branches = new ArrayDeque<>();

    public MemorylessBound(SolvedGame solved, Bdd starts, boolean exact) {
        this.parity = solved.parity();
        this.views = solved.views();
        this.starts = starts;
        this.exact = exact;
        share = exact ? 1 : solved.share(Threshold.SIDE_SHARE);
        owner = starts.manager().innermost();
        branches.push(solved.solution().moves().copy());
    }

    @Override
    public Technique technique() {
        return Technique.MEMORYLESS_SEARCH;
    }

    @Override
    public double share() {
        return branches.isEmpty() ? 0 : share;
    }

    @Override
    public Optional<Finding> step() {
        Bdd moves = branches.element();
        SolvedGame solved = new SolvedGame(parity, parity.solve(moves), views);
        List<Bdd> narrower = List.of();
        if (solved.solution().winning().contains(parity.start(starts))) {
            List<Player> players = Player.forgetful(solved);
            StationaryStrategy greedy = new StationaryStrategy(solved, players, starts);
            if (greedy.trouble().isEmpty()) {
                return Optional.of(greedy.win(new Reason.Won(technique())).orElseThrow());
            }
            narrower = branches(solved, players, greedy);
        }
        branches.pop();
        for (int i = narrower.size() - 1; i >= 0; i--) {
            branches.push(owner.adopt(moves.and(narrower.get(i))));
        }
        owner.discard(moves);
        return branches.isEmpty() && exact
                ? Optional.of(new Finding.Loss(new Reason.Lost(technique())))
                : Optional.empty();
    }

    private List<Bdd> branches(SolvedGame solved, List<Player> players, StationaryStrategy greedy) {
        Arena arena = parity.arena();
        for (Bdd positions : List.of(greedy.trouble(), solved.open(greedy.visited()))) {
            Bdd moves = solved.solution().moves().and(positions);
            for (Player player : players) {
                Bdd free = arena.withChoice(moves, player.action());
                if (!free.isEmpty()) {
                    Bdd observation = player.blur(arena.pick(free));
                    // An action that is safe nowhere in the class is dominated: it loses if the class is ever met.
                    Bdd useful = solved.solution().safeMoves().and(solved.open(observation));
                    return player.action().listValues(useful).stream()
                            .map(action -> observation.implies(player.action().is(action)))
                            .toList();
                }
            }
        }
        throw new IllegalStateException("the only remaining strategy both wins and loses");
    }
}
