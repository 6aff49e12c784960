package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.testing.OnBackend;

/** Sifting keeps every function, wherever its nodes stand in the table. */
class SiftingTest extends OnBackend {
    private static final int BITS = 8;
    private static final int MIDDLE = 3;
    private static final int WIDTH = 11;

    private static Bdd function(BddManager bdds, Random random, int... bits) {
        try (Scope scope = bdds.scope()) {
            Bdd f = bdds.variable(2 * bits[random.nextInt(bits.length)]);
            for (int i = 0; i < 5; i++) {
                f = bdds.variable(2 * bits[random.nextInt(bits.length)])
                        .ite(f, bdds.variable(2 * bits[random.nextInt(bits.length)]));
            }
            return scope.export(f);
        }
    }

    /** Four functions without the middle bit; the first two lie below it. */
    private static List<Bdd> parts(BddManager bdds, long seed) {
        Random random = new Random(seed);
        return new ArrayList<>(List.of(
                function(bdds, random, 4, 5, 6, 7),
                function(bdds, random, 4, 5, 6, 7),
                function(bdds, random, 0, 1, 2, 4, 5, 6, 7),
                function(bdds, random, 0, 1, 2, 4, 5, 6, 7)));
    }

    private static List<Bdd> withParent(BddManager bdds, List<Bdd> parts) {
        parts.add(bdds.variable(2 * MIDDLE).ite(parts.get(0), parts.get(1)));
        return parts;
    }

    @Property(tries = 100, seed = "1")
    void aDiagramSurvivesThatStandsBeforeItsOwnParts(@ForAll long seed) {
        try (BddManager bdds = open()) {
            bdds.declare(BITS);
            List<Bdd> parts;
            try (Scope scope = bdds.scope()) {
                bdds.variable(0).or(bdds.variable(1));
                parts = parts(bdds, seed);
                parts.forEach(scope::export);
            }
            // Without blocks this only collects, so the parent takes the place of the first node above.
            bdds.sift();
            List<Bdd> held = withParent(bdds, parts);
            IntStream.range(0, BITS).forEach(bit -> bdds.block(bit, bit));
            bdds.sift();
            assertThat(held).isEqualTo(withParent(bdds, parts(bdds, seed)));

            int added = 2 * bdds.declare(1);
            assertThat(bdds.variable(added).toNext()).isEqualTo(bdds.variable(added + 1));
            assertThat(bdds.level(added)).isEqualTo(added);
        }
    }

    /** Two numbers, one above the other, are equal but for the order of their bits. */
    private static Bdd equality(BddManager bdds) {
        try (Scope scope = bdds.scope()) {
            return scope.export(bdds.all(IntStream.range(0, WIDTH)
                    .mapToObj(bit -> bdds.variable(2 * bit).iff(bdds.variable(2 * (2 * WIDTH - 1 - bit))))
                    .toList()));
        }
    }

    private static String siftWithin(long bytes) {
        String stage = "building";
        try (BddManager bdds = BACKEND.open(true, bytes)) {
            bdds.declare(2 * WIDTH);
            Bdd equal = equality(bdds);
            IntStream.range(0, 2 * WIDTH).forEach(bit -> bdds.block(bit, bit));
            stage = "sifting";
            bdds.sift();
            stage = "comparing";
            assertThat(equality(bdds)).isEqualTo(equal);
            return "done";
        } catch (LimitReached e) {
            return stage;
        }
    }

    @Example
    void aTableThatFillsMeanwhileIsALimit() {
        assertThat(new Random(1).longs(60, 400_000, 3_000_000).mapToObj(SiftingTest::siftWithin))
                .contains("sifting", "done");
    }
}
