package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blindfold.internal.game.Game;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the explored part of a knowledge graph proves, cycles included, by solving it twice as a parity game.
 * Its sets subsume each other as in Chatterjee, Doyen, Henzinger and Raskin (2006).
 *
 * <p>In the pessimistic game the coalition has only the explored choices, and may move on to a {@link Vertex#harder}
 * vertex. The real knowledge and breakpoint sets then stay within the pretended ones, so a win there is a win. In the optimistic game
 * an unexplored option wins, and the opponents may move on to an {@link Vertex#easier} vertex. That only drops plays:
 * a breakpoint set that is never emptied there gives, by König's lemma, a real play that is lost.
 */
final class GraphSolver {
    private static final int WIN = 0;
    private static final int LOSS = 1;
    private static final long WORK_PER_NODE = 2;

    private final KnowledgeGraph graph;
    private final List<Vertex> open = new ArrayList<>();
    private final Map<Vertex, Integer> numbers = new HashMap<>();

    /** Looks at the open vertices that the verdict at {@code root} can still depend on. */
    GraphSolver(KnowledgeGraph graph, Vertex.Choice root) {
        this.graph = graph;
        root.edges().forEach(edge -> include(edge.target()));
        for (int i = 0; i < open.size(); i++) {
            Vertex vertex = open.get(i);
            vertex.choices.stream()
                    .filter(choice -> !choice.isLost())
                    .forEach(choice -> choice.edges().forEach(edge -> include(edge.target())));
            include(vertex.harder);
            include(vertex.easier);
        }
    }

    /** Looks at just those of the given vertices that are open; only {@link #findWins} may be used then. */
    GraphSolver(KnowledgeGraph graph, List<Vertex> vertices) {
        this.graph = graph;
        vertices.forEach(this::include);
    }

    private void include(@Nullable Vertex vertex) {
        if (vertex != null && vertex.status == Vertex.Status.OPEN && numbers.putIfAbsent(vertex, open.size()) == null) {
            open.add(vertex);
        }
    }

    /** Those vertices, nearest first. */
    List<Vertex> vertices() {
        return open;
    }

    /** Returns whether any vertex was decided. */
    boolean solve() {
        ExplicitParityGame possible = new Translation(true).solve();
        boolean decided = !findWins().isEmpty();
        for (Vertex vertex : open) {
            if (!possible.wins(arriving(vertex))) {
                graph.decide(vertex, Vertex.Status.LOST);
                decided = true;
            }
        }
        return decided;
    }

    /** Solves the pessimistic game, and returns the vertices that are won by it. */
    List<Vertex> findWins() {
        Translation pessimistic = new Translation(false);
        ExplicitParityGame sure = pessimistic.solve();
        List<Vertex> won =
                open.stream().filter(vertex -> sure.wins(choosing(vertex))).toList();
        for (Vertex vertex : won) {
            vertex.winningChoice = pessimistic.choices.get(sure.choice(choosing(vertex)));
            vertex.status = Vertex.Status.WON;
            if (vertex.winningChoice != null) {
                graph.decide(vertex, Vertex.Status.WON);
            }
        }
        return won;
    }

    /** The node at which the opponents may move to an easier vertex. */
    private int arriving(Vertex vertex) {
        Integer number = numbers.get(vertex);
        return number != null ? 2 + 2 * number : vertex.status == Vertex.Status.WON ? WIN : LOSS;
    }

    /** The node at which the coalition chooses, for one of the open vertices. */
    private int choosing(Vertex vertex) {
        return arriving(vertex) + 1;
    }

    /** One of the two games. After the two nodes of each vertex come those of the choices and their edges. */
    private final class Translation {
        private final List<int[]> successors = new ArrayList<>();
        private final List<Integer> priorities = new ArrayList<>();
        private final BitSet coalition = new BitSet();
        private final Map<Integer, Vertex.Choice> choices = new HashMap<>();

        Translation(boolean optimistic) {
            add(0, WIN);
            add(1, LOSS);
            for (Vertex vertex : open) {
                Vertex easier = optimistic ? vertex.easier : null;
                add(AllPlaysAutomaton.NEUTRAL, choosing(vertex), easier == null ? choosing(vertex) : arriving(easier));
                coalition.set(add(AllPlaysAutomaton.NEUTRAL, WIN));
            }
            for (Vertex vertex : open) {
                if (!optimistic || !vertex.canGrow()) {
                    successors.set(choosing(vertex), options(vertex, optimistic ? null : vertex.harder));
                }
            }
        }

        private int[] options(Vertex vertex, @Nullable Vertex harder) {
            IntStream.Builder options = IntStream.builder().add(harder == null ? LOSS : arriving(harder));
            for (Vertex.Choice choice : vertex.choices) {
                if (!choice.isLost()) {
                    IntStream.Builder edges = IntStream.builder().add(WIN);
                    choice.edges().forEach(edge -> edges.add(add(edge.priority(), arriving(edge.target()))));
                    int node = add(AllPlaysAutomaton.NEUTRAL, edges.build().toArray());
                    choices.put(node, choice);
                    options.add(node);
                }
            }
            return options.build().toArray();
        }

        private int add(int priority, int... targets) {
            successors.add(targets);
            priorities.add(priority);
            return successors.size() - 1;
        }

        ExplicitParityGame solve() {
            Game game = graph.level.solved.game();
            return new ExplicitParityGame(
                    successors.toArray(int[][]::new),
                    coalition,
                    priorities.stream().mapToInt(Integer::intValue).toArray(),
                    nodes -> {
                        game.bdds().poll();
                        game.work().charge(WORK_PER_NODE * nodes);
                    });
        }
    }
}
