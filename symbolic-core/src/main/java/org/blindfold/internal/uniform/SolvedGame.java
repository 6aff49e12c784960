package org.blindfold.internal.uniform;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.Solution;

/** A parity game with its solution under perfect information, from which every search starts. */
public record SolvedGame(ParityGame parity, Solution solution) {
    public static SolvedGame of(ParityGame parity) {
        return new SolvedGame(parity, parity.solve());
    }

    public Game game() {
        return parity.game();
    }

    public Arena arena() {
        return parity.arena();
    }

    public List<Integer> members() {
        return parity.members();
    }

    /** The positions at which the objective is not met yet. */
    public Bdd open(Bdd positions) {
        return positions.minus(parity.monitor().won());
    }

    /** The joint actions that are among {@code moves} at every one of {@code positions}. */
    public Bdd actionsForAll(Bdd positions, Bdd moves) {
        return arena().actions(positions.minus(moves)).not();
    }

    /** Splits {@code positions} by what {@code view} shows of them, one class at a time and paying for each. */
    public List<Bdd> split(Bdd positions, View view) {
        List<Bdd> parts = new ArrayList<>();
        Bdd rest = positions;
        while (!rest.isEmpty()) {
            Bdd observation = view.blur(arena().states(arena().pick(rest)));
            parts.add(game().effort().charge(rest.and(observation)));
            rest = rest.minus(observation);
        }
        return parts;
    }
}
