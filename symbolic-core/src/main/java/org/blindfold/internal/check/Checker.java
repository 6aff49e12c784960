package org.blindfold.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Progress;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;

/** Decides formulas on one model. A formula is true if it holds in every initial state. */
public final class Checker {
    private final Game game;

    /** Encodes the model in the innermost scope and imposes its fairness. */
    public Checker(BddManager bdds, Model model, Progress progress) {
        game = new Game(bdds, model, progress);
        if (!model.fairness().isEmpty()) {
            try (Scope scope = bdds.scope()) {
                Evaluator unfair = new Evaluator(game, new InformedAbilities());
                List<Bdd> constraints = model.fairness().stream()
                        .map(constraint ->
                                unfair.decide(constraint, game.states()).low())
                        .toList();
                Bdd fair = new Paths(game.arena(), progress).fairCycles(game.reachable(), constraints);
                game.imposeFairness(constraints, scope.export(fair));
            }
        }
    }

    public Game game() {
        return game;
    }

    /** An evaluator for the method {@code auto}, with a fresh budget. */
    public Evaluator evaluator(Settings settings) {
        game.effort().reset(settings.units());
        boolean informed = settings.semantics() == Settings.Semantics.PERFECT_INFORMATION;
        return new Evaluator(game, informed ? new InformedAbilities() : new UniformAbilities(settings));
    }

    /** The decision lasts as long as the innermost scope. */
    public Decision check(Formula formula, Settings settings) {
        game.progress().step("checking", 0, game.initial());
        if (game.initial().isEmpty()) {
            return new Decision(formula, Verdict.TRUE, "there is no initial state to refute it", List.of());
        }
        if (settings.semantics() != Settings.Semantics.PERFECT_RECALL) {
            return byBounds(formula, settings);
        }
        if (settings.method() == Settings.Method.SUBMODELS) {
            return bySubmodels(formula, settings);
        }
        Decision decision = byBounds(formula, settings);
        if (decision.verdict() == Verdict.UNKNOWN) {
            // With the same budget as on its own, so that auto decides at least what that method decides.
            Decision second = bySubmodels(formula, settings);
            return second.verdict() == Verdict.UNKNOWN ? decision : second;
        }
        return decision;
    }

    /** Where the formula holds, in all states and as far as the method of {@code decision} can tell. */
    public Truth everywhere(Decision decision, Settings settings) {
        if (decision.grounds().isEmpty()) {
            return Truth.exactly(game.bdds().empty());
        }
        game.effort().reset(settings.units());
        List<Truth> truths = decision.grounds().stream()
                .map(ground -> ground.evaluator().decide(decision.formula(), game.states()))
                .toList();
        return new Truth(
                game.bdds().any(truths.stream().map(Truth::low).toList()),
                game.bdds().all(truths.stream().map(Truth::high).toList()));
    }

    /** A candidate by which the paper's procedure reaches the same verdict under iR, if it does. */
    public Optional<Bdd> decidingCandidate(Decision decision, Settings settings) {
        boolean applies = settings.semantics() == Settings.Semantics.PERFECT_RECALL
                && decision.verdict() != Verdict.UNKNOWN
                && !decision.grounds().isEmpty()
                && decision.formula().contains(part -> part instanceof Formula.Strategic);
        return applies
                ? Optional.ofNullable(bySubmodels(decision.formula(), settings)
                        .grounds()
                        .get(0)
                        .candidate())
                : Optional.empty();
    }

    private Decision byBounds(Formula formula, Settings settings) {
        Evaluator evaluator = evaluator(settings);
        // Every state is reachable from an initial one, so AG f needs no fixpoint.
        Optional<Formula> invariant = invariant(formula);
        Formula wanted = invariant.orElse(formula);
        Bdd required = invariant.isPresent() ? game.states() : game.initial();
        Truth truth = evaluator.evaluate(wanted, required, Evaluator.Depth.BOUNDS);
        Bdd open = required.and(truth.open());
        // One state may refute the formula and save the search in all the others.
        for (Bdd care : List.of(game.arena().pick(open), open)) {
            if (truth.high().contains(required) && !care.isEmpty()) {
                truth = evaluator.evaluate(wanted, care, Evaluator.Depth.SEARCH);
            }
        }
        List<Decision.Ground> grounds = List.of(new Decision.Ground(evaluator, game.initial(), null));
        Bdd failing = required.minus(truth.high());
        if (failing.isEmpty() && !truth.low().contains(required)) {
            return new Decision(
                    formula,
                    Verdict.UNKNOWN,
                    OpenFormula.find(evaluator, wanted, required).reason(),
                    grounds);
        }
        boolean value = failing.isEmpty();
        String reason = invariant.isEmpty() ? reason(evaluator, formula, value, value ? required : failing) : "";
        if (invariant.isPresent()) {
            reason = value ? "holds in every reachable state" : "fails in a reachable state";
        }
        return new Decision(formula, value ? Verdict.TRUE : Verdict.FALSE, reason, grounds);
    }

    private Optional<Formula> invariant(Formula formula) {
        return formula instanceof Formula.Quantified all
                        && all.universal()
                        && all.body() instanceof Formula.Temporal always
                        && always.tense() == Formula.Tense.G
                        && always.isSimple()
                        && (all.ctl() || !new PathQuantifiers(game).hasFinitePaths())
                ? Optional.of(always.first())
                : Optional.empty();
    }

    private String reason(Evaluator evaluator, Formula formula, boolean value, Bdd states) {
        Claims claims = new Claims(evaluator);
        List<Claims.Claim> list =
                claims.of(formula, value, value ? states : game.arena().pick(states));
        Set<String> reasons = new LinkedHashSet<>();
        for (Claims.Claim claim : list) {
            reasons.add(
                    claim.value() == value
                            ? claims.reason(claim)
                            : "the opposite " + (claims.reason(claim).matches("(won|lost) .*") ? "is " : "")
                                    + claims.reason(claim));
        }
        return reasons.isEmpty() ? "decided by the labels of the initial states" : String.join("; ", reasons);
    }

    /** Each initial state may use its own candidate. */
    private Decision bySubmodels(Formula formula, Settings settings) {
        SubmodelSearch search = new SubmodelSearch(game, formula, settings);
        Effort effort = game.effort();
        effort.reset(settings.units());
        List<Decision.Ground> grounds = new ArrayList<>();
        Bdd open = game.initial();
        while (!open.isEmpty()) {
            Bdd state = game.arena().pick(open);
            // Initial states can be countless, so the search for all but the first is charged in full.
            Optional<Bdd> candidate = grounds.isEmpty()
                    ? search.find(true, state)
                    : effort.attempt(Effort.UNLIMITED, () -> search.find(true, state));
            if (candidate.isEmpty()) {
                break;
            }
            Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(candidate.get(), settings));
            Bdd proved = open.and(evaluator.decide(formula, open).low());
            grounds.add(new Decision.Ground(evaluator, proved, candidate.get()));
            open = open.minus(proved);
        }
        if (open.isEmpty()) {
            Decision.Ground first = grounds.get(0);
            return new Decision(
                    formula, Verdict.TRUE, reason(first.evaluator(), formula, true, first.states()), grounds);
        }
        boolean complete = !effort.isSpent();
        effort.reset(settings.units());
        Bdd candidate = search.find(false, open)
                .orElseGet(() -> Candidates.of(game, List.of(formula))
                        .complete(game.bdds().empty(), game.states()));
        Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(candidate, settings));
        Bdd failing = open.minus(evaluator.decide(formula, open).high());
        if (!failing.isEmpty()) {
            List<Decision.Ground> ground = List.of(new Decision.Ground(evaluator, failing, candidate));
            return new Decision(formula, Verdict.FALSE, reason(evaluator, formula, false, failing), ground);
        }
        String reason = complete && !effort.isSpent()
                ? "no candidate sub-model decides it; try --method auto"
                : "the search for a deciding sub-model used up its effort; try --method auto or a higher --effort";
        return new Decision(formula, Verdict.UNKNOWN, reason, List.of(new Decision.Ground(evaluator, open, null)));
    }
}
