package org.blindfold.internal.uniform;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;

/** The states that some agents confuse with each other, and so cannot both keep in a sub-model with perfect information. */
public record Conflicts(Game game, List<Integer> agents) {
    /** Those of {@code states} that some agent confuses with another of them. */
    public Bdd among(Bdd states) {
        return game.bdds()
                .scoped(() -> game.bdds().any(agents, agent -> game.view(agent).confused(states)));
    }

    /** {@code states} and all that are confused with one of them. */
    public Bdd around(Bdd states) {
        return game.confusable(agents, states);
    }

    /** The one of {@code conflicts} to split on: that nearest to {@code starts}, since early ones cut off the most. */
    public Bdd nearest(Bdd conflicts, Bdd starts) {
        List<Bdd> path = new Paths(game.arena()).shortest(starts, game.states(), conflicts);
        return path.isEmpty() ? game.arena().pick(conflicts) : path.get(path.size() - 1);
    }
}
