package org.blindfold.internal.check;

import java.util.List;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Abilities;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Plan;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.PerfectInformation;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Technique;

/** Semantics IR: exact. */
final class InformedAbilities implements Abilities {
    @Override
    public void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        Game game = evaluator.game();
        List<Integer> members = game.model().coalition(formula.names());
        Objective objective =
                evaluator.goal(formula.body(), game.states(), depth).lowKeptBy(findings);
        Truth truth = new PerfectInformation(game, members).solve(objective, open);
        findings.prove(
                truth.low(),
                new Reason.Won(Technique.PERFECT_INFORMATION),
                new Plan.Informed(members, objective, false));
        findings.limit(truth.high(), new Reason.Lost(Technique.PERFECT_INFORMATION));
    }
}
