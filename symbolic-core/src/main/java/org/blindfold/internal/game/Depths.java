package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;

/**
 * The reachable states in layers by their distance from the start, in a game where no step leads back to an earlier layer. Most
 * board games, card games and protocols are such. A fixpoint over them is settled in one pass from the last layer to the
 * first, and each image then concerns just one layer.
 */
final class Depths {
    /** Of a game that has steps backwards, or whose layers are not worth having. */
    static final Depths NONE = new Depths(List.of());

    private static final int MOST_LAYERS = 200;
    private static final int MOST_JOINED = 3;
    private static final int LAYERS_PER_JOINED = 4;

    /** Layers count steps, so together they can have many times the nodes of their union. */
    private static final int MOST_GROWTH = 12;

    private static final int FEW_NODES = 20_000;

    private final List<Layer> layers;
    private int expected;

    /** Some states and all their successors, which lie in later layers or, if it is {@code cyclic}, in this one. */
    record Layer(Bdd states, Bdd successors, boolean cyclic) {}

    private Depths(List<Layer> layers) {
        this.layers = layers;
    }

    /** Watches a breadth-first search. What it keeps belongs to the scope that it is given. */
    static final class Recorder {
        private final Scope keeper;
        private final List<Layer> layers = new ArrayList<>();
        private long nodes;
        private int joined;
        private boolean active = true;

        Recorder(Scope keeper) {
            this.keeper = keeper;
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
            Bdd own = states;
            Bdd after = successors;
            // A short cycle, as when turns go on after the end, makes one layer of the depths that it spans.
            while (!own.contains(again) && joined < MOST_JOINED) {
                Layer earlier = layers.remove(layers.size() - 1);
                own = own.or(earlier.states);
                after = after.or(earlier.successors);
                keeper.discard(earlier.states);
                keeper.discard(earlier.successors);
                joined++;
            }
            layers.add(new Layer(keeper.adopt(own.copy()), keeper.adopt(after.copy()), !again.isEmpty()));
            nodes += states.nodeCount();
            if (layers.size() > MOST_LAYERS
                    || nodes > FEW_NODES + (long) MOST_GROWTH * reached.nodeCount()
                    || !own.contains(again)) {
                giveUp();
            }
        }

        void giveUp() {
            active = false;
            for (Layer layer : layers) {
                keeper.discard(layer.states);
                keeper.discard(layer.successors);
            }
            layers.clear();
        }

        /** The states that their own depth leads to, such as final ones, get a layer apart: the rest need one look only. */
        Depths result(Arena arena, Scope owner) {
            List<Layer> split = new ArrayList<>();
            for (Layer layer : layers) {
                Bdd inner = layer.states.and(layer.successors);
                if (!inner.equals(layer.states)) {
                    split.add(new Layer(owner.adopt(layer.states.minus(inner)), owner.adopt(layer.successors), false));
                }
                if (layer.cyclic) {
                    split.add(new Layer(owner.adopt(inner), owner.adopt(arena.post(inner)), true));
                }
            }
            // Where the cycles are most of the game, layers save nothing, and hide which moves are nearer to a goal.
            return layers.size() > LAYERS_PER_JOINED * joined ? new Depths(split) : NONE;
        }
    }

    int count() {
        return layers.size();
    }

    /** A layer, which the next images are then expected to be about. */
    Layer visit(int index) {
        expected = index;
        return layers.get(index);
    }

    /** A part of {@code target} that keeps all the successors of {@code sources}. */
    Bdd relevant(Bdd target, Bdd sources) {
        return !layers.isEmpty() && layers.get(expected).states.contains(sources)
                ? target.and(layers.get(expected).successors)
                : target;
    }
}
