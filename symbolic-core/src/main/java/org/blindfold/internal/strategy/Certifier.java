package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.reason.Reason;

/**
 * Re-checks a certificate with products and tableaux. A strategic formula counts as true only where a written strategy
 * is seen to win. That a coalition has <i>no</i> strategy cannot be shown that way, so where a claim needs it the
 * checker is asked, and the formula is listed in {@link #trusted()}.
 */
public final class Certifier {
    private final Checker checker;
    private final Game game;
    private final Certificate certificate;
    private final Settings settings;
    private final Set<String> denied = new HashSet<>();
    private final Set<String> trusted = new LinkedHashSet<>();

    /** For each strategic formula, the states that each choice of controllers is given for. */
    private final Map<String, Map<List<Certificate.Machine>, Bdd>> starts = new HashMap<>();

    private final List<Caveat> caveats = new ArrayList<>();

    public Certifier(Checker checker, Certificate certificate) {
        this.checker = checker;
        this.game = checker.game();
        this.certificate = certificate;
        settings = certificate.settings();
        certificate.claims().forEach(claim -> findDenied(claim, true, false));
    }

    /** The formulas whose falsity was taken from the checker. */
    public Set<String> trusted() {
        return trusted;
    }

    /** What may mislead about the strategies that were certified, in words. */
    public List<String> warnings() {
        return caveats.stream().map(Caveat::inWords).distinct().toList();
    }

    /** Returns if every strategy wins from its states and every claim follows; else throws a {@link Refusal}. */
    public void certify() {
        try (Scope scope = game.bdds().scope()) {
            Evaluator evaluator = new Evaluator(game, this::narrow);
            certificate.strategies().forEach(strategy -> evaluator.decide(strategy.formula(), game.states()));
            for (Formula claim : certificate.claims()) {
                Bdd failing = scope.adopt(game.initial()
                        .minus(evaluator.decide(claim, game.initial()).low()));
                if (!failing.isEmpty()) {
                    Paths.Lasso state = new Paths.Lasso(List.of(game.arena().pick(failing)), -1);
                    throw new Refusal(
                            FormulaPrinter.print(claim) + ": the strategies do not prove it in this initial state",
                            Trace.of(game, state));
                }
            }
            if (!settings.subjective() && settings.semantics() != Settings.Semantics.PERFECT_INFORMATION) {
                Claims claims = new Claims(evaluator);
                List<Claims.Claim> roots = certificate.claims().stream()
                        .flatMap(claim -> claims.of(claim, true, game.initial()).stream())
                        .toList();
                claims.closure(roots, claim -> claim.formula() instanceof Formula.Epistemic)
                        .forEach(this::noteSplitStarts);
            }
        }
    }

    private void noteSplitStarts(Claims.Claim claim) {
        if (claim.value() && claim.formula() instanceof Formula.Strategic formula) {
            List<Bdd> shares = List.copyOf(
                    starts.getOrDefault(FormulaKey.of(formula), Map.of()).values());
            List<Integer> members = game.model().coalition(formula.names()).stream()
                    .filter(game::hasChoice)
                    .toList();
            SplitStarts.member(game, members, claim.states().and(game.initial()), shares)
                    .ifPresent(member -> caveats.add(new Caveat.HiddenStart(formula, member, Caveat.Basis.WRITTEN)));
        }
    }

    /** Notes the strategic formulas that a claim may need to be false, given the values that it may need of {@code formula}. */
    private void findDenied(Formula formula, boolean neededTrue, boolean neededFalse) {
        if (formula instanceof Formula.Strategic strategic && strategic.dual()) {
            findDenied(strategic.negated(), neededFalse, neededTrue);
            return;
        }
        if (formula instanceof Formula.Strategic && neededFalse) {
            denied.add(FormulaKey.of(formula));
            if (neededTrue) {
                findDenied(formula.operands().get(0), true, false);
            }
            return;
        }
        Formula.Connective connective = formula instanceof Formula.Connected connected ? connected.connective() : null;
        boolean both = connective == Formula.Connective.IFF;
        for (int i = 0; i < formula.operands().size(); i++) {
            boolean flips = formula instanceof Formula.Not || (i == 0 && connective == Formula.Connective.IMPLIES);
            findDenied(
                    formula.operands().get(i),
                    both || (flips ? neededFalse : neededTrue),
                    both || (flips ? neededTrue : neededFalse));
        }
    }

    private void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        String key = FormulaKey.of(formula);
        List<Integer> unsureOfStart = settings.unsureOfStart(game.model().coalition(formula.names()));
        for (Certificate.Strategy strategy : certificate.strategies()) {
            if (FormulaKey.of(strategy.formula()).equals(key)) {
                Goal goal = evaluator.goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS);
                try (Scope scope = game.bdds().scope()) {
                    ControlledGame controlled = new ControlledGame(game, strategy, settings.semantics());
                    Bdd from = scope.adopt(controlled.from());
                    Bdd possible = game.confusable(unsureOfStart, from);
                    controlled.verify(possible, goal.low());
                    findings.prove(from, Reason.Plain.GIVEN_STRATEGY, null);
                    Map<List<Certificate.Machine>, Bdd> shares =
                            starts.computeIfAbsent(key, none -> new LinkedHashMap<>());
                    shares.merge(
                            strategy.controllers(), findings.keep(from), (old, more) -> findings.keep(old.or(more)));
                    if (controlled.winsVacuously(possible, goal.low())) {
                        caveats.add(new Caveat.VacuousStrategy(
                                formula, !game.fairness().isEmpty()));
                    }
                }
            }
        }
        if (denied.contains(key)) {
            trusted.add(FormulaPrinter.print(formula));
            findings.limit(
                    checker.evaluator(settings).decide(formula, game.states()).high(), Reason.Plain.TRUSTED_REFUTATION);
        }
        findings.markExamined(game.states(), Evaluator.Depth.BOUNDS);
        findings.markExamined(game.states(), Evaluator.Depth.SEARCH);
    }
}
