package org.blindfold.internal.evidence.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.EpistemicOperator;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Threshold;

/**
 * Finds the knowledge operators that might change a verdict if their knowers remembered what they saw and did. Memory
 * only adds knowledge, and all operators but negation are monotone. So just those matter that the verdict needs to be
 * false, and it stands if it survives an upper bound on each of them.
 */
final class Hindsight {

    private static final int MOST_CAVEATS = 3;

    private final Game game;
    private final Decision decision;
    private final List<Formula.Epistemic> operators;
    private final Map<List<Integer>, Recall> recalls = new HashMap<>();

    private Hindsight(Game game, Decision decision) {
        this.game = game;
        this.decision = decision;
        // An empty group has nothing to remember.
        operators = denied(decision).stream()
                .filter(operator -> !Focus.knowers(game.model(), operator).isEmpty())
                .toList();
    }

    /** The knowledge operators that a verdict may need to be false, the inner ones first. */
    static Collection<Formula.Epistemic> denied(Decision decision) {
        Map<String, Formula.Epistemic> operators = new LinkedHashMap<>();
        collect(decision.formula(), decision.verdict() == Verdict.TRUE, decision.verdict() == Verdict.FALSE, operators);
        return operators.values();
    }

    private static void collect(
            Formula formula, boolean asTrue, boolean asFalse, Map<String, Formula.Epistemic> found) {
        Formula.Connective connective = formula instanceof Formula.Connected connected ? connected.connective() : null;
        boolean both = connective == Formula.Connective.IFF && (asTrue || asFalse);
        for (int i = 0; i < formula.operands().size(); i++) {
            boolean flips = formula instanceof Formula.Not || (i == 0 && connective == Formula.Connective.IMPLIES);
            Formula operand = formula.operands().get(i);
            collect(operand, both || (flips ? asFalse : asTrue), both || (flips ? asTrue : asFalse), found);
        }
        if (asFalse && formula instanceof Formula.Epistemic epistemic && epistemic.modality() != Formula.Modality.O) {
            found.putIfAbsent(FormulaKey.of(formula), epistemic);
        }
    }

    /** At most one caveat for each knower; those with a history to show for them come first. */
    static List<Caveat.Forgetful> review(Checker checker, Settings settings, Decision decision) {
        Game game = checker.game();
        try (Scope scope = game.bdds().scope()) {
            Hindsight hindsight = new Hindsight(game, decision);
            List<Caveat.Forgetful> doubts = game.context()
                    .budget(Threshold.EVIDENCE_WORK)
                    .run(() -> Optional.of(hindsight.doubts()))
                    .orElseGet(() -> hindsight.operators.stream()
                            .map(operator -> hindsight.caveat(operator, Focus.knowers(game.model(), operator), false))
                            .toList());
            boolean stands = doubts.isEmpty() || hindsight.stands(checker, settings);
            scope.keepOnly();
            Set<String> knowers = new HashSet<>();
            return doubts.stream()
                    .sorted(Comparator.comparing(doubt -> !doubt.seen()))
                    .filter(doubt -> !stands && knowers.add(doubt.knower()))
                    .limit(MOST_CAVEATS)
                    .toList();
        }
    }

    /** The operators that may hold more often with memory, given what was found of their bodies. */
    private List<Caveat.Forgetful> doubts() {
        List<Caveat.Forgetful> doubts = new ArrayList<>();
        for (Decision.Ground ground : decision.grounds()) {
            for (Formula.Epistemic operator : operators) {
                Bdd body = ground.evaluator().known(operator.body()).high();
                Bdd known = ground.evaluator().known(operator).high();
                List<List<Integer>> suspects = known.contains(body) ? List.of() : suspects(operator);
                if (!suspects.isEmpty() && !known.contains(mayKnow(operator, body))) {
                    Optional<List<Integer>> seen = suspects.stream()
                            .filter(knower -> recall(knower).isSeenToTell(body))
                            .findFirst();
                    doubts.add(caveat(operator, seen.orElse(suspects.get(0)), seen.isPresent()));
                }
            }
        }
        return doubts;
    }

    /** The knowers whose history may tell more than their last observation. */
    private List<List<Integer>> suspects(Formula.Epistemic operator) {
        return knowers(operator).stream()
                .filter(knower -> !recall(knower).isForgettable())
                .toList();
    }

    private Caveat.Forgetful caveat(Formula.Epistemic operator, List<Integer> knower, boolean seen) {
        String names = knower.stream().map(game.model().agentNames()::get).collect(Collectors.joining(" and "));
        return new Caveat.Forgetful(operator, names, seen);
    }

    /** Whether the verdict is found again with each operator between what is known without memory and with it. */
    private boolean stands(Checker checker, Settings settings) {
        Evaluator wider = checker.evaluator(
                new Settings(settings.semantics(), Settings.Method.AUTO, settings.subjective(), false));
        Supplier<Optional<Boolean>> check = () -> {
            for (Formula.Epistemic operator : operators) {
                Truth body = wider.decide(operator.body(), game.states());
                Bdd unknown = new EpistemicOperator(game, operator)
                        .related(game.states().minus(body.low()));
                Findings findings = wider.findings(operator);
                findings.prove(game.states().minus(unknown), Reason.Plain.KNOWN, null);
                findings.limit(mayKnow(operator, body.high()), Reason.Plain.NOT_KNOWN);
                findings.markExamined(game.states(), Evaluator.Depth.BOUNDS);
                findings.markExamined(game.states(), Evaluator.Depth.SEARCH);
            }
            Truth truth = wider.decide(decision.formula(), game.initial());
            return Optional.of(
                    decision.verdict() == Verdict.TRUE
                            ? truth.low().contains(game.initial())
                            : !truth.high().contains(game.initial()));
        };
        return game.context().budget(Threshold.EVIDENCE_WORK).run(check).orElse(false);
    }

    /** Where common knowledge holds, each member knows that it does; so the greatest such set bounds it. */
    private Bdd mayKnow(Formula.Epistemic operator, Bdd body) {
        for (Bdd fact = body; ; ) {
            Bdd known = fact;
            for (List<Integer> knower : knowers(operator)) {
                known = known.isEmpty() ? known : known.and(recall(knower).mayKnow(fact));
            }
            if (operator.modality() != Formula.Modality.GCK || known.equals(fact)) {
                return known;
            }
            fact = known;
        }
    }

    /** The observers whose knowledge an operator is made of. */
    private List<List<Integer>> knowers(Formula.Epistemic operator) {
        List<Integer> agents = Focus.knowers(game.model(), operator);
        return operator.modality() == Formula.Modality.DK
                ? List.of(agents)
                : agents.stream().map(List::of).toList();
    }

    private Recall recall(List<Integer> knower) {
        return recalls.computeIfAbsent(knower, agents -> new Recall(game, agents));
    }
}
