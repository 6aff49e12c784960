package org.blindfold.internal.game;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/** Looks for a variable that only ever moves one way. Only one near the top of the order splits a diagram. */
final class MonotoneCounter {

    private MonotoneCounter() {}

    /** The sweep line of such a counter, judged by the steps from {@code sample}; it belongs to {@code owner}. */
    static FixpointOrder sweep(Encoding encoding, Arena arena, Bdd sample, Scope owner) {
        BddManager bdds = arena.bdds();
        int[] levels =
                encoding.stateVariables().stream().map(bdds::level).sorted().toArray();
        ToIntFunction<Variable> bitsAbove = variable ->
                Arrays.binarySearch(levels, bdds.level(encoding.field(variable).variable(0)));
        List<Variable> candidates = encoding.model().variables().stream()
                .filter(variable ->
                        variable.size() >= Math.max(2, bdds.context().value(Threshold.FEWEST_COUNTER_VALUES))
                                && variable.size() <= bdds.context().value(Threshold.MOST_COUNTER_VALUES))
                .filter(variable ->
                        bitsAbove.applyAsInt(variable) <= bdds.context().value(Threshold.BITS_ABOVE_COUNTER))
                .sorted(Comparator.comparingInt(bitsAbove))
                .toList();
        try (Scope scope = bdds.scope()) {
            for (Variable variable : candidates) {
                Field field = encoding.field(variable);
                BitSet kept = Field.next(field.variables());
                kept.or(field.variables());
                Bdd changes = arena.steps(sample, kept, Integer.MAX_VALUE)
                        .orElseThrow()
                        .minus(field.unchanged());
                boolean rising = field.rises().intersects(changes);
                if (!changes.isEmpty() && (!rising || field.rises().contains(changes))) {
                    bdds.context().note(Heuristic.COUNTER_SWEEP);
                    List<Long> values = LongStream.range(0, variable.size())
                            .mapToObj(value -> rising ? value : variable.size() - 1 - value)
                            .toList();
                    return new SweepLine(field, values, bdds, owner);
                }
                scope.keepOnly();
            }
        }
        return FixpointOrder.BREADTH_FIRST;
    }
}
