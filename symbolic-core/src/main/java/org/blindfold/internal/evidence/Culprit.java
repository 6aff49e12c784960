package org.blindfold.internal.evidence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Looks for one opponent who is enough to beat a coalition. It is named only if all the other agents together lose
 * against it, with perfect information, and win with it.
 */
final class Culprit {
    private static final int MOST_SUSPECTS = 3;

    private Culprit() {}

    /** Who prevents the objective from {@code state}, in words. The suspects are those who decide the steps of {@code play}. */
    static Optional<String> find(SolvedGame solved, Objective objective, Bdd state, Trace play) {
        Game game = solved.game();
        List<Integer> opponents = game.everyone().stream()
                .filter(agent -> !solved.members().contains(agent) && game.hasChoice(agent))
                .toList();
        return game.context().budget(Threshold.EVIDENCE_WORK).run(() -> {
            if (opponents.isEmpty() || !wins(game, game.everyone(), objective, state)) {
                return game.endings().any()
                        ? Optional.empty()
                        : Optional.of("even all agents together cannot force it");
            }

            Set<String> variables = play.steps().get(0).state().keySet();
            return IntStream.range(0, play.steps().size())
                    .mapToObj(step -> PlayWords.deciding(game, play, step, variables, solved.members()))
                    .flatMap(actions -> actions.keySet().stream())
                    .distinct()
                    .filter(name -> opponents.contains(game.model().agentIndex(name)))
                    .limit(MOST_SUSPECTS)
                    .filter(name -> opponents.size() == 1 || !wins(game, allBut(game, name), objective, state))
                    .findFirst()
                    .map(name -> name + " alone can prevent it, whatever the others do");
        });
    }

    private static List<Integer> allBut(Game game, String name) {
        int index = game.model().agentIndex(name);
        return game.everyone().stream().filter(agent -> agent != index).toList();
    }

    private static boolean wins(Game game, List<Integer> members, Objective objective, Bdd state) {
        try (Scope scope = game.bdds().scope()) {
            ParityGame parity = new ParityGame(game, members, objective);
            return scope.adopt(parity.startStates(parity.solve().winning())).intersects(state);
        }
    }
}
