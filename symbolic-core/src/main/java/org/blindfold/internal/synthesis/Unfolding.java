package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.sat.Clauses;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** The plays of a game as a tree, grouped by what the members see, with the clauses that keep them safe. */
final class Unfolding {
    /** What following a solution showed, from best to worst. */
    enum Status {
        WON,
        SAFE,
        GROWN
    }

    private final SolvedGame solved;
    private final Bdd starts;
    private final List<Player> players;
    private final Clauses clauses;
    private final List<History> origins = new ArrayList<>();
    private final List<Node> roots;

    /** What one member has seen, with a SAT variable for each bit of its next action. */
    private static final class History {
        final Map<Bdd, History> continuations = new HashMap<>();
        final Map<Integer, Integer> bits = new LinkedHashMap<>();
    }

    /** The positions that share a history for every member. The SAT variable {@code met} holds if plays get here. */
    private record Node(Bdd positions, List<History> histories, int met, Map<Bdd, List<Node>> children) {}

    Unfolding(SolvedGame solved, Bdd starts) {
        this.solved = solved;
        this.starts = starts;
        players = Player.forgetful(solved);
        clauses = new Clauses(solved.game());
        players.forEach(player -> origins.add(new History()));
        roots = nodes(solved.parity().start(starts), origins, List.of());
    }

    Optional<BitSet> solve() {
        return clauses.solve();
    }

    /** The nodes for {@code reached}, which are met unless one of the literals {@code unless} holds. */
    private List<Node> nodes(Bdd reached, List<History> before, List<Integer> unless) {
        List<Node> nodes = new ArrayList<>();
        for (Bdd seen : solved.split(solved.open(reached), solved.game().pooledView(solved.members()))) {
            List<History> histories = new ArrayList<>();
            Map<Integer, Integer> bits = new HashMap<>();
            for (int i = 0; i < players.size(); i++) {
                History history = before.get(i)
                        .continuations
                        .computeIfAbsent(players.get(i).blur(seen), key -> new History());
                players.get(i).action().variables().stream()
                        .forEach(bit -> history.bits.computeIfAbsent(bit, key -> clauses.newVariable()));
                histories.add(history);
                bits.putAll(history.bits);
            }
            int met = clauses.newVariable();
            clauses.add(IntStream.concat(IntStream.of(met), unless.stream().mapToInt(literal -> literal))
                    .toArray());
            Bdd safe = solved.actionsForAll(seen, solved.solution().safeMoves());
            clauses.require(met, safe, bit -> Objects.requireNonNull(bits.get(bit)));
            nodes.add(new Node(seen, histories, met, new HashMap<>()));
        }
        return nodes;
    }

    /** Follows a solution for {@code horizon} steps, unfolding one step further wherever it leaves the tree. */
    Status follow(BitSet solution, int horizon) {
        return follow(roots, solution, horizon);
    }

    private Status follow(List<Node> nodes, BitSet solution, int horizon) {
        Status worst = Status.WON;
        for (Node node : nodes) {
            solved.game().effort().charge(1);
            Status status = horizon == 0 ? Status.SAFE : follow(node, solution, horizon);
            worst = status.compareTo(worst) > 0 ? status : worst;
        }
        return worst;
    }

    private Status follow(Node node, BitSet solution, int horizon) {
        Bdd action = action(node, solution);
        List<Node> children = node.children.get(action);
        if (children != null) {
            return follow(children, solution, horizon - 1);
        }
        List<Integer> unless = new ArrayList<>(List.of(-node.met));
        node.histories.forEach(
                history -> history.bits.values().forEach(bit -> unless.add(solution.get(bit) ? -bit : bit)));
        node.children.put(action, nodes(solved.arena().post(node.positions.and(action)), node.histories, unless));
        return Status.GROWN;
    }

    private Bdd action(Node node, BitSet solution) {
        BddManager bdds = solved.arena().bdds();
        try (Scope scope = bdds.scope()) {
            List<Bdd> literals = new ArrayList<>();
            node.histories.forEach(history -> history.bits.forEach((bit, variable) -> literals.add(
                    solution.get(variable)
                            ? bdds.variable(bit)
                            : bdds.variable(bit).not())));
            return scope.export(bdds.all(literals));
        }
    }

    /** The strategy of a solution that {@link #follow} found {@link Status#WON}; each member remembers its history. */
    Finding.Win win(BitSet solution) {
        List<Node> met = new ArrayList<>(roots);
        List<List<History>> before = new ArrayList<>(Collections.nCopies(roots.size(), origins));
        List<Bdd> moves = new ArrayList<>();
        for (int i = 0; i < met.size(); i++) {
            Bdd action = action(met.get(i), solution);
            List<Node> children = Objects.requireNonNull(met.get(i).children.get(action));
            moves.add(met.get(i).positions.and(action));
            met.addAll(children);
            before.addAll(Collections.nCopies(children.size(), met.get(i).histories));
        }
        IntFunction<Controller> controller = index -> {
            Map<History, Integer> memory = new HashMap<>(Map.of(origins.get(index), 0));
            List<List<Controller.Rule>> rules = new ArrayList<>(List.of(new ArrayList<>()));
            for (int i = 0; i < met.size(); i++) {
                if (memory.putIfAbsent(met.get(i).histories.get(index), rules.size()) == null) {
                    int from = Objects.requireNonNull(memory.get(before.get(i).get(index)));
                    rules.get(from).addAll(players.get(index).rules(moves.get(i), rules.size()));
                    rules.add(new ArrayList<>());
                }
            }
            return new Controller(players.get(index).agent(), rules);
        };
        Arena arena = solved.arena();
        return new Finding.Win(
                new Reason.Won(Technique.HORIZON),
                starts,
                starts.or(arena.states(arena.post(arena.bdds().any(moves)))),
                () -> IntStream.range(0, players.size()).mapToObj(controller).toList());
    }
}
