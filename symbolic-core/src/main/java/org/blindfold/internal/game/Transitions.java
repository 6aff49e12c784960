package org.blindfold.internal.game;

import org.blindfold.internal.model.Agent;
import java.util.ArrayList;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import java.util.BitSet;
import org.blindfold.internal.encode.ConditionEncoder;
import org.blindfold.internal.bdd.Field;
import java.util.HashMap;
import org.blindfold.internal.encode.Layout;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.encode.UpdateEncoder;

/** The one transition relation of a game, the states that it reaches, and an arena for each coalition. */
final class Transitions {
    private static final int CLUSTER_NODES = Integer.getInteger("c1", 10_000);
    private static final int REACHABLE_CLUSTER_NODES = Integer.getInteger("c2", 50_000);

    private final BddManager bdds;
    private final Model model;
    private final Layout layout;
    private final Effort effort;
    private final Scope owner;
    private final BitSet stateVariables;
    private final List<Bdd> protocols = new ArrayList<>();
    private final Map<List<Integer>, Arena> arenas = new HashMap<>();
    private final List<Part> clusters;
    private final List<UpdateEncoder.Overflow> overflows = new ArrayList<>();
    private final Bdd reachable;
    private final Bdd unblocked;
    private final Bdd deadEnds;
    private final Bdd unlisted;

    Transitions(Model model, Layout layout, ConditionEncoder conditions, Bdd initial, Effort effort, Progress progress) {
        this.bdds = initial.manager();
        this.model = model;
        this.layout = layout;
        this.effort = effort;
        this.owner = bdds.innermost();
        stateVariables = layout.variablesOf(model.variables());
        try (Scope scope = bdds.scope()) {
            List<Part> parts = new ArrayList<>();
            for (Agent agent : model.agents()) {
                protocols.add(scope.export(conditions.protocol(agent)));
                parts.add(Part.of(protocols.get(protocols.size() - 1)));
            }
            UpdateEncoder encoder = new UpdateEncoder(bdds, layout, conditions);
            List<Bdd> updates = new ArrayList<>();
            Bdd listed = bdds.full();
            for (Update update : model.updates()) {
                UpdateEncoder.Encoded encoded = encoder.encode(update);
                updates.add(encoded.relation());
                parts.add(Part.of(encoded.relation()));
                listed = model.isExplicit() ? encoded.enabled() : listed;
                progress.step("encoding", updates.size(), encoded.relation());
            }
            List<Part> merged = Clusters.merge(bdds, parts, CLUSTER_NODES);
            reachable = scope.export(explore(merged, initial, progress));
            clusters = Clusters.merge(bdds, simplified(merged), REACHABLE_CLUSTER_NODES);
            clusters.forEach(part -> scope.export(part.relation()));
            unblocked = scope.export(findUnblocked());
            for (UpdateEncoder.Overflow overflow : encoder.overflows()) {
                Bdd states = statesWith(overflow.moves());
                if (!states.isEmpty()) {
                    overflows.add(new UpdateEncoder.Overflow(overflow.variable(), overflow.sourceLine(), scope.export(states)));
                }
            }
            unlisted = scope.export(statesWith(listed.not()));
            deadEnds = scope.export(overflows.isEmpty() ? bdds.empty() : findDeadEnds(updates));
        }
    }

    /** The least fixpoint of the successor operator: each round adds exactly the states one step further away. */
    private Bdd explore(List<Part> parts, Bdd initial, Progress progress) {
        try (Scope scope = bdds.scope()) {
            Arena arena = build(List.of(), parts, bdds.full(), bdds.full(), scope);
            Bdd reached = initial;
            Bdd frontier = initial;
            try (Scope loop = bdds.scope()) {
                for (int depth = 1; !frontier.isEmpty(); depth++) {
                    frontier = arena.post(frontier).minus(reached);
                    reached = reached.or(frontier);
                    loop.keepOnly(reached, frontier);
                    progress.step("reachable states", depth, reached);
                }
                return owner.adopt(reached);
            }
        }
    }

    /** Steps from unreachable states never matter, so the relation may say anything about them. */
    private List<Part> simplified(List<Part> parts) {
        return parts.stream().map(part -> Part.of(part.relation().simplify(reachable))).toList();
    }

    private Bdd findUnblocked() {
        List<Bdd> able = new ArrayList<>(List.of(reachable));
        for (int agent = 0; agent < protocols.size(); agent++) {
            able.add(protocols.get(agent).exists(bdds.cube(actionsOf(List.of(agent)))).simplify(reachable));
        }
        return bdds.all(able);
    }

    /** Updates choose independently, so a joint action lacks a successor exactly if one update does. */
    private Bdd findDeadEnds(List<Bdd> updates) {
        Bdd next = bdds.cube(Field.next(stateVariables));
        return bdds.any(updates.stream().map(update -> statesWith(update.exists(next).not())).toList());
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
            try (Scope scope = bdds.scope()) {
                List<Bdd> enabled = new ArrayList<>();
                coalition.forEach(agent -> enabled.add(protocols.get(agent).simplify(reachable)));
                Bdd legal = bdds.all(enabled).and(unblocked);
                arena = build(coalition, clusters, reachable, scope.export(legal), owner);
            }
            arenas.put(coalition, arena);
        }
        return arena;
    }

    private Arena build(List<Integer> coalition, List<Part> parts, Bdd states, Bdd legal, Scope keeper) {
        BitSet all = layout.variablesOf(model.agents().stream().map(Agent::action).toList());
        BitSet own = actionsOf(coalition);
        BitSet others = (BitSet) all.clone();
        others.andNot(own);
        List<Part> seen = Clusters.hide(bdds, parts, others);
        seen.forEach(part -> keeper.adopt(part.relation()));
        Arena.Base base = new Arena.Base(
                seen, stateVariables, own, all, states, keeper.adopt(legal), keeper.adopt(bdds.cube(own)), effort);
        return new Arena(base, List.of(), List.of(), keeper);
    }

    private BitSet actionsOf(List<Integer> agents) {
        return layout.variablesOf(agents.stream().map(agent -> model.agents().get(agent).action()).toList());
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
