package org.blindfold.internal.evidence.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.reason.Reason;

/**
 * A second look at a decision, for what might mislead its reader. The verdict stays; its reason, and the strategies
 * behind it, may change.
 */
public record Review(Decision decision, List<Caveat> caveats) {
    /** The settings must be those of the check. */
    public static Review of(Checker checker, Settings settings, Decision decision) {
        Game game = checker.game();

        boolean startsMatter = startsMatter(game, settings, decision);
        boolean playsCanVanish = playsCanVanish(game, decision);
        List<Caveat> caveats = new ArrayList<>();
        if (startsMatter) {
            caveats.addAll(hiddenStarts(settings, decision.grounds()));
        }
        if (playsCanVanish) {
            for (Decision.Ground ground : decision.grounds()) {
                for (Claims.Claim claim : wins(ground, any -> true)) {
                    new VacuousWins(ground.evaluator(), settings, claim)
                            .review()
                            .ifPresent(caveats::add);
                }
            }
        }
        if (memoryMatters(settings, decision)) {
            caveats.addAll(Hindsight.review(checker, settings, decision));
        }
        return new Review(worded(startsMatter || playsCanVanish ? decision.reworded() : decision, settings), caveats);
    }

    private static Decision worded(Decision decision, Settings settings) {
        boolean informed = settings.semantics() == Settings.Semantics.PERFECT_INFORMATION;
        Reason reason = informed ? decision.reason() : decision.reason().asUniform();
        return new Decision(decision.formula(), decision.verdict(), reason, decision.grounds());
    }

    /** Whether there is anything to look at. */
    public static boolean isNeeded(Game game, Settings settings, Decision decision) {
        return playsCanVanish(game, decision)
                || startsMatter(game, settings, decision)
                || memoryMatters(settings, decision);
    }

    private static boolean memoryMatters(Settings settings, Decision decision) {
        return !decision.grounds().isEmpty()
                && settings.hasRecall()
                && !Hindsight.denied(decision).isEmpty();
    }

    private static boolean isStrategic(Decision decision) {
        return !decision.grounds().isEmpty() && decision.formula().contains(part -> part instanceof Formula.Strategic);
    }

    private static boolean playsCanVanish(Game game, Decision decision) {
        return isStrategic(decision)
                && (!game.fairness().isEmpty() || !game.endings().deadEnds().isEmpty());
    }

    private static boolean startsMatter(Game game, Settings settings, Decision decision) {
        return isStrategic(decision)
                && decision.verdict() == Verdict.TRUE
                && settings.semantics() != Settings.Semantics.PERFECT_INFORMATION
                && !settings.subjective()
                && !game.initial().equals(game.arena().pick(game.initial()));
    }

    /** The true strategic claims of a ground, and those nested in the claims that {@code enters} accepts. */
    private static List<Claims.Claim> wins(Decision.Ground ground, Predicate<Claims.Claim> enters) {
        return new Claims(ground.evaluator())
                .closure(ground.claims(), enters).stream()
                        .filter(claim -> claim.value() && claim.formula() instanceof Formula.Strategic)
                        .toList();
    }

    /** The paper's procedure may prove one claim on several grounds; then the first takes over the others' proofs. */
    private static List<Caveat> hiddenStarts(Settings settings, List<Decision.Ground> grounds) {
        Evaluator first = grounds.get(0).evaluator();
        List<Claims.Claim> claims = new ArrayList<>();
        for (Decision.Ground ground : grounds) {
            for (Claims.Claim claim : wins(ground, outer -> outer.formula() instanceof Formula.Epistemic)) {
                if (grounds.size() > 1) {
                    first.decide(claim.formula(), claim.states());
                    new Claims(ground.evaluator()).proofs(claim).forEach(first.findings(claim.formula())::prove);
                }
                claims.add(claim);
            }
        }
        return new Claims(first)
                .closure(claims, none -> false).stream()
                        .flatMap(claim -> new HiddenStarts(first, settings, claim).review().stream())
                        .toList();
    }

    /** The caveats in words, each once. */
    public List<String> warnings() {
        return caveats.stream().map(Caveat::inWords).distinct().toList();
    }
}
