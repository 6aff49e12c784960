package org.blindfold.internal.strategy;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;

/** Finds where several strategies share out states that a member cannot tell apart. */
public final class SplitStarts {
    private SplitStarts() {}

    /** The first member who confuses some of {@code states} that lie in no one of {@code shares} together. */
    public static Optional<String> member(Game game, List<Integer> members, Bdd states, List<Bdd> shares) {
        return members.stream()
                .filter(member -> !split(game, member, states, shares).isEmpty())
                .map(member -> game.model().agents().get(member).name())
                .findFirst();
    }

    /** Those of {@code states} whose class, for the member and within {@code states}, lies in no one of {@code shares}. */
    public static Bdd split(Game game, int member, Bdd states, List<Bdd> shares) {
        Bdd split = states;
        for (Bdd share : shares) {
            split = split.and(game.view(member).blur(states.minus(share)));
        }
        return split;
    }
}
