package org.blindfold.internal.stationary;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** Follows the game forwards from some states, fixing one action for each observation and memory that it meets. */
public final class StationaryStrategy {
    private final SolvedGame solved;
    private final List<Player> players;
    private final Bdd visited;
    private final Bdd played;
    private final Bdd trouble;

    public StationaryStrategy(SolvedGame solved, List<Player> players, Bdd starts) {
        this.solved = solved;
        this.players = players;
        Arena arena = solved.arena();
        Bdd start = solved.parity().start(starts);
        Bdd reached = start;
        Bdd moves = arena.bdds().empty();
        Bdd stalling = moves;
        Bdd failed = moves;
        try (Scope scope = arena.bdds().scope()) {
            for (Bdd frontier = solved.open(start); !frontier.isEmpty(); ) {
                UniformChoice choice = new UniformChoice(solved, players, frontier, moves);
                failed = choice.trouble();
                if (!failed.isEmpty()) {
                    break;
                }
                stalling = stalling.isEmpty() ? choice.stalling() : stalling;
                moves = moves.or(choice.moves());
                Bdd fresh = arena.post(choice.moves()).minus(reached);
                reached = reached.or(fresh);
                frontier = solved.open(fresh);
                scope.keepOnly(reached, moves, stalling, frontier, failed);
            }
            // Progress moves win by themselves. Otherwise the plays of these moves, one at each position, are checked.
            if (failed.isEmpty()
                    && !stalling.isEmpty()
                    && !solved.parity().solve(moves).winning().contains(start)) {
                failed = stalling;
            }
            visited = scope.export(reached);
            played = scope.export(moves);
            trouble = scope.export(failed);
        }
    }

    /**
     * The strategy of a solved game for members who each run the monitor and whose {@code views} tell apart the states
     * that its winning plays visit: everything under IR, their own in a candidate sub-model.
     */
    public static Finding.Win ofInformed(SolvedGame solved, IntFunction<View> views, Bdd starts) {
        return new StationaryStrategy(solved, Player.monitoring(solved, views), starts)
                .win(new Reason.Won(Technique.PERFECT_INFORMATION))
                .orElseThrow();
    }

    /** Where the attempt went wrong; empty if the moves win. */
    Bdd trouble() {
        return trouble;
    }

    public Bdd played() {
        return played;
    }

    Bdd visited() {
        return visited;
    }

    /** The strategy, if its moves win and each player can keep its memory up to date. */
    Optional<Finding.Win> win(Reason reason) {
        Bdd active = solved.open(visited);
        if (!trouble.isEmpty() || !players.stream().allMatch(player -> player.canTrack(active))) {
            return Optional.empty();
        }
        return Optional.of(new Finding.Win(
                reason,
                solved.parity().startStates(visited),
                solved.arena().states(visited),
                () -> players.stream().map(player -> player.controller(played)).toList()));
    }
}
