package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;

/**
 * A few behaviours of the opponents that no strategy survives together, as the plays that they give against a strategy
 * which survives all but the last.
 *
 * @param plays for each step of each, the positions that the members together think possible, with their actions
 */
public record Refutation(List<List<Bdd>> plays) {

    /** Looks for one in a game that is won from {@code starts} with perfect information; {@code likely} if it is known to have one. */
    public static Optional<Refutation> find(SolvedGame solved, Bdd starts, boolean likely) {
        HorizonBound search = new HorizonBound(solved, starts, 1);
        Optional<Finding> finding = solved.context()
                .budget(likely ? Threshold.SECOND_SEARCH_WORK : Threshold.EVIDENCE_WORK)
                .run(() -> {
                    Optional<Finding> found = Optional.empty();
                    while (found.isEmpty() && search.share() > 0) {
                        solved.game().work().charge(Work.PER_STEP);
                        found = search.step();
                    }
                    return found;
                });
        if (!(finding.orElse(null) instanceof Finding.Loss loss && loss.reason() instanceof Reason.LostWithin lost)) {
            return Optional.empty();
        }
        Core core = new Core(search.graph(), search.graph().roots(starts), search.counterexamples(), lost.steps());
        solved.context().budget(Threshold.SIMPLIFYING_WORK).run(() -> {
            core.shrink();
            return Optional.empty();
        });
        return solved.context().budget(Threshold.SECOND_SEARCH_WORK).run(core::show);
    }

    /** Scenarios and a horizon that are always too much for the coalition. */
    private static final class Core {
        private final PlayGraph graph;
        private final List<PlayGraph.Node> roots;
        private List<List<Integer>> counterexamples;
        private int horizon;

        Core(PlayGraph graph, List<PlayGraph.Node> roots, List<List<Integer>> counterexamples, int horizon) {
            this.graph = graph;
            this.roots = roots;
            this.counterexamples = counterexamples;
            this.horizon = horizon;
        }

        /** Drops ever smaller runs of counterexamples, as in delta debugging (Zeller and Hildebrandt, 2002). */
        void shrink() {
            while (horizon > 1 && isUnsatisfiable(counterexamples, horizon - 1)) {
                horizon--;
            }
            for (int run = Integer.highestOneBit(counterexamples.size()); run > 0; run /= 2) {
                for (int end = counterexamples.size(); end > 0; end -= run) {
                    List<List<Integer>> fewer = new ArrayList<>(counterexamples);
                    fewer.subList(Math.max(0, end - run), end).clear();
                    counterexamples = isUnsatisfiable(fewer, horizon) ? fewer : counterexamples;
                }
            }
        }

        private boolean isUnsatisfiable(List<List<Integer>> tried, int steps) {
            return solve(tried, steps, (tree, answer) -> answer.status()) == Answer.Status.UNSATISFIABLE;
        }

        private <T> T solve(List<List<Integer>> tried, int steps, BiFunction<Unfolding, Answer, T> use) {
            graph.solved.game().work().checkpoint();
            try (SatProblem problem = new SatProblem(graph.solved.game())) {
                Unfolding tree = new Unfolding(graph, roots, problem.cnf());
                tree.deepen(steps);
                tried.forEach(tree::add);
                tree.complete();
                return use.apply(
                        tree, problem.solve(Cnf.NONE, graph.solved.context().value(Threshold.EVIDENCE_WORK)));
            }
        }

        Optional<Refutation> show() {
            while (counterexamples.size() > 1
                    && isUnsatisfiable(counterexamples.subList(0, counterexamples.size() - 1), horizon)) {
                counterexamples = counterexamples.subList(0, counterexamples.size() - 1);
            }
            return solve(
                    counterexamples.subList(0, counterexamples.size() - 1),
                    horizon,
                    (tree, answer) -> answer.status() == Answer.Status.SATISFIABLE
                            ? Optional.of(show(tree, new Verifier(graph, roots, tree, answer.ones())))
                            : Optional.empty());
        }

        private Refutation show(Unfolding tree, Verifier strategy) {
            return new Refutation(counterexamples.stream()
                    .map(counterexample -> play(tree, strategy, counterexample))
                    .toList());
        }

        private List<Bdd> play(Unfolding tree, Verifier strategy, List<Integer> counterexample) {
            List<Bdd> play = new ArrayList<>();
            List<History> histories = tree.origins;
            for (List<PlayGraph.Node> next = roots; !next.isEmpty() && play.size() < horizon; ) {
                int pick = play.size() < counterexample.size() ? counterexample.get(play.size()) : 0;
                Situation situation = Situation.after(histories, next.get(pick % next.size()));
                histories = situation.histories();
                // Taking the branch fixes the actions that were still free.
                PlayGraph.Branch taken = strategy.taken(situation);
                play.add(graph.move(situation.node(), strategy.joint(situation)));
                next = taken == null ? List.of() : taken.successors();
            }
            return play;
        }
    }
}
