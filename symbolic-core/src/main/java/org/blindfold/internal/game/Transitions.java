package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.encode.UpdateEncoder;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Phase;

/** The one transition relation of a game, the states that it reaches, and an arena for each coalition. */
final class Transitions {
    private final Encoding encoding;
    private final BddManager bdds;
    private final Context context;
    private final Scope owner;
    private final List<Bdd> protocols = new ArrayList<>();
    private final Map<List<Integer>, Arena> arenas = new HashMap<>();
    private final Map<String, Bdd> labels = new HashMap<>();
    private final Map<Integer, Boolean> choosers = new HashMap<>();
    private final Relation relation;
    private final TurnAnalysis analysis;
    private final Bdd reachable;
    private final Bdd unblocked;
    private final Endings endings;
    private FixpointOrder order = FixpointOrder.BREADTH_FIRST;

    /** {@code model} is that of the encoding, or a rewritten one. */
    Transitions(Encoding encoding, Model model) {
        this.encoding = encoding;
        bdds = encoding.bdds();
        context = bdds.context();
        owner = bdds.innermost();
        try (Scope scope = bdds.scope()) {
            model.agents()
                    .forEach(agent ->
                            protocols.add(scope.export(encoding.conditions().protocol(agent))));
            UpdateEncoder encoder = encoding.updates();
            List<Bdd> updates = new ArrayList<>();
            List<TurnAnalysis.Effect> effects = new ArrayList<>();
            Bdd listed = bdds.full();
            for (Update update : model.updates()) {
                UpdateEncoder.Encoded encoded = encoder.encode(update);
                updates.add(encoded.relation());
                if (!update.lines().isEmpty()) {
                    effects.add(new TurnAnalysis.Effect(
                            scope.export(encoded.relation()), Field.next(encoding.variablesOf(update.variables()))));
                }
                listed = model.isExplicit() ? encoded.enabled() : listed;
            }
            List<TurnAnalysis.Chooser> agents = IntStream.range(0, protocols.size())
                    .mapToObj(agent ->
                            new TurnAnalysis.Chooser(encoding.action(agent).variables(), protocols.get(agent)))
                    .toList();
            analysis = new TurnAnalysis(bdds, agents, effects, encoding.stateVariables(), owner);
            relation = new Relation(
                    encoding,
                    Stream.concat(protocols.stream(), updates.stream()).toList(),
                    owner);
            Exploration exploration =
                    context.measure(Phase.REACHABILITY, () -> Exploration.of(encoding, this::unbounded, owner));
            reachable = exploration.reached();
            order = exploration.order();
            unblocked = scope.export(bdds.allWithin(
                    reachable,
                    agents.stream()
                            .map(agent -> agent.protocol().exists(bdds.cube(agent.action())))
                            .toList()));
            List<UpdateEncoder.Overflow> overflows = encoder.overflows(this::statesWith);
            overflows.forEach(overflow -> scope.export(overflow.moves()));
            endings = new Endings(
                    scope.export(reachable.minus(unblocked)),
                    scope.export(overflows.isEmpty() ? bdds.empty() : findDeadEnds(updates)),
                    scope.export(statesWith(listed.not())),
                    overflows);
        }
    }

    /** The plain steps from all states, in clusters of up to {@code limit} nodes. */
    private Arena unbounded(long limit) {
        List<Part> parts = relation.everywhere(encoding.actionVariables(), limit);
        return build(List.of(), (hidden, forward) -> parts, bdds.full(), bdds.full(), bdds.innermost());
    }

    /** Updates choose independently, so a joint action lacks a successor exactly if one update does. */
    private Bdd findDeadEnds(List<Bdd> updates) {
        Bdd next = bdds.cube(Field.next(encoding.stateVariables()));
        return bdds.any(updates, update -> statesWith(update.exists(next).not()));
    }

    /** The reachable states in which some enabled joint action is among {@code moves}. */
    private Bdd statesWith(Bdd moves) {
        try (Scope scope = bdds.scope()) {
            Bdd states = moves.and(unblocked);
            BitSet support = moves.support();
            for (int agent = 0; agent < protocols.size() && !states.isEmpty(); agent++) {
                BitSet action = encoding.action(agent).variables();
                if (action.intersects(support)) {
                    states = states.andExists(protocols.get(agent), bdds.cube(action));
                }
            }
            return scope.export(states);
        }
    }

    Arena arena(List<Integer> coalition) {
        return arenas.computeIfAbsent(
                coalition,
                key -> build(
                        key,
                        (hidden, forward) -> forward
                                ? relation.forwardWithin(reachable, hidden)
                                : relation.within(reachable, hidden),
                        reachable,
                        unblocked,
                        owner));
    }

    private Arena build(
            List<Integer> coalition,
            BiFunction<BitSet, Boolean, List<Part>> parts,
            Bdd states,
            Bdd playable,
            Scope keeper) {
        List<Bdd> enabled = coalition.stream().map(protocols::get).toList();
        BitSet own = encoding.actionsOf(coalition);
        BitSet others = (BitSet) encoding.actionVariables().clone();
        others.andNot(own);
        Arena.Base base = new Arena.Base(
                new Images.Source(encoding, own, forward -> parts.apply(others, forward)),
                order,
                new Lazy<>(() -> turns(coalition)),
                states,
                playable,
                enabled,
                new Lazy<>(() -> keeper.adopt(bdds.allWithin(playable, enabled))),
                keeper.adopt(bdds.cube(own)));
        return new Arena(base, keeper);
    }

    /** Listed states have one update for all of them, in which turns are not worth looking for. */
    private Optional<TurnPartition> turns(List<Integer> coalition) {
        if (coalition.isEmpty()
                || encoding.model().isExplicit()
                || !endings.deadEnds().isEmpty()
                || !context.allows(Heuristic.TURN_BASED)) {
            return Optional.empty();
        }
        try (Scope scope = bdds.scope()) {
            Optional<Bdd> found = context.budget(Threshold.TURN_ANALYSIS_WORK)
                    .runAbortable(() -> analysis.ownStates(coalition, unblocked));
            scope.keepOnly(found.stream().toArray(Bdd[]::new));
            return found.map(own -> context.work().unlimited(() -> partition(own)));
        }
    }

    private TurnPartition partition(Bdd own) {
        context.note(Heuristic.TURN_BASED);
        Arena plain = arena(List.of());
        Bdd theirs = unblocked.minus(own);
        boolean layered = order instanceof SweepLine sweep && sweep.knowsSuccessors();
        return new TurnPartition(
                owner.adopt(own),
                layered ? reachable : owner.adopt(plain.post(own)),
                owner.adopt(theirs),
                layered ? reachable : owner.adopt(plain.post(theirs)),
                plain);
    }

    boolean hasChoice(int agent) {
        return choosers.computeIfAbsent(agent, key -> analysis.choice(agent).intersects(reachable));
    }

    Bdd label(String name) {
        Condition condition = encoding.model().labels().get(name);
        return condition == null
                ? bdds.empty()
                : labels.computeIfAbsent(
                        name,
                        key -> owner.adopt(
                                encoding.conditions().encode(condition).and(reachable)));
    }

    Bdd actionsBetween(Bdd from, Bdd to) {
        return relation.actionsBetween(from, to);
    }

    Bdd protocol(int agent) {
        return protocols.get(agent);
    }

    Bdd reachable() {
        return reachable;
    }

    Endings endings() {
        return endings;
    }
}
