package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.BitSet;
import net.jqwik.api.Example;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/** The faults of both libraries that appear only in a table of many million nodes. */
class HugeTableTest extends OnBackend {
    private static final long LEAST_HEAP = 2L << 30;
    private static final int TAGS = 1 << 24;

    /** Enough for a hundred times the free ones to overflow. */
    private static final int NODES = Integer.MAX_VALUE / 100 + 400_000;

    private static final int CHAIN = 2000;
    private static final int SERIAL_BITS = 16;

    /** Fills a table, whose free nodes are handed out in ascending order, with chains that nothing refers to. */
    private static final class Litter {
        private final Kernel kernel;
        private final int cube;
        private int serial;

        Litter(BddManager bdds) {
            bdds.bits().declare(CHAIN / 2 + SERIAL_BITS);
            BitSet variables = new BitSet();
            variables.set(0, CHAIN);
            kernel = bdds.kernel();
            cube = bdds.cube(variables).hashCode();
        }

        /** Makes one more chain, and returns the handle of its newest node. */
        int drop() {
            int tail = Kernel.TRUE;
            serial++;
            for (int bit = SERIAL_BITS - 1; bit >= 0; bit--) {
                int variable = kernel.variable(CHAIN + bit);
                tail = (serial >> bit & 1) == 1
                        ? kernel.ite(variable, tail, Kernel.FALSE)
                        : kernel.ite(variable, Kernel.FALSE, tail);
            }
            int chain = kernel.satisfyOne(tail, cube);
            kernel.release(chain);
            return chain;
        }
    }

    /** One table serves both checks, because filling it takes seconds. */
    @Example
    void aHugeTableKeepsCubesApartAndReusesItsGarbage() {
        assumeTrue(BACKEND != Backend.JAVA || Runtime.getRuntime().maxMemory() >= LEAST_HEAP, "the heap is too small");
        try (BddManager bdds = BACKEND.open(false, new TableSize(NODES, Long.MAX_VALUE), new Context(Tuning.DEFAULT))) {
            Litter litter = new Litter(bdds);
            cubesWhoseHandlesShareTheirLowBitsKeepTheirOwnResults(bdds, litter);

            Kernel kernel = bdds.kernel();
            int before = kernel.tableNodes();
            // The handles start again from the bottom after a collection.
            int newest = litter.drop();
            while (newest > TAGS) {
                newest = litter.drop();
            }
            assertThat(kernel.tableNodes()).isEqualTo(before);
        }
    }

    private static void cubesWhoseHandlesShareTheirLowBitsKeepTheirOwnResults(BddManager bdds, Litter litter) {
        Bdd low = bdds.variable(0).and(bdds.variable(2));
        Bdd f = low.and(bdds.variable(1));
        int twin = low.hashCode() + TAGS;
        int newest = 0;
        while (newest < twin - 2 * CHAIN) {
            newest = litter.drop();
        }
        // Each of these cubes is one new node, and none has a variable of f.
        Bdd high = low;
        for (int i = 0; high.hashCode() < twin; i++) {
            high = bdds.variable(3 + i % 100).and(bdds.variable(200 + i / 100));
        }
        assertThat(high.hashCode()).isEqualTo(twin);

        for (int round = 0; round < 2; round++) {
            assertThat(f.andExists(f, low)).isEqualTo(bdds.variable(1));
            assertThat(f.andExists(f, high)).isEqualTo(f);
        }
    }
}
