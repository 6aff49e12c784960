package org.blindfold.internal.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blindfold.internal.sat.Cnf;
import org.jspecify.annotations.Nullable;

/**
 * The tree of plays against some behaviours of the opponents, as clauses. A <i>counterexample</i> is one such behaviour: at
 * each step, the index of the successor that they pick, whatever the coalition has played. A counterexample comes with all
 * that the coalition might play against it, layer by layer. The clauses say that plays start at the roots, take only
 * safe moves and go on to the successor picked; a winning strategy satisfies them, whichever counterexamples there are.
 */
final class Unfolding {
    private static final long WORK_PER_CLAUSE = 4;

    final List<History> origins = new ArrayList<>();
    private final PlayGraph graph;
    private final Cnf cnf;
    private final List<PlayGraph.Node> roots;
    private final Prefix empty = new Prefix(null, 0);

    private final Deque<Prefix> unfinished = new ArrayDeque<>();
    private final List<List<Integer>> counterexamples = new ArrayList<>();
    private int horizon;
    private int finishing;
    private boolean reachesHorizon;

    /** The first picks of some counterexamples, and once it is written, their layer. */
    private static final class Prefix {
        final @Nullable Prefix parent;
        final int pick;
        final int steps;
        final Map<Integer, Prefix> longer = new HashMap<>();

        @Nullable
        Layer layer;

        Prefix(@Nullable Prefix parent, int pick) {
            this.parent = parent;
            this.pick = pick;
            steps = parent == null ? -1 : parent.steps + 1;
        }
    }

    Unfolding(PlayGraph graph, List<PlayGraph.Node> roots, Cnf cnf) {
        this.graph = graph;
        this.roots = roots;
        this.cnf = cnf;
        graph.solved.members().forEach(member -> origins.add(new History()));
    }

    int horizon() {
        return horizon;
    }

    List<List<Integer>> counterexamples() {
        return counterexamples;
    }

    /** An assumption under which no play is still open at the horizon; {@link Cnf#NONE} if none can be. */
    int finishing() {
        return reachesHorizon ? finishing : Cnf.NONE;
    }

    /** Looks further ahead. The tree must be complete. */
    void deepen(int steps) {
        horizon = steps;
        finishing = cnf.newVariable();
        reachesHorizon = false;
        counterexamples.forEach(this::extend);
    }

    /** Adds a counterexample, whose first pick is that of the root, unless it is there. Where its picks end, they go on with 0. */
    void add(List<Integer> counterexample) {
        if (extend(counterexample)) {
            counterexamples.add(counterexample);
        }
    }

    private boolean extend(List<Integer> counterexample) {
        int before = unfinished.size();
        for (Prefix prefix = empty; prefix.steps < horizon; ) {
            prefix =
                    longer(prefix, prefix.steps + 1 < counterexample.size() ? counterexample.get(prefix.steps + 1) : 0);
        }
        return unfinished.size() > before;
    }

    private Prefix longer(Prefix parent, int pick) {
        return parent.longer.computeIfAbsent(pick, key -> {
            unfinished.add(new Prefix(parent, pick));
            return unfinished.getLast();
        });
    }

    /** An assumption under which the counterexamples so far are played as in a solution and, if {@code finish}, all plays end. */
    int keeping(BitSet solution, boolean finish) {
        int premise = cnf.newVariable();
        if (finish) {
            cnf.add(-premise, finishing);
        }
        Map<History, Integer> played = new LinkedHashMap<>();
        for (int pick : empty.longer.keySet()) {
            keep(
                    Objects.requireNonNull(empty.longer.get(pick)),
                    Situation.after(origins, roots.get(pick)),
                    solution,
                    played);
        }
        played.forEach(
                (history, action) -> history.action(cnf).only(action).forEach(unit -> cnf.add(-premise, unit[0])));
        return premise;
    }

    private void keep(Prefix prefix, Situation situation, BitSet solution, Map<History, Integer> played) {
        if (prefix.longer.isEmpty()) {
            return;
        }
        int[] joint = new int[origins.size()];
        for (int member = 0; member < joint.length; member++) {
            History history = situation.histories().get(member);
            OptionalInt action = history.action(solution);
            action.ifPresent(code -> played.put(history, code));
            joint[member] =
                    action.orElse(situation.node().sights.get(member).actions.get(0));
        }
        List<PlayGraph.Node> next = graph.moves(situation.node()).after(joint);
        if (!next.isEmpty()) {
            prefix.longer.forEach((pick, longer) -> keep(
                    longer, Situation.after(situation.histories(), next.get(pick % next.size())), solution, played));
        }
    }

    /** Writes the layers of all counterexamples; false if that takes more than {@code mostClauses}. */
    boolean addAll(long mostClauses) {
        Deque<Prefix> waiting = new ArrayDeque<>(List.of(empty));
        while (!waiting.isEmpty() && cnf.clauses() <= mostClauses) {
            Prefix parent = waiting.remove();
            int picks = parent.steps == horizon ? 0 : parent.layer == null ? roots.size() : parent.layer.picks();
            IntStream.range(0, picks).forEach(pick -> waiting.add(longer(parent, pick)));
            complete();
        }
        return waiting.isEmpty();
    }

    /** Writes all the layers that are missing. */
    void complete() {
        while (!isComplete()) {
            grow();
        }
    }

    boolean isComplete() {
        return unfinished.isEmpty();
    }

    /** Writes one of the layers that are missing. */
    void grow() {
        Prefix prefix = unfinished.element();
        Layer before = Objects.requireNonNull(prefix.parent).layer;
        int clauses = cnf.clauses();
        prefix.layer =
                before == null ? Layer.first(graph, cnf, roots.get(prefix.pick), origins) : before.next(prefix.pick);
        unfinished.remove();
        if (prefix.steps == horizon) {
            prefix.layer.open().forEach(open -> cnf.add(-finishing, -open));
            reachesHorizon |= !prefix.layer.open().isEmpty();
        }
        graph.solved.game().work().count(WORK_PER_CLAUSE * (cnf.clauses() - clauses));
    }
}
