package org.blindfold.internal.testing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The whole knowledge-set game of agent a for {@code G F p}, on plain sets, without subsumption. The table must have no
 * fairness and no play that ends. Safety and reachability are the cases in which p cannot be regained, or lost.
 */
public final class KnowledgeOracle {
    private final Table table;
    private final Oracle oracle;
    private final Map<Knowledge, List<List<Knowledge>>> options = new HashMap<>();

    /** What has become of the plays with one history, and which of them still owe a visit to p. */
    private record Knowledge(Set<Integer> states, Set<Integer> owing) {}

    public KnowledgeOracle(Table table) {
        this.table = table;
        this.oracle = new Oracle(table, false, false);
    }

    public boolean wins(Set<Integer> starts) {
        List<Knowledge> first = observe(starts, starts);
        first.forEach(this::explore);
        Set<Knowledge> recurring = new HashSet<>(options.keySet());
        while (true) {
            Set<Knowledge> attracted = new HashSet<>();
            for (boolean growing = true; growing; ) {
                growing = attracted.addAll(options.keySet().stream()
                        .filter(known -> options.get(known).stream()
                                .anyMatch((known.owing.isEmpty() ? recurring : attracted)::containsAll))
                        .toList());
            }
            if (!recurring.retainAll(attracted)) {
                return recurring.containsAll(first);
            }
        }
    }

    private void explore(Knowledge known) {
        if (!options.containsKey(known)) {
            options.put(
                    known,
                    table.enabled.get(0).get(known.states.iterator().next()).stream()
                            .map(action -> observe(
                                    after(known.states, action),
                                    after(known.owing.isEmpty() ? known.states : known.owing, action)))
                            .toList());
            options.get(known).forEach(successors -> successors.forEach(this::explore));
        }
    }

    private Set<Integer> after(Set<Integer> states, int action) {
        return states.stream()
                .flatMap(state -> oracle.after(state, List.of(0), action).stream())
                .collect(Collectors.toSet());
    }

    private List<Knowledge> observe(Set<Integer> states, Set<Integer> debtors) {
        return states.stream()
                .map(state ->
                        table.states(s -> states.contains(s) && table.observation[0][s] == table.observation[0][state]))
                .distinct()
                .map(seen -> new Knowledge(
                        seen,
                        table.states(s -> seen.contains(s)
                                && debtors.contains(s)
                                && !table.labels.get("p").contains(s))))
                .toList();
    }
}
