package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;

/**
 * The clauses for controllers of one size that keep one bound. For each memory state and observation of a member,
 * the solver selects an action and the next memory state. Further variables mark the nodes that plays reach, with each
 * joint memory state and each value of the counters; no marked node may take an unsafe move or pass the bound.
 */
final class MemoryEncoding {
    /** In place of a bound: plays need only stay safe. Every winning strategy does that. */
    static final int NO_BOUND = 0;

    private final PlayGraph graph;
    private final List<PlayGraph.Node> nodes;
    private final List<RankingAnnotation.Counter> counters;
    private final int size;
    private final int bound;
    private final int members;
    private final int memories;
    private final Cnf cnf;
    private final int firstMark;
    private final Map<PlayGraph.LocalObservation, List<Cell>> cells = new HashMap<>();
    private final List<List<Selection>> firstUpdates = new ArrayList<>();
    private final Map<List<Object>, Integer> shared = new HashMap<>();
    private int written;

    /** What a member does in one memory state on one observation. */
    private record Cell(Selection action, Selection next) {}

    /** The graph must be listed in full. Each controller has {@code size} memory states. */
    MemoryEncoding(PlayGraph graph, RankingAnnotation annotation, int size, int bound, Cnf cnf) {
        this.graph = graph;
        this.nodes = graph.nodes();
        this.counters = bound == NO_BOUND ? List.of() : annotation.counters();
        this.size = size;
        this.bound = bound;
        this.cnf = cnf;
        members = graph.solved.members().size();
        memories = (int) Math.pow(size, members);
        firstMark = cnf.newVariables(nodes.size() * memories * (1 + counters.size() * bound));
        graph.solved.members().forEach(member -> firstUpdates.add(new ArrayList<>()));
    }

    void start(List<PlayGraph.Node> roots) {
        roots.forEach(root -> cnf.add(reached(root.id, 0)));
    }

    boolean isComplete() {
        return written == nodes.size() * memories;
    }

    /** Writes the clauses of one more node and joint memory state. */
    void grow() {
        PlayGraph.Node node = nodes.get(written / memories);
        int memory = written++ % memories;
        List<Selection> actions = IntStream.range(0, members)
                .mapToObj(i -> cell(node, memory, i).action)
                .toList();
        Selection.Members selected = (member, subset) -> actions.get(member).among(subset);
        PlayGraph.Moves moves = graph.moves(node);
        Selection.imply(cnf, reached(node.id, memory), selected, moves.unsafe(), Cnf.NONE);
        Map<PlayGraph.Node, List<PlayGraph.JointActions>> ways = new LinkedHashMap<>();
        for (PlayGraph.Branch branch : moves.branches()) {
            branch.successors()
                    .forEach(next ->
                            ways.computeIfAbsent(next, key -> new ArrayList<>()).add(branch.actions()));
        }
        int[] updates = IntStream.range(0, memories)
                .map(after -> update(node, memory, after))
                .toArray();
        ways.forEach((next, joints) -> {
            int edge = shared.computeIfAbsent(List.of(actions, joints), key -> {
                int taken = cnf.newVariable();
                joints.forEach(joint -> Selection.imply(cnf, Cnf.NONE, selected, joint, taken));
                return taken;
            });
            for (int after = 0; after < memories; after++) {
                step(node.id, memory, edge, updates[after], next.id, after);
            }
        });
    }

    private void step(int from, int memory, int edge, int update, int to, int after) {
        cnf.add(-reached(from, memory), -edge, -update, reached(to, after));
        for (int index = 0; index < counters.size(); index++) {
            RankingAnnotation.Counter counter = counters.get(index);
            int added = counter.counted().get(to) ? 1 : 0;
            for (int count = 1 - added; count <= bound && counter.runsOn(from, to); count++) {
                int following = count + added > bound ? Cnf.NONE : counted(to, after, index, count + added);
                cnf.add(-counted(from, memory, index, count), -edge, -update, following);
            }
        }
    }

    private int reached(int node, int memory) {
        return counted(node, memory, 0, 0);
    }

    /** Holds if a play gets here with this value of a counter. Every play may count from 0 wherever it is. */
    private int counted(int node, int memory, int counter, int count) {
        int layer = count == 0 ? 0 : counter * bound + count;
        return firstMark + (layer * nodes.size() + node) * memories + memory;
    }

    /** A premise that holds if the members' updates at a node take one joint memory state to another. */
    private int update(PlayGraph.Node node, int memory, int after) {
        if (size == 1) {
            return Cnf.NONE;
        }
        return shared.computeIfAbsent(List.of(node.sights, memory, after), key -> {
            int all = cnf.newVariable();
            cnf.imply(
                    IntStream.range(0, members)
                            .map(i -> cell(node, memory, i).next.literal(own(after, i)))
                            .toArray(),
                    all);
            return all;
        });
    }

    /** One member's part of a joint memory state. */
    private int own(int memory, int member) {
        return memory / (int) Math.pow(size, member) % size;
    }

    private Cell cell(PlayGraph.Node node, int memory, int member) {
        return cells.computeIfAbsent(node.sights.get(member), sight -> {
                    List<Integer> states = IntStream.range(0, size).boxed().toList();
                    List<Cell> column = states.stream()
                            .map(state -> new Cell(new Selection(cnf, sight.actions), new Selection(cnf, states)))
                            .toList();
                    breakSymmetry(firstUpdates.get(member), column.get(0).next);
                    return column;
                })
                .get(own(memory, member));
    }

    /** The states other than 0 can be renamed at will, so let the updates of state 0 name them in their order. */
    private void breakSymmetry(List<Selection> earlier, Selection update) {
        for (int state = 2; state < size; state++) {
            int lower = state - 1;
            cnf.add(IntStream.concat(
                            IntStream.of(-update.literal(state)),
                            earlier.stream().mapToInt(other -> other.literal(lower)))
                    .toArray());
        }
        earlier.add(update);
    }

    /** Soft constraints for controllers that read few variables, have few states, and seldom change or use them. */
    void preferSimplicity(SoftConstraints soft) {
        List<List<PlayGraph.LocalObservation>> sights = IntStream.range(0, members)
                .mapToObj(member -> nodes.stream()
                        .map(node -> node.sights.get(member))
                        .distinct()
                        .toList())
                .toList();
        for (int member = 0; member < members; member++) {
            for (Function<PlayGraph.LocalObservation, Object> rest : graph.blindSpots(member)) {
                soft.addAlike(
                        sights.get(member),
                        rest,
                        sight -> column(sight).stream()
                                .flatMap(cell -> Stream.of(cell.action, cell.next))
                                .toList());
            }
            for (int state = size - 1; state > 0; state--) {
                int unused = state;
                soft.add(sights.get(member).stream()
                        .flatMap(sight -> column(sight).stream())
                        .map(cell -> new int[] {-cell.next.literal(unused)})
                        .toList());
            }
        }
        List<PlayGraph.LocalObservation> all =
                sights.stream().flatMap(List::stream).toList();
        for (PlayGraph.LocalObservation sight : all) {
            soft.add(IntStream.range(0, size)
                    .boxed()
                    .flatMap(state -> column(sight).get(state).next.only(state).stream())
                    .toList());
        }
        all.forEach(sight -> soft.addAlike(column(sight), cell -> sight, cell -> List.of(cell.action)));
        all.forEach(sight -> column(sight).forEach(cell -> soft.add(cell.action.only(sight.actions.get(0)))));
    }

    private List<Cell> column(PlayGraph.LocalObservation sight) {
        return Objects.requireNonNull(cells.get(sight));
    }

    /** The controllers of a solution, with only the rules that its plays use. */
    Finding.Win win(BitSet solution, List<PlayGraph.Node> roots, Bdd starts) {
        List<List<List<Controller.Rule>>> rules = IntStream.range(0, members)
                .mapToObj(member -> IntStream.range(0, size)
                        .<List<Controller.Rule>>mapToObj(state -> new ArrayList<>())
                        .toList())
                .toList();
        Set<Selection> used = new HashSet<>();
        List<Bdd> moves = new ArrayList<>();
        List<Integer> queue =
                new ArrayList<>(roots.stream().map(root -> root.id * memories).toList());
        Set<Integer> seen = new HashSet<>(queue);
        for (int i = 0; i < queue.size(); i++) {
            PlayGraph.Node node = nodes.get(queue.get(i) / memories);
            int memory = queue.get(i) % memories;
            int[] joint = new int[members];
            int after = 0;
            for (int member = members - 1; member >= 0; member--) {
                Cell cell = cell(node, memory, member);
                joint[member] = cell.action.read(solution);
                after = after * size + cell.next.read(solution);
                if (used.add(cell.action)) {
                    rules.get(member)
                            .get(own(memory, member))
                            .add(new Controller.Rule(node.sights.get(member).states, joint[member], after % size));
                }
            }
            moves.add(graph.move(node, Arrays.stream(joint).boxed().toList()));
            for (PlayGraph.Node next : graph.moves(node).after(joint)) {
                if (seen.add(next.id * memories + after)) {
                    queue.add(next.id * memories + after);
                }
            }
        }
        List<Controller> controllers = IntStream.range(0, members)
                .mapToObj(i -> new Controller(graph.solved.members().get(i), rules.get(i)))
                .toList();
        Technique technique = size == 1 ? Technique.MEMORYLESS_SEARCH : Technique.BOUNDED_SYNTHESIS;
        return new Finding.Win(
                new Reason.Won(technique), starts, graph.solved.visited(starts, moves), () -> controllers);
    }
}
