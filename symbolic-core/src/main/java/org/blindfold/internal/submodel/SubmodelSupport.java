package org.blindfold.internal.submodel;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.solve.Solution;

/** The states that a proof by sub-models goes through. It only guides the search, which checks what it suggests. */
final class SubmodelSupport {
    private final Evaluator evaluator;
    private final Game game;
    private final Claims claims;
    private final Bdd kept;

    SubmodelSupport(Evaluator evaluator, Bdd kept) {
        this.evaluator = evaluator;
        this.game = evaluator.game();
        this.claims = new Claims(evaluator);
        this.kept = kept;
    }

    Bdd of(Formula formula, boolean value, Bdd states) {
        return of(claims.of(formula, value, states));
    }

    private Bdd of(List<Claims.Claim> list) {
        List<Bdd> used = new ArrayList<>();
        Claims.walk(list, claim -> {
            Bdd byPaths = claim.states();
            Bdd met = game.bdds().empty();
            if (claim.formula() instanceof Formula.Strategic strategic) {
                for (Findings.Proof proof : evaluator.findings(strategic).proofs(claim.value())) {
                    if (SubmodelAbilities.usesSubmodel(proof) && proof.states().intersects(byPaths)) {
                        met = visited(strategic, claim.value(), proof.states().and(byPaths));
                        byPaths = byPaths.minus(proof.states());
                    }
                }
            }
            used.add(met);
            Bdd horizon = byPaths.isEmpty()
                    ? met
                    : met.or(claims.horizon(new Claims.Claim(claim.formula(), claim.value(), byPaths)));
            return claims.inside(claim, horizon);
        });
        return game.bdds().any(used);
    }

    /** Where the plays go when the winner, the coalition or its opponents, follows its strategy. */
    private Bdd visited(Formula.Strategic formula, boolean won, Bdd starts) {
        try (Scope scope = game.bdds().scope()) {
            Goal goal = evaluator.goal(formula.body(), game.bdds().empty(), Evaluator.Depth.BOUNDS);
            ParityGame parity =
                    new ParityGame(game, game.model().coalition(formula.names()), won ? goal.low() : goal.high());
            Solution solution = parity.solveWithin(kept, !won);
            Arena arena = parity.arena();
            Bdd reached = parity.start(starts);
            if (won) {
                reached = new Paths(arena).forward(reached, solution.progressMoves());
            } else {
                List<ParitySolver.Rank> steps = solution.opponentSteps();
                for (Bdd frontier = reached; !frontier.isEmpty(); reached = reached.or(frontier)) {
                    List<Bdd> next = new ArrayList<>();
                    for (ParitySolver.Rank step : steps) {
                        Bdd here = frontier.and(step.region());
                        next.add(here.isEmpty() ? here : arena.post(here).and(step.target()));
                    }
                    frontier = game.bdds().any(next).minus(reached);
                }
            }
            return scope.export(arena.states(reached));
        }
    }
}
