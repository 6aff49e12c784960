package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;

/** Writes down the strategies behind decided formulas, nested ones included. */
public final class Extraction {
    private final Game game;
    private final Settings settings;

    /** A strategy in names, with the states that it starts from and those that its plays meet while they matter. */
    public record Extracted(Certificate.Strategy strategy, Bdd states, Bdd visited) {}

    /** The settings must be those of the check, with evidence on. */
    public Extraction(Game game, Settings settings) {
        this.game = game;
        this.settings = settings;
    }

    /** All the strategies that a TRUE verdict rests on, outermost first. */
    public List<Certificate.Strategy> strategies(Decision decision) {
        List<Certificate.Strategy> strategies = new ArrayList<>();
        for (Decision.Ground ground : decision.grounds()) {
            Evaluator evaluator = ground.evaluator();
            if (decision.formula().contains(part -> part instanceof Formula.Strategic)) {
                evaluator.decide(decision.formula(), ground.states());
                collect(evaluator, new Claims(evaluator).of(decision.formula(), true, ground.states()), strategies);
            }
        }
        return strategies;
    }

    private void collect(Evaluator evaluator, List<Claims.Claim> list, List<Certificate.Strategy> strategies) {
        Claims claims = new Claims(evaluator);
        Claims.walk(list, claim -> {
            Bdd met = game.bdds().empty();
            if (!(claim.formula() instanceof Formula.Strategic)) {
                met = claims.horizon(claim);
            } else if (claim.value()) {
                for (Extracted extracted : of(evaluator, claim)) {
                    strategies.add(extracted.strategy);
                    met = met.or(extracted.visited);
                }
            }
            return claims.inside(claim, met);
        });
    }

    /** The strategies for one true strategic claim: one for each proof that covers some of its states. */
    public List<Extracted> of(Evaluator evaluator, Claims.Claim claim) {
        Formula.Strategic formula = (Formula.Strategic) claim.formula();
        List<Integer> members = game.model().coalition(formula.names());
        List<Extracted> extracted = new ArrayList<>();
        for (Findings.Proof proof : evaluator.findings(formula).proofs(true)) {
            Bdd states = proof.states().and(claim.states());
            if (!states.isEmpty()) {
                try (Scope scope = game.bdds().scope()) {
                    Finding.Win win = Objects.requireNonNull(proof.plan())
                            .from(game.confusable(settings.unsureOfStart(members), states));
                    List<Cube> from = states.equals(game.initial())
                            ? null
                            : new Cubes(game, game.model().variables())
                                    .cover(states, game.states().minus(states));
                    extracted.add(new Extracted(
                            new Certificate.Strategy(formula, from, machines(members, win)),
                            states,
                            scope.export(win.visited())));
                }
            }
        }
        return extracted;
    }

    /** A controller for each of {@code members}, in names. */
    public List<Certificate.Machine> machines(List<Integer> members, Finding.Win win) {
        Map<Integer, Controller> controllers = new TreeMap<>();
        members.forEach(member -> controllers.put(member, Controller.indifferent(member)));
        win.controllers().get().forEach(controller -> controllers.put(controller.agent(), controller));
        return controllers.values().stream()
                .map(
                        new MachineExtraction(game, settings.semantics() == Settings.Semantics.PERFECT_INFORMATION)
                                ::machine)
                .toList();
    }
}
