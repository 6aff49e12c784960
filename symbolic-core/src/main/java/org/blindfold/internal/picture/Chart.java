package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.strategy.Certificate;

/** The figures of one controller, and when their parts are lit. */
record Chart(List<Figure> figures, List<Cue> cues) {
    /** The keys of the line or row for a rule. */
    record Cue(Certificate.Rule rule, List<String> keys) {}

    static String key(int memory) {
        return "m" + memory;
    }

    /** The keys of the memory state that an agent is in at a step, and of what it does there. */
    List<String> lit(String agent, Trace.Step step) {
        int memory = step.memory().getOrDefault(agent, 0);
        Map<String, String> values = new HashMap<>(step.state());
        values.putAll(Moment.remembered(step, agent));
        List<String> keys = new ArrayList<>(List.of(key(memory)));
        cues.stream()
                .filter(cue -> cue.rule.memory() == memory || cue.rule.memory() == Certificate.ANY)
                .filter(cue -> cue.rule.action().equals(step.actions().get(agent))
                        && cue.rule.when().admits(values))
                .findFirst()
                .ifPresent(cue -> keys.addAll(cue.keys));
        return keys;
    }
}
