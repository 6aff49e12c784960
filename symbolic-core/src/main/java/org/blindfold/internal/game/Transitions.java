package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final BddManager bdds;
    private final Model model;
    private final Layout layout;
    private final Effort effort;
    private final Stages stages;
    private final Scope owner;
    private final BitSet stateVariables;
    private final List<Bdd> protocols = new ArrayList<>();
    private final Map<List<Integer>, Arena> arenas = new HashMap<>();
    private final Relation relation;
    private final List<UpdateEncoder.Overflow> overflows = new ArrayList<>();
    private final Bdd reachable;
    private final Bdd unblocked;
    private final Bdd deadEnds;
    private final Bdd unlisted;

    Transitions(
            Model model, Layout layout, ConditionEncoder conditions, Bdd initial, Effort effort, Progress progress) {
        this.bdds = initial.manager();
        this.model = model;
        this.layout = layout;
        this.effort = effort;
        stages = new Stages(model, layout);
        this.owner = bdds.innermost();
        stateVariables = layout.variablesOf(model.variables());
        try (Scope scope = bdds.scope()) {

            for (Agent agent : model.agents()) {
                protocols.add(scope.export(conditions.protocol(agent)));
            }
            UpdateEncoder encoder = new UpdateEncoder(bdds, layout, conditions);
            List<Bdd> updates = new ArrayList<>();
            Bdd listed = bdds.full();
            for (Update update : model.updates()) {
                UpdateEncoder.Encoded encoded = encoder.encode(update);
                updates.add(encoded.relation());

                listed = model.isExplicit() ? encoded.enabled() : listed;
                progress.step("encoding", updates.size(), encoded.relation());
            }
            relation = new Relation(
                    bdds, Stream.concat(protocols.stream(), updates.stream()).toList(), stateVariables, owner);

            reachable = scope.export(explore(initial, progress));

            unblocked = scope.export(findUnblocked());
            for (UpdateEncoder.Overflow overflow : encoder.overflows()) {
                Bdd states = statesWith(overflow.moves());
                if (!states.isEmpty()) {
                    overflows.add(new UpdateEncoder.Overflow(
                            overflow.variable(), overflow.sourceLine(), scope.export(states)));
                }
            }
            unlisted = scope.export(statesWith(listed.not()));
            deadEnds = scope.export(overflows.isEmpty() ? bdds.empty() : findDeadEnds(updates));
        }
    }

    /** The least fixpoint of the successor operator: every state stays in the frontier until its successors are added. */
    private Bdd explore(Bdd initial, Progress progress) {
        try (Scope scope = bdds.scope()) {
            Arena arena = build(List.of(), relation::everywhere, bdds.full(), bdds.full(), scope);
            Bdd reached = initial;
            Bdd frontier = initial;
            try (Scope loop = bdds.scope()) {
                for (int depth = 1; !frontier.isEmpty(); depth++) {
                    Bdd stage = arena.stage(reached, frontier, true);
                    // Any set between the frontier and the reached states has the same new successors.
                    Bdd from = frontier.nodeCount() <= reached.nodeCount() ? frontier : reached;
                    Bdd fresh = arena.post(from.and(stage)).minus(reached);
                    frontier = fresh.or(frontier.minus(stage));
                    reached = reached.or(fresh);
                    loop.keepOnly(reached, frontier);
                    layout.siftIfGrown(reached);
                    progress.step("reachable states", depth, reached);
                }
                return owner.adopt(reached);
            }
        }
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
            try (Scope scope = bdds.scope()) {
                List<Bdd> enabled = new ArrayList<>();
                coalition.forEach(agent -> enabled.add(protocols.get(agent)));
                Bdd legal = bdds.allWithin(unblocked, enabled);
                arena = build(
                        coalition, hidden -> relation.within(reachable, hidden), reachable, scope.adopt(legal), owner);
            }
            arenas.put(coalition, arena);
        }
        return arena;
    }

    private Arena build(
            List<Integer> coalition, Function<BitSet, List<Part>> parts, Bdd states, Bdd legal, Scope keeper) {
        BitSet all =
                layout.variablesOf(model.agents().stream().map(Agent::action).toList());
        BitSet own = actionsOf(coalition);
        BitSet others = (BitSet) all.clone();
        others.andNot(own);
        List<Part> seen = parts.apply(others);
        seen.forEach(part -> keeper.adopt(part.relation()));
        Arena.Base base = new Arena.Base(
                seen,
                stateVariables,
                own,
                all,
                states,
                keeper.adopt(legal),
                keeper.adopt(bdds.cube(own)),
                effort,
                stages);
        return new Arena(base, List.of(), List.of(), keeper);
    }

    private BitSet actionsOf(List<Integer> agents) {
        return layout.variablesOf(
                agents.stream().map(agent -> model.agents().get(agent).action()).toList());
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
