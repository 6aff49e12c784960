package org.blindfold.internal.encode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * Bits right below the hidden variables, for an agent's memory of them. A diagram that relates a variable to its copy
 * is small only if the two stand together, and one that relates it to a set of values only if the set comes second. Large models get fewer such bits, or none.
 */
public final class Reserve {
    /** What is known of a variable with more values is not kept. */
    public static final int MOST_VALUES = 255;

    /** Up to this many values, each can have a bit that says it is ruled out. */
    public static final int MOST_EXCLUSIONS = 32;

    private final BddManager bdds;
    private final Set<Variable> hidden = new HashSet<>();
    private final boolean generous;
    private final Map<Variable, TreeSet<Integer>> free = new HashMap<>();

    Reserve(BddManager bdds, Model model) {
        this.bdds = bdds;
        Map<Variable, Integer> observers = new HashMap<>();
        int choosers = 0;
        for (Agent agent : model.agents()) {
            if (agent.action().size() > 1) {
                choosers++;
                agent.sight().variables().forEach(variable -> observers.merge(variable, 1, Integer::sum));
            }
        }
        int few = 0;
        int many = 0;
        for (Variable variable : model.variables()) {
            if (observers.getOrDefault(variable, 0) < choosers && variable.size() <= MOST_VALUES) {
                hidden.add(variable);
                few += Field.width(variable.size() + 1);
                many += bitsFor(variable.size());
            }
        }
        long most = bdds.context().value(Threshold.MOST_RESERVED_BITS);
        generous = many <= most;
        if (few > most || !bdds.context().allows(Heuristic.RESERVED_BITS)) {
            hidden.clear();
        }
    }

    /** Enough for a value or "unknown", and for ruling out each value where there are few. */
    public static int bitsFor(long values) {
        return values <= MOST_EXCLUSIONS ? (int) values : Field.width(values + 1);
    }

    /** Takes the bits for a variable, from {@code first} on, and returns the next one. */
    int setAside(Variable variable, int first) {
        if (!hidden.contains(variable)) {
            return first;
        }
        int end = first + (generous ? bitsFor(variable.size()) : Field.width(variable.size() + 1));
        for (int bit = first; bit < end; bit++) {
            free.computeIfAbsent(variable, key -> new TreeSet<>()).add(bit);
        }
        return end;
    }

    /** Lends bits of a variable, or else spare bits near {@code anchor}, until {@code owner} closes. */
    int[] lend(Variable variable, int count, int anchor, Scope owner) {
        TreeSet<Integer> own = free.getOrDefault(variable, new TreeSet<>());
        List<Integer> taken = own.stream().limit(count).toList();
        taken.forEach(own::remove);
        if (!taken.isEmpty()) {
            bdds.context().note(Heuristic.RESERVED_BITS);
        }
        owner.onClose(() -> own.addAll(taken));
        return IntStream.concat(
                        taken.stream().mapToInt(Integer::intValue),
                        Arrays.stream(bdds.bits().borrow(count - taken.size(), anchor, owner)))
                .toArray();
    }
}
