package org.blindfold.internal.synthesis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;

/** Looks for a readable strategy of a game that is known to be won within a horizon. */
final class SimpleHistories {

    private SimpleHistories() {}

    /** It unfolds all counterexamples, so that every solution wins; empty if they are too many. */
    static Optional<Finding.Win> find(PlayGraph graph, List<PlayGraph.Node> roots, int horizon, Bdd starts) {
        Game game = graph.solved.game();
        try (SatProblem problem = new SatProblem(game)) {
            Unfolding tree = new Unfolding(graph, roots, problem.cnf());
            tree.deepen(horizon);
            long allowance = game.context().value(Threshold.SIMPLIFYING_WORK) / 2;
            Optional<BitSet> first = game.work().budget(allowance).run(() -> {
                if (!tree.addAll(game.context().value(Threshold.MOST_SIMPLIFYING_CLAUSES))) {
                    return Optional.empty();
                }
                if (tree.finishing() != Cnf.NONE) {
                    problem.cnf().add(tree.finishing());
                }
                return Optional.of(problem.solve(Cnf.NONE, allowance))
                        .filter(answer -> answer.status() == Answer.Status.SATISFIABLE)
                        .map(Answer::ones);
            });
            return first.map(solution -> new Verifier(
                                    graph,
                                    roots,
                                    tree,
                                    soft(graph, tree, problem).grant(solution))
                            .complete())
                    .filter(Verifier::isWon)
                    .map(verifier -> verifier.win(starts));
        }
    }

    /** At each step a member had best use only what it sees now, and of that little; else, play its first action. */
    private static SoftConstraints soft(PlayGraph graph, Unfolding tree, SatProblem problem) {
        SoftConstraints soft = new SoftConstraints(graph.solved.game(), problem);
        Function<History, List<Selection>> action = history -> List.of(history.action(problem.cnf()));
        List<List<List<History>>> members =
                tree.origins.stream().map(History::byLength).toList();
        members.forEach(layers -> layers.forEach(layer -> soft.addAlike(layer, History::last, action)));
        for (int member = 0; member < members.size(); member++) {
            for (Function<PlayGraph.LocalObservation, Object> rest : graph.blindSpots(member)) {
                members.get(member)
                        .forEach(layer -> soft.addAlike(
                                layer,
                                history -> history.sights().stream().map(rest).toList(),
                                action));
            }
        }
        for (int length = 0; length < tree.horizon(); length++) {
            for (List<List<History>> layers : members) {
                (length < layers.size() ? layers.get(length) : List.<History>of())
                        .forEach(history -> soft.add(history.action(problem.cnf())
                                .only(history.last().actions.get(0))));
            }
        }
        return soft;
    }
}
