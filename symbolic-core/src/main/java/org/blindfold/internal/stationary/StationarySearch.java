package org.blindfold.internal.stationary;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Branch and bound over the strategies in which each player's action depends on its observation and memory alone.
 *
 * <p>It is complete for them. A branch allows fewer moves, and is cut if it is lost even with perfect information. If
 * the greedy strategy of a branch fails, some observation on its way still has several actions, since with one move at
 * each position the greedy strategy is the winning one; the search splits on that observation.
 */
final class StationarySearch {
    private final ParityGame parity;
    private final Function<SolvedGame, List<Player>> casting;
    private final Bdd starts;

    StationarySearch(ParityGame parity, Function<SolvedGame, List<Player>> casting, Bdd starts) {
        this.parity = parity;
        this.casting = casting;
        this.starts = starts;
    }

    /** Empty only if no such strategy wins. */
    Optional<Finding.Win> run(Reason reason) {
        return search(parity.arena().legalMoves()).map(moves -> {
            SolvedGame solved = new SolvedGame(parity, parity.solve(moves));
            return new StationaryStrategy(solved, casting.apply(solved), starts)
                    .win(reason)
                    .orElseThrow();
        });
    }

    /** A subset of {@code moves} within which the greedy strategy wins. */
    private Optional<Bdd> search(Bdd moves) {
        try (Scope scope = moves.manager().scope()) {
            SolvedGame solved = new SolvedGame(parity, parity.solve(moves));
            if (!solved.solution().winning().contains(parity.start(starts))) {
                return Optional.empty();
            }
            List<Player> players = casting.apply(solved);
            StationaryStrategy greedy = new StationaryStrategy(solved, players, starts);
            if (greedy.trouble().isEmpty()) {
                return Optional.of(moves);
            }
            List<Bdd> branches = branches(solved, players, greedy);
            scope.keepOnly(branches.toArray(Bdd[]::new));
            for (Bdd branch : branches) {
                Optional<Bdd> found = search(moves.and(branch));
                if (found.isPresent()) {
                    return found.map(scope::export);
                }
            }
            return Optional.empty();
        }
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
