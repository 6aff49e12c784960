package org.blindfold.internal.strategy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.uniform.Controller;

/**
 * Merges the memory states of a controller that never disagree where both are defined. The result does the same on
 * every history that the original covers. An exact minimum is NP-hard, so the merging is greedy.
 */
final class Minimiser {
    /** With how many others a merge is tried. */
    static final int MOST_PARTNERS = 64;

    private Minimiser() {}

    static Controller minimise(Controller controller) {
        int size = controller.rules().size();
        Partition partition = new Partition(controller);
        List<Integer> kept = new ArrayList<>();
        for (int state = 0; state < size; state++) {
            for (int i = 0; i < Math.min(kept.size(), MOST_PARTNERS) && partition.find(state) == state; i++) {
                partition.tryToMerge(kept.get(i), state);
            }
            if (partition.find(state) == state) {
                kept.add(state);
            }
        }
        return quotient(controller, partition);
    }

    /** One controller that does as each of two, if there is no history that both cover and act on differently. */
    static Optional<Controller> unite(Controller first, Controller second) {
        if (first.variables() != null || second.variables() != null) {
            return Optional.empty();
        }
        int offset = first.rules().size();
        List<List<Controller.Rule>> rules = new ArrayList<>(first.rules());
        second.rules()
                .forEach(row -> rules.add(row.stream()
                        .map(rule -> new Controller.Rule(rule.guard(), rule.action(), offset + rule.next()))
                        .toList()));
        Controller both = new Controller(first.agent(), rules);
        Partition partition = new Partition(both);
        partition.tryToMerge(0, offset);
        return partition.find(offset) == 0 ? Optional.of(quotient(both, partition)) : Optional.empty();
    }

    private static Controller quotient(Controller controller, Partition partition) {
        List<Integer> kept = IntStream.range(0, controller.rules().size())
                .filter(state -> partition.find(state) == state)
                .boxed()
                .toList();

        List<List<Controller.Rule>> rules = new ArrayList<>();
        for (int state : kept) {
            Map<List<Integer>, Controller.Rule> byEffect = new LinkedHashMap<>();
            for (Controller.Rule rule : partition.rules.get(state)) {
                int next = Collections.binarySearch(kept, partition.find(rule.next()));
                byEffect.compute(
                        List.of(rule.action(), next),
                        (effect, old) -> new Controller.Rule(
                                old == null ? rule.guard() : old.guard().or(rule.guard()), rule.action(), next));
            }
            rules.add(List.copyOf(byEffect.values()));
        }
        return new Controller(controller.agent(), rules, controller.variables());
    }

    /** Blocks of memory states; each is led by its least state, which holds the rules of them all. */
    private static final class Partition {
        private final int[] leader;
        private final List<List<Controller.Rule>> rules;

        Partition(Controller controller) {
            rules = new ArrayList<>(controller.rules());
            leader = IntStream.range(0, rules.size()).toArray();
        }

        int find(int state) {
            return leader[state] == state ? state : find(leader[state]);
        }

        /** Merges two blocks and all that this forces, or changes nothing if some actions then clash. */
        void tryToMerge(int first, int second) {
            Deque<Runnable> undo = new ArrayDeque<>();
            Deque<int[]> pairs = new ArrayDeque<>();
            pairs.add(new int[] {first, second});
            while (!pairs.isEmpty()) {
                int[] pair = pairs.pop();
                int a = Math.min(find(pair[0]), find(pair[1]));
                int b = Math.max(find(pair[0]), find(pair[1]));
                if (a != b) {
                    List<Controller.Rule> before = rules.get(a);
                    if (!agree(before, rules.get(b), pairs)) {
                        undo.forEach(Runnable::run);
                        return;
                    }
                    leader[b] = a;
                    rules.set(a, new ArrayList<>(before));
                    rules.get(a).addAll(rules.get(b));
                    undo.push(() -> {
                        leader[b] = b;
                        rules.set(a, before);
                    });
                }
            }
        }

        private static boolean agree(List<Controller.Rule> left, List<Controller.Rule> right, Deque<int[]> forced) {
            for (Controller.Rule one : left) {
                try (Scope scope = one.guard().manager().scope()) {
                    for (Controller.Rule other : right) {
                        if (one.guard().intersects(other.guard())) {
                            if (one.action() != other.action()) {
                                return false;
                            }
                            forced.push(new int[] {one.next(), other.next()});
                        }
                    }
                    scope.keepOnly();
                }
            }
            return true;
        }
    }
}
