package org.blindfold.internal.strategy;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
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

    public Certifier(Checker checker, Certificate certificate) {
        this.checker = checker;
        this.game = checker.game();
        this.certificate = certificate;
        settings = new Settings(certificate.semantics(), Settings.Method.AUTO, certificate.subjective(), 1, false);
        certificate.claims().forEach(claim -> findDenied(claim, true));
    }

    /** The formulas whose falsity was taken from the checker. */
    public Set<String> trusted() {
        return trusted;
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
        }
    }

    private void findDenied(Formula formula, boolean positive) {
        if (formula instanceof Formula.Strategic strategic && strategic.dual()) {
            findDenied(strategic.negated(), !positive);
        } else if (formula instanceof Formula.Strategic && !positive) {
            denied.add(FormulaKey.of(formula));
        } else {
            Formula.Connective connective =
                    formula instanceof Formula.Connected connected ? connected.connective() : null;
            for (int i = 0; i < formula.operands().size(); i++) {
                boolean flips = formula instanceof Formula.Not || (i == 0 && connective == Formula.Connective.IMPLIES);
                findDenied(formula.operands().get(i), positive != flips);
                if (connective == Formula.Connective.IFF) {
                    findDenied(formula.operands().get(i), !positive);
                }
            }
        }
    }

    private void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        String key = FormulaKey.of(formula);
        List<Integer> unsureOfStart = settings.unsureOfStart(game.model().coalition(formula.names()));
        for (Certificate.Strategy strategy : certificate.strategies()) {
            if (FormulaKey.of(strategy.formula()).equals(key)) {
                Objective objective = evaluator
                        .goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS)
                        .low();
                try (Scope scope = game.bdds().scope()) {
                    ControlledGame controlled = new ControlledGame(game, strategy, settings.semantics());
                    Bdd from = scope.adopt(controlled.from());
                    controlled.verify(game.confusable(unsureOfStart, from), objective);
                    findings.prove(from, Reason.Plain.GIVEN_STRATEGY, null);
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
