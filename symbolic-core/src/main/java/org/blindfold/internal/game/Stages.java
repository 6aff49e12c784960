package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Layout;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A counter that only ever moves one way, and so divides plays into stages. The positions within k steps of some others
 * can have a far larger diagram than all those that are connected to them. So once a fixpoint's set is large, it
 * completes one stage before the next, as in the saturation of Ciardo, Lüttgen and Siminiceanu (2001). The stages affect
 * speed only.
 */
final class Stages {
    private static final int FEWEST_NODES = 4_000;

    private static final int FEWEST_VALUES = 5;
    private static final int MOST_VALUES = 128;
    private static final int MOST_BITS_ABOVE = 8;

    private final List<Field> candidates = new ArrayList<>();
    private final BitSet stateVariables;
    private boolean searched;
    private @Nullable Field counter;
    private boolean rising;

    Stages(Model model, Layout layout) {
        stateVariables = layout.variablesOf(model.variables());
        for (Variable variable : model.variables()) {
            if (variable.size() >= FEWEST_VALUES && variable.size() <= MOST_VALUES && !model.isExplicit()) {
                candidates.add(layout.field(variable));
            }
        }
    }

    /** The first or the last stage that {@code growing} has positions in; everything while {@code whole} is small. */
    Bdd of(Arena arena, Bdd whole, Bdd growing, boolean first) {
        boolean hopeless = candidates.isEmpty() || (searched && counter == null);
        if (hopeless || growing.isEmpty() || whole.nodeCount() < FEWEST_NODES) {
            return arena.bdds().full();
        }
        if (!searched) {
            find(arena, whole);
            searched = true;
        }
        return counter == null
                ? arena.bdds().full()
                : counter.is(first == rising ? counter.least(growing) : counter.greatest(growing));
    }

    /** Only a counter near the top of the order splits a diagram. It is judged by the steps from {@code sample}. */
    private void find(Arena arena, Bdd sample) {
        BddManager bdds = arena.bdds();
        int[] levels = stateVariables.stream().map(bdds::level).sorted().toArray();
        candidates.removeIf(field -> Arrays.binarySearch(levels, bdds.level(field.variable(0))) > MOST_BITS_ABOVE);
        candidates.sort(Comparator.comparingInt(field -> bdds.level(field.variable(0))));
        try (Scope scope = bdds.scope()) {
            for (Field field : candidates) {
                BitSet kept = Field.next(field.variables());
                kept.or(field.variables());
                Bdd changes = arena.steps(sample, kept, Integer.MAX_VALUE)
                        .orElseThrow()
                        .minus(field.unchanged());
                if (!changes.isEmpty()
                        && (field.rises().contains(changes) || !field.rises().intersects(changes))) {
                    counter = field;
                    rising = field.rises().intersects(changes);
                    return;
                }
                scope.keepOnly();
            }
        }
    }
}
