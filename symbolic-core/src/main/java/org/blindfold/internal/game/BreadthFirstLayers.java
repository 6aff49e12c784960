package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/** Watches a breadth-first search, for layers that no step leads back to. What it keeps belongs to the scope that it is given. */
final class BreadthFirstLayers {

    private final Context context;
    private final Scope keeper;
    private final List<SweepLine.Layer> layers = new ArrayList<>();
    private long nodes;
    private boolean active;

    BreadthFirstLayers(Context context, Scope keeper) {
        this.context = context;
        this.keeper = keeper;
        active = context.allows(Heuristic.LAYERS);
    }

    boolean isActive() {
        return active;
    }

    /** Takes the states at the next depth, all their successors, and the states up to and including that depth. */
    void add(Bdd states, Bdd successors, Bdd reached) {
        if (!active) {
            return;
        }
        Bdd again = successors.and(reached);

        layers.add(new SweepLine.Layer(keeper.adopt(states.copy()), keeper.adopt(successors.copy()), !again.isEmpty()));
        nodes += states.nodeCount();
        if (!states.contains(again) || isTooLarge(reached)) {
            active = false;
            layers.forEach(layer -> List.of(layer.states(), layer.successors()).forEach(keeper::discard));
            layers.clear();
        }
    }

    /** Layers count steps, so together they can have many times the nodes of their union. */
    private boolean isTooLarge(Bdd reached) {
        return layers.size() > context.value(Threshold.MOST_LAYERS)
                || nodes
                        > context.value(Threshold.LAYER_NODES)
                                + (long) context.value(Threshold.LAYER_GROWTH) * reached.nodeCount();
    }

    /** The states that their own depth leads to, such as final ones, get a layer apart: the rest need one look only. */
    Optional<FixpointOrder> order(Arena arena, Scope owner) {
        if (layers.isEmpty()) {
            return Optional.empty();
        }
        context.note(Heuristic.LAYERS);
        List<SweepLine.Layer> split = new ArrayList<>();
        for (SweepLine.Layer layer : layers) {
            Bdd inner = layer.states().and(layer.successors());
            if (!inner.equals(layer.states())) {
                split.add(new SweepLine.Layer(
                        owner.adopt(layer.states().minus(inner)), owner.adopt(layer.successors()), false));
            }
            if (layer.cyclic()) {
                split.add(new SweepLine.Layer(owner.adopt(inner), owner.adopt(arena.post(inner)), true));
            }
        }
        return Optional.of(new SweepLine(split));
    }
}
