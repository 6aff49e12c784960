package org.blindfold.internal.knowledge;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;

/** Orders the options of a vertex that leave equally much doubt. It affects speed only. */
interface TieBreaker {

    /** Reorders some candidates of a vertex, which come with the least doubt first. */
    void order(Vertex vertex, List<Vertex.Candidate> candidates);

    /** By chance, from a fixed seed. */
    static TieBreaker random() {
        Random random = new Random(0);
        return (vertex, candidates) -> {
            Collections.shuffle(candidates, random);
            candidates.sort(Vertex.Candidate.LEAST_DOUBT);
        };
    }

    /** First what an informed coalition would most often play; then what lets the next step leave the least doubt. */
    static TieBreaker informed(KnowledgeGraph graph) {
        SolvedGame solved = graph.level.solved;
        return (vertex, candidates) -> {
            List<Vertex.Candidate> tied = candidates.subList(0, (int) candidates.stream()
                    .filter(other -> Vertex.Candidate.LEAST_DOUBT.compare(other, candidates.get(0)) == 0)
                    .count());
            if (tied.size() > 1 && solved.context().fires(Heuristic.INFORMED_TIES)) {
                Bdd progress = vertex.state.positions().and(solved.solution().progressMoves());
                tied = sort(
                        tied, candidate -> -graph.size(solved.arena().sources(progress.and(candidate.option.moves()))));
            }
            if (tied.size() > 1
                    && tied.size() <= solved.context().value(Threshold.MOST_LOOKAHEADS)
                    && solved.context().fires(Heuristic.LOOKAHEAD)) {
                sort(
                        tied,
                        candidate -> graph.explore(vertex, candidate).edges().stream()
                                .mapToDouble(edge -> nextDoubt(graph, edge.target()))
                                .sum());
            }
        };
    }

    private static double nextDoubt(KnowledgeGraph graph, Vertex vertex) {
        if (vertex.status == Vertex.Status.OPEN && vertex.untried == null) {
            graph.addCandidates(vertex);
        }
        if (vertex.status == Vertex.Status.WON) {
            return 0;
        }
        return vertex.status == Vertex.Status.LOST || vertex.candidates.isEmpty()
                ? Double.POSITIVE_INFINITY
                : vertex.candidates.get(0).total;
    }

    /** Sorts in place, and returns the part with the least cost. */
    private static List<Vertex.Candidate> sort(
            List<Vertex.Candidate> candidates, ToDoubleFunction<Vertex.Candidate> cost) {
        Map<Vertex.Candidate, Double> costs = new HashMap<>();
        candidates.forEach(candidate -> costs.put(candidate, cost.applyAsDouble(candidate)));
        candidates.sort(Comparator.comparing(costs::get));
        return candidates.subList(0, Collections.frequency(costs.values(), costs.get(candidates.get(0))));
    }
}
