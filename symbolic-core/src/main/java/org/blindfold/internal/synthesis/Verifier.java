package org.blindfold.internal.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Plays a solution of an {@link Unfolding} against every behaviour of the opponents, up to the horizon. At a history
 * that the solution says nothing of, it takes an action that is safe in the first play to get there.
 */
final class Verifier {

    private final PlayGraph graph;
    private final Unfolding unfolding;
    private final BitSet solution;
    private final Map<History, Integer> actions = new LinkedHashMap<>();
    private final Set<Situation> met = new LinkedHashSet<>();
    private final Deque<Play> waiting = new ArrayDeque<>();
    private final List<Play> unsafe = new ArrayList<>();
    private final List<Play> open = new ArrayList<>();
    private final List<Play> won = new ArrayList<>();

    /** A play so far, whose last step the opponents chose by {@code pick}. */
    record Play(Situation situation, @Nullable Play before, int pick, int steps) {
        List<Integer> counterexample() {
            List<Integer> picks = new ArrayList<>();
            for (Play play = this; play != null; play = play.before) {
                picks.add(play.pick);
            }
            Collections.reverse(picks);
            return picks;
        }
    }

    Verifier(PlayGraph graph, List<PlayGraph.Node> roots, Unfolding unfolding, BitSet solution) {
        this.graph = graph;
        this.unfolding = unfolding;
        this.solution = solution;
        branch(unfolding.origins, roots, null);
    }

    BitSet solution() {
        return solution;
    }

    boolean isComplete() {
        return waiting.isEmpty();
    }

    /** Plays to the end. */
    Verifier complete() {
        while (!isComplete()) {
            advance();
        }
        return this;
    }

    /** Once complete: whether all plays meet their objective within the horizon. */
    boolean isWon() {
        return unsafe.isEmpty() && open.isEmpty();
    }

    /** The joint action in a situation, where a free action is the first. */
    List<Integer> joint(Situation situation) {
        return situation.histories().stream()
                .map(history ->
                        actions.getOrDefault(history, history.last().actions.get(0)))
                .toList();
    }

    /** The plays that end with a move which is not safe. */
    List<Play> unsafe() {
        return unsafe;
    }

    /** The plays that reach the horizon with their objective open. */
    List<Play> open() {
        return open;
    }

    /** The plays that meet their objective. */
    List<Play> won() {
        return won;
    }

    /** Takes some plays one step further. */
    void advance() {
        for (int i = 0; i < Byte.MAX_VALUE && !waiting.isEmpty(); i++) {
            graph.solved.game().work().charge(Work.PER_STEP);
            Play play = waiting.element();
            PlayGraph.Branch taken = play.steps < unfolding.horizon() ? taken(play.situation) : null;
            waiting.remove();
            if (taken == null) {
                (play.steps < unfolding.horizon() ? unsafe : open).add(play);
            } else if (taken.successors().isEmpty()) {
                won.add(play);
            } else {
                branch(play.situation.histories(), taken.successors(), play);
            }
        }
    }

    private void branch(List<History> histories, List<PlayGraph.Node> successors, @Nullable Play before) {
        for (int pick = 0; pick < successors.size(); pick++) {
            Situation situation = Situation.after(histories, successors.get(pick));
            if (met.add(situation)) {
                waiting.add(new Play(situation, before, pick, before == null ? 0 : before.steps + 1));
            }
        }
    }

    /** The branch that the members take, fixing the actions that are still free; null if it is not safe. */
    PlayGraph.@Nullable Branch taken(Situation situation) {
        List<History> histories = situation.histories();
        for (History history : histories) {
            history.action(solution).ifPresent(action -> actions.putIfAbsent(history, action));
        }
        for (PlayGraph.Branch branch : graph.moves(situation.node()).branches()) {
            for (List<BitSet> product : branch.actions().products) {
                if (fits(histories, product)) {
                    IntStream.range(0, histories.size())
                            .forEach(i -> actions.putIfAbsent(
                                    histories.get(i), product.get(i).nextSetBit(0)));
                    return branch;
                }
            }
        }
        return null;
    }

    private boolean fits(List<History> histories, List<BitSet> product) {
        for (int i = 0; i < histories.size(); i++) {
            Integer action = actions.get(histories.get(i));
            if (action != null && !product.get(i).get(action)) {
                return false;
            }
        }
        return true;
    }

    /** The strategy, once all its plays are won. Each member remembers its history. */
    Finding.Win win(Bdd starts) {
        SolvedGame solved = graph.solved;
        Set<Bdd> moves = new LinkedHashSet<>();
        Set<List<Object>> distinct = new HashSet<>();
        for (Situation situation : met) {
            List<Integer> joint = joint(situation);
            if (distinct.add(List.of(situation.node(), joint))) {
                moves.add(graph.move(situation.node(), joint));
            }
        }
        return new Finding.Win(
                new Reason.Won(Technique.HORIZON),
                starts,
                solved.visited(starts, List.copyOf(moves)),
                () -> IntStream.range(0, solved.members().size())
                        .mapToObj(this::controller)
                        .toList());
    }

    private Controller controller(int member) {
        Map<History, Integer> memory = new HashMap<>(Map.of(unfolding.origins.get(member), 0));
        List<List<Controller.Rule>> rules = new ArrayList<>(List.of(new ArrayList<>()));
        actions.forEach((history, action) -> {
            Integer from = memory.get(history.before);
            if (from != null) {
                memory.put(history, rules.size());
                rules.get(from).add(new Controller.Rule(history.last().states, action, rules.size()));
                rules.add(new ArrayList<>());
            }
        });
        return new Controller(graph.solved.members().get(member), rules);
    }
}
