package org.blindfold.internal.solve;

import java.util.List;
import org.blindfold.internal.automata.Monitor;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;

/** A coalition's game for an objective: its arena in product with the monitor. It lasts as long as its scope. */
public final class ParityGame {
    private final Game game;
    private final List<Integer> members;
    private final Monitor monitor;
    private final Arena arena;
    private final Bdd start;

    public ParityGame(Game game, List<Integer> members, Objective objective) {
        this.game = game;
        this.members = members;
        monitor = new Monitor(game, objective);
        arena = game.arena(members).watchedBy(monitor.fields(), monitor.updates());
        start = monitor.start();
    }

    private ParityGame(ParityGame base, List<Field> fields, List<Bdd> updates) {
        game = base.game;
        members = base.members;
        monitor = base.monitor;
        arena = base.arena.extend(fields, updates);
        start = base.start.and(
                game.bdds().all(fields.stream().map(field -> field.is(0)).toList()));
    }

    /** The same game with more deterministic fields, which start at 0. */
    public ParityGame extend(List<Field> fields, List<Bdd> updates) {
        return new ParityGame(this, fields, updates);
    }

    public Game game() {
        return game;
    }

    public List<Integer> members() {
        return members;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Arena arena() {
        return arena;
    }

    /** The positions at which plays from {@code states} begin. */
    public Bdd start(Bdd states) {
        return states.and(start);
    }

    /** The states whose plays begin in one of {@code positions}. */
    public Bdd startStates(Bdd positions) {
        return arena.states(positions.and(start)).and(game.states());
    }

    public Solution solve() {
        return new Solution(this, null, arena.positions(), game.bdds().empty(), null, false);
    }

    /** As {@link #solve()}, for a caller that will ask for {@link Solution#progressMoves}. */
    public Solution solveForStrategy() {
        return new Solution(this, null, arena.positions(), game.bdds().empty(), null, true);
    }

    /** The same without any fixpoint, given the layers for this game's members and objective. */
    public Solution solveBy(Layers layers) {
        return new Solution(this, null, arena.positions(), game.bdds().empty(), layers, true);
    }

    /** The game in which the coalition may use only {@code moves}. */
    public Solution solve(Bdd moves) {
        return new Solution(this, moves, arena.positions(), game.bdds().empty(), null, false);
    }

    /**
     * The game in a sub-model, where a step that leaves {@code kept} goes to a sink. The negative sink loses unless the
     * objective was already met; the positive one wins unless it was already missed.
     */
    public Solution solveWithin(Bdd kept, boolean positive) {
        Bdd outside = game.states().minus(kept);
        Bdd none = game.bdds().empty();
        return new Solution(this, null, arena.positions().minus(outside), positive ? outside : none, null, false);
    }
}
