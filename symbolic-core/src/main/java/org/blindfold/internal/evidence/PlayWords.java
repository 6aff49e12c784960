package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;

/** Writes plays, a line for each step with only what changes in it. */
public final class PlayWords {
    private static final int ROOM_FOR_VALUES = 110;
    private static final int ROOM_FOR_ACTIONS = 70;
    private static final int ROOM_IN_MESSAGE = 400;
    private static final int MOST_STEPS_TO_SIFT = 200;

    private final Game game;
    private final Cubes cubes;

    public PlayWords(Game game) {
        this.game = game;
        cubes = new Cubes(game, game.model().variables());
    }

    /** The states in which some variables have these values. */
    public Bdd states(Map<String, String> values) {
        return cubes.encode(Cube.of(values), misfit -> {});
    }

    /** With every variable and every action. */
    static List<String> full(Model model, Trace trace) {
        return lines(model, trace, false, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** The same for a message, whose lines must end somewhere. */
    public static List<String> inMessage(Model model, Trace trace) {
        return lines(model, trace, false, ROOM_IN_MESSAGE, ROOM_IN_MESSAGE);
    }

    /** With only these variables, the choices of {@code members}, and the other actions that decide a step. */
    List<String> brief(Trace trace, Set<String> wanted, List<Integer> members) {
        Set<String> variables =
                game.model().isExplicit() ? trace.steps().get(0).state().keySet() : wanted;
        List<Trace.Step> steps = new ArrayList<>();
        for (Trace.Step step : trace.steps()) {
            steps.add(new Trace.Step(
                    Focus.only(step.state(), variables),
                    deciding(trace, steps.size(), variables, members),
                    step.memory(),
                    step.remembered()));
        }
        return lines(game.model(), new Trace(steps, trace.loopTo()), true, ROOM_FOR_VALUES, ROOM_FOR_ACTIONS);
    }

    /**
     * The choices of {@code members} in one step, and of enough others that {@code variables} can take their next
     * values whatever the rest play.
     */
    Map<String, String> deciding(Trace trace, int index, Set<String> variables, List<Integer> members) {
        List<Trace.Step> steps = trace.steps();
        Map<String, String> actions = steps.get(index).actions();
        int next = index + 1 < steps.size() ? index + 1 : trace.loopTo();
        if (actions.isEmpty() || next < 0 || steps.size() > MOST_STEPS_TO_SIFT) {
            return actions;
        }
        try (Scope scope = game.bdds().scope()) {
            Arena all = game.arena(game.everyone());
            Bdd state = scope.adopt(states(steps.get(index).state()));
            Bdd target = states(Focus.only(steps.get(next).state(), variables));
            Bdd astray = all.actions(all.legalMoves().and(state)).minus(all.actions(all.into(state, target)));
            List<Agent> agents = game.model().agents();
            Bdd fixed = game.bdds()
                    .all(game.everyone().stream()
                            .map(i -> game.action(i)
                                    .is(agents.get(i)
                                            .action()
                                            .code(actions.getOrDefault(
                                                    agents.get(i).name(), ""))))
                            .toList());
            Set<String> shown = new HashSet<>();
            for (int agent : game.everyone()) {
                Field action = game.action(agent);
                Bdd freed = fixed.exists(game.bdds().cube(action.variables()));
                boolean matters = members.contains(agent)
                        ? action.listValues(game.protocol(agent).and(state)).size() > 1
                        : freed.intersects(astray);
                if (matters) {
                    shown.add(agents.get(agent).name());
                } else {
                    fixed = freed;
                }
            }
            return Focus.only(actions, shown);
        }
    }

    private static List<String> lines(Model model, Trace trace, boolean terse, int values, int room) {
        Names names = new Names(model, terse);
        List<String> lines = new ArrayList<>();
        Trace.Step before = new Trace.Step(Map.of(), Map.of(), Map.of(), Map.of());
        for (Trace.Step step : trace.steps()) {
            List<String> state =
                    names.values(model.isExplicit() ? step.state() : changes(before.state(), step.state()));
            List<String> learnt =
                    lines.isEmpty() ? List.of() : names.assignments(changes(before.remembered(), step.remembered()));
            String unchanged = lines.isEmpty() ? "start" : "as before";
            lines.add(lines.size() + ": " + (state.isEmpty() ? unchanged : Names.list(state, values))
                    + (learnt.isEmpty() ? "" : "  (remembers " + Names.list(learnt, room) + ")")
                    + (step.actions().isEmpty() ? "" : "  [" + Names.list(names.actions(step.actions()), room) + "]"));
            before = step;
        }
        if (trace.loopTo() >= 0) {
            lines.add("and again from step " + trace.loopTo() + ", for ever");
        }
        return lines;
    }

    private static Map<String, String> changes(Map<String, String> before, Map<String, String> after) {
        Map<String, String> changed = new LinkedHashMap<>(after);
        changed.entrySet().removeIf(entry -> entry.getValue().equals(before.get(entry.getKey())));
        return changed;
    }
}
