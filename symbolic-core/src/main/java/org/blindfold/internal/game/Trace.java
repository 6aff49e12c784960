package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Agent;

/**
 * A play in the model's own names.
 *
 * @param loopTo the index of the step that follows the last one, or -1 if the play is shown only this far
 */
public record Trace(List<Step> steps, int loopTo) {
    /**
     * One state, and what is played in it.
     *
     * @param actions by agent; empty in the last step of a finite trace
     * @param memory by agent, for controllers that have several states
     * @param remembered the memory variables of the controllers, as {@code Agent.name}
     */
    public record Step(
            Map<String, String> state,
            Map<String, String> actions,
            Map<String, Integer> memory,
            Map<String, String> remembered) {}

    /** Names a path of states. */
    public static Trace of(Game game, Paths.Lasso path) {
        return of(game, game.arena(), path, game.bdds().full(), Map.of());
    }

    /** Names a path of an arena, with actions of the coalition taken from {@code moves}. */
    public static Trace of(Game game, Arena arena, Paths.Lasso path, Bdd moves, Map<String, Field> memories) {
        List<Bdd> positions = path.positions();
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            try (Scope scope = game.bdds().scope()) {
                int next = i + 1 < positions.size() ? i + 1 : path.loopTo();
                Bdd position = positions.get(i);
                Bdd own = next < 0
                        ? game.bdds().empty()
                        : scope.adopt(arena.actions(
                                arena.into(position, positions.get(next)).and(moves)));
                steps.add(step(game, arena, position, own, positions.get(Math.max(next, 0)), memories));
            }
        }
        return new Trace(steps, path.loopTo());
    }

    /** The step at {@code position} in which the coalition plays one of {@code own}, if any, and reaches {@code next}. */
    public static Step step(Game game, Arena arena, Bdd position, Bdd own, Bdd next, Map<String, Field> memories) {
        Map<String, String> actions = new LinkedHashMap<>();
        if (!own.isEmpty()) {
            Bdd joint = game.actionsBetween(arena.states(position), arena.states(next))
                    .and(own);
            BitSet ones = joint.graph().firstAssignment();
            for (Agent agent : game.model().agents()) {
                actions.put(
                        agent.name(),
                        agent.action().valueName(game.field(agent.action()).read(ones)));
            }
        }
        Map<String, Integer> memory = new LinkedHashMap<>();
        memories.forEach((agent, field) -> {
            if (field.width() > 0) {
                memory.put(agent, (int) field.least(position));
            }
        });
        return new Step(game.names().describe(position, game.model().variables()), actions, memory, Map.of());
    }

    /** A state in few words: its name, or its values. */
    public static String name(Map<String, String> state) {
        return state.size() == 1 && state.containsKey("state")
                ? state.get("state")
                : state.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(", "));
    }
}
