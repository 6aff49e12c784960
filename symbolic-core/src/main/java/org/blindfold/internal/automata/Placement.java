package org.blindfold.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * Finds bits for the automata of one objective, near the variables that each reads. Many automata that read the same
 * variables are independent only once those are known, so all but the first few go below them. This affects speed only.
 */
final class Placement {

    private final BddManager bdds;
    private final List<BitSet> supports;
    private final Map<Integer, Integer> crowds = new HashMap<>();

    Placement(BddManager bdds, List<Bdd> leaves) {
        this.bdds = bdds;
        supports = leaves.stream().map(Bdd::support).toList();
    }

    /** A field with {@code size} values for {@code part}, which lasts as long as the innermost scope. */
    Field field(Ltl part, int size) {
        BitSet read = new BitSet();
        part.leaves().stream().forEach(leaf -> read.or(supports.get(leaf)));
        int top = Math.max(0, read.nextSetBit(0)) / 2;
        if (size == 1
                || crowds.merge(top, 1, Integer::sum) <= bdds.context().value(Threshold.AUTOMATA_ABOVE)
                || !bdds.context().fires(Heuristic.AUTOMATA_BELOW)) {
            return Field.borrow(bdds, size, top);
        }
        int bottom = Math.max(0, read.length() - 1) / 2;
        int[] bits = new int[Field.width(size)];
        Arrays.setAll(bits, i -> bdds.bits().borrow(1, spareBelow(bottom), bdds.innermost())[0]);
        return new Field(bdds, bits);
    }

    private int spareBelow(int bit) {
        try (Scope probe = bdds.scope()) {
            int spare = -1;
            while (spare < bit) {
                spare = bdds.bits().borrow(1, bit, probe)[0];
            }
            return spare;
        }
    }
}
