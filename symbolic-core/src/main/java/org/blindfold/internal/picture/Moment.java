package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evidence.Alike;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Cube;

/**
 * What the pictures show at one step of a play.
 *
 * @param model the keys of the state and of the step that leaves it
 * @param controllers for each figure of the strategy's controllers, the keys that are lit
 */
public record Moment(List<String> model, List<List<String>> controllers, List<Perspective> perspectives) {
    private static final int MOST_PERSPECTIVES = 8;
    private static final int MOST_CONFUSED = 6;
    private static final int ROOM = 90;

    /** What one agent, or several alike, sees, remembers and does. */
    public record Perspective(String agent, String sees, String remembers, String does) {}

    /** The perspectives of {@code agents} at a step, of which only {@code variables} are told. */
    static List<Perspective> perspectives(
            Game game, List<Integer> agents, Trace.Step step, Bdd state, Set<String> variables, boolean informed) {
        Names names = new Names(game.model(), true);
        Map<String, Perspective> byAgent = new LinkedHashMap<>();
        for (int index : agents) {
            String agent = game.model().agents().get(index).name();
            List<String> memory = new ArrayList<>();
            if (step.memory().containsKey(agent)) {
                memory.add(String.valueOf(step.memory().get(agent)));
            }
            memory.addAll(names.assignments(remembered(step, agent)));
            byAgent.put(
                    agent,
                    new Perspective(
                            "",
                            informed ? "everything" : sees(game, index, step, state, variables),
                            Names.list(memory, ROOM),
                            step.actions().getOrDefault(agent, "")));
        }
        List<Alike<Perspective>> groups = Alike.among(byAgent, 3, true);
        List<Perspective> perspectives = new ArrayList<>();
        for (Alike<Perspective> group : groups.subList(0, Math.min(groups.size(), MOST_PERSPECTIVES))) {
            perspectives.add(
                    new Perspective(group.name(), group.value().sees, group.value().remembers, group.value().does));
        }
        int more = groups.stream()
                .skip(MOST_PERSPECTIVES)
                .mapToInt(group -> group.members().size())
                .sum();
        if (more > 0) {
            perspectives.add(new Perspective("and " + more + " more", "", "", ""));
        }
        return perspectives;
    }

    private static String sees(Game game, int index, Trace.Step step, Bdd state, Set<String> variables) {
        if (game.model().isExplicit()) {
            Bdd confused = game.view(index).blur(state).and(game.reachable());
            Variable listed = game.model().variables().get(0);
            List<String> states = game.field(listed).listValues(confused).stream()
                    .map(listed::valueName)
                    .toList();
            return String.join("|", NodeText.cut(states, MOST_CONFUSED));
        }
        Agent agent = game.model().agents().get(index);
        Map<String, List<String>> seen = new LinkedHashMap<>();
        agent.sight().variables().stream()
                .map(Variable::name)
                .filter(variables::contains)
                .forEach(name -> seen.put(name, List.of(step.state().getOrDefault(name, ""))));
        Cube cube = Names.within(agent.name(), seen.keySet()).apply(new Cube(seen));
        return seen.isEmpty() ? "no change" : Names.list(new Names(game.model(), true).condition(cube), ROOM);
    }

    /** The values of an agent's memory variables, by their own names. */
    static Map<String, String> remembered(Trace.Step step, String agent) {
        Map<String, String> own = new LinkedHashMap<>();
        step.remembered().forEach((name, value) -> {
            if (name.startsWith(agent + ".")) {
                own.put(name.substring(agent.length() + 1), value);
            }
        });
        return own;
    }
}
