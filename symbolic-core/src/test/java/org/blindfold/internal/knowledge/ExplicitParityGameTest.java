package org.blindfold.internal.knowledge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The explicit parity solver against brute force. */
class ExplicitParityGameTest {
    @Property(tries = 300, seed = "8")
    void zielonkaAgreesWithTryingEveryStrategy(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(6);
        int[][] successors = IntStream.range(0, size)
                .mapToObj(v -> random.ints(2, 0, size).toArray())
                .toArray(int[][]::new);
        int[] priority = random.ints(size, 0, 5).toArray();
        int owners = random.nextInt(1 << size);
        ExplicitParityGame game =
                new ExplicitParityGame(successors, BitSet.valueOf(new long[] {owners}), priority, work -> {});
        int found = IntStream.range(0, size)
                .map(v -> game.choice(v) == successors[v][0] ? 0 : 1 << v)
                .sum();
        IntPredicate wins = ours -> IntStream.range(0, 1 << size).allMatch(theirs -> {
            int choices = (ours & owners) | (theirs & ~owners);
            return IntStream.iterate(0, v -> successors[v][choices >> v & 1])
                                    .skip(size)
                                    .limit(size)
                                    .map(v -> priority[v])
                                    .min()
                                    .orElseThrow()
                            % 2
                    == 0;
        });
        assertThat(game.wins(0))
                .isEqualTo(IntStream.range(0, 1 << size).anyMatch(wins))
                .isEqualTo(wins.test(found));
    }
}
