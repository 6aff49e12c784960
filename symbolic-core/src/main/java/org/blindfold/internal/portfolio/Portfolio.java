package org.blindfold.internal.portfolio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Work;

/** Runs the bounds on the states that are asked about: the greedy constructions first, then the searches in turns. */
public final class Portfolio {

    /** What one of several states may use grows by this factor for the states that stay open. */
    private static final int GROWTH = 8;

    private final SolvedGame solved;
    private final Game game;
    private final boolean recall;
    private final Budget budget;
    private final List<Integer> unsureOfStart;
    private final Set<Technique> tried = EnumSet.noneOf(Technique.class);
    private final Listener listener;
    private final Searches searches;

    /** Hears each finding, with the states that it decides. Both last only until the call returns. */
    public interface Listener {
        void found(Finding finding, Bdd states);
    }

    /**
     * Prepares the search for one objective. It lasts as long as the innermost scope.
     *
     * @param recall whether strategies have memory
     * @param unsureOfStart the agents whose confusion about the first state counts; none for the objective reading
     */
    public Portfolio(SolvedGame solved, boolean recall, List<Integer> unsureOfStart, Budget budget, Listener listener) {
        this.budget = budget;
        this.solved = solved;
        this.game = solved.game();
        this.recall = recall;
        this.unsureOfStart = unsureOfStart;
        this.listener = listener;
        searches = new Searches(solved, recall);
    }

    /** The bounds that have run. */
    public Set<Technique> tried() {
        return tried;
    }

    /**
     * Decides as much of {@code open}, which must be won under perfect information, as the effort allows. No state may
     * use up the effort before the others have had as much.
     */
    public void settle(Bdd open) {
        Bdd rest = open;
        for (long allowance = firstAllowance(); !rest.isEmpty() && !budget.isSpent(); ) {
            rest = sweep(rest, recall && !isSingle(rest) ? allowance : Work.UNLIMITED);
            allowance = Math.min(Work.UNLIMITED / GROWTH, allowance) * GROWTH;
        }
    }

    /** Looks for one strategy that wins from all of {@code states}; a loss says only that there is none such. */
    public void settleTogether(Bdd states) {
        if (construct(states).isEmpty()) {
            search(states, Work.UNLIMITED);
        }
    }

    /**
     * One strategy is tried for all states together; where that fails, for each half, down to single states. Returns
     * those whose searches were cut short.
     */
    private Bdd sweep(Bdd open, long allowance) {
        try (Scope scope = game.bdds().scope()) {
            Deque<Bdd> waiting = new ArrayDeque<>(List.of(open));
            Bdd undecided = open;
            while (!waiting.isEmpty() && !budget.isSpent()) {
                Bdd states = waiting.pop().and(undecided);
                if (!states.isEmpty()) {
                    Bdd done = construct(states);
                    if (done.isEmpty() && isSingle(states)) {
                        done = search(states, states.equals(undecided) ? Work.UNLIMITED : allowance);
                    } else if (done.isEmpty()) {
                        halve(states, waiting);
                    }
                    undecided = undecided.minus(done);
                }
                scope.keepOnly(
                        Stream.concat(waiting.stream(), Stream.of(undecided)).toArray(Bdd[]::new));
            }
            return scope.export(undecided);
        }
    }

    private long firstAllowance() {
        return 1 + game.context().value(Threshold.FIRST_STATE_WORK);
    }

    private boolean isSingle(Bdd states) {
        return states.equals(game.arena().pick(states));
    }

    private void halve(Bdd states, Deque<Bdd> waiting) {
        for (int variable : game.variablesOf(game.model().variables()).stream().toArray()) {
            Bdd half = states.and(game.bdds().variable(variable));
            if (!half.isEmpty() && !half.equals(states)) {
                waiting.push(half);
                waiting.push(states.minus(half));
                return;
            }
        }
    }

    /** The states that a construction decides. Each is one pass over the game, so they need not take turns. */
    private Bdd construct(Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            Bdd starts = game.confusable(unsureOfStart, states);
            for (Search construction : searches.constructions(starts)) {
                Optional<Finding> finding = game.context()
                        .measure(
                                construction.technique(),
                                () -> budget.run(() -> {
                                    tried.add(construction.technique());
                                    return construction.step();
                                }));
                if (finding.isPresent()) {
                    return scope.export(report(finding.get(), states));
                }
            }
            return !recall || isSingle(states)
                    ? game.bdds().empty()
                    : new Turns(game, budget, List.of(new ClockBound(solved, starts)), tried::add)
                            .run(firstAllowance(), finding -> scope.export(report(finding, states)))
                            .orElse(game.bdds().empty());
        }
    }

    /** The states that need no more work: those that a search decides, or this one if all give up. */
    private Bdd search(Bdd state, long allowance) {
        try (Scope scope = game.bdds().scope()) {

            Bdd starts = game.confusable(unsureOfStart, state);
            Function<Finding, Bdd> decide = finding -> scope.export(report(finding, state));
            Turns turns = new Turns(game, budget, searches.first(starts), tried::add);
            Optional<Bdd> decided = turns.run(game.context().value(Threshold.HEAD_START), decide);
            if (decided.isEmpty() && !budget.isSpent()) {
                turns.add(searches.later(starts, budget));
                decided = turns.run(allowance, decide);
            }
            return decided.orElseGet(() -> turns.isOver() ? state : game.bdds().empty());
        }
    }

    private Bdd report(Finding finding, Bdd states) {
        Bdd decided = finding instanceof Finding.Win win ? game.knownToAll(unsureOfStart, win.states()) : states;
        listener.found(finding, decided);
        return decided;
    }
}
