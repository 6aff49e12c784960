package org.blindfold.internal.game;

import java.util.BitSet;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The transition relation with all protocols, in clusters. Once the reachable states are known, each coalition gets the
 * form that suits it: steps from other states never matter, so the relation may say anything about them.
 */
final class Relation {
    private static final int CLUSTER_NODES = 2_500;
    private static final int SIMPLIFIED_CLUSTER_NODES = 50_000;
    private static final int SMALL_SET_NODES = 5_000;
    private static final int SHARED_PART_NODES = 300_000;
    private static final int SINGLE_PART_NODES = 600_000;

    private final BddManager bdds;
    private final Scope owner;
    private final BitSet stateVariables;
    private final List<Part> clusters;
    private @Nullable List<Part> shared;
    private @Nullable List<Part> simplified;

    Relation(BddManager bdds, List<Bdd> conjuncts, BitSet stateVariables, Scope owner) {
        this.bdds = bdds;
        this.owner = owner;
        this.stateVariables = stateVariables;
        clusters = kept(Clusters.merge(bdds, conjuncts.stream().map(Part::of).toList(), CLUSTER_NODES));
    }

    /** Parts that are right in every state, with the {@code hidden} actions quantified as far as that is cheap. */
    List<Part> everywhere(BitSet hidden) {
        return Clusters.hide(bdds, clusters, hidden);
    }

    /**
     * Parts that are right in the reachable states. Best is one part that has no steps from other states, since most of
     * the work of an image otherwise goes into unreachable predecessors. All coalitions share it if it is small enough.
     */
    List<Part> within(Bdd reachable, BitSet hidden) {
        int size =
                clusters.stream().mapToInt(part -> part.relation().nodeCount()).sum();
        if (reachable.nodeCount() > Math.max(SMALL_SET_NODES, size * 3 / 2)) {
            // The relation is the simpler of the two, and would only suffer.
            return Clusters.hide(bdds, Clusters.merge(bdds, clusters, SIMPLIFIED_CLUSTER_NODES), hidden);
        }
        if (shared == null) {
            shared = kept(single(reachable, new BitSet(), SHARED_PART_NODES));
        }
        List<Part> parts =
                shared.isEmpty() ? single(reachable, hidden, SINGLE_PART_NODES) : Clusters.hide(bdds, shared, hidden);
        return parts.isEmpty() ? simplified(reachable, hidden) : parts;
    }

    /** No part at all if it would be too large. */
    private List<Part> single(Bdd reachable, BitSet hidden, int limit) {
        Schedule schedule =
                new Schedule(bdds, Schedule.order(clusters, stateVariables, hidden), hidden, bdds.innermost());
        return schedule.applyWithin(reachable, limit).map(Part::of).stream().toList();
    }

    private List<Part> simplified(Bdd reachable, BitSet hidden) {

        if (simplified == null) {
            List<Part> parts = clusters.stream()
                    .map(part -> Part.of(part.relation().simplify(reachable)))
                    .toList();
            simplified = kept(Clusters.merge(bdds, parts, SIMPLIFIED_CLUSTER_NODES));
        }
        return Clusters.hide(bdds, simplified, hidden);
    }

    private List<Part> kept(List<Part> parts) {
        parts.forEach(part -> owner.adopt(part.relation()));
        return parts;
    }
}
