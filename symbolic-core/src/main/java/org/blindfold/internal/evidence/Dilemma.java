package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.stationary.StationaryStrategy;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Histories that one agent cannot tell apart, although no one action serves them all.
 *
 * @param actions for each history, the agent's actions that would do
 * @param forced whether every other action loses; if not, these are merely what an informed winner plays
 */
public record Dilemma(int agent, List<Trace> histories, List<List<String>> actions, boolean forced) {
    private static final long ALLOWANCE = 200_000;

    /** Looks for one of {@code suspects} in a game that is won from {@code starts} with perfect information but lost without. */
    static Optional<Dilemma> withRecall(SolvedGame solved, Bdd starts, List<Integer> suspects) {
        return find(solved, starts, true, suspects);
    }

    /** The same for strategies without memory: the histories need only end in the same observation. */
    static Optional<Dilemma> withoutMemory(SolvedGame solved, Bdd starts) {
        return find(solved, starts, false, solved.members());
    }

    private static Optional<Dilemma> find(SolvedGame solved, Bdd starts, boolean recall, List<Integer> suspects) {
        Effort effort = solved.game().effort();
        effort.reset(Effort.UNLIMITED);
        View everything = solved.game().perfectView();
        Bdd informed = new StationaryStrategy(solved, Player.monitoring(solved, agent -> everything), starts).played();
        // If every member could follow the informed strategy it would be uniform, so the second pass finds a dilemma.
        for (boolean forced : List.of(true, false)) {
            for (Player player : Player.forgetful(solved).stream()
                    .filter(member -> suspects.contains(member.agent()))
                    .toList()) {
                Search search =
                        new Search(solved, player, forced ? solved.solution().safeMoves() : informed, forced);
                Optional<Dilemma> found = effort.attempt(
                        ALLOWANCE, () -> recall ? search.byHistory(starts) : search.byObservation(starts));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private record Search(SolvedGame solved, Player player, Bdd moves, boolean forced) {
        Optional<Dilemma> byHistory(Bdd starts) {
            Game game = solved.game();
            KnowledgeSets sets = new KnowledgeSets(game, solved.arena(), game.view(player.agent()), false);
            sets.start(solved.open(solved.parity().start(starts)));
            for (KnowledgeSets.KnowledgeSet set = sets.next(); set != null; set = sets.next()) {
                List<Integer> common = player.action().listValues(actionsForAll(set.positions()));
                if (common.isEmpty()) {
                    List<Bdd> history = set.history();
                    return Optional.of(dilemma(set.positions(), end -> KnowledgeSets.play(solved, history, end)));
                }
                for (int code : common) {
                    Bdd taken = set.positions().and(moves).and(player.action().is(code));
                    sets.follow(set, taken, solved.open(solved.arena().post(taken)));
                }
            }
            return Optional.empty();
        }

        Optional<Dilemma> byObservation(Bdd starts) {
            Bdd start = solved.parity().start(starts);
            Bdd active = solved.open(moves);
            return solved
                    .split(
                            solved.open(paths().forward(start, active)),
                            solved.game().view(player.agent()))
                    .stream()
                    .filter(part -> actionsForAll(part).isEmpty())
                    .findFirst()
                    .map(part -> dilemma(
                            part,
                            end -> Trace.of(
                                    solved.game(),
                                    solved.arena(),
                                    new Paths.Lasso(paths().shortest(start, active, end), -1),
                                    active,
                                    Map.of())));
        }

        private Paths paths() {
            return new Paths(solved.arena(), solved.game().progress());
        }

        private Bdd actionsForAll(Bdd positions) {
            return solved.actionsForAll(positions, player.ownPart(moves.and(positions)));
        }

        /** Picks positions until no action is left that suits them all. */
        private Dilemma dilemma(Bdd positions, Function<Bdd, Trace> history) {
            Game game = solved.game();
            Variable action = game.model().agents().get(player.agent()).action();
            Bdd options = player.ownPart(moves.and(positions));
            List<Trace> histories = new ArrayList<>();
            List<List<String>> actions = new ArrayList<>();
            for (Bdd common = solved.arena().actions(options); !common.isEmpty(); ) {
                Bdd position = solved.arena()
                        .pick(solved.arena().sources(positions.and(common).minus(options)));
                Bdd suitable = solved.arena().actions(options.and(position));
                histories.add(history.apply(position));
                actions.add(player.action().listValues(suitable).stream()
                        .map(action::valueName)
                        .toList());
                common = common.and(suitable);
            }
            return new Dilemma(player.agent(), histories, actions, forced);
        }
    }
}
