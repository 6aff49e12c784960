package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.encode.UpdateEncoder;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Variable;

/** Finds what silently makes verdicts meaningless, and where a JSON model relies on the format's loose rules. */
public final class Diagnostics {
    private static final int MOST_OVERFLOWS = 5;
    private static final int MOST_TRACE_LINES = 30;
    private static final int MOST_EXAMPLES = 3;

    private Diagnostics() {}

    /** Deadlocks, overflows, no initial state and unsatisfiable fairness. */
    public static List<String> warnings(Game game) {
        List<String> warnings = new ArrayList<>();
        if (game.declaredInitial().isEmpty()) {
            warnings.add("no initial state: InitStates cannot be satisfied, so every formula is true");
        } else if (game.initial().isEmpty()) {
            warnings.add("no path meets the fairness constraints, so every formula is true");
        }
        if (!game.hasFinitePlays() && game.overflows().isEmpty()) {
            return warnings;
        }
        Bdd deadlocks = game.deadlocks();
        if (!deadlocks.isEmpty()) {
            Bdd blocked = game.blocked();
            List<Bdd> path = shortest(game, deadlocks);
            Bdd last = path.get(path.size() - 1);
            String cause = !blocked.contains(last)
                    ? "no joint action has a successor"
                    : game.everyone().stream()
                            .filter(agent -> !game.protocol(agent).intersects(last))
                            .map(agent -> game.model().agents().get(agent).name())
                            .collect(Collectors.joining(", ", "no action is enabled for ", ""));
            warnings.add(
                    "deadlock in " + states(game.count(deadlocks)) + "; in the nearest, " + cause + trace(game, path));
        }
        for (UpdateEncoder.Overflow overflow : game.overflows()
                .subList(0, Math.min(MOST_OVERFLOWS, game.overflows().size()))) {
            Variable variable = overflow.variable();
            String cause = variable.type() == Variable.Type.INTEGER
                    ? "the value for " + variable.name() + " is not a whole number in " + variable.low() + ".."
                            + variable.high() + ", or an index is out of range"
                    : "an index is out of range, or " + variable.name() + " is given two values";
            warnings.add("overflow at line " + overflow.sourceLine() + ": " + cause + ", so that step is dropped"
                    + trace(game, shortest(game, overflow.moves())));
        }
        if (game.overflows().size() > MOST_OVERFLOWS) {
            warnings.add("overflow in " + (game.overflows().size() - MOST_OVERFLOWS) + " more assignments");
        }
        return warnings;
    }

    /** For an explicit model, one summary for each loose rule about joint actions that it uses in a reachable state. */
    public static List<String> looseness(Game game) {
        List<String> warnings = new ArrayList<>();
        if (!game.unlisted().isEmpty()) {
            warnings.add("enabled joint actions that no transition lists leave the state unchanged, in "
                    + examples(game, game.unlisted()));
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
        BigInteger count = game.count(states);
        String more = count.compareTo(BigInteger.valueOf(MOST_EXAMPLES)) > 0 ? ", ...)" : ")";
        return states(count)
                + game.listStates(states, MOST_EXAMPLES).stream()
                        .map(game::name)
                        .collect(Collectors.joining(", ", " (", more));
    }

    private static String states(BigInteger count) {
        return count + (count.equals(BigInteger.ONE) ? " reachable state" : " reachable states");
    }

    private static List<Bdd> shortest(Game game, Bdd goal) {
        return new Paths(game.arena(), game.progress()).shortest(game.declaredInitial(), game.reachable(), goal);
    }

    private static String trace(Game game, List<Bdd> path) {
        int skipped = Math.max(0, path.size() - MOST_TRACE_LINES);
        List<String> lines = PlayWords.inMessage(
                game.model(), Trace.of(game, new Paths.Lasso(path.subList(skipped, path.size()), -1)));
        return (skipped == 0 ? ". Shortest trace:" : ". End of the shortest trace, after " + skipped + " steps:")
                + "\n  " + String.join("\n  ", lines);
    }
}
