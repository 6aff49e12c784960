package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Cubes;

/** Writes plays, a line for each step with only what changes in it. */
public final class PlayWords {
    private static final int ROOM_FOR_VALUES = 110;
    private static final int ROOM_FOR_ACTIONS = 70;
    private static final int ROOM_IN_MESSAGE = 400;
    private static final int MOST_STEPS_TO_SIFT = 200;

    private PlayWords() {}

    /** With every variable and every action. */
    static List<String> full(Model model, Trace trace) {
        return lines(model, trace, false, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** The same for a message, whose lines must end somewhere. */
    public static List<String> inMessage(Model model, Trace trace) {
        return lines(model, trace, false, ROOM_IN_MESSAGE, ROOM_IN_MESSAGE);
    }

    /** With only these variables, the choices of {@code members}, and the other actions that decide a step. */
    static List<String> brief(Game game, Trace trace, Set<String> wanted, List<Integer> members) {
        Set<String> variables =
                game.model().isExplicit() ? trace.steps().get(0).state().keySet() : wanted;
        List<Trace.Step> steps = new ArrayList<>();
        for (Trace.Step step : trace.steps()) {
            Map<String, String> actions = deciding(game, trace, steps.size(), variables, members);
            steps.add(new Trace.Step(Focus.only(step.state(), variables), actions, step.memory(), step.remembered()));
        }
        return lines(game.model(), new Trace(steps, trace.loopTo()), true, ROOM_FOR_VALUES, ROOM_FOR_ACTIONS);
    }

    /**
     * The choices of {@code members} in one step, and of enough others that {@code variables} can take their next
     * values whatever the rest play.
     */
    static Map<String, String> deciding(
            Game game, Trace trace, int index, Set<String> variables, List<Integer> members) {
        List<Trace.Step> steps = trace.steps();
        Map<String, String> actions = steps.get(index).actions();
        int next = index + 1 < steps.size() ? index + 1 : trace.loopTo();
        if (actions.isEmpty() || next < 0 || steps.size() > MOST_STEPS_TO_SIFT) {
            return actions;
        }
        try (Scope scope = game.bdds().scope()) {
            Arena all = game.arena(game.everyone());
            Cubes cubes = Cubes.ofStates(game);
            Bdd state = scope.adopt(cubes.encode(steps.get(index).state()));
            Bdd target = cubes.encode(Focus.only(steps.get(next).state(), variables));
            Bdd astray = all.actions(all.legalMoves().and(state)).minus(all.actions(all.into(state, target)));
            Bdd fixed = Cubes.ofActions(game).encode(actions);
            Set<String> shown = new HashSet<>();
            for (int agent : game.everyone()) {
                Field action = game.action(agent);
                Bdd freed = fixed.exists(game.bdds().cube(action.variables()));
                boolean matters = members.contains(agent)
                        ? action.listValues(game.protocol(agent).and(state)).size() > 1
                        : freed.intersects(astray);
                if (matters) {
                    shown.add(game.model().agents().get(agent).name());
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
                    names.values(model.isExplicit() ? step.state() : Focus.changes(before.state(), step.state()));
            List<String> learnt = lines.isEmpty()
                    ? List.of()
                    : names.assignments(Focus.changes(before.remembered(), step.remembered()));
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
}
