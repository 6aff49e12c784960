package org.blindfold.internal.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.game.View;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction (Reif, 1984) for one observer, on demand. The caller takes each knowledge set with {@link
 * #next}, and follows those of the observer's actions that it cares about. The sets last as long as the innermost scope.
 */
public final class KnowledgeSets {

    private final Arena arena;
    private final View view;
    private final boolean deepFirst;
    private final Set<Bdd> seen = new HashSet<>();
    private final Deque<Unsplit> waiting = new ArrayDeque<>();

    /** The positions after one history of the observer, whose last step was one of {@code moves} from {@code parent}. */
    public record KnowledgeSet(Bdd positions, @Nullable KnowledgeSet parent, Bdd moves) {
        /** The moves of each step of that history. */
        List<Bdd> history() {
            List<Bdd> history = new ArrayList<>();
            for (KnowledgeSet set = this; set.parent != null; set = set.parent) {
                history.add(0, set.moves);
            }
            return history;
        }
    }

    /** Positions that are still to be split by what the observer sees, and the {@code parts} that were split off. */
    private record Unsplit(Bdd positions, @Nullable KnowledgeSet parent, Bdd moves, List<Bdd> parts) {}

    /** Unless {@code deepFirst}, each set comes with a shortest history. */
    public KnowledgeSets(Arena arena, View view, boolean deepFirst) {

        this.arena = arena;
        this.view = view;
        this.deepFirst = deepFirst;
    }

    /** Lets plays begin at {@code positions}. Returns their knowledge sets, a list that {@link #next} fills. */
    public List<Bdd> start(Bdd positions) {
        return follow(null, positions, positions);
    }

    /** The same for the positions that some moves from {@code set} lead to, in all of which the observer acts alike. */
    public List<Bdd> follow(@Nullable KnowledgeSet set, Bdd moves, Bdd successors) {
        Unsplit unsplit = new Unsplit(successors, set, moves, new ArrayList<>());
        enqueue(unsplit, deepFirst);
        return unsplit.parts;
    }

    /** A set that has not come before; none once all have. Each class that is split off is paid for. */
    public @Nullable KnowledgeSet next() {
        while (!waiting.isEmpty()) {
            Unsplit first = waiting.remove();
            Bdd alike = view.blur(arena.states(arena.pick(first.positions)));
            Bdd part = first.positions.and(alike).charged();
            first.parts.add(part);
            enqueue(new Unsplit(first.positions.minus(alike), first.parent, first.moves, first.parts), !deepFirst);
            if (seen.add(part)) {
                return new KnowledgeSet(part, first.parent, first.moves);
            }
        }
        return null;
    }

    private void enqueue(Unsplit unsplit, boolean first) {
        if (unsplit.positions.isEmpty()) {
            return;
        }
        if (first) {
            waiting.addFirst(unsplit);
        } else {
            waiting.addLast(unsplit);
        }
    }

    /** One real play that takes one of {@code moves} at each step, and ends at one of the positions {@code end}. */
    static Trace play(SolvedGame solved, List<Bdd> moves, Bdd end) {
        Game game = solved.game();
        Arena arena = solved.arena();
        List<Bdd> rings = new ArrayList<>(moves);
        rings.add(end);
        List<Bdd> path = new Paths(arena).backtrack(rings, game.bdds().full(), end);
        List<Trace.Step> steps = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Bdd next = path.get(Math.min(i + 1, moves.size()));
            Bdd own = i < moves.size()
                    ? arena.actions(arena.into(path.get(i).and(moves.get(i)), next))
                    : game.bdds().empty();
            steps.add(Trace.step(game, arena, path.get(i), own, next, Map.of()));
        }
        return new Trace(steps, -1);
    }
}
