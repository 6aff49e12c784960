package org.blindfold.internal.uniform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.Solution;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * A parity game with its solution under perfect information, from which every search starts.
 *
 * @param views what each agent may base its action on
 */
public record SolvedGame(ParityGame parity, Solution solution, IntFunction<View> views) {
    private static final double LEAST_SHARE = 1.0 / 16;

    /** With each agent's own view. */
    public SolvedGame(ParityGame parity, Solution solution) {
        this(parity, solution, parity.game()::view);
    }

    public static SolvedGame of(ParityGame parity) {
        return new SolvedGame(parity, parity.solveForStrategy());
    }

    public Game game() {
        return parity.game();
    }

    public Context context() {
        return game().context();
    }

    /** A search's share of the effort, which is never so small that it would starve. */
    public double share(Threshold threshold) {
        return Math.max(LEAST_SHARE, context().tuning().value(threshold));
    }

    public Arena arena() {
        return parity.arena();
    }

    public List<Integer> members() {
        return parity.members();
    }

    public View view(int agent) {
        return views.apply(agent);
    }

    /** The states that plays from {@code starts} meet, if they take only these moves until their objective is met. */
    public Bdd visited(Bdd starts, List<Bdd> moves) {
        return starts.or(arena().states(arena().post(arena().bdds().any(moves))));
    }

    /** The positions at which the objective is not met yet. */
    public Bdd open(Bdd positions) {
        return positions.minus(parity.automaton().won());
    }

    /** The joint actions that are among {@code moves} at every one of {@code positions}. */
    public Bdd actionsForAll(Bdd positions, Bdd moves) {
        return arena().actions(positions.minus(moves)).not();
    }

    /** Some positions that look the same, and all the states that look like them. */
    public record Observation(Bdd states, Bdd positions) {}

    /** Splits {@code positions} by what {@code view} shows of them, one class at a time and paying for each. */
    public List<Observation> observe(Bdd positions, View view) {
        List<Observation> parts = new ArrayList<>();
        Bdd rest = positions;
        while (!rest.isEmpty()) {
            Bdd states = view.blur(arena().states(arena().pick(rest)));
            parts.add(new Observation(states, rest.and(states).charged()));
            rest = rest.minus(states);
        }
        return parts;
    }

    /** The positions of each class of {@link #observe}. */
    public List<Bdd> split(Bdd positions, View view) {
        return observe(positions, view).stream().map(Observation::positions).toList();
    }
}
