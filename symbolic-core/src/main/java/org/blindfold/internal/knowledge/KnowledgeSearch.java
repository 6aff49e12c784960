package org.blindfold.internal.knowledge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.jspecify.annotations.Nullable;

/**
 * Solves a knowledge-set game from some states, by depth-first passes with a solution of the explored graph after each.
 * The game gives no member less than it really sees, so with the exact automaton a loss is a loss. A win counts if each member can follow it.
 */
final class KnowledgeSearch extends Search {

    private final KnowledgeGraph graph;
    private final Reason loss;
    private final Deque<Vertex> toGrow = new ArrayDeque<>();
    private Vertex.@Nullable Choice root;
    private @Nullable DepthFirstPass pass;
    private int choicesBeforePass;
    private TieBreaker ties;
    private boolean restarts;
    private long steps;
    private long patience;

    KnowledgeSearch(KnowledgeGraph graph, Bdd starts, Technique technique, Reason loss, double share) {
        super(technique, share, graph.level.solved, starts);
        this.graph = graph;
        this.loss = loss;
        ties = TieBreaker.informed(graph);
    }

    /**
     * Makes this search break ties by chance, from a fixed seed, and start again after ever longer passes (Gomes, Selman
     * and Kautz, 1998). What was decided stays. That gets round an early choice which is costly to refute.
     */
    KnowledgeSearch restarting() {
        ties = TieBreaker.random();
        restarts = true;

        patience = solved.context().value(Threshold.FIRST_RESTART);
        return this;
    }

    @Override
    public Optional<Finding> step() {
        if (root == null) {
            root = graph.root(starts);
        }
        if (root.isLost()) {
            end();
            return graph.level.automaton.isExact() ? Optional.of(new Finding.Loss(loss)) : Optional.empty();
        } else if (root.isWon()) {
            Optional<Finding> win = win(root);
            end();
            return win;
        } else if (pass != null && !pass.isFinished()) {
            pass.step();
            if (restarts && ++steps > patience) {
                pass = null;
                patience += 1 + patience / 4;
            }
        } else if (pass != null) {
            solve(root);
            pass = null;
        } else if (!toGrow.isEmpty()) {
            graph.grow(toGrow.element());
            toGrow.remove();
        } else {
            pass = new DepthFirstPass(graph, root, ties);
            choicesBeforePass = graph.choices();
            steps = 0;
            if (restarts) {
                solved.context().note(Heuristic.RESTARTS);
            }
        }
        return Optional.empty();
    }

    /**
     * If a pass brought nothing, its guesses were wrong, and every open vertex grows instead. Some can, since the two
     * games of the solver would otherwise agree; so the search ends.
     */
    private void solve(Vertex.Choice from) {
        GraphSolver solver = new GraphSolver(graph, from);
        if (!solver.solve() && graph.choices() == choicesBeforePass) {
            solver.vertices().stream().filter(Vertex::canGrow).forEach(toGrow::add);
        }
    }

    private Optional<Finding> win(Vertex.Choice from) {
        if (solved.members().size() == 1) {
            // The observer itself can always follow, so its controller can wait until it is wanted.
            return Optional.of(win(from, () -> controllers(from).orElseThrow()));
        }
        return controllers(from).map(controllers -> win(from, () -> controllers));
    }

    private Optional<List<Controller>> controllers(Vertex.Choice from) {
        List<Controller> controllers = new ArrayList<>();
        for (int agent : solved.members()) {
            Optional<Controller> controller = new LocalProjection(graph.level, agent).controller(from);
            if (controller.isEmpty()) {
                return Optional.empty();
            }
            controllers.add(controller.get());
        }
        return Optional.of(controllers);
    }

    private Finding win(Vertex.Choice from, Supplier<List<Controller>> controllers) {
        Set<Vertex> seen = new HashSet<>();
        List<Vertex.Choice> played = new ArrayList<>(List.of(from));
        List<Bdd> moves = new ArrayList<>();
        for (int i = 0; i < played.size(); i++) {
            for (Vertex.Edge edge : played.get(i).edges()) {
                Vertex vertex = edge.target().playedAs();
                if (seen.add(vertex)) {
                    played.add(vertex.plan());
                    moves.add(graph.level.positions(
                            vertex.won.set.and(vertex.plan().moves())));
                }
            }
        }

        return new Finding.Win(new Reason.Won(technique()), starts, solved.visited(starts, moves), controllers);
    }
}
