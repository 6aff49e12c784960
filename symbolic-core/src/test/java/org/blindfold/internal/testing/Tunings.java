package org.blindfold.internal.testing;

import java.util.Random;
import java.util.stream.Stream;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;

/** Tunings under which small games take the paths that otherwise only large ones reach. */
public final class Tunings {
    /** Every threshold at zero, but for the allowances, so that the exact searches stay exact. */
    public static final Tuning ZERO = Tuning.DEFAULT.with(switches().toList(), 0);

    /** The same, but for the ceilings, at which a zero would bar a path instead of forcing it. */
    public static final Tuning EAGER = Tuning.DEFAULT.with(
            switches().filter(threshold -> !isCeiling(threshold)).toList(), 0);

    private Tunings() {}

    private static boolean isCeiling(Threshold threshold) {
        return threshold.name().startsWith("MOST_") || threshold == Threshold.BITS_ABOVE_COUNTER;
    }

    private static Stream<Threshold> switches() {
        return Stream.of(Threshold.values()).filter(threshold -> !threshold.isAllowance());
    }

    /**
     * In turn: all those thresholds at zero; a random half of them, since a zero can also bar the way to another path;
     * and that without a random third of the heuristics, which brings out what they fall back on.
     */
    public static Tuning forced(long seed) {
        Random random = new Random(seed);
        Tuning half = Tuning.DEFAULT.with(
                switches().filter(any -> random.nextBoolean()).toList(), 0);
        return switch (Math.floorMod(seed, 3)) {
            case 0 -> seed % 4 == 3 ? ZERO : EAGER;
            case 1 -> half;
            default ->
                half.without(Stream.of(Heuristic.values())
                        .filter(any -> random.nextInt(3) == 0)
                        .toList());
        };
    }
}
