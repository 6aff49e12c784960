package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** How large a table may get, when it grows, and when a full one is given up. */
class GrowthTest {
    private static final int NODES = 1_000_000;
    private static final int ROUNDS = 10_000;

    @Property(tries = 200, seed = "1")
    void theLimitIsTheLastPrimeThatFits(@ForAll @LongRange(min = 1 << 20, max = 20L << 30) long bytes) {
        TableSize size = new TableSize(500_000, bytes);
        BigInteger limit = BigInteger.valueOf(size.maxNodes(60));
        assertThat(limit.isProbablePrime(50)).isTrue();
        assertThat(bytes / 60)
                .isBetween(limit.longValue(), limit.nextProbablePrime().longValue() - 1);
    }

    @Example
    void aTableOfAnySizeGrowsOnlyIfItIsFullEnough() {
        for (int nodes : new int[] {5000, 23_000_000, 50_000_000, 399_000_000}) {
            assertThat(new Growth().afterCollection(nodes, nodes / 10 * 9, 400_000_000))
                    .isEqualTo(Growth.Action.KEEP);
            assertThat(new Growth().afterCollection(nodes, nodes / 2, 400_000_000))
                    .isEqualTo(Growth.Action.GROW);
        }
    }

    /** The collections that a table at its limit survives, given the percentage that each frees. */
    private static int survived(boolean oneOperation, IntUnaryOperator percent) {
        Growth growth = new Growth();
        int round = 0;
        while (round < ROUNDS
                && growth.afterCollection(NODES, NODES / 100 * percent.applyAsInt(round), NODES)
                        == Growth.Action.KEEP) {
            round++;
            if (!oneOperation) {
                growth.afterOperation();
            }
        }
        return round;
    }

    @Example
    void aTightTableIsKeptWhileItsCollectionsPay() {
        assertThat(survived(false, round -> 10)).isEqualTo(ROUNDS);
        assertThat(survived(false, round -> round % 50 < 40 ? 1 : 60)).isEqualTo(ROUNDS);
    }

    @Example
    void aTableThatOnlyCollectsIsGivenUp() {
        assertThat(survived(false, round -> 1)).isBetween(50, 200);
        assertThat(survived(false, round -> round % 10 == 0 ? 20 : 1)).isBetween(50, 200);
        assertThat(survived(false, round -> round < 5000 ? 90 : 1)).isBetween(5050, 5200);
        assertThat(survived(true, round -> 30)).isBetween(500, 2000);
    }
}
