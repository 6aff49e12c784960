package org.blindfold.internal.stationary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Branch and bound (Land and Doig, 1960) over the strategies without memory. Exact under ir; under iR a lower bound, because such a strategy
 * is also one with perfect recall.
 *
 * <p>A branch allows fewer moves, and is cut if it is lost even with perfect information. If the greedy strategy of a
 * branch fails, some observation on its way still has several actions, since with one move at each position the greedy
 * strategy is the winning one; the search splits on that observation.
 */
public final class MemorylessBound extends Search {

    private final boolean exact;

    /** The moves that each branch still to be searched allows. */
    private final Deque<Bdd> branches = new ArrayDeque<>();

    public MemorylessBound(SolvedGame solved, Bdd starts, boolean exact) {
        super(Technique.MEMORYLESS_SEARCH, exact ? 1 : solved.share(Threshold.SIDE_SHARE), solved, starts);

        this.exact = exact;

        branches.push(solved.solution().moves().copy());
    }

    @Override
    public double share() {
        return branches.isEmpty() ? 0 : super.share();
    }

    @Override
    public Optional<Finding> step() {
        Bdd moves = branches.element();
        SolvedGame branch = new SolvedGame(solved.parity(), solved.parity().solve(moves), solved.views());
        List<Bdd> narrower = List.of();
        if (branch.solution().winning().contains(branch.parity().start(starts))) {
            List<Player> players = Player.forgetful(branch);
            StationaryStrategy greedy = new StationaryStrategy(branch, players, starts);
            if (greedy.trouble().isEmpty()) {
                return Optional.of(greedy.win(new Reason.Won(technique())).orElseThrow());
            }
            narrower = branches(branch, players, greedy);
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

    private static List<Bdd> branches(SolvedGame solved, List<Player> players, StationaryStrategy greedy) {
        Arena arena = solved.arena();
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
