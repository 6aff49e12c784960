package org.blindfold.internal.bdd;

import java.util.Arrays;
import java.util.Objects;
import java.util.TreeSet;

/** The bits of one manager. Each has a variable for now and one for the next step. Spare bits are lent for a while. */
public final class Bits {
    private final BddManager bdds;
    private final Order order;
    private final TreeSet<Integer> spare = new TreeSet<>();

    Bits(BddManager bdds, Order order) {
        this.bdds = bdds;
        this.order = order;
    }

    /** Adds bits at the bottom of the order and returns the index of the first. */
    public int declare(int count) {
        int first = order.size();
        if (count > 0) {
            bdds.kernel().declare(first + count);
            order.grow(first + count);
        }
        return first;
    }

    /** Offers a declared bit to {@link #borrow}. */
    public void offer(int bit) {
        spare.add(bit);
    }

    /** Lends spare bits, as near to bit {@code anchor} as possible, until {@code owner} closes. */
    public int[] borrow(int count, int anchor, Scope owner) {
        int missing = Math.max(0, count - spare.size());
        int first = declare(missing);
        for (int bit = first; bit < first + missing; bit++) {
            spare.add(bit);
        }
        int[] lent = new int[count];
        for (int i = 0; i < count; i++) {
            Integer above = spare.floor(anchor);
            Integer below = spare.ceiling(anchor);
            boolean takeAbove = below == null || (above != null && anchor - above <= 2 * (below - anchor));
            lent[i] = Objects.requireNonNull(takeAbove ? above : below);
            spare.remove(lent[i]);
        }
        Arrays.sort(lent);
        owner.onClose(() -> Arrays.stream(lent).forEach(spare::add));
        return lent;
    }

    /** Tells reordering that the bits {@code first..last} belong together. */
    public void group(int first, int last) {
        order.group(first, last);
    }
}
