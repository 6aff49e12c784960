package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.encode.ConditionEncoder;
import org.blindfold.internal.encode.UpdateEncoder;
import org.blindfold.internal.evidence.MissingValues.Found;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Provenance;
import org.blindfold.internal.model.Provenance.Undefined;
import org.blindfold.internal.model.Variable;

/** Finds what silently makes verdicts meaningless, and where a JSON model relies on the format's loose rules. */
public final class Diagnostics {
    private static final int MOST_PLACES = 5;
    private static final int MOST_TRACE_LINES = 30;
    private static final int MOST_EXAMPLES = 3;

    private Diagnostics() {}

    /** Deadlocks, overflows, indices out of range, no initial state and unsatisfiable fairness. */
    public static List<String> warnings(Game game) {
        List<String> warnings = new ArrayList<>();
        if (game.encoding().initial().isEmpty()) {
            warnings.add("no initial state: InitStates cannot be satisfied, so every formula is true" + conflict(game));
        } else if (game.initial().isEmpty()) {
            warnings.add("no path meets the fairness constraints, so every formula is true");
        }
        List<Found> missing = new MissingValues(game).inModel();
        warnings.addAll(inWords(game, missing, "", place -> !place.assigned(), true));
        for (Formula constraint : game.model().fairness()) {
            warnings.addAll(inPlace(game, constraint, game.reachable(), "Fairness"));
        }
        if (!game.endings().any() && game.endings().overflows().isEmpty()) {
            return warnings;
        }
        Bdd deadlocks = game.endings().deadlocks(game.arena());
        if (!deadlocks.isEmpty()) {

            List<Bdd> path = shortest(game, deadlocks);
            Bdd last = path.get(path.size() - 1);
            String cause = !game.endings().blocked().contains(last)
                    ? "no joint action has a successor"
                    : game.everyone().stream()
                            .filter(agent -> !game.protocol(agent).intersects(last))
                            .map(agent -> game.model().agents().get(agent).name())
                            .collect(Collectors.joining(", ", "no action is enabled for ", ""));
            warnings.add(
                    "deadlock in " + states(game.count(deadlocks)) + "; in the nearest, " + cause + trace(game, path));
        }
        warnings.addAll(Names.first(
                game.endings().overflows(),
                MOST_PLACES,
                overflow -> overflow(game, overflow, missing),
                more -> "overflow in " + more + " more assignments"));
        return warnings;
    }

    private static String overflow(Game game, UpdateEncoder.Overflow overflow, List<Found> missing) {
        Variable variable = overflow.variable();
        List<Bdd> path = shortest(game, overflow.moves());
        String otherwise = variable.type() == Variable.Type.INTEGER
                ? "the value for " + variable.name() + " is not one whole number in " + range(variable)
                : variable.name() + " is given two values";
        String cause = missing.stream()
                .filter(found -> found.place().assigned()
                        && found.place().line() == overflow.sourceLine()
                        && found.states().intersects(path.get(path.size() - 1)))
                .map(found -> found.place().cause())
                .findFirst()
                .orElse(otherwise);
        return "overflow at line " + overflow.sourceLine() + ": " + cause + ", so that step is dropped"
                + trace(game, path);
    }

    private static String range(Variable variable) {
        return variable.low() + ".." + variable.high();
    }

    /** The indices out of range in the conditions that a formula writes in place. */
    public static List<String> warnings(Game game, Query query) {
        return inPlace(game, query.formula(), game.initial(), place(query));
    }

    private static String place(Query query) {
        return query.line() > 0 ? "line " + query.line() : "the given formula";
    }

    private static List<String> inPlace(Game game, Formula formula, Bdd from, String place) {
        return inWords(game, new MissingValues(game).in(formula, from), place, each -> each.line() == 0, true);
    }

    /** A note on the indices out of range that the verdict may rest on, if there are any. */
    public static List<Evidence> explain(Game game, Query query) {
        MissingValues values = new MissingValues(game);
        List<Found> missing = new ArrayList<>(values.in(query.formula(), game.initial()));
        values.inModel().stream().filter(found -> found.place().label() == null).forEach(missing::add);
        if (missing.isEmpty()) {
            return List.of();
        }
        List<String> details = inWords(game, missing, place(query), any -> true, false);
        return List.of(Evidence.ofText(
                Evidence.Kind.NOTE,
                FormulaPrinter.print(query.formula()),
                "This may rest on a missing value:",
                details));
    }

    /** One sentence for each line and cause; {@code formula} is the place of what has no line. */
    private static List<String> inWords(
            Game game, List<Found> missing, String formula, Predicate<Undefined> wanted, boolean traced) {
        Map<String, Bdd> causes = new LinkedHashMap<>();
        for (Found found : missing) {
            Undefined place = found.place();
            String where = place.line() > 0 ? "line " + place.line() : formula + ", in '" + place.label() + "'";
            String effect = place.assigned() ? ", so that step is dropped" : ", so the comparison is false";
            if (wanted.test(place)) {
                causes.merge(where + ": " + place.cause() + effect, found.states(), Bdd::or);
            }
        }
        return Names.first(
                List.copyOf(causes.entrySet()),
                MOST_PLACES,
                cause -> cause.getKey() + ", in " + states(game.count(cause.getValue()))
                        + (traced ? trace(game, shortest(game, cause.getValue())) : ""),
                more -> "a value is missing at " + more + " more places");
    }

    /** The first part of InitStates that leaves no state, and the nearest earlier one that it needs for that. */
    private static String conflict(Game game) {
        List<Provenance.Conjunct> parts = game.model().provenance().initial();
        ConditionEncoder encoder = game.encoding().conditions();
        Bdd valid = game.bdds().all(game.model().variables(), encoder::valid);
        int last = -1;
        for (Bdd left = valid;
                !left.isEmpty();
                left = left.and(encoder.encode(parts.get(last).condition()))) {
            if (++last == parts.size()) {
                return "";
            }
        }
        int first = last + 1;
        for (Bdd left = valid; !left.isEmpty(); ) {
            left = left.and(encoder.encode(parts.get(--first).condition()));
        }
        Set<Variable> named = variables(parts.get(last));
        if (!Collections.disjoint(named, variables(parts.get(first)))) {
            named.retainAll(variables(parts.get(first)));
        }
        int earlier = parts.get(first).line();
        int line = parts.get(last).line();
        Function<Variable, String> words =
                each -> each + (each.type() == Variable.Type.INTEGER ? " (" + range(each) + ")" : "");
        String names = String.join(", ", Names.first(List.copyOf(named), MOST_EXAMPLES, words, more -> "..."));
        return "; " + (earlier == line ? "line " + line : "with line " + earlier + ", line " + line)
                + (named.isEmpty() ? " is always false" : " leaves no value for " + names);
    }

    private static Set<Variable> variables(Provenance.Conjunct part) {
        Set<Variable> variables = new LinkedHashSet<>(part.named());
        Condition.forEachVariable(part.condition(), variables::add);
        return variables;
    }

    /** For an explicit model, one summary for each loose rule about joint actions that it uses in a reachable state. */
    public static List<String> looseness(Game game) {
        List<String> warnings = new ArrayList<>();
        if (!game.endings().unlisted().isEmpty()) {
            warnings.add("enabled joint actions that no transition lists leave the state unchanged, in "
                    + examples(game, game.endings().unlisted()));
        }
        Arena all = game.arena(game.everyone());
        Field state = game.field(game.model().variables().get(0));
        Bdd branching = game.bdds().empty();
        for (int bit = 0; bit < state.width(); bit++) {
            branching = branching.or(all.sources(
                    all.mayReach(state.bit(bit)).and(all.mayReach(state.bit(bit).not()))));
        }
        if (branching.intersects(game.reachable())) {
            warnings.add("a joint action with several targets is nondeterministic, in "
                    + examples(game, branching.and(game.reachable())));
        }
        return warnings;
    }

    private static String examples(Game game, Bdd states) {
        return states(game.count(states)) + Names.examples(game, states, MOST_EXAMPLES);
    }

    private static String states(BigInteger count) {
        return count + (count.equals(BigInteger.ONE) ? " reachable state" : " reachable states");
    }

    private static List<Bdd> shortest(Game game, Bdd goal) {
        return new Paths(game.arena()).shortest(game.encoding().initial(), game.reachable(), goal);
    }

    private static String trace(Game game, List<Bdd> path) {
        int skipped = Math.max(0, path.size() - MOST_TRACE_LINES);
        List<String> lines = PlayWords.inMessage(
                game.model(), Trace.of(game, new Paths.Lasso(path.subList(skipped, path.size()), -1)));
        return (skipped == 0 ? ". Shortest trace:" : ". End of the shortest trace, after " + skipped + " steps:")
                + "\n  " + String.join("\n  ", lines);
    }
}
