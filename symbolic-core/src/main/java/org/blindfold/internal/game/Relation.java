package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;

/**
 * The transition relation with all protocols, in clusters. Once the reachable states are known, each coalition gets the
 * form that suits it: steps from other states never matter, so the relation may say anything about them.
 */
final class Relation {
    private static final int MERGED_NODES = 40_000;
    private static final int SMALL_SET_NODES = 5_000;
    private static final long MOST_SET_NODES_PER_NODE = 4;

    /** An attempt at a single part may cost this, and as much as all the work before the first one. */
    private static final int SINGLE_PART_WORK = 300_000;

    private final BddManager bdds;
    private final Scope owner;
    private final BitSet stateVariables;
    private final BitSet actions;
    private final List<Part> clusters;
    private final Map<BitSet, List<Part>> merged = new HashMap<>();
    private final Map<BitSet, List<Part>> fitted = new HashMap<>();
    private final Map<BitSet, Bdd> singles = new HashMap<>();
    private final Set<Part> inUse = new HashSet<>();
    private final List<Bdd> protocols;
    private final Rent rent = new Rent();
    private int terms;
    private long singleWork;
    private boolean singleFailed;

    Relation(
            BddManager bdds,
            List<Bdd> protocols,
            List<Bdd> updates,
            BitSet stateVariables,
            BitSet actions,
            Scope owner) {
        this.bdds = bdds;
        this.owner = owner;
        this.stateVariables = stateVariables;
        this.actions = actions;
        this.protocols = protocols;
        clusters = kept(Clusters.merge(
                bdds,
                Stream.concat(protocols.stream(), updates.stream())
                        .map(Part::of)
                        .toList(),
                new BitSet(),
                Clusters.SMALL_NODES));
        inUse.addAll(clusters);
    }

    /**
     * Parts that are right in every state, with the {@code hidden} actions quantified as far as that is cheap. They are
     * merged up to {@code limit} nodes, or further if they have been before; and last until they are merged again.
     */
    List<Part> everywhere(BitSet hidden, int limit) {
        List<Part> before = merged.getOrDefault(hidden, clusters);
        List<Part> parts = kept(Clusters.merge(bdds, before, hidden, limit));
        before.stream()
                .filter(part -> !parts.contains(part) && !inUse.contains(part))
                .forEach(part -> owner.discard(part.relation()));
        parts.stream().filter(part -> !before.contains(part)).forEach(part -> bdds.tolerate(part.relation()));
        merged.put(hidden, parts);
        return parts;
    }

    /**
     * Parts that are right in the reachable states. Going backwards, best is one part that has no steps from other states,
     * since most of the work otherwise goes into unreachable predecessors. Going {@code forward}, that is not worth much.
     */
    List<Part> within(Bdd reachable, BitSet hidden, boolean forward) {
        if (terms != rent.terms()) {
            terms = rent.terms();
            singleFailed = false;
            fitted.clear();
        }
        try (Scope scope = bdds.scope()) {
            boolean cheap = singles.containsKey(actions) && singles.get(actions).nodeCount() <= MERGED_NODES;
            if (forward && !fitted.containsKey(hidden) && !cheap && reachable.nodeCount() > SMALL_SET_NODES) {
                List<Part> parts = new ArrayList<>(everywhere(hidden, Clusters.SMALL_NODES));
                inUse.addAll(parts);
                if (singles.containsKey(actions)) {
                    parts.add(Part.guide(singles.get(actions)));
                }
                return parts;
            }
            List<Part> parts = fitted.computeIfAbsent(hidden, key -> fit(reachable, hidden));
            scope.keepOnly();
            return parts;
        }
    }

    private List<Part> fit(Bdd reachable, BitSet hidden) {
        int size =
                clusters.stream().mapToInt(part -> part.relation().nodeCount()).sum();
        if (terms == 0 && reachable.nodeCount() > Math.max(SMALL_SET_NODES, MOST_SET_NODES_PER_NODE * size)) {
            // The relation is by far the simpler of the two, and would probably suffer.
            rent.reconsiderAfter(SINGLE_PART_WORK + bdds.work());
            List<Part> parts = everywhere(hidden, MERGED_NODES);
            inUse.addAll(parts);
            return parts;
        }
        Optional<Bdd> single = single(reachable, hidden);
        if (single.isPresent()) {
            return List.of(Part.of(single.get()));
        }
        rent.reconsiderAfter(singleWork);
        List<Part> simplified = merged.getOrDefault(hidden, clusters).stream()
                .map(part -> Part.of(part.relation().simplify(reachable)))
                .toList();
        return kept(Clusters.merge(bdds, simplified, hidden, MERGED_NODES));
    }

    /** The steps without actions come first. Where an action is kept, they then bound every diagram on the way. */
    private Optional<Bdd> single(Bdd reachable, BitSet hidden) {
        boolean plain = hidden.equals(actions);
        Optional<Bdd> start = plain ? Optional.of(reachable) : single(reachable, actions);
        if (start.isPresent() && !singles.containsKey(hidden) && !singleFailed) {
            BitSet present = plain ? new BitSet() : Field.next(stateVariables);
            present.or(stateVariables);
            List<Part> parts =
                    Schedule.order(guided(merged.getOrDefault(hidden, clusters), reachable), present, hidden);
            Schedule schedule = new Schedule(bdds, parts, hidden, bdds.innermost());
            singleWork = plain || terms > 0 ? SINGLE_PART_WORK + bdds.work() : singleWork;
            bdds.within(singleWork, () -> schedule.apply(start.get()))
                    .ifPresentOrElse(single -> singles.put(hidden, owner.adopt(single)), () -> singleFailed = true);
            Optional.ofNullable(singles.get(hidden)).ifPresent(bdds::tolerate);
        }
        return Optional.ofNullable(singles.get(hidden));
    }

    /** Adds protocols again, to come first: until its protocol is applied, an agent seems to play every action at once. */
    private List<Part> guided(List<Part> parts, Bdd reachable) {
        if (parts.size() <= 2 || reachable.nodeCount() <= SMALL_SET_NODES) {
            return parts;
        }
        BitSet read = new BitSet();
        parts.forEach(part -> read.or(part.support()));
        read.and(actions);
        List<Part> guides = protocols.stream()
                .map(Part::of)
                .filter(part -> part.support().intersects(read))
                .toList();
        return Stream.concat(
                        Clusters.merge(bdds, guides, new BitSet(), Clusters.SMALL_NODES).stream()
                                .map(part -> Part.guide(part.relation())),
                        parts.stream())
                .toList();
    }

    Rent rent() {
        return rent;
    }

    /** The joint actions that lead from one state to another. */
    Bdd actionsBetween(Bdd from, Bdd to) {
        try (Scope scope = bdds.scope()) {
            BitSet both = Field.next(stateVariables);
            both.or(stateVariables);
            Bdd step = from.and(to.toNext());
            Bdd cube = bdds.cube(both);
            return scope.export(bdds.all(clusters.stream()
                    .map(part -> part.relation().andExists(step, cube))
                    .toList()));
        }
    }

    private List<Part> kept(List<Part> parts) {
        parts.forEach(part -> owner.adopt(part.relation()));
        return parts;
    }
}
