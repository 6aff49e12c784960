package org.blindfold.internal.picture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.game.Trace;

/**
 * What the pictures show at one step of a play.
 *
 * @param model the keys of the state and of the step that leaves it
 * @param controllers for each figure of the strategy's controllers, the keys that are lit
 */
public record Moment(List<String> model, List<List<String>> controllers, List<Perspective> perspectives) {

    /** What one agent, or several alike, sees, remembers and does. */
    public record Perspective(String agent, String sees, String remembers, String does) {}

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
