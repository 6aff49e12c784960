package org.blindfold.internal.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.solve.Approximations;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Phase;

/** Runs the searches for one {@code <<G>> path}, with all its open leaves counted as true or all as false. */
final class StrategySearch {
    private final FixpointBounds bounds;
    private final Game game;
    private final Goal goal;
    private final boolean hopeful;
    private final Objective objective;
    private final Bdd open;
    private final Scope owner;
    private final List<ConditionalWin> conditional = new ArrayList<>();

    /** A strategy that wins if some leaves, which are still open, turn out true where it goes. */
    private record ConditionalWin(Finding.Win win, Bdd states, Bdd visited) {}

    /** If {@code hopeful}, open leaves count as true, and so a loss is a loss. It lasts as long as the innermost scope. */
    StrategySearch(FixpointBounds bounds, Goal goal, boolean hopeful, Bdd open) {
        this.bounds = bounds;
        this.game = bounds.game;
        this.goal = goal;
        this.hopeful = hopeful;
        this.open = open;
        objective = hopeful ? goal.high() : goal.low();
        owner = game.bdds().innermost();
    }

    void run() {
        Budget budget = bounds.evaluator.budget();
        if (ParityAutomaton.isLarge(game, objective) && game.context().fires(Heuristic.APPROXIMATIONS)) {
            approximate(budget.half());
        }
        // The leaves need their part of the effort too.
        play(objective, true, hopeful, hopeful && !goal.isExact() ? budget.half() : budget);
    }

    /** The states in which the leaves must be proved for the conditional wins to count. */
    Bdd visitedByConditionalWins() {
        return game.bdds().any(conditional, candidate -> candidate.win.visited());
    }

    /** Takes the conditional wins whose assumptions are proved in {@code refined}. */
    void confirm(Goal refined) {
        conditional.stream()
                .filter(candidate -> isProved(candidate.win, refined))
                .forEach(this::accept);
    }

    private Bdd undecided() {
        return bounds.stillOpen(open).minus(game.bdds().any(conditional, ConditionalWin::states));
    }

    /** Tries stand-ins for a while: one part of the objective may be lost, or more than it asks be won. */
    private void approximate(Budget budget) {
        Approximations approximations = new Approximations(game, bounds.members, objective);
        if (hopeful) {
            playEach(approximations.weaker(), false, budget);
        }
        playEach(approximations.stronger(game.confusable(bounds.unsureOfStart, undecided())), true, budget);
    }

    private void playEach(Stream<Objective> standIns, boolean stronger, Budget budget) {
        long each =
                game.context().value(stronger ? Threshold.STRONGER_OBJECTIVE_WORK : Threshold.WEAKER_OBJECTIVE_WORK);
        Iterator<Objective> next = standIns.iterator();
        while (!undecided().isEmpty() && !budget.isSpent() && next.hasNext()) {
            play(next.next(), stronger, !stronger, budget.part(each));
        }
    }

    private void play(Objective played, boolean winsCount, boolean lossesCount, Budget budget) {
        Bdd wanted = undecided();
        if (wanted.isEmpty()) {
            return;
        }
        try (Scope scope = game.bdds().scope()) {
            SolvedGame solved = game.context()
                    .measure(
                            Technique.PERFECT_INFORMATION,
                            () -> SolvedGame.of(new ParityGame(game, bounds.members, played)));
            Bdd winnable =
                    scope.adopt(solved.parity().startStates(solved.solution().winning()));
            if (lossesCount) {
                bounds.limit(winnable, open);
            }
            Portfolio portfolio = new Portfolio(
                    solved, bounds.settings.hasRecall(), bounds.unsureOfStart, budget, (finding, states) -> {
                        if (finding instanceof Finding.Win win && winsCount) {
                            note(win, states);
                        } else if (finding instanceof Finding.Loss && lossesCount) {
                            bounds.findings.refute(states, finding.reason());
                        }
                    });
            portfolio.settle(wanted.and(game.knownToAll(bounds.unsureOfStart, winnable)));
            bounds.findings.tried().addAll(portfolio.tried());
        }
    }

    private void note(Finding.Win win, Bdd states) {
        ConditionalWin candidate = new ConditionalWin(
                bounds.settings.evidence()
                        ? game.context().measure(Phase.EVIDENCE, () -> bounds.findings.keep(readable(win), true))
                        : bounds.findings.keep(win, false),
                owner.adopt(states),
                bounds.findings.keep(win.visited()));
        if (isProved(win, goal)) {
            accept(candidate);
        } else {
            conditional.add(candidate);
        }
    }

    /** Another strategy may go elsewhere, which does not matter if the leaves are known everywhere. */
    private Finding.Win readable(Finding.Win win) {
        Finding.Win shown = goal.isExact() ? win.simpler().get().orElse(win) : win;
        return new Finding.Win(win.reason(), win.states(), shown.visited(), shown.controllers());
    }

    /** If all that the strategy assumed of the states on its way is now proved, its plays are judged the same. */
    private boolean isProved(Finding.Win win, Goal known) {
        for (int leaf = 0; leaf < objective.leaves().size(); leaf++) {
            if (!known.leaves()
                    .get(leaf)
                    .low()
                    .contains(objective.leaves().get(leaf).and(win.visited()))) {
                return false;
            }
        }
        return !known.low().isHopeless(game);
    }

    private void accept(ConditionalWin candidate) {
        Finding.Win win = candidate.win;
        bounds.findings.prove(new Findings.Proof(
                candidate.states,
                win.reason(),
                bounds.settings.evidence() ? new Plan.Found(win) : null,
                candidate.visited));
    }
}
