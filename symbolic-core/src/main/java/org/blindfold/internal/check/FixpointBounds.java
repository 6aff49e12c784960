package org.blindfold.internal.check;

import java.util.List;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.PerfectInformation;
import org.blindfold.internal.tuning.Technique;

/**
 * The bounds on one {@code <<G>> path} that need no search. It is false where the coalition loses even with perfect
 * information, since a uniform strategy is a strategy; and true where every play wins, since any strategy then does.
 */
final class FixpointBounds {
    final Evaluator evaluator;
    final Settings settings;
    final Formula.Strategic formula;
    final Findings findings;
    final Game game;
    /** The members that have a choice. An agent that never has two actions plays the same for either side. */
    final List<Integer> members;

    final List<Integer> unsureOfStart;

    FixpointBounds(Evaluator evaluator, Settings settings, Formula.Strategic formula) {
        this.evaluator = evaluator;
        this.settings = settings;
        this.formula = formula;
        findings = evaluator.findings(formula);
        game = evaluator.game();
        List<Integer> named = game.model().coalition(formula.names());
        unsureOfStart = settings.unsureOfStart(named);
        members = named.stream().filter(game::hasChoice).toList();
    }

    /** The path formula with what is known of its leaves. */
    Goal goal() {
        return evaluator.goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS);
    }

    Bdd stillOpen(Bdd states) {
        return states.and(findings.truth().open());
    }

    /** Adds the bounds to the findings, at least for the states {@code open}. */
    void apply(Bdd open) {
        Goal goal = goal();
        PerfectInformation informed = new PerfectInformation(game, members);
        Bdd winnable = informed.solve(goal.high(), game.states()).high();
        limit(winnable, open);
        if (stillOpen(open).isEmpty()) {
            return;
        }
        if (game.context().allows(Technique.ALL_PATHS)) {
            // Without a choice, that game has looked at all plays already.
            Bdd inevitable = members.isEmpty() && goal.isExact()
                    ? winnable
                    : game.context().measure(Technique.ALL_PATHS, () -> new PathQuantifiers(game).allPlays(goal.low()));
            findings.prove(surelyIn(inevitable, open), new Reason.Won(Technique.ALL_PATHS), new Plan.Anything());
        }
        if (!findings.truth().isExact() && areExact()) {
            Objective low = goal.lowKeptBy(findings);
            Bdd won = goal.isExact()
                    ? winnable
                    : informed.solve(low, game.states()).low();
            findings.prove(
                    surelyIn(won, open),
                    new Reason.Won(Technique.PERFECT_INFORMATION),
                    new Plan.Informed(members, low, true));
        }

        findings.markExamined(unsureOfStart.isEmpty() ? game.states() : open, Evaluator.Depth.BOUNDS);
    }

    /**
     * If the members tell all states apart and remember them, every strategy is uniform, and so is the only one of
     * members without a choice. The automaton that a search needs is then saved, unless it is tiny anyway.
     */
    boolean areExact() {
        return !new NormalForm(formula.body()).ltl().isSimple()
                && (members.isEmpty() || settings.hasRecall())
                && members.stream()
                        .allMatch(member -> game.countObservations(member).equals(game.count(game.reachable())));
    }

    /** Refutes the formula outside the states that are {@code winnable} with perfect information. */
    void limit(Bdd winnable, Bdd care) {
        findings.limit(winnable.minus(care.minus(surelyIn(winnable, care))), Reason.Plain.LOST_EVEN_IF_INFORMED);
    }

    /**
     * Under the subjective reading one strategy must win from all confusable states. Of the states for which {@code
     * set} has all those, this finds at least the ones in {@code care}.
     */
    private Bdd surelyIn(Bdd set, Bdd care) {
        return unsureOfStart.isEmpty()
                ? set
                : care.minus(game.confusable(
                        unsureOfStart, game.confusable(unsureOfStart, care).minus(set)));
    }
}
