package org.blindfold.internal.solve;

import java.util.List;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.work.Phase;

/** A coalition's game for an objective: its arena in product with the automaton. It lasts as long as its scope. */
public final class ParityGame {
    private final Game game;
    private final List<Integer> members;
    private final ParityAutomaton automaton;
    private final Arena arena;
    private final Bdd start;

    public ParityGame(Game game, List<Integer> members, Objective objective) {
        this.game = game;
        this.members = members;
        automaton = game.context().measure(Phase.AUTOMATON, () -> new ParityAutomaton(game, objective));
        arena = game.arena(members).watchedBy(automaton.fields(), automaton.updates());
        start = automaton.start();
    }

    private ParityGame(ParityGame base, List<Field> fields, List<Bdd> updates) {
        game = base.game;
        members = base.members;
        automaton = base.automaton;
        arena = base.arena.extend(fields, updates);
        start = base.start.and(game.bdds().all(fields, field -> field.is(0)));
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

    public ParityAutomaton automaton() {
        return automaton;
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
        return new Solution(this, null, arena.positions(), game.bdds().empty(), false);
    }

    /** As {@link #solve()}, for a caller that will ask for {@link Solution#progressMoves}. */
    public Solution solveForStrategy() {
        return new Solution(this, null, arena.positions(), game.bdds().empty(), true);
    }

    /** The game in which the coalition may use only {@code moves}. */
    public Solution solve(Bdd moves) {
        return new Solution(this, moves, arena.positions(), game.bdds().empty(), false);
    }

    /**
     * The game in a sub-model, where a step that leaves {@code kept} goes to a sink. The negative sink loses unless the
     * objective was already met; the positive one wins unless it was already missed.
     */
    public Solution solveWithin(Bdd kept, boolean positive) {
        Bdd outside = game.states().minus(kept);
        Bdd none = game.bdds().empty();
        return new Solution(this, null, arena.positions().minus(outside), positive ? outside : none, false);
    }
}
