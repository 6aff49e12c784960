package org.blindfold.internal.game;

import java.util.List;
import java.util.function.LongFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/** The reachable states, as the least fixpoint of the successor operator, and an order for later fixpoints on them. */
record Exploration(Bdd reached, FixpointOrder order) {
    private static final int CLUSTER_GROWTH = 4;

    /**
     * Every state stays in the frontier until its successors are added. The results belong to {@code owner}.
     *
     * @param arenas the plain steps from all states, in clusters of up to some size, for the innermost scope
     */
    static Exploration of(Encoding encoding, LongFunction<Arena> arenas, Scope owner) {
        BddManager bdds = encoding.bdds();
        Context context = bdds.context();
        try (Scope scope = bdds.scope()) {
            BreadthFirstLayers layers = new BreadthFirstLayers(context, scope);
            FixpointOrder order = FixpointOrder.BREADTH_FIRST;
            boolean seekCounter = context.allows(Heuristic.COUNTER_SWEEP);
            long limit = context.value(Threshold.FIRST_CLUSTER_NODES);
            Arena arena = arenas.apply(limit);
            long work = 0;
            Bdd known = encoding.initial();
            for (Bdd frontier = known; !frontier.isEmpty(); ) {
                // Larger clusters are tried once the images have cost several times what those would.
                if (work > context.value(Threshold.WORK_PER_CLUSTER_NODE) * limit
                        && limit < context.value(Threshold.MOST_CLUSTER_NODES)
                        && context.fires(Heuristic.LARGER_CLUSTERS)) {
                    limit = CLUSTER_GROWTH * Math.max(1, limit);
                    arena = arenas.apply(limit);
                }
                if (seekCounter && !layers.isActive() && known.nodeCount() >= context.value(Threshold.SWEEP_NODES)) {
                    seekCounter = false;
                    order = MonotoneCounter.sweep(encoding, arena, known, owner);
                }
                try (Scope round = bdds.scope()) {
                    long before = context.work().onDiagrams();
                    Bdd taken = order.first(frontier);
                    // Any set between the frontier and the reached states has the same new successors.
                    boolean plain = !layers.isActive() && order == FixpointOrder.BREADTH_FIRST;
                    Bdd image = arena.post(plain && known.nodeCount() < frontier.nodeCount() ? known : taken);
                    layers.add(frontier, image, known);
                    Bdd fresh = image.minus(known);
                    List<Bdd> outdated = List.of(frontier, known);
                    frontier = round.export(fresh.or(frontier.minus(taken)));
                    known = round.export(known.or(fresh));
                    outdated.forEach(scope::discard);
                    work += context.work().onDiagrams() - before;
                }
            }
            return new Exploration(
                    owner.adopt(known), layers.order(arena, owner).orElse(order));
        }
    }
}
