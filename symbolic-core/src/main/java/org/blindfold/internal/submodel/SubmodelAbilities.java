package org.blindfold.internal.submodel;

import java.util.List;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Abilities;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Technique;

/**
 * The bounds of Ferrando and Malvone (2023)
 * for one set of kept states. If no member confuses two of them, a strategy of the
 * negative sub-model is uniform, and wins in the model because leaving is allowed only once the objective is met. The
 * positive sub-model only makes winning easier. Both bounds tighten as the set grows.
 */
public final class SubmodelAbilities implements Abilities {
    private static final Reason WON = new Reason.Won(Technique.SUBMODELS);
    private static final Reason LOST = new Reason.Lost(Technique.SUBMODELS);

    private final Bdd kept;
    private final Settings settings;

    public SubmodelAbilities(Bdd kept, Settings settings) {
        this.kept = kept;
        this.settings = settings;
    }

    /** Whether a proof rests on the kept states rather than on all paths. */
    static boolean usesSubmodel(Findings.Proof proof) {
        return (proof.reason() instanceof Reason.Won won && won.technique() == Technique.SUBMODELS)
                || (proof.reason() instanceof Reason.Lost lost && lost.technique() == Technique.SUBMODELS);
    }

    /**
     * The kept states in which the formula holds in the negative and in the positive sub-model, given the bounds that
     * {@code evaluator} has for the formulas inside it.
     */
    public static Truth inSubmodels(Evaluator evaluator, Formula.Strategic formula, Bdd kept) {
        if (formula.dual()) {
            return inSubmodels(evaluator, formula.negated(), kept).negated(kept);
        }
        Game game = evaluator.game();
        Truth truth = solve(
                game,
                game.model().coalition(formula.names()),
                evaluator.goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS),
                kept);
        return new Truth(truth.low(), truth.high().and(kept));
    }

    /** States that are not kept count as lost in the negative sub-model and as won in the positive one. */
    private static Truth solve(Game game, List<Integer> members, Goal goal, Bdd kept) {
        ParityGame negative = new ParityGame(game, members, goal.low());
        ParityGame positive = goal.isExact() ? negative : new ParityGame(game, members, goal.high());
        return new Truth(
                negative.startStates(negative.solveWithin(kept, false).winning()),
                positive.startStates(positive.solveWithin(kept, true).winning()));
    }

    @Override
    public void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        Game game = evaluator.game();
        List<Integer> members = game.model().coalition(formula.names());
        List<Integer> unsureOfStart = settings.unsureOfStart(members);
        Goal goal = evaluator.goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS);
        PathQuantifiers paths = new PathQuantifiers(game);
        Objective low = goal.lowKeptBy(findings);
        Bdd inevitable = paths.allPlays(low);
        findings.prove(
                game.knownToAll(unsureOfStart, inevitable), new Reason.Won(Technique.ALL_PATHS), new Plan.Anything());
        findings.limit(game.knownToAll(unsureOfStart, paths.somePlay(goal.high())), Reason.Plain.NO_PATH_WINS);
        Truth won = solve(game, members, goal, kept);
        findings.prove(
                game.knownToAll(unsureOfStart, inevitable.or(won.low())),
                WON,
                new Plan.InSubmodel(members, low, findings.keep(kept)));
        findings.limit(game.knownToAll(unsureOfStart, won.high()), LOST);
        findings.markExamined(game.states(), Evaluator.Depth.BOUNDS);
        findings.markExamined(game.states(), Evaluator.Depth.SEARCH);
    }
}
