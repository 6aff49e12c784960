package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Phase;

/**
 * The transition relation with all protocols, in clusters (Burch, Clarke and Long, 1991). Once the reachable states are
 * known, steps from other states never matter, so the relation may leave them out.
 */
final class Relation {

    private final BddManager bdds;
    private final Context context;
    private final Scope owner;
    private final BitSet stateVariables;
    private final BitSet actions;
    private final List<Part> clusters;
    /** The parts that some schedule may still use. */
    private final Set<Part> lasting = new HashSet<>();
    // Each by the actions that are quantified in it.
    private final Map<BitSet, List<Part>> merged = new HashMap<>();
    private final Map<BitSet, List<Part>> fitted = new HashMap<>();
    private final Map<BitSet, Bdd> monoliths = new HashMap<>();
    /** What an attempt at a monolithic relation may cost; nothing once one has failed. */
    private long allowance = -1;

    /** {@code conjuncts} are the protocols and the updates. */
    Relation(Encoding encoding, List<Bdd> conjuncts, Scope owner) {
        bdds = encoding.bdds();
        context = bdds.context();
        this.owner = owner;
        stateVariables = encoding.stateVariables();
        actions = encoding.actionVariables();
        List<Part> parts = conjuncts.stream().map(Part::new).toList();
        clusters = Clusters.merge(bdds, parts, new BitSet(), context.value(Threshold.SMALL_CLUSTER_NODES));
        clusters.forEach(part -> owner.adopt(part.relation()));
        lasting.addAll(clusters);
    }

    /**
     * Parts that are right in every state, with the {@code hidden} actions quantified as far as that is cheap. They are
     * merged up to {@code limit} nodes, or further if they have been before; and last until they are merged again.
     */
    List<Part> everywhere(BitSet hidden, long limit) {
        List<Part> before = merged.getOrDefault(hidden, clusters);
        List<Part> parts = Clusters.merge(bdds, before, hidden, limit);
        for (Part part : parts) {
            if (!before.contains(part)) {
                bdds.reordering().tolerate(owner.adopt(part.relation()));
            }
        }
        before.stream()
                .filter(part -> !parts.contains(part) && !lasting.contains(part))
                .forEach(part -> owner.discard(part.relation()));
        merged.put(hidden, parts);
        return parts;
    }

    /**
     * Parts that are right in the reachable states. Best is a monolithic one that has no steps from other states, since
     * most of the work otherwise goes into unreachable predecessors.
     */
    List<Part> within(Bdd reachable, BitSet hidden) {
        return fitted.computeIfAbsent(
                hidden,
                key -> context.measure(Phase.RELATION, () -> {
                    try (Scope scope = bdds.scope()) {
                        Optional<Bdd> monolith =
                                isPromising(reachable) ? monolith(reachable, hidden) : Optional.empty();
                        scope.keepOnly();
                        return monolith.map(whole -> List.of(new Part(whole)))
                                .orElseGet(() -> everywhere(hidden, context.value(Threshold.FITTED_CLUSTER_NODES)));
                    }
                }));
    }

    /**
     * The same for images forwards, which gain little from that. Where it would be dear, they take small clusters, after the
     * steps without actions if those are known: until its protocol is applied, an agent seems to play every action at once.
     */
    List<Part> forwardWithin(Bdd reachable, BitSet hidden) {
        Bdd plain = monoliths.get(actions);
        if (fitted.containsKey(hidden)
                || reachable.nodeCount() <= context.value(Threshold.SMALL_SET_NODES)
                || (plain != null && plain.nodeCount() <= context.value(Threshold.FITTED_CLUSTER_NODES))
                || !context.fires(Heuristic.GUIDED_IMAGES)) {
            return within(reachable, hidden);
        }
        List<Part> parts = new ArrayList<>(everywhere(hidden, context.value(Threshold.SMALL_CLUSTER_NODES)));
        lasting.addAll(parts);
        Optional.ofNullable(plain).map(Part::guide).ifPresent(parts::add);
        return parts;
    }

    /** A relation that is by far simpler than the reachable states would suffer from them. */
    private boolean isPromising(Bdd reachable) {
        long size =
                clusters.stream().mapToLong(part -> part.relation().nodeCount()).sum();
        return context.allows(Heuristic.MONOLITHIC_RELATION)
                && reachable.nodeCount()
                        <= Math.max(
                                context.value(Threshold.SMALL_SET_NODES),
                                context.value(Threshold.MONOLITHIC_RATIO) * size);
    }

    /** The steps without actions come first. Where an action is kept, they then bound every diagram on the way. */
    private Optional<Bdd> monolith(Bdd reachable, BitSet hidden) {
        boolean plain = hidden.equals(actions);
        Optional<Bdd> start = plain ? Optional.of(reachable) : monolith(reachable, actions);
        if (start.isPresent() && !monoliths.containsKey(hidden) && allowance != 0) {
            BitSet present = plain ? new BitSet() : Field.next(stateVariables);
            present.or(stateVariables);
            List<Part> parts = Schedule.order(merged.getOrDefault(hidden, clusters), present, hidden);
            Schedule schedule = new Schedule(bdds, parts, hidden, bdds.innermost());
            allowance = plain
                    ? context.value(Threshold.MONOLITHIC_WORK) + bdds.work().onDiagrams()
                    : allowance;
            Optional<Bdd> whole =
                    bdds.work().budget(allowance).runAbortable(() -> Optional.of(schedule.apply(start.get())));
            if (whole.isPresent()) {
                context.note(Heuristic.MONOLITHIC_RELATION);
                monoliths.put(hidden, owner.adopt(whole.get()));
                bdds.reordering().tolerate(whole.get());
            } else {
                allowance = 0;
            }
        }
        return Optional.ofNullable(monoliths.get(hidden));
    }

    /** The joint actions that lead from one state to another. */
    Bdd actionsBetween(Bdd from, Bdd to) {
        try (Scope scope = bdds.scope()) {
            BitSet both = Field.next(stateVariables);
            both.or(stateVariables);
            Bdd step = from.and(to.toNext());
            Bdd cube = bdds.cube(both);
            return scope.export(bdds.all(clusters, part -> part.relation().andExists(step, cube)));
        }
    }
}
