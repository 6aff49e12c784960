package org.blindfold.internal.stationary;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** Fixes one action for each observation and memory, without backtracking. */
public final class StationaryStrategy {

    private final SolvedGame solved;
    private final Arena arena;
    private final List<Player> players;
    private final Bdd start;
    private final Choices outcome;

    /** The moves {@code played} keep within {@code visited}, and win from there unless there is {@code trouble}. */
    private record Choices(Bdd visited, Bdd played, Bdd trouble) {
        Choices exportedFrom(Scope scope) {
            return new Choices(scope.export(visited), scope.export(played), scope.export(trouble));
        }
    }

    public StationaryStrategy(SolvedGame solved, List<Player> players, Bdd starts) {

        this.solved = solved;
        this.players = players;
        arena = solved.arena();
        start = solved.parity().start(starts);
        outcome = walk();
    }

    /** Follows the plays, and chooses for the positions that they meet. */
    private Choices walk() {
        long walking = solved.context().value(Threshold.WALK_WORK);
        BddManager bdds = arena.bdds();
        Bdd reached = start;
        Bdd moves = bdds.empty();
        Bdd stalling = moves;
        Bdd failed = moves;
        long patience = Long.MAX_VALUE;
        try (Scope scope = bdds.scope()) {
            for (Bdd frontier = solved.open(start); !frontier.isEmpty(); ) {
                if (bdds.work().done() > patience && solved.context().fires(Heuristic.GLOBAL_CHOICE)) {
                    Optional<Choices> atOnce = bdds.work()
                            .running()
                            .part(solved.context().value(Threshold.GLOBAL_CHOICE_WORK))
                            .runAbortable(this::everywhere);
                    if (atOnce.isPresent()) {
                        return atOnce.get().exportedFrom(scope);
                    }
                    patience = Long.MAX_VALUE;
                    scope.keepOnly(reached, moves, stalling, frontier);
                }
                UniformChoice choice = new UniformChoice(solved, players, frontier, moves);
                failed = choice.trouble();
                if (!failed.isEmpty()) {
                    break;
                }
                patience = moves.isEmpty() ? bdds.work().done() + walking : patience;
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
            return new Choices(reached, moves, failed).exportedFrom(scope);
        }
    }

    /**
     * Chooses for all winning positions, met or not, which takes one round however long the plays are. Safe moves keep
     * within those positions, and are judged as in {@link #walk}.
     */
    private Optional<Choices> everywhere() {
        Bdd winning = solved.solution().winning();
        Bdd open = solved.open(winning);
        UniformChoice choice =
                new UniformChoice(solved, players, open, arena.bdds().empty());
        if (!choice.trouble().isEmpty() || !players.stream().allMatch(player -> player.canTrack(open))) {
            return Optional.empty();
        }
        Bdd won = choice.stalling().isEmpty()
                ? winning
                : solved.parity().solve(choice.moves()).winning();
        return won.contains(start)
                ? Optional.of(new Choices(won, choice.moves().and(won), choice.trouble()))
                : Optional.empty();
    }

    /**
     * The strategy of a solved game for members who each run the automaton and whose {@code views} tell apart the states
     * that its winning plays visit: everything under IR, their own in a candidate sub-model.
     */
    public static Finding.Win ofInformed(SolvedGame solved, IntFunction<View> views, Bdd starts, Technique technique) {
        return new StationaryStrategy(solved, Player.withAutomaton(solved, views), starts)
                .win(new Reason.Won(technique))
                .orElseThrow();
    }

    /** Where the attempt went wrong; empty if the moves win. */
    Bdd trouble() {
        return outcome.trouble;
    }

    public Bdd played() {
        return outcome.played;
    }

    Bdd visited() {
        return outcome.visited;
    }

    /** The strategy, if its moves win and each player can keep its memory up to date. */
    Optional<Finding.Win> win(Reason reason) {
        Bdd active = solved.open(visited());
        if (!trouble().isEmpty() || !players.stream().allMatch(player -> player.canTrack(active))) {
            return Optional.empty();
        }
        return Optional.of(new Finding.Win(
                reason,
                solved.parity().startStates(visited()),
                solved.arena().states(visited()),
                () -> players.stream()
                        .map(player -> player.controller(played()))
                        .toList()));
    }
}
