package org.blindfold.internal.knowledge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.knowledge.KnowledgeGraph.Vertex;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * The knowledge-set game (Reif, 1984) of the coalition with its observations pooled. Sharing can only help, so a loss here is a
 * loss. If all members see the same, each can follow the game alone, so a win is a win as well and the bound is exact.
 * The graph is explored on demand, and kept from one start to the next.
 */
public final class KnowledgeBound implements Bound {
    private static final int FIRST_QUOTA = 32;

    private final SolvedGame solved;
    private final KnowledgeGraph graph;
    private @Nullable Boolean exact;

    public KnowledgeBound(SolvedGame solved) {
        this.solved = solved;
        this.graph = new KnowledgeGraph(solved);
    }

    /** Whether each member alone tells apart all that the members together do. */
    boolean isExact() {
        if (exact == null) {
            Game game = solved.game();
            exact = solved.members().size() < 2 || seeTheSame(game, solved.members());
        }
        return exact;
    }

    private static boolean seeTheSame(Game game, List<Integer> members) {
        Bdd classes = game.pooledView(members).representatives(game.reachable());
        return members.stream()
                .allMatch(member -> game.view(member).representatives(classes).equals(classes));
    }

    @Override
    public Technique technique() {
        return isExact() ? Technique.KNOWLEDGE : Technique.POOLED_KNOWLEDGE;
    }

    @Override
    public long allowance() {
        return isExact() ? Effort.UNLIMITED : 200_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Vertex root = graph.root(starts);
        int grown = 0;
        while (true) {
            ExplicitParityGame sure = graph.solve(false);
            if (sure.wins(root.id)) {
                return isExact() ? Optional.of(win(starts, root, sure)) : Optional.empty();
            }
            ExplicitParityGame optimistic = graph.solve(true);
            if (!optimistic.wins(root.id)) {
                return Optional.of(new Finding.Loss(new Reason.Lost(technique())));
            }
            grown += grow(undecided(root, sure, optimistic), optimistic, Math.max(FIRST_QUOTA, grown));
        }
    }

    /** The vertices that the verdict still depends on, nearest first. */
    private static List<Vertex> undecided(Vertex root, ExplicitParityGame sure, ExplicitParityGame optimistic) {
        Set<Vertex> seen = new HashSet<>(List.of(root));
        List<Vertex> found = new ArrayList<>(seen);
        for (int i = 0; i < found.size(); i++) {
            for (Vertex next : found.get(i).successors) {
                if (optimistic.wins(next.id) && !sure.wins(next.id) && seen.add(next)) {
                    found.add(next);
                }
            }
        }
        return found;
    }

    /** Gives an action to the vertices that have no promising one; if all have, gives each another. */
    private int grow(List<Vertex> undecided, ExplicitParityGame optimistic, int quota) {
        List<Vertex> open = undecided.stream().filter(Vertex::canGrow).toList();
        Deque<Vertex> queue = new ArrayDeque<>();
        open.stream()
                .filter(vertex -> vertex.successors.stream().noneMatch(choice -> optimistic.wins(choice.id)))
                .forEach(queue::add);
        if (queue.isEmpty()) {
            queue.addAll(open);
        }
        Set<Vertex> queued = new HashSet<>(queue);
        int grown = 0;
        for (; grown < quota && !queue.isEmpty(); grown++) {
            for (Vertex next : graph.grow(queue.remove()).successors) {
                if (next.successors.isEmpty() && next.canGrow() && queued.add(next)) {
                    queue.add(next);
                }
            }
        }
        return grown;
    }

    /** Each member remembers the last choice vertex; its observation then tells it the knowledge vertex. */
    private Finding win(Bdd starts, Vertex root, ExplicitParityGame sure) {
        List<Vertex> choices = new ArrayList<>(List.of(root));
        Map<Vertex, Integer> memory = new HashMap<>(Map.of(root, 0));
        List<Bdd> moves = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            for (Vertex knowledge : choices.get(i).successors) {
                Vertex choice = graph.vertex(sure.choice(knowledge.id));
                if (memory.putIfAbsent(choice, choices.size()) == null) {
                    choices.add(choice);
                    moves.add(knowledge.positions().and(choice.actions));
                }
            }
        }
        Arena arena = solved.arena();
        Bdd visited = starts.or(arena.states(arena.post(arena.bdds().any(moves))));
        Function<Player, Controller> controller = player -> {
            List<List<Controller.Rule>> rules = new ArrayList<>();
            for (Vertex before : choices) {
                List<Controller.Rule> row = new ArrayList<>();
                for (Vertex knowledge : before.successors) {
                    Vertex choice = graph.vertex(sure.choice(knowledge.id));
                    row.addAll(player.rules(
                            knowledge.positions().and(choice.actions), Objects.requireNonNull(memory.get(choice))));
                }
                rules.add(row);
            }
            return new Controller(player.agent(), rules);
        };
        return new Finding.Win(
                new Reason.Won(technique()),
                starts,
                visited,
                () -> Player.forgetful(solved).stream().map(controller).toList());
    }
}
