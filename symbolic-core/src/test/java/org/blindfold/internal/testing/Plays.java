package org.blindfold.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blindfold.internal.game.Trace;

/** Holds traces against the {@link Table} that they are said to be plays of. */
public final class Plays {
    private Plays() {}

    /** The number of a state, in either of the table's models. */
    public static int number(Map<String, String> state) {
        return state.containsKey("state")
                ? Integer.parseInt(state.get("state").substring(1))
                : 3 * Integer.parseInt(state.get("E.high")) + Integer.parseInt(state.get("E.low"));
    }

    public static void assertReal(Table table, Trace trace) {
        List<Integer> states =
                trace.steps().stream().map(step -> number(step.state())).toList();
        for (int i = 0; i < states.size() - (trace.loopTo() < 0 ? 1 : 0); i++) {
            Map<String, String> actions = trace.steps().get(i).actions();
            int joint = IntStream.range(0, 3)
                    .map(agent -> actions.get(Table.AGENTS.get(agent)).equals("y") ? 1 << agent : 0)
                    .sum();
            assertThat(table.joints(states.get(i))).contains(joint);
            assertThat(table.successors.get(states.get(i)).get(joint))
                    .contains(states.get(i + 1 < states.size() ? i + 1 : trace.loopTo()));
        }
    }
}
