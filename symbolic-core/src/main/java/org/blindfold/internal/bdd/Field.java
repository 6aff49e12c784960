package org.blindfold.internal.bdd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** A whole number held in bits, most significant first, with a copy for the next step. */
public final class Field {
    private final BddManager bdds;
    private final int[] bits;
    private final int offset;

    public Field(BddManager bdds, int[] bits) {
        this(bdds, bits.clone(), 0);
    }

    private Field(BddManager bdds, int[] bits, int offset) {
        this.bdds = bdds;
        this.bits = bits;
        this.offset = offset;
    }

    /** The copy for the next step, as a field that can be read and tested. */
    public Field afterStep() {
        return new Field(bdds, bits, 1);
    }

    /** A field for {@code size} values on spare bits, which lasts as long as the innermost scope. */
    public static Field borrow(BddManager bdds, int size, int anchor) {
        return new Field(bdds, bdds.bits().borrow(width(size), anchor, bdds.innermost()));
    }

    /** The number of bits that {@code size} values need. */
    public static int width(long size) {
        return size <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(size - 1);
    }

    /** The current variables of all the given fields. */
    public static BitSet variablesOf(Collection<Field> fields) {
        BitSet variables = new BitSet();
        for (Field field : fields) {
            for (int bit : field.bits) {
                variables.set(2 * bit + field.offset);
            }
        }
        return variables;
    }

    /** The next-step copies of current variables. */
    public static BitSet next(BitSet current) {
        BitSet next = new BitSet();
        current.stream().forEach(variable -> next.set(variable + 1));
        return next;
    }

    public int width() {
        return bits.length;
    }

    /** The variable of the {@code index}th bit, counted from the most significant. */
    public int variable(int index) {
        return 2 * bits[index] + offset;
    }

    public BitSet variables() {
        return variablesOf(List.of(this));
    }

    public Bdd bit(int index) {
        return bdds.variable(variable(index));
    }

    public Bdd is(long value) {
        return minterm(value, 0);
    }

    public Bdd willBe(long value) {
        return minterm(value, 1);
    }

    private Bdd minterm(long value, int step) {
        Bdd result = bdds.full();
        for (int i = bits.length - 1; i >= 0; i--) {
            Bdd bit = bdds.variable(variable(i) + step);
            result = digit(value, i) ? bit.and(result) : bit.ite(bdds.empty(), result);
        }
        return result;
    }

    /** The values smaller than {@code limit}. */
    public Bdd below(long limit) {
        if (limit >= 1L << bits.length) {
            return bdds.full();
        }
        Bdd result = bdds.empty();
        for (int i = bits.length - 1; i >= 0; i--) {
            result = digit(limit, i) ? bit(i).implies(result) : bit(i).ite(bdds.empty(), result);
        }
        return result;
    }

    public Bdd unchanged() {
        Bdd result = bdds.full();
        for (int i = bits.length - 1; i >= 0; i--) {
            result = bit(i).iff(bdds.variable(variable(i) + 1)).and(result);
        }
        return result;
    }

    /** This field's value in an assignment, given as its true variables. */
    public long read(BitSet ones) {
        long value = 0;
        for (int i = 0; i < bits.length; i++) {
            value = 2 * value + (ones.get(variable(i)) ? 1 : 0);
        }
        return value;
    }

    /** The least value that this field takes in the non-empty {@code set}. */
    public long least(Bdd set) {
        return extreme(set, false);
    }

    /** The greatest value that this field takes in the non-empty {@code set}. */
    public long greatest(Bdd set) {
        return extreme(set, true);
    }

    private long extreme(Bdd set, boolean ones) {
        try (Scope scope = bdds.scope()) {
            long value = 0;
            Bdd rest = set;
            for (int i = 0; i < bits.length; i++) {
                Bdd preferred = (ones ? bit(i) : bit(i).not()).and(rest);
                value = 2 * value + (preferred.isEmpty() == ones ? 0 : 1);
                rest = preferred.isEmpty() ? rest : preferred;
                scope.keepOnly(rest);
            }
            return value;
        }
    }

    /** The steps in which this field's value grows. */
    public Bdd rises() {
        Bdd result = bdds.empty();
        for (int i = bits.length - 1; i >= 0; i--) {
            Bdd after = bdds.variable(variable(i) + 1);
            result = bit(i).xor(after).ite(after, result);
        }
        return result;
    }

    /** Lists the values that this field takes in {@code set}; for small fields such as actions and memories. */
    public List<Integer> listValues(Bdd set) {
        List<Integer> values = new ArrayList<>();
        for (Bdd rest = set; !rest.isEmpty(); ) {
            int value = (int) least(rest);
            values.add(value);
            rest = rest.minus(is(value));
        }
        return values;
    }

    private boolean digit(long value, int index) {
        return (value >> (bits.length - 1 - index) & 1) == 1;
    }
}
