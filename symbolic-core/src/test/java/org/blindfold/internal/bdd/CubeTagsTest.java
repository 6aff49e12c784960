package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The guard of the and-exists caches, against a cache that remembers which cube wrote under each tag. */
class CubeTagsTest {
    @Property(tries = 10, seed = "1")
    void clearsExactlyWhenAnotherCubeHoldsTheTag(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Integer, Integer> writers = new HashMap<>();
        CubeTags tags = new CubeTags(writers::clear);
        for (int step = 0; step < 100; step++) {
            int tag = 2 + random.nextInt(20);
            int cube = tag + (random.nextInt(10) << 24);
            boolean clash = writers.getOrDefault(tag, cube) != cube;
            Map<Integer, Integer> expected = clash ? Map.of() : Map.copyOf(writers);
            tags.claim(cube);
            assertThat(writers).isEqualTo(expected);
            writers.put(tag, cube);
        }
    }
}
