package org.blindfold.internal.check;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.submodel.SubmodelProcedure;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Phase;

/** Decides formulas on one model. A formula is true if it holds in every initial state. */
public final class Checker {
    private final Game game;

    public Checker(BddManager bdds, Model model) {
        this(bdds, model, List.of());
    }

    /** Encodes the model in the innermost scope, with its fairness. The {@code expected} formulas affect speed only. */
    public Checker(BddManager bdds, Model model, List<Formula> expected) {
        Game plain = Game.of(bdds, model, expected);
        game = model.fairness().isEmpty() ? plain : bdds.context().measure(Phase.FAIRNESS, () -> fair(plain));
    }

    private static Game fair(Game plain) {
        List<Bdd> constraints;
        try (Scope scope = plain.bdds().scope()) {
            Evaluator unfair = new Evaluator(plain, new InformedAbilities());
            constraints = plain.model().fairness().stream()
                    .map(constraint -> scope.export(
                            unfair.decide(constraint, plain.states()).low()))
                    .toList();
        }
        return plain.withFairness(constraints, new Paths(plain.arena()).fairCycles(plain.reachable(), constraints));
    }

    public Game game() {
        return game;
    }

    /** An evaluator for the method {@code auto}, with a fresh budget. */
    public Evaluator evaluator(Settings settings) {
        boolean informed = settings.semantics() == Settings.Semantics.PERFECT_INFORMATION;
        return new Evaluator(game, informed ? new InformedAbilities() : new UniformAbilities(settings))
                .on(settings.budget(game.context()));
    }

    /** The decision lasts as long as the innermost scope. */
    public Decision check(Formula formula, Settings settings) {
        if (game.initial().isEmpty()) {
            return new Decision(formula, Verdict.TRUE, Reason.Plain.NO_INITIAL_STATE, List.of());
        }
        return settings.hasRecall() && settings.method() == Settings.Method.SUBMODELS
                ? new SubmodelProcedure(game).decide(formula, settings)
                : byBounds(formula, settings);
    }

    /** Where the formula holds, in all states and as far as the method of {@code decision} can tell. */
    public Truth everywhere(Decision decision, Settings settings) {
        if (decision.grounds().isEmpty()) {
            return Truth.exactly(game.bdds().empty());
        }
        Budget budget = settings.budget(game.context());
        List<Truth> truths = decision.grounds().stream()
                .map(ground -> ground.evaluator().on(budget).decide(decision.formula(), game.states()))
                .toList();
        return new Truth(game.bdds().any(truths, Truth::low), game.bdds().all(truths, Truth::high));
    }

    /** A candidate by which the paper's procedure reaches the same verdict under iR, if it does. */
    public Optional<Bdd> decidingCandidate(Decision decision, Settings settings) {
        boolean applies = settings.semantics() == Settings.Semantics.PERFECT_RECALL
                && decision.verdict() != Verdict.UNKNOWN
                && !decision.grounds().isEmpty()
                && decision.formula().contains(part -> part instanceof Formula.Strategic);
        return applies
                ? Optional.ofNullable(new SubmodelProcedure(game)
                        .decide(decision.formula(), settings)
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
        Bdd first = game.arena().pick(open);
        if (truth.high().contains(required) && !first.equals(open)) {
            // One state may refute the formula and save the search in all the others.
            evaluator.on(evaluator.budget().half()).evaluate(wanted, first, Evaluator.Depth.SEARCH);
            truth = evaluator.known(wanted);
        }
        if (truth.high().contains(required) && !open.isEmpty()) {
            truth = evaluator.evaluate(wanted, open, Evaluator.Depth.SEARCH);
        }
        Bdd failing = required.minus(truth.high());
        if (failing.isEmpty() && !truth.low().contains(required)) {
            return new Decision(
                    formula,
                    Verdict.UNKNOWN,
                    OpenFormula.find(evaluator, wanted, required).reason(),
                    List.of(Decision.Ground.open(evaluator, game.initial())));
        }
        boolean value = failing.isEmpty();
        List<Claims.Claim> claims = new Claims(evaluator)
                .of(wanted, value, value ? required : game.arena().pick(failing));
        return Decision.of(
                formula,
                value,
                invariant.isPresent(),
                List.of(new Decision.Ground(evaluator, game.initial(), null, claims)));
    }

    private Optional<Formula> invariant(Formula formula) {
        return formula instanceof Formula.Quantified all
                        && all.universal()
                        && all.body() instanceof Formula.Temporal always
                        && always.operator() == Formula.TemporalOperator.G
                        && always.isSimple()
                        && (all.ctl() || !new PathQuantifiers(game).hasFinitePaths())
                ? Optional.of(always.first())
                : Optional.empty();
    }
}
