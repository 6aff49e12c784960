package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The safe part of a game as a graph, listed only as far as it is asked for. Positions whose objective is met are left
 * out. It lasts as long as the scope that it was made in.
 */
final class PlayGraph {
    final SolvedGame solved;
    private final Game game;
    private final Arena arena;
    private final boolean singlePositions;
    private final Scope owner;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Bdd, Node> known = new HashMap<>();
    private final Map<Bdd, List<Node>> images = new HashMap<>();
    private final Map<Bdd, JointActions> jointActions = new HashMap<>();
    private final List<Map<Bdd, LocalObservation>> sights = new ArrayList<>();

    /** One observation of one member, with the actions that it then has. */
    static final class LocalObservation {
        final Bdd states;
        final List<Integer> actions;

        LocalObservation(Bdd states, List<Integer> actions) {
            this.states = states;
            this.actions = actions;
        }
    }

    /** Some joint actions, as a union of products that each have a set of actions for every member. */
    static final class JointActions {
        final List<List<BitSet>> products;

        JointActions(List<List<BitSet>> products) {
            this.products = products;
        }

        boolean contains(int[] joint) {
            return products.stream()
                    .anyMatch(product -> IntStream.range(0, joint.length)
                            .allMatch(i -> product.get(i).get(joint[i])));
        }
    }

    /** The safe joint actions that have the same successors. */
    record Branch(JointActions actions, List<Node> successors) {}

    /** What can be played at a node. Branches on which an informed coalition would make progress come first. */
    record Moves(List<Branch> branches, JointActions unsafe) {

        /** The successors under a safe joint action. */
        List<Node> after(int[] joint) {
            return branches.stream()
                    .filter(branch -> branch.actions.contains(joint))
                    .findFirst()
                    .orElseThrow()
                    .successors();
        }
    }

    /** Some positions that no member tells apart. */
    static final class Node {
        final int id;
        final Bdd positions;
        final List<LocalObservation> sights;
        private @Nullable Moves moves;

        Node(int id, Bdd positions, List<LocalObservation> sights) {
            this.id = id;
            this.positions = positions;
            this.sights = sights;
        }
    }

    /** A node is a single position if {@code singlePositions}, and otherwise a knowledge set of the pooled observations. */
    PlayGraph(SolvedGame solved, boolean singlePositions) {
        this.solved = solved;
        this.game = solved.game();
        this.arena = solved.arena();
        this.singlePositions = singlePositions;
        owner = arena.bdds().innermost();
        solved.members().forEach(member -> sights.add(new HashMap<>()));
    }

    /** The number of nodes met so far; their ids are below it. */
    int size() {
        return nodes.size();
    }

    List<Node> nodes() {
        return nodes;
    }

    /** The ids of a node's successors under all safe actions. */
    int[] successors(int id) {
        return moves(nodes.get(id)).branches.stream()
                .flatMap(branch -> branch.successors.stream())
                .mapToInt(node -> node.id)
                .distinct()
                .toArray();
    }

    /** For a graph of single positions that is listed in full. A phase is a state of the automaton. */
    RankingAnnotation annotation() {
        List<Bdd> priorities = solved.parity().automaton().priorities();
        Map<Bdd, Integer> phases = new HashMap<>();
        game.work().charge((long) Work.PER_STEP * size());
        return new RankingAnnotation(
                IntStream.range(0, size()).mapToObj(this::successors).toArray(int[][]::new),
                nodes.stream()
                        .mapToInt(node -> IntStream.range(0, priorities.size())
                                .filter(i -> priorities.get(i).intersects(node.positions))
                                .findFirst()
                                .orElseThrow())
                        .toArray(),
                nodes.stream()
                        .mapToInt(node -> phases.computeIfAbsent(
                                node.positions.exists(game.arena().positionCube()), key -> phases.size()))
                        .toArray());
    }

    List<Node> roots(Bdd starts) {
        return nodesOf(solved.open(solved.parity().start(starts)));
    }

    Moves moves(Node node) {
        if (node.moves == null) {
            try (Scope scope = arena.bdds().scope()) {
                node.moves = findMoves(node.positions);
                scope.keepOnly();
            }
        }
        return node.moves;
    }

    /** For each variable that a member's observations depend on, deduced ones first: what is left of one without it. */
    List<Function<LocalObservation, Object>> blindSpots(int member) {
        Set<Variable> own = new HashSet<>(
                game.model().agents().get(solved.members().get(member)).sight().variables());
        BitSet support = new BitSet();
        sights.get(member).keySet().forEach(states -> support.or(states.support()));
        return game.model().variables().stream()
                .filter(variable -> game.field(variable).variables().intersects(support))
                .sorted(Comparator.comparing(own::contains))
                .map(variable -> game.bdds().cube(game.field(variable).variables()))
                .<Function<LocalObservation, Object>>map(cube -> sight -> sight.states.exists(cube))
                .toList();
    }

    /** The moves of a node with one action for each member. */
    Bdd move(Node node, List<Integer> joint) {
        Bdd move = node.positions;
        for (int i = 0; i < joint.size(); i++) {
            move = move.and(game.action(solved.members().get(i)).is(joint.get(i)));
        }
        return move;
    }

    private Moves findMoves(Bdd positions) {
        Bdd safe = solved.actionsForAll(positions, solved.solution().safeMoves());
        Bdd progress = arena.actions(positions.and(solved.solution().progressMoves()));
        Bdd byAction = solved.open(arena.postByAction(positions.and(safe)));
        List<Branch> branches = new ArrayList<>();
        for (Bdd rest = safe; !rest.isEmpty(); ) {
            Bdd image = arena.sources(
                            byAction.and(arena.pickAction(rest.intersects(progress) ? rest.and(progress) : rest)))
                    .charged();
            Bdd same = rest.minus(arena.actions(byAction.xor(image)));
            branches.add(new Branch(jointActions(same), nodesOf(image)));
            rest = rest.minus(same);
        }
        return new Moves(
                branches,
                jointActions(arena.actions(positions.and(arena.legalMoves())).minus(safe)));
    }

    private List<Node> nodesOf(Bdd positions) {
        List<Node> found = images.get(positions);
        if (found == null) {
            found = new ArrayList<>();
            if (singlePositions) {
                for (Bdd rest = positions; !rest.isEmpty(); rest = rest.minus(found.get(found.size() - 1).positions)) {
                    found.add(node(arena.pick(rest).charged()));
                }
            } else {
                for (Bdd part : solved.split(positions, game.pooledView(solved.members()))) {
                    found.add(node(part));
                }
            }
            images.put(owner.adopt(positions), found);
        }
        return found;
    }

    private Node node(Bdd positions) {
        Node node = known.get(positions);
        if (node == null) {
            game.work().checkpoint();
            List<LocalObservation> seen = new ArrayList<>();
            for (int agent : solved.members()) {
                seen.add(sights.get(seen.size())
                        .computeIfAbsent(
                                solved.view(agent).blur(arena.states(positions)),
                                states -> new LocalObservation(
                                        owner.adopt(states),
                                        game.action(agent)
                                                .listValues(game.protocol(agent).and(positions)))));
            }
            node = new Node(nodes.size(), owner.adopt(positions), seen);
            known.put(positions, node);
            nodes.add(node);
        }
        return node;
    }

    private JointActions jointActions(Bdd actions) {
        return jointActions.computeIfAbsent(
                actions,
                key -> new JointActions(
                        owner.adopt(key).isEmpty() ? List.of() : game.encoding().products(key, solved.members())));
    }
}
