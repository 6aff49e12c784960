package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * The explored part of the knowledge-set game. At a <i>knowledge</i> vertex the coalition picks a joint action that is
 * safe at every position of the set; at the <i>choice</i> vertex that follows, the opponents pick the observation.
 * Positions whose objective is met are left out of the sets.
 */
final class KnowledgeGraph {
    private static final int WIN = 0;
    private static final int LOSS = 1;
    private static final int VERTICES_PER_UNIT = 40;

    private final SolvedGame solved;
    private final View view;
    private final AllPlaysAutomaton allPlays;
    private final Scope owner;
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<List<Object>, Vertex> known = new HashMap<>();

    /** A knowledge vertex if it has a state, else a choice vertex. */
    static final class Vertex {
        final int id;
        final AllPlaysAutomaton.@Nullable State state;
        final List<Vertex> successors = new ArrayList<>();

        /** At a knowledge vertex the safe actions not yet explored; at a choice vertex the action taken. */
        Bdd actions;

        Vertex(int id, AllPlaysAutomaton.@Nullable State state, Bdd actions) {
            this.id = id;
            this.state = state;
            this.actions = actions;
        }

        Bdd positions() {
            return Objects.requireNonNull(state).positions();
        }

        boolean canGrow() {
            return state != null && !actions.isEmpty();
        }
    }

    KnowledgeGraph(SolvedGame solved) {
        this.solved = solved;
        view = solved.game().pooledView(solved.members());
        allPlays = new AllPlaysAutomaton(solved);
        owner = solved.arena().bdds().innermost();
        add(null, solved.arena().bdds().empty());
        add(null, solved.arena().bdds().empty());
    }

    Vertex vertex(int id) {
        return vertices.get(id);
    }

    /** A choice vertex for the first observation of plays that start in {@code starts}. */
    Vertex root(Bdd starts) {
        return choice(solved.arena().bdds().full(), solved.parity().start(starts), allPlays::start);
    }

    /** Explores one more action at a knowledge vertex, one that makes progress if possible. */
    Vertex grow(Vertex vertex) {
        Arena arena = solved.arena();
        try (Scope scope = arena.bdds().scope()) {
            AllPlaysAutomaton.State state = Objects.requireNonNull(vertex.state);
            Bdd progress = solved.solution().progressMoves();
            Bdd preferred = vertex.actions.and(solved.actionsForAll(state.positions(), progress));
            if (preferred.isEmpty()) {
                preferred = vertex.actions.and(arena.actions(state.positions().and(progress)));
            }
            Bdd action = arena.pickAction(preferred.isEmpty() ? vertex.actions : preferred);
            Map<Bdd, Bdd> images = new HashMap<>();
            UnaryOperator<Bdd> post =
                    set -> images.computeIfAbsent(set, key -> scope.adopt(arena.post(set.and(action))));
            Vertex choice = choice(action, post.apply(state.positions()), seen -> allPlays.step(state, post, seen));
            vertex.successors.add(choice);
            vertex.actions = owner.adopt(vertex.actions.minus(action));
            return choice;
        }
    }

    private Vertex choice(Bdd action, Bdd reached, Function<Bdd, AllPlaysAutomaton.State> step) {
        List<Vertex> successors = new ArrayList<>();
        for (Bdd seen : solved.split(solved.open(reached), view)) {
            AllPlaysAutomaton.State state = step.apply(seen);
            Vertex vertex = known.get(state.key());
            if (vertex == null) {
                vertex = add(state, solved.actionsForAll(seen, solved.solution().safeMoves()));
                state.keepIn(owner);
                known.put(state.key(), vertex);
            }
            successors.add(vertex);
        }
        Vertex choice = add(null, action);
        choice.successors.addAll(successors);
        return choice;
    }

    private Vertex add(AllPlaysAutomaton.@Nullable State state, Bdd actions) {
        vertices.add(new Vertex(vertices.size(), state, owner.adopt(actions)));
        return vertices.get(vertices.size() - 1);
    }

    /** Solves the explored part, counting unexplored actions as winning if {@code optimistic} and else as losing. */
    ExplicitParityGame solve(boolean optimistic) {
        int[][] successors = new int[vertices.size()][];
        int[] priority = new int[vertices.size()];
        BitSet protagonist = new BitSet();
        for (Vertex vertex : vertices) {
            if (optimistic && vertex.canGrow()) {
                successors[vertex.id] = new int[] {WIN};
            } else if (vertex.successors.isEmpty()) {
                successors[vertex.id] = new int[] {vertex.state == null && vertex.id != LOSS ? WIN : LOSS};
            } else {
                successors[vertex.id] =
                        vertex.successors.stream().mapToInt(next -> next.id).toArray();
            }
            priority[vertex.id] = vertex.state == null ? Integer.MAX_VALUE : vertex.state.priority();
            protagonist.set(vertex.id, vertex.state != null);
        }
        priority[WIN] = 0;
        priority[LOSS] = 1;
        return new ExplicitParityGame(successors, protagonist, priority, work -> {
            solved.arena().bdds().poll();
            solved.game().effort().charge(work / VERTICES_PER_UNIT);
        });
    }
}
