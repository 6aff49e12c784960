package org.blindfold.internal.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The order of a forest's variables, as a line of blocks that change places with their neighbours. */
final class Blocks {
    private final Forest forest;
    private final Order order;
    private final List<Block> line = new ArrayList<>();

    /** The old places of some neighbouring bits, and those of their variables that occur in the forest. */
    static final class Block {
        private final int[] places;
        private final int[] variables;

        private Block(int[] places, Forest forest) {
            this.places = places;
            variables = Arrays.stream(places)
                    .flatMap(place -> IntStream.of(2 * place, 2 * place + 1))
                    .filter(variable -> forest.width(variable) > 0)
                    .toArray();
        }
    }

    /** The variables of the forest are the levels of {@code order}. At first each bit is a block. */
    Blocks(Forest forest, Order order) {
        this.forest = forest;
        this.order = order;
        for (int place = 0; place < order.size(); place++) {
            line.add(new Block(new int[] {place}, forest));
        }
    }

    List<Block> line() {
        return Collections.unmodifiableList(line);
    }

    /** For each place from the top, the old place of the bit that is there now. */
    int[] places() {
        return line.stream().flatMapToInt(block -> Arrays.stream(block.places)).toArray();
    }

    /** Cuts the line into whole groups, or into bits. Bits that no diagram tests stay with their group, or the bit above. */
    void divide(boolean byGroups) {
        int[] places = places();
        line.clear();
        int start = 0;
        int tested = -1;
        for (int i = 0; i < places.length; i++) {
            if (forest.width(2 * places[i]) + forest.width(2 * places[i] + 1) == 0) {
                continue;
            }
            int group = order.groupAt(places[i]);
            boolean sameGroup = tested >= 0 && order.groupAt(places[tested]) == group;
            if (tested >= 0 && !(sameGroup && byGroups)) {
                int cut = i;
                while (!sameGroup && order.groupAt(places[cut - 1]) == group) {
                    cut--;
                }
                line.add(new Block(Arrays.copyOfRange(places, start, cut), forest));
                start = cut;
            }
            tested = i;
        }
        line.add(new Block(Arrays.copyOfRange(places, start, places.length), forest));
    }

    int nodes(Block block) {
        int nodes = 0;
        for (int variable : block.variables) {
            nodes += forest.width(variable);
        }
        return nodes;
    }

    double width(Block block) {
        return nodes(block) / Math.max(1.0, block.variables.length);
    }

    /** How far a block's old place is from its very first one. */
    int stray(Block block) {
        return Math.abs(home(block) - block.places[0]);
    }

    private int home(Block block) {
        return order.variableAt(2 * block.places[0]) / 2;
    }

    /** Exchanges a block with the one below it, unless {@code stop} holds on the way; then nothing changes. */
    boolean exchange(int upper, BooleanSupplier stop) {
        int[] falling = line.get(upper).variables;
        int[] rising = line.get(upper + 1).variables;
        int height = falling.length;
        for (int done = 0; done < height * rising.length; done++) {
            if (stop.getAsBoolean()) {
                for (int back = done - 1; back >= 0; back--) {
                    forest.swap(rising[back / height], falling[height - 1 - back % height]);
                }
                return false;
            }
            forest.swap(falling[height - 1 - done % height], rising[done / height]);
        }
        Collections.swap(line, upper, upper + 1);
        return true;
    }

    void move(int from, int to) {
        for (int at = from; at != to; at += Integer.signum(to - from)) {
            exchange(to > from ? at : at - 1, () -> false);
        }
    }
}
