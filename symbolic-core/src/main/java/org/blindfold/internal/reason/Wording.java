package org.blindfold.internal.reason;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.tuning.Technique;

/** Puts reasons and caveats into words. */
final class Wording {
    private Wording() {}

    static String of(Reason reason) {
        if (reason instanceof Reason.Plain plain) {
            return plain.words;
        }
        if (reason instanceof Reason.Won won) {
            return "won " + how(won.technique());
        }
        if (reason instanceof Reason.Lost lost) {
            return "lost " + howLost(lost.technique());
        }
        if (reason instanceof Reason.LostWithin lost) {
            return "lost by every uniform strategy, whatever its memory: each goes wrong by step " + lost.steps();
        }
        if (reason instanceof Reason.LostByMember lost) {
            return "lost even if all members but " + lost.member() + " saw everything";
        }
        if (reason instanceof Reason.Opposite opposite) {
            // The words for the outcome of a game begin with "won" or "lost", and the others with a verb.
            boolean hasVerb = opposite.reason() instanceof Reason.Plain plain && !plain.words.matches("(won|lost) .*");
            return "the opposite " + (hasVerb ? "" : "is ") + of(opposite.reason());
        }
        if (reason instanceof Reason.Several several) {
            return several(several.reasons());
        }
        if (reason instanceof Reason.Nested nested) {
            return "nested: " + of(nested.reason());
        }
        if (reason instanceof Reason.Vacuous vacuous) {
            return (vacuous.proved() ? "won only by " : "won, but perhaps only by ") + trick(vacuous.unfair());
        }

        return "no method decided it; try a higher --effort, or --explain";
    }

    /** Each is said once, and that of a nested coalition only if it adds something. */
    private static String several(List<Reason> reasons) {
        Set<String> outer = new LinkedHashSet<>();
        Set<String> inner = new LinkedHashSet<>();
        for (Reason part : reasons) {
            if (part instanceof Reason.Nested nested) {
                inner.add(of(nested.reason()));
            } else {
                outer.add(of(part));
            }
        }
        return String.join("; ", outer) + (outer.containsAll(inner) ? "" : "; nested: " + String.join(", or ", inner));
    }

    private static String trick(boolean unfair) {
        return unfair ? "preventing fair plays" : "an action without a successor";
    }

    static String of(Caveat caveat) {
        String formula = FormulaPrinter.print(caveat.formula());
        if (caveat instanceof Caveat.VacuousWin vacuous) {
            return formula + " is " + vacuousWin(vacuous);
        }
        if (caveat instanceof Caveat.VacuousStrategy vacuous) {
            return "the strategy for " + formula + " relies on " + trick(vacuous.unfair())
                    + ": it lets a play reach a point from which " + noPlay(vacuous.unfair());
        }
        if (caveat instanceof Caveat.HiddenStart start) {
            String confused = " initial states that " + start.member() + " cannot tell apart";
            return formula
                    + switch (start.basis()) {
                        case PROVED -> " needs different strategies in" + confused;
                        case SEARCHED ->
                            " was won by different strategies in" + confused + ", and none was found for all";
                        case WRITTEN -> " is given different strategies in" + confused;
                    }
                    + "; check with --subjective to ask for one that wins without knowing the start";
        }
        Caveat.Forgetful forgetful = (Caveat.Forgetful) caveat;
        return formula + " has no memory, though strategies have: the history of " + forgetful.knower()
                + (forgetful.seen() ? " can" : " may")
                + " tell more than the present observation, and the verdict may depend on it;"
                + " to count that, record it in a variable of the model";
    }

    private static String noPlay(boolean unfair) {
        return unfair ? "no play is fair" : "no play goes on";
    }

    private static String vacuousWin(Caveat.VacuousWin vacuous) {
        Reason.Vacuous how = vacuous.how();
        return of(how) + (vacuous.initially() ? "" : " in some later states") + ": "
                + (how.proved()
                        ? "every winning strategy lets a play reach"
                        : "no winning strategy was found that avoids")
                + " a point from which " + noPlay(how.unfair()) + ", and that counts as a win"
                + switch (vacuous.mcmas()) {
                    case FALSE -> ". MCMAS answers false there";
                    case TRUE -> ". MCMAS counts it as a win too";
                    case UNSAID -> "";
                };
    }

    private static String how(Technique technique) {
        return switch (technique) {
            case ALL_PATHS -> "on every path";
            case PERFECT_INFORMATION -> "with perfect information";
            case SUBMODELS -> "in a negative sub-model";
            case GREEDY, GREEDY_WITH_AUTOMATON, CLOCK, DEDUCTION, BELIEFS -> "by " + technique.meaning();
            case KNOWLEDGE, HIERARCHICAL_KNOWLEDGE -> "in " + technique.meaning();
            // These games tell the members too much, so a win counts only once it has been made into such a strategy.
            case POOLED_KNOWLEDGE, ONE_MEMBER -> "by a strategy in which each member goes by its own history";
            case MEMORYLESS_SEARCH -> "by " + Technique.GREEDY.meaning();
            case HORIZON -> "by a strategy that remembers its history over a bounded horizon";
            case BOUNDED_SYNTHESIS -> "by a strategy with finite memory";
        };
    }

    private static String howLost(Technique technique) {
        return switch (technique) {
            case SUBMODELS -> "in a positive sub-model";
            case POOLED_KNOWLEDGE, ONE_MEMBER -> "in " + technique.meaning();
            case MEMORYLESS_SEARCH -> "by every strategy without memory";
            default -> how(technique);
        };
    }
}
