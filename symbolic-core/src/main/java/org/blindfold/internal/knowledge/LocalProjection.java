package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.View;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Turns a strategy of the knowledge-set game into a controller for one member, if the member can follow it by its own
 * observations. The memory is the subset construction: the choices that the coalition may just have made, for all that
 * the member knows. If its action is the same for all of them at every step, then every play of the controllers is a
 * play of the strategy, and is won. That is checked, so it does not matter what the game let the member see.
 */
final class LocalProjection {
    private final Level level;
    private final SolvedGame solved;
    private final int agent;
    private final View view;

    /** A member of the outermost level acts the same in a whole knowledge set, and need not know which part is real. */
    private final boolean outermost;

    private final Map<Integer, Vertex.Choice> choices = new HashMap<>();
    private final Map<Antichains, Bdd> sights = new HashMap<>();

    /** What one observation makes the member play, and the sets that it then thinks possible, by the id of their choice. */
    private record Reaction(int action, Map<Integer, Bdd> memory) {}

    LocalProjection(Level level, int agent) {
        this.level = level;
        this.solved = level.solved;
        this.agent = agent;
        view = solved.game().view(agent);
        outermost = level.members.contains(agent);
    }

    /** Empty if the member would have to tell apart histories that look the same to it. */
    Optional<Controller> controller(Vertex.Choice root) {
        choices.put(root.id(), root);
        List<Map<Integer, Bdd>> memories =
                new ArrayList<>(List.of(Map.of(root.id(), solved.arena().bdds().full())));
        Map<Map<Integer, Bdd>, Integer> numbers = new HashMap<>();
        List<List<Controller.Rule>> rules = new ArrayList<>();
        for (int i = 0; i < memories.size(); i++) {
            Map<Bdd, Reaction> reactions = new LinkedHashMap<>();
            for (Map.Entry<Integer, Bdd> possible : memories.get(i).entrySet()) {
                for (Vertex.Edge edge :
                        Objects.requireNonNull(choices.get(possible.getKey())).edges()) {
                    if (!react(edge.target(), possible.getValue(), reactions)) {
                        return Optional.empty();
                    }
                }
            }
            List<Controller.Rule> row = new ArrayList<>();
            reactions.forEach((seen, reaction) -> {
                int next = numbers.computeIfAbsent(reaction.memory, memory -> {
                    memories.add(memory);
                    return memories.size() - 1;
                });
                row.add(new Controller.Rule(seen, reaction.action, next));
            });
            rules.add(row);
        }
        return Optional.of(new Controller(agent, rules));
    }

    /** Adds the member's reactions at the part {@code possible} of a vertex; false if they clash with the others. */
    private boolean react(Vertex vertex, Bdd possible, Map<Bdd, Reaction> reactions) {
        Vertex.Choice choice = vertex.plan();
        choices.put(choice.id(), choice);
        Bdd here = possible.and(vertex.state.positions());
        for (Bdd seen : sights(vertex, here)) {
            Bdd part = here.and(seen);
            List<Integer> actions = solved.game().action(agent).listValues(part.and(choice.moves()));
            Reaction reaction = reactions.computeIfAbsent(seen, key -> new Reaction(actions.get(0), new TreeMap<>()));
            if (!actions.equals(List.of(reaction.action))) {
                return false;
            }
            reaction.memory.merge(choice.id(), outermost ? possible : level.post(part, choice.moves()), Bdd::or);
        }
        return true;
    }

    /** What the member may see in {@code part} of a vertex. */
    private List<Bdd> sights(Vertex vertex, Bdd part) {
        if (outermost) {
            solved.game().work().checkpoint();
            return List.of(sights.computeIfAbsent(vertex.antichains, antichains -> view.blur(antichains.states)));
        }
        return solved.observe(level.positions(part), view).stream()
                .map(SolvedGame.Observation::states)
                .toList();
    }
}
