package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.ConditionEncoder;
import org.blindfold.internal.encode.Layout;
import org.blindfold.internal.encode.UpdateEncoder;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;

/** The one transition relation of a game, the states that it reaches, and an arena for each coalition. */
final class Transitions {
    /** What it may cost to find out whether a game is played in turns. */
    private static final long WORK_FOR_TURNS = 300_000;

    private final BddManager bdds;
    private final Model model;
    private final Layout layout;
    private final Effort effort;
    private final Stages stages;
    private final Scope owner;
    private final BitSet stateVariables;
    private final BitSet allActions;
    private final List<Bdd> protocols = new ArrayList<>();
    private final Map<List<Integer>, Arena> arenas = new HashMap<>();
    private final Relation relation;
    private final Influence influence;
    private final List<UpdateEncoder.Overflow> overflows;
    private final Bdd reachable;
    private final Bdd unblocked;
    private final Bdd deadEnds;
    private final Bdd unlisted;
    private Depths depths = Depths.NONE;

    Transitions(
            Model model, Layout layout, ConditionEncoder conditions, Bdd initial, Effort effort, Progress progress) {
        this.bdds = initial.manager();
        this.model = model;
        this.layout = layout;
        this.effort = effort;
        stages = new Stages(model, layout);
        this.owner = bdds.innermost();
        stateVariables = layout.variablesOf(model.variables());
        allActions =
                layout.variablesOf(model.agents().stream().map(Agent::action).toList());
        try (Scope scope = bdds.scope()) {
            for (Agent agent : model.agents()) {
                protocols.add(scope.export(conditions.protocol(agent)));
            }
            UpdateEncoder encoder = new UpdateEncoder(bdds, layout, conditions);
            List<Bdd> updates = new ArrayList<>();
            List<Influence.Step> steps = new ArrayList<>();
            Bdd listed = bdds.full();
            for (Update update : model.updates()) {
                UpdateEncoder.Encoded encoded = encoder.encode(update);
                updates.add(encoded.relation());
                if (!update.lines().isEmpty()) {
                    steps.add(new Influence.Step(
                            scope.export(encoded.relation()), Field.next(layout.variablesOf(update.variables()))));
                }
                listed = model.isExplicit() ? encoded.enabled() : listed;
                progress.step("encoding", updates.size(), encoded.relation());
            }
            List<Influence.Chooser> choosers = IntStream.range(0, protocols.size())
                    .mapToObj(agent -> new Influence.Chooser(actionsOf(List.of(agent)), protocols.get(agent)))
                    .toList();
            influence = new Influence(bdds, choosers, steps, stateVariables, owner);
            relation = new Relation(bdds, protocols, updates, stateVariables, allActions, owner);

            Exploration exploration = new Exploration(initial, this::unbounded, owner, progress);
            reachable = exploration.reached();
            depths = exploration.depths();

            unblocked = scope.export(findUnblocked());
            overflows = encoder.overflows(this::statesWith);
            overflows.forEach(overflow -> scope.export(overflow.moves()));
            unlisted = scope.export(statesWith(listed.not()));
            deadEnds = scope.export(overflows.isEmpty() ? bdds.empty() : findDeadEnds(updates));
        }
    }

    /** The plain steps from all states, in clusters of up to {@code limit} nodes. */
    private Arena unbounded(int limit) {
        List<Part> parts = relation.everywhere(allActions, limit);
        return build(List.of(), (hidden, forward) -> parts, bdds.full(), bdds.full(), bdds.innermost());
    }

    private Bdd findUnblocked() {
        return bdds.allWithin(
                reachable,
                IntStream.range(0, protocols.size())
                        .mapToObj(agent -> protocols.get(agent).exists(bdds.cube(actionsOf(List.of(agent)))))
                        .toList());
    }

    /** Updates choose independently, so a joint action lacks a successor exactly if one update does. */
    private Bdd findDeadEnds(List<Bdd> updates) {
        Bdd next = bdds.cube(Field.next(stateVariables));
        return bdds.any(updates.stream()
                .map(update -> statesWith(update.exists(next).not()))
                .toList());
    }

    /** The reachable states in which some enabled joint action is among {@code moves}. */
    private Bdd statesWith(Bdd moves) {
        try (Scope scope = bdds.scope()) {
            Bdd states = moves.and(unblocked);
            BitSet support = moves.support();
            for (int agent = 0; agent < protocols.size() && !states.isEmpty(); agent++) {
                BitSet action = actionsOf(List.of(agent));
                if (action.intersects(support)) {
                    states = states.andExists(protocols.get(agent), bdds.cube(action));
                }
            }
            return scope.export(states);
        }
    }

    Arena arena(List<Integer> coalition) {
        Arena arena = arenas.get(coalition);
        if (arena == null) {
            arena = build(
                    coalition,
                    (hidden, forward) -> relation.within(reachable, hidden, forward),
                    reachable,
                    unblocked,
                    owner);
            arenas.put(coalition, arena);
        }
        return arena;
    }

    private Arena build(
            List<Integer> coalition,
            BiFunction<BitSet, Boolean, List<Part>> parts,
            Bdd states,
            Bdd playable,
            Scope keeper) {
        List<Bdd> enabled = coalition.stream().map(protocols::get).toList();
        BitSet own = actionsOf(coalition);
        BitSet others = (BitSet) allActions.clone();
        others.andNot(own);
        Arena.Base base = new Arena.Base(
                forward -> parts.apply(others, forward),
                new Lazy<>(() -> turns(coalition)),
                stateVariables,
                own,
                allActions,
                states,
                playable,
                enabled,
                new Lazy<>(() -> keeper.adopt(bdds.allWithin(playable, enabled))),
                keeper.adopt(bdds.cube(own)),
                effort,
                relation.rent(),
                stages,
                depths);
        return new Arena(base, keeper);
    }

    private Optional<Sides> turns(List<Integer> coalition) {
        if (coalition.isEmpty() || model.isExplicit() || !deadEnds.isEmpty()) {
            return Optional.empty();
        }
        try (Scope scope = bdds.scope()) {
            Optional<Bdd> found = bdds.within(WORK_FOR_TURNS, () -> influence.ownStates(coalition, unblocked))
                    .flatMap(own -> own);
            scope.keepOnly(found.stream().toArray(Bdd[]::new));
            return found.map(own -> effort.free(() -> {
                Arena plain = arena(List.of());
                Bdd theirs = unblocked.minus(own);
                // Depths already keep the two kinds of successor apart.
                boolean layered = depths.count() > 0;
                return new Sides(
                        owner.adopt(own),
                        layered ? reachable : owner.adopt(plain.post(own)),
                        owner.adopt(theirs),
                        layered ? reachable : owner.adopt(plain.post(theirs)),
                        plain);
            }));
        }
    }

    /** Whether the agent has two enabled actions in some reachable state. */
    boolean hasChoice(int agent) {
        return influence.choice(agent).intersects(reachable);
    }

    private BitSet actionsOf(List<Integer> agents) {
        return layout.variablesOf(
                agents.stream().map(agent -> model.agents().get(agent).action()).toList());
    }

    /** The joint actions that lead from one state to another. */
    Bdd actionsBetween(Bdd from, Bdd to) {
        return relation.actionsBetween(from, to);
    }

    Bdd protocol(int agent) {
        return protocols.get(agent);
    }

    Bdd reachable() {
        return reachable;
    }

    Bdd unblocked() {
        return unblocked;
    }

    Bdd unlisted() {
        return unlisted;
    }

    Bdd deadEnds() {
        return deadEnds;
    }

    List<UpdateEncoder.Overflow> overflows() {
        return overflows;
    }
}
