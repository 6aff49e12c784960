package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.order.VariableOrder;

/** Gives every variable its bits, with spare bits in between for automata and memories that concern it. */
public final class Layout {
    private static final int SPARE_AT_TOP = 16;
    private static final int SPARE_BESIDE_STATE = 1;
    private static final int SPARE_BESIDE_ACTION = 3;

    private final BddManager bdds;
    private final Map<Variable, Field> fields = new HashMap<>();
    private final Reserve reserve;

    public Layout(BddManager bdds, Model model, List<Formula> formulas) {
        this.bdds = bdds;
        Set<Variable> state = new HashSet<>(model.variables());
        List<Integer> spare = new ArrayList<>();
        reserve = new Reserve(bdds, model);
        List<int[]> blocks = new ArrayList<>();
        int next = 0;
        for (List<Variable> group : VariableOrder.of(model, formulas, bdds.context())) {
            int start = next;
            int spares = state.contains(group.get(0)) ? SPARE_BESIDE_STATE : SPARE_BESIDE_ACTION;
            if (start == 0) {
                spares = SPARE_AT_TOP;
            }
            for (int i = 0; i < spares; i++) {
                spare.add(next++);
            }
            next = interleave(group, next);
            for (Variable variable : group) {
                next = reserve.setAside(variable, next);
            }
            blocks.add(new int[] {start, next - 1});
        }
        bdds.bits().declare(next);
        spare.forEach(bdds.bits()::offer);
        blocks.forEach(block -> bdds.bits().group(block[0], block[1]));
    }

    /** Bits of equal significance stand together, which keeps adders and comparators linear. */
    private int interleave(List<Variable> group, int first) {
        int[][] bits = new int[group.size()][];
        int widest = 0;
        for (int v = 0; v < bits.length; v++) {
            bits[v] = new int[Field.width(group.get(v).size())];
            widest = Math.max(widest, bits[v].length);
        }
        int next = first;
        for (int fromEnd = widest; fromEnd > 0; fromEnd--) {
            for (int[] field : bits) {
                if (fromEnd <= field.length) {
                    field[field.length - fromEnd] = next++;
                }
            }
        }
        for (int v = 0; v < bits.length; v++) {
            fields.put(group.get(v), new Field(bdds, bits[v]));
        }
        return next;
    }

    public Field field(Variable variable) {
        return Objects.requireNonNull(fields.get(variable));
    }

    /** Lends bits as near to a state variable as possible, until {@code owner} closes. */
    public int[] lendBeside(Variable variable, int count, Scope owner) {
        Field field = field(variable);
        return reserve.lend(variable, count, field.width() == 0 ? 0 : field.variable(0) / 2, owner);
    }
}
