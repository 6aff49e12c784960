package org.blindfold.internal.reason;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.tuning.Technique;

/** The one place where reasons are put into words. */
final class Wording {
    private Wording() {}

    static String of(Reason reason) {
        if (reason instanceof Reason.Plain plain) {
            return plain(plain);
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
            return "the opposite " + (isOutcomeOfGame(opposite.reason()) ? "is " : "") + of(opposite.reason());
        }
        if (reason instanceof Reason.Several several) {
            return several(several.reasons());
        }
        if (reason instanceof Reason.Nested nested) {
            return "nested: " + of(nested.reason());
        }
        if (reason instanceof Reason.Vacuous vacuous) {
            return (vacuous.proved() ? "won only by " : "won, but perhaps only by ") + trick(vacuous);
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

    static List<String> attempts(Reason.Open open) {
        return Stream.concat(Stream.of(Technique.ALL_PATHS, Technique.PERFECT_INFORMATION), open.tried().stream())
                .map(Technique::meaning)
                .toList();
    }

    private static String trick(Reason.Vacuous vacuous) {
        return vacuous.unfair() ? "preventing fair plays" : "an action without a successor";
    }

    static String of(Caveat caveat) {
        String formula = FormulaPrinter.print(caveat.formula());
        if (caveat instanceof Caveat.VacuousWin vacuous) {
            return formula + " is " + vacuousWin(vacuous);
        }
        if (caveat instanceof Caveat.VacuousStrategy vacuous) {
            return "the strategy for " + formula + " relies on " + trick(new Reason.Vacuous(vacuous.unfair(), true))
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

    /** The words for these begin with "won" or "lost", and those for the others with a verb. */
    private static boolean isOutcomeOfGame(Reason reason) {
        return !(reason instanceof Reason.Plain)
                || reason == Reason.Plain.NO_PATH_WINS
                || reason == Reason.Plain.WON_BY_SEEING_ALL
                || reason == Reason.Plain.LOST_EVEN_IF_INFORMED
                || reason == Reason.Plain.GIVEN_STRATEGY;
    }

    private static String plain(Reason.Plain reason) {
        return switch (reason) {
            case NO_INITIAL_STATE -> "there is no initial state to refute it";
            case INITIAL_LABELS -> "decided by the labels of the initial states";
            case INVARIANT_HOLDS -> "holds in every reachable state";
            case INVARIANT_FAILS -> "fails in a reachable state";
            case ALL_PATHS_HOLD -> "holds on every path";
            case SOME_PATH_HOLDS -> "holds on some path";
            case SOME_PATH_FAILS -> "fails on some path";
            case NO_PATH_HOLDS -> "holds on no path";
            case KNOWN -> "holds in every state thought possible";
            case NOT_KNOWN -> "fails in a state thought possible";
            case OBLIGED -> "holds in every green state";
            case NOT_OBLIGED -> "fails in a green state";
            case NO_PATH_WINS -> "won on no path";
            case WON_BY_SEEING_ALL -> "won by members who can tell all states apart";
            case LOST_EVEN_IF_INFORMED -> "lost even with perfect information";
            case GIVEN_STRATEGY -> "won by the given strategy";
            case TRUSTED_REFUTATION -> "refuted by the checker";
            case NO_DECIDING_CANDIDATE -> "no candidate sub-model decides it; try --method auto";
            case CANDIDATE_SEARCH_SPENT ->
                "the search for a deciding sub-model used up its effort; try --method auto or a higher --effort";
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
