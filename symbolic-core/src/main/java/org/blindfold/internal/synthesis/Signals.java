package org.blindfold.internal.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.blindfold.internal.sat.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * Breaks the symmetry of messages. Two actions of a member are interchangeable at a step if swapping them, at all nodes
 * of that step, only renames the next nodes: one to one, keeping what each member confuses, and keeping all that can
 * happen afterwards. Swapping them and renaming the next observations then turns a winning strategy into another, and
 * changes no earlier action and no other member's at that step. So one history of that step can do without the second.
 */
final class Signals {
    private static final int MOST_NODES = 1_000;
    private static final int MOST_JOINT_ACTIONS = 64;

    private final PlayGraph graph;
    private final Cnf cnf;
    private Set<PlayGraph.Node> layer;

    /** The play along the first branches, which is the one that the constraints are put on. */
    private @Nullable Situation example;

    private int steps;

    Signals(PlayGraph graph, List<PlayGraph.Node> roots, List<History> origins, Cnf cnf) {
        this.graph = graph;
        this.cnf = cnf;
        layer = new LinkedHashSet<>(roots);
        example = roots.isEmpty() ? null : Situation.after(origins, roots.get(0));
    }

    /** Whether there is no further step before {@code horizon} that is worth a look. */
    boolean isDone(int horizon) {
        return example == null || steps >= horizon || layer.size() > MOST_NODES;
    }

    /** Adds the constraints of one more step. */
    void advance() {
        Situation here = Objects.requireNonNull(example);
        Set<PlayGraph.Node> next = new LinkedHashSet<>();
        layer.forEach(node -> graph.moves(node).branches().forEach(branch -> next.addAll(branch.successors())));
        int[] joint = here.histories().stream()
                .mapToInt(history -> history.last().actions.get(0))
                .toArray();
        for (int member = 0; member < joint.length && next.size() <= MOST_NODES; member++) {
            History history = here.histories().get(member);
            List<Integer> actions = history.last().actions;
            for (int index = 1; index < actions.size(); index++) {
                if (areInterchangeable(member, actions.get(0), actions.get(index))) {
                    cnf.add(-history.action(cnf).literal(index));
                }
            }
        }
        List<PlayGraph.Node> successors =
                graph.moves(here.node()).safelyAfter(joint).orElse(List.of());
        example = successors.isEmpty() ? null : Situation.after(here.histories(), successors.get(0));
        layer = next;
        steps++;
    }

    private boolean areInterchangeable(int member, int first, int second) {
        Map<Object, Object> renaming = new HashMap<>();
        for (PlayGraph.Node node : layer) {
            List<Integer> enabled = node.sights.get(member).actions;
            List<int[]> joints = joints(node);
            if (joints.isEmpty() || enabled.contains(first) != enabled.contains(second)) {
                return false;
            }
            graph.solved.game().effort().charge(1 + joints.size() / 4);
            for (int[] joint : joints) {
                int[] swapped = joint.clone();
                swapped[member] = joint[member] == first ? second : joint[member] == second ? first : joint[member];
                Optional<List<PlayGraph.Node>> before = graph.moves(node).safelyAfter(joint);
                Optional<List<PlayGraph.Node>> after = graph.moves(node).safelyAfter(swapped);
                if (before.isPresent() != after.isPresent()
                        || !renames(before.orElse(List.of()), after.orElse(List.of()), renaming)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Each pair is also met the other way round, so a consistent renaming is its own inverse, and one to one. */
    private boolean renames(List<PlayGraph.Node> from, List<PlayGraph.Node> to, Map<Object, Object> renaming) {
        BiPredicate<Object, Object> maps =
                (old, fresh) -> renaming.computeIfAbsent(old, key -> fresh).equals(fresh);
        return from.size() == to.size()
                && IntStream.range(0, from.size()).allMatch(i -> {
                    PlayGraph.Node one = from.get(i);
                    PlayGraph.Node other = to.get(i);
                    return maps.test(one, other)
                            && IntStream.range(0, one.sights.size())
                                    .allMatch(member -> maps.test(one.sights.get(member), other.sights.get(member)))
                            && graph.moves(one).isLike(graph.moves(other));
                });
    }

    /** All the enabled joint actions of a node; none if they are too many. */
    private static List<int[]> joints(PlayGraph.Node node) {
        List<int[]> joints = List.of(new int[0]);
        for (PlayGraph.Sight sight : node.sights) {
            if (joints.size() * sight.actions.size() > MOST_JOINT_ACTIONS) {
                return List.of();
            }
            joints = joints.stream()
                    .flatMap(joint -> sight.actions.stream()
                            .map(action -> IntStream.concat(Arrays.stream(joint), IntStream.of(action))
                                    .toArray()))
                    .toList();
        }
        return joints;
    }
}
