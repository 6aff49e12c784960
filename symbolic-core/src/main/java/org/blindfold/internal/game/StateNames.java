package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Variable;

/** States in the model's own names. For output only. */
public record StateNames(Game game) {
    /** The values, by name, that {@code variables} have in the first element of {@code set}. */
    public Map<String, String> describe(Bdd set, List<Variable> variables) {
        BitSet ones = set.graph().firstAssignment();
        Map<String, String> values = new LinkedHashMap<>();
        variables.forEach(variable -> values.put(
                variable.name(), variable.valueName(game.field(variable).read(ones))));
        return values;
    }

    /** The first state of {@code set} in few words. */
    public String name(Bdd set) {
        return Trace.name(describe(set, game.model().variables()));
    }

    /** Lists at most {@code limit} states of {@code set}, each as a diagram. */
    public List<Bdd> list(Bdd set, int limit) {
        List<Bdd> listed = new ArrayList<>();
        try (Scope scope = game.bdds().scope()) {
            for (Bdd rest = set; !rest.isEmpty() && listed.size() < limit; scope.keepOnly(rest)) {
                Bdd state = scope.export(game.arena().pick(rest));
                listed.add(state);
                rest = rest.minus(state);
            }
        }
        return listed;
    }
}
