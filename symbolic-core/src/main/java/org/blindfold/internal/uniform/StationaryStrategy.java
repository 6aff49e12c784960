package org.blindfold.internal.uniform;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;

/** Follows the game forwards from some states, fixing one action for each observation and memory that it meets. */
public final class StationaryStrategy {
    private final Contest contest;
    private final List<Player> players;
    private final Bdd visited;
    private final Bdd played;
    private final Bdd trouble;

    StationaryStrategy(Contest contest, List<Player> players, Bdd starts) {
        this.contest = contest;
        this.players = players;
        Arena arena = contest.arena();
        Bdd start = contest.parity().start(starts);
        Bdd reached = start;
        Bdd moves = arena.bdds().empty();
        Bdd stalling = moves;
        Bdd failed = moves;
        try (Scope scope = arena.bdds().scope()) {
            for (Bdd frontier = contest.open(start); !frontier.isEmpty(); ) {
                UniformChoice choice = new UniformChoice(contest, players, frontier, moves);
                failed = choice.trouble();
                if (!failed.isEmpty()) {
                    break;
                }
                stalling = stalling.isEmpty() ? choice.stalling() : stalling;
                moves = moves.or(choice.moves());
                Bdd fresh = arena.post(choice.moves()).minus(reached);
                reached = reached.or(fresh);
                frontier = contest.open(fresh);
                scope.keepOnly(reached, moves, stalling, frontier, failed);
            }
            // Progress moves win by themselves. Otherwise the plays of these moves, one at each position, are checked.
            if (failed.isEmpty()
                    && !stalling.isEmpty()
                    && !contest.parity().solve(moves).winning().contains(start)) {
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
    public static Finding.Win ofInformed(Contest contest, IntFunction<View> views, Bdd starts) {
        return new StationaryStrategy(contest, Player.monitoring(contest, views), starts)
                .win("won with perfect information")
                .orElseThrow();
    }

    /** Where the attempt went wrong; empty if the moves win. */
    Bdd trouble() {
        return trouble;
    }

    Bdd played() {
        return played;
    }

    Bdd visited() {
        return visited;
    }

    /** The strategy, if its moves win and each player can keep its memory up to date. */
    Optional<Finding.Win> win(String reason) {
        Bdd active = contest.open(visited);
        if (!trouble.isEmpty() || !players.stream().allMatch(player -> player.canTrack(active))) {
            return Optional.empty();
        }
        return Optional.of(new Finding.Win(
                reason,
                contest.parity().startStates(visited),
                contest.arena().states(visited),
                () -> players.stream().map(player -> player.controller(played)).toList()));
    }
}
