package org.blindfold.internal.stationary;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Chooses one safe move at each of many positions, so that each player's action depends only on what it sees and
 * remembers. Players decide one after another, each for all its observations at once, so agents that do not interfere
 * cost no search. Moves that make progress are preferred. It never backtracks, so failure proves nothing.
 */
final class UniformChoice {

    private final Arena arena;
    private final List<Player> players;
    private Bdd safe;
    private Bdd progress;
    private Bdd trouble;

    /** Chooses at {@code positions}, consistently with the moves {@code played} earlier. */
    UniformChoice(SolvedGame solved, List<Player> players, Bdd positions, Bdd played) {

        this.arena = solved.arena();
        this.players = players;
        Solution.Options options = solved.solution().optionsAt(positions);
        safe = options.safe();
        progress = options.progress();
        if (!played.isEmpty()) {
            repeatEarlier(positions, played);
        }
        trouble = positions.minus(arena.sources(safe));
        if (!trouble.isEmpty()) {
            return;
        }
        if (positions.equals(arena.pick(positions))) {
            restrict(arena.pickAction(progress.isEmpty() ? safe : progress));
            return;
        }
        try (Scope scope = arena.bdds().scope()) {
            for (int i = 0; i < players.size() && trouble.isEmpty(); i++) {
                decide(players.get(i), positions);
                scope.keepOnly(safe, progress, trouble);
            }
            List.of(safe, progress, trouble).forEach(scope::export);
        }
    }

    /** The positions at which no consistent safe move was left; empty on success. */
    Bdd trouble() {
        return trouble;
    }

    /** On success, the one move at each position. */
    Bdd moves() {
        return safe;
    }

    /** On success, the positions whose move is safe but not known to make progress. */
    Bdd stalling() {
        return arena.sources(safe.minus(progress));
    }

    private void restrict(Bdd allowed) {
        safe = safe.and(allowed);
        progress = progress.and(allowed);
    }

    private void repeatEarlier(Bdd positions, Bdd played) {
        Bdd earlier = arena.sources(played);
        for (Player player : players) {
            Bdd familiar = player.blur(positions).and(earlier);
            if (!familiar.isEmpty()) {
                restrict(player.blur(familiar).implies(player.blur(player.ownPart(played.and(familiar)))));
            }
        }
    }

    private void decide(Player player, Bdd positions) {
        Bdd action = arena.bdds().cube(player.action().variables());
        Bdd observations = player.blur(positions);
        Bdd possible = observations.minus(player.blur(positions.minus(player.ownPart(safe))));
        trouble = positions.minus(possible.exists(action));
        if (trouble.isEmpty()) {
            Bdd advancing = player.ownPart(progress);
            Bdd everywhere = possible.minus(player.blur(advancing.exists(action).minus(advancing)));
            Bdd choice = prefer(everywhere, prefer(possible.and(player.blur(advancing)), possible, action), action);
            for (int bit = 0; bit < player.action().width(); bit++) {
                choice = prefer(choice.minus(player.action().bit(bit)), choice, action);
            }
            restrict(choice);
            safe.charged();
        }
    }

    /** The actions of {@code better} at the observations that have any, and those of {@code fallback} elsewhere. */
    private static Bdd prefer(Bdd better, Bdd fallback, Bdd action) {
        return better.exists(action).ite(better, fallback);
    }
}
