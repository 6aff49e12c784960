package org.blindfold.internal.bdd;

import java.util.Arrays;

/**
 * Where each bit stands in the order. A kernel never reorders, and knows a variable only by its <i>level</i>; all other
 * code knows it by a number that never changes.
 */
final class Order {
    private int[] places = new int[0];
    private int[] bits = new int[0];
    private int[] groups = new int[0];
    private int size;

    int size() {
        return size;
    }

    /** New bits go to the bottom, each in a group of its own. */
    void grow(int total) {
        if (total > bits.length) {
            places = Arrays.copyOf(places, 2 * total);
            bits = Arrays.copyOf(bits, 2 * total);
            groups = Arrays.copyOf(groups, 2 * total);
        }
        for (; size < total; size++) {
            places[size] = size;
            bits[size] = size;
            groups[size] = size;
        }
    }

    void group(int first, int last) {
        Arrays.fill(groups, first, last + 1, first);
    }

    /** A number that the bit at a place shares with the others of its group. */
    int groupAt(int place) {
        return groups[bits[place]];
    }

    int level(int variable) {
        return 2 * places[variable / 2] + variable % 2;
    }

    int variableAt(int level) {
        return 2 * bits[level / 2] + level % 2;
    }

    /** Takes, for each new place from the top, the old place of its bit. */
    void rearrange(int[] oldPlaces) {
        int[] before = bits.clone();
        for (int place = 0; place < size; place++) {
            bits[place] = before[oldPlaces[place]];
            places[bits[place]] = place;
        }
    }
}
