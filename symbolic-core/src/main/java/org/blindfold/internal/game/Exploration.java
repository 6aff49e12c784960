package org.blindfold.internal.game;

import java.util.function.IntFunction;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;

/** The reachable states: the least fixpoint of the successor operator. */
final class Exploration {
    /** Larger clusters are tried once the images have cost several times what those would. */
    private static final int FIRST_CLUSTER_NODES = 20_000;

    private static final int MOST_CLUSTER_NODES = 1_000_000;
    private static final int CLUSTER_GROWTH = 4;
    private static final long WORK_PER_CLUSTER_NODE = 15;

    private final Bdd reached;
    private final Depths depths;

    /**
     * Every state stays in the frontier until its successors are added. The results belong to {@code owner}.
     *
     * @param arenas the plain steps from all states, in clusters of up to some size, for the innermost scope
     */
    Exploration(Bdd initial, IntFunction<Arena> arenas, Scope owner, Progress progress) {
        BddManager bdds = initial.manager();
        try (Scope scope = bdds.scope()) {
            Depths.Recorder recorder = new Depths.Recorder(scope);
            int limit = FIRST_CLUSTER_NODES;
            Arena arena = arenas.apply(limit);
            long work = 0;
            Bdd known = initial;
            Bdd frontier = initial;
            for (int depth = 1; !frontier.isEmpty(); depth++) {
                if (work > WORK_PER_CLUSTER_NODE * limit && limit < MOST_CLUSTER_NODES) {
                    limit *= CLUSTER_GROWTH;
                    arena = arenas.apply(limit);
                }
                try (Scope round = bdds.scope()) {
                    long before = bdds.work();
                    Bdd stage = recorder.isActive() ? bdds.full() : arena.stage(known, frontier, true);
                    // Any set between the frontier and the reached states has the same new successors.
                    Bdd from = recorder.isActive() || frontier.nodeCount() <= known.nodeCount() ? frontier : known;
                    Bdd image = arena.post(from.and(stage));
                    recorder.add(frontier, image, known);
                    Bdd fresh = image.minus(known);
                    Bdd waiting = frontier;
                    Bdd earlier = known;
                    frontier = round.export(fresh.or(waiting.minus(stage)));
                    known = round.export(earlier.or(fresh));
                    scope.discard(waiting);
                    scope.discard(earlier);
                    work += bdds.work() - before;
                }
                progress.step("reachable states", depth, known);
            }
            depths = recorder.result(arena, owner);
            reached = owner.adopt(known);
        }
    }

    Bdd reached() {
        return reached;
    }

    Depths depths() {
        return depths;
    }
}
