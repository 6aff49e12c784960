package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The states in layers, such that no step leads back to an earlier one (Christensen, Kristensen and Mailund, 2001). A
 * fixpoint completes one layer before the next, so each image concerns just one. Most board games, card games and
 * protocols have such layers: by their distance from the start, or by the value of a counter.
 */
final class SweepLine implements FixpointOrder {
    private final List<Layer> layers;
    private final @Nullable Field counter;
    private int expected;

    /** Some states and a set with all their successors, which lie in later layers or, if it is {@code cyclic}, in this one. */
    record Layer(Bdd states, Bdd successors, boolean cyclic) {}

    /** The layers must be known to be such. */
    SweepLine(List<Layer> layers) {
        this.layers = layers;
        counter = null;
    }

    /** A layer for each of a counter's values. They may be a guess, as a first layer with all states makes up for that. */
    SweepLine(Field counter, List<Long> values, BddManager bdds, Scope owner) {
        this.counter = counter;
        layers = new ArrayList<>(List.of(new Layer(bdds.full(), bdds.full(), true)));
        values.forEach(value -> layers.add(new Layer(owner.adopt(counter.is(value)), bdds.full(), true)));
    }

    /** A layer is left once its successors are settled; as no step leads back, they stay so. */
    @Override
    public Predecessor rounds(Predecessor step) {
        int[] index = {layers.size() - 1};
        return (target, rest) -> {
            Bdd more = rest.manager().empty();
            while (index[0] >= 0 && more.isEmpty()) {
                expected = index[0];
                Layer layer = layers.get(expected);
                Bdd candidates = rest.and(layer.states);
                more = candidates.isEmpty() ? candidates : step.controllable(target, candidates);
                index[0] -= more.isEmpty() || !layer.cyclic ? 1 : 0;
            }
            return more;
        };
    }

    /** Layers by distance are those of a breadth-first search anyway. */
    @Override
    public Bdd first(Bdd frontier) {
        for (int i = 1; counter != null && i < layers.size(); i++) {
            Bdd part = frontier.and(layers.get(i).states);
            if (!part.isEmpty()) {
                return part;
            }
        }
        return frontier;
    }

    @Override
    public Bdd relevant(Bdd target, Bdd sources) {
        Layer layer = layers.get(expected);
        return counter == null && layer.states.contains(sources) ? target.and(layer.successors) : target;
    }

    @Override
    public FixpointOrder over(BitSet variables) {
        return counter != null && variables.get(counter.variable(0)) ? this : BREADTH_FIRST;
    }

    /** Whether the layers keep the successors of each apart from those of the others. */
    boolean knowsSuccessors() {
        return counter == null;
    }
}
