package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

/**
 * Writes down the strategies behind decided formulas, nested ones included.
 *
 * @param settings those of the check, with evidence on
 */
public record Extraction(Game game, Settings settings) {

    /** A strategy in names, with the states that it starts from and those that its plays meet while they matter. */
    public record Extracted(Certificate.Strategy strategy, Bdd states, Bdd visited) {}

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
                for (Extracted extracted : of(evaluator, claim, Integer.MAX_VALUE)) {
                    strategies.add(extracted.strategy);
                    met = met.or(extracted.visited);
                }
            }
            return claims.inside(claim, met);
        });
    }

    /**
     * The first {@code limit} strategies for one true strategic claim. Each of its proofs has one for its own states,
     * and those that agree become one.
     */
    public List<Extracted> of(Evaluator evaluator, Claims.Claim claim, int limit) {
        Formula.Strategic formula = (Formula.Strategic) claim.formula();
        List<Integer> members = game.model().coalition(formula.names());
        try (Scope scope = game.bdds().scope()) {
            List<Share> shares = new ArrayList<>();
            for (Findings.Proof proof : new Claims(evaluator).proofs(claim)) {
                Bdd states = proof.states().and(claim.states());
                Bdd starts = game.confusable(settings.unsureOfStart(members), states);
                Finding.Win win = Plans.strategy(evaluator, Objects.requireNonNull(proof.plan()), starts);
                new Share(states, win.visited(), controllers(members, win)).addTo(shares);
            }
            return shares.stream()
                    .limit(limit)
                    .map(share -> written(formula, share, scope))
                    .toList();
        }
    }

    private Extracted written(Formula.Strategic formula, Share share, Scope scope) {
        List<Cube> from = share.states.equals(game.initial())
                ? null
                : Cubes.ofStates(game).cover(share.states, game.states().minus(share.states));
        Certificate.Strategy strategy = new Certificate.Strategy(formula, from, machines(share.controllers));
        return new Extracted(strategy, scope.export(share.states), scope.export(share.visited));
    }

    /** A controller for each of {@code members}, in names. */
    public List<Certificate.Machine> machines(List<Integer> members, Finding.Win win) {
        return machines(controllers(members, win));
    }

    private List<Certificate.Machine> machines(List<Controller> controllers) {
        boolean informed = settings.semantics() == Settings.Semantics.PERFECT_INFORMATION;
        return controllers.stream()
                .map(new MachineExtraction(game, informed)::machine)
                .toList();
    }

    private static List<Controller> controllers(List<Integer> members, Finding.Win win) {
        Map<Integer, Controller> controllers = new TreeMap<>();
        members.forEach(member -> controllers.put(member, Controller.indifferent(member)));
        win.controllers().get().forEach(controller -> controllers.put(controller.agent(), controller));
        return List.copyOf(controllers.values());
    }

    /** Controllers that win from {@code states}. */
    private record Share(Bdd states, Bdd visited, List<Controller> controllers) {
        /** Joins a share whose controllers all agree with these. Until the objective is met, no play of either changes. */
        void addTo(List<Share> shares) {
            for (int i = 0; i < Math.min(shares.size(), Minimiser.MOST_PARTNERS); i++) {
                Share other = shares.get(i);
                List<Controller> united = IntStream.range(0, controllers.size())
                        .mapToObj(member -> Minimiser.unite(other.controllers.get(member), controllers.get(member)))
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .toList();
                if (united.size() == controllers.size()) {
                    shares.set(i, new Share(states.or(other.states), visited.or(other.visited), united));
                    return;
                }
            }
            shares.add(this);
        }
    }
}
