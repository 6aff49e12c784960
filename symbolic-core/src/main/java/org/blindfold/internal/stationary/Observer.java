package org.blindfold.internal.stationary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.View;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * A finite memory that one agent updates from its own observations: the positions that it thinks possible after safe
 * moves, its last few observations, and the step count modulo a period.
 */
record Observer(Field field, Bdd update) {
    private static final int MOST_STATES = 200;

    private record Memory(Bdd possible, List<Bdd> recent, int tick) {}

    /** Empty if the memory would be too large. */
    static Optional<Observer> of(SolvedGame solved, int agent, Bdd starts, int window, int period) {
        BddManager bdds = solved.arena().bdds();
        View view = solved.game().view(agent);
        List<Memory> memories =
                new ArrayList<>(List.of(new Memory(solved.open(solved.parity().start(starts)), List.of(), 0)));
        List<Map<Bdd, Integer>> table = new ArrayList<>();
        for (int state = 0; state < memories.size(); state++) {
            Memory memory = memories.get(state);
            table.add(new LinkedHashMap<>());
            for (Bdd seen : solved.split(memory.possible, view)) {
                Bdd observation = view.blur(solved.arena().states(seen));
                List<Bdd> recent = new ArrayList<>(memory.recent);
                recent.add(observation);
                Memory next = new Memory(
                        solved.open(
                                solved.arena().post(seen.and(solved.solution().safeMoves()))),
                        recent.subList(Math.max(0, recent.size() - window), recent.size()),
                        (memory.tick + 1) % period);
                if (!memories.contains(next)) {
                    memories.add(next);
                }
                table.get(state).put(observation, memories.indexOf(next));
                if (memories.size() > MOST_STATES) {
                    return Optional.empty();
                }
            }
        }
        Field field = Field.borrow(bdds, Math.max(2, memories.size()), 0);
        List<Bdd> steps = new ArrayList<>();
        List<Bdd> listed = new ArrayList<>();
        for (int state = 0; state < table.size(); state++) {
            for (Map.Entry<Bdd, Integer> entry : table.get(state).entrySet()) {
                listed.add(field.is(state).and(entry.getKey()));
                steps.add(listed.get(listed.size() - 1).and(field.willBe(entry.getValue())));
            }
        }
        return Optional.of(new Observer(field, bdds.any(listed).ite(bdds.any(steps), field.unchanged())));
    }
}
