package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * Asks a SAT solver for one action at each history of each member, such that all plays stay winning under perfect
 * information for k steps, for growing k. A winning strategy would be a solution, so if there is none the game is lost.
 * If all plays of a solution meet the objective within k steps, it is a winning strategy.
 *
 * <p>The clauses hold only those behaviours of the opponents that have beaten an earlier solution, as in
 * counterexample-guided synthesis (Solar-Lezama and others, 2006). Fewer behaviours only help the coalition, and a
 * solution counts only once it has been played against all.
 */
public final class HorizonBound extends Search {
    private static final int FEWEST_NEW_COUNTEREXAMPLES = 4;

    private static final int GROWTH_WITH_HORIZON = 4;
    private static final int EXACT_FACTOR = 4;

    private final PlayGraph graph;
    private final SatProblem problem;
    private final List<PlayGraph.Node> roots = new ArrayList<>();
    private @Nullable Unfolding unfolding;
    private @Nullable Verifier verifier;

    /** Whether the solver is asked to meet the objective within the horizon, or only to stay safe. */
    private boolean finishing = true;

    /** Whether all plays of the counterexamples have ended within the horizon, which suggests that this bound will decide. */
    private boolean exact;

    private int rounds;

    /** The horizon grows until there are this many clauses, so that the number of horizons stays small. */
    private long deepenUntil;

    /** An assumption that extends the last solution, which is often easy; {@link Cnf#NONE} if that failed. */
    private int keeping = Cnf.NONE;

    public HorizonBound(SolvedGame solved, Bdd starts, double share) {
        super(Technique.HORIZON, share, solved, starts);

        this.graph = new PlayGraph(solved, false);
        problem = new SatProblem(solved.game());
        owner.onClose(problem::close);
    }

    @Override
    public double share() {
        return problem.cnf().clauses() > solved.context().value(Threshold.MOST_CLAUSES)
                ? 0
                : (exact ? EXACT_FACTOR : 1) * super.share();
    }

    @Override
    public Optional<Finding> step() {
        if (unfolding == null) {
            roots.addAll(graph.roots(starts));
            unfolding = new Unfolding(graph, roots, problem.cnf());
            unfolding.deepen(1);
        }
        if (!unfolding.isComplete()) {
            unfolding.grow();
        } else if (unfolding.finishing() != Cnf.NONE && problem.cnf().clauses() < deepenUntil) {
            unfolding.deepen(unfolding.horizon() + 1);

        } else if (verifier == null) {
            return solve(unfolding);
        } else if (!verifier.isComplete()) {
            verifier.advance();
        } else if (verifier.isWon()) {
            int horizon = unfolding.horizon();
            return Optional.of(
                    verifier.win(starts).orSimpler(() -> SimpleHistories.find(graph, roots, horizon, starts)));
        } else {
            refine(unfolding, verifier);
            verifier = null;
        }
        return Optional.empty();
    }

    PlayGraph graph() {
        return graph;
    }

    List<List<Integer>> counterexamples() {
        return unfolding == null ? List.of() : unfolding.counterexamples();
    }

    private Optional<Finding> solve(Unfolding tree) {
        deepenUntil = 0;
        exact = !tree.counterexamples().isEmpty() && tree.finishing() == Cnf.NONE;
        int assumption = keeping != Cnf.NONE ? keeping : finishing ? tree.finishing() : Cnf.NONE;
        Answer answer = problem.work(assumption);
        if (answer.status() == Answer.Status.SATISFIABLE) {
            verifier = new Verifier(graph, roots, tree, answer.ones());
        } else if (answer.status() == Answer.Status.UNSATISFIABLE) {
            if (assumption == Cnf.NONE) {
                return Optional.of(new Finding.Loss(new Reason.LostWithin(tree.horizon())));
            }
            finishing &= keeping != Cnf.NONE;
            keeping = Cnf.NONE;
        }
        return Optional.empty();
    }

    /** A play that fails is not in the clauses yet, since the solution satisfies them; so each round adds something. */
    private void refine(Unfolding tree, Verifier failed) {
        List<Verifier.Play> plays = new ArrayList<>(failed.unsafe());
        if (finishing) {
            plays.addAll(failed.open());
        }
        if (plays.isEmpty()) {
            deepenUntil = (long) GROWTH_WITH_HORIZON * problem.cnf().clauses();
            tree.deepen(tree.horizon() + 1);
            keeping = Cnf.NONE;
            finishing = true;
            rounds = 0;
            return;
        }
        keeping = solved.context().fires(Heuristic.SOLUTION_REUSE)
                ? tree.keeping(failed.solution(), finishing)
                : Cnf.NONE;
        if (++rounds > solved.context().value(Threshold.LAZY_HORIZON_ROUNDS)) {
            plays.addAll(failed.won());
            plays.addAll(failed.open());
        }
        int wanted = tree.counterexamples().size()
                + Math.max(FEWEST_NEW_COUNTEREXAMPLES, tree.counterexamples().size() / 2);
        for (int i = 0; i < plays.size() && tree.counterexamples().size() < wanted; i++) {
            tree.add(plays.get(i).counterexample());
        }
    }
}
